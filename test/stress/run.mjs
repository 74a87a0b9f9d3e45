// The stress run: `npm run stress -- [--short] [--seed N] [SCENARIO...]`.
//
// Each file in scenarios/ exports a function that is given `{ isShort, random, report }`. It prints its figures through
// `report`, and throws if a promise is broken. `random(n)` is a whole number below n, which depends only on the seed and
// the scenario. The moments at which processes are scheduled are the machine's own, and no seed repeats them.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import { crc32 } from "node:zlib";
import { Site } from "./site.mjs";

const LIMIT_MS = { short: 3 * 60_000, full: 40 * 60_000 };

const options = { short: { type: "boolean", default: false }, seed: { type: "string", default: "1985" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const folder = new URL("scenarios/", import.meta.url);
const available = readdirSync(folder).map((file) => file.replace(".mjs", ""));
const unknown = positionals.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`There is no scenario ${unknown.join(", ")}. Choose from ${available.join(", ")}.`);
  process.exit(2);
}

function randomFor(name) {
  let count = 0;
  return (limit) => Math.floor((crc32(`${Math.sin(++count)} ${values.seed} ${name}`) / 2 ** 32) * limit);
}

async function timeLimit() {
  await setTimeout(LIMIT_MS[values.short ? "short" : "full"], undefined, { ref: false });
  throw new Error("it did not end in time");
}

console.log(`Seed ${values.seed}, Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : available) {
  console.log(`\n${name}`);
  const startMs = performance.now();
  const { default: scenario } = await import(new URL(`${name}.mjs`, folder));
  try {
    const report = (line) => console.log(`  ${line}`);
    await Promise.race([scenario({ isShort: values.short, random: randomFor(name), report }), timeLimit()]);
  } catch (error) {
    console.log(`  FAILED: ${error.stack}\n  Its files are in ${await Site.endAll({ keepsFiles: true })}`);
    process.exit(1);
  }
  await Site.endAll({ keepsFiles: false });
  console.log(`  clean, in ${((performance.now() - startMs) / 1000).toFixed(0)} s`);
}
