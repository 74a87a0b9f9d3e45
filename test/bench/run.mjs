// The benchmark: `npm run bench`, or `npm run bench -- money keyed` for some of it.
// Each file in workloads/ exports a function that measures, and returns rows for the table.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

// With this set, every Node process first spends about 55 ms reading certificates that no workload uses.
delete process.env.NODE_EXTRA_CA_CERTS;

const folder = new URL("workloads/", import.meta.url);
const available = readdirSync(folder).map((file) => file.replace(".mjs", ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : available;
const unknown = chosen.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`There is no workload ${unknown.join(", ")}. Choose from ${available.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
for (const name of chosen) {
  const { default: measure } = await import(new URL(`${name}.mjs`, folder));
  for (const { label, ours, theirs, unit = "ms", atMost } of await measure()) {
    const figures = `${ours.toFixed(ours < 10 ? 2 : 0)} / ${theirs.toFixed(theirs < 10 ? 2 : 0)} ${unit}`;
    const missed = ours / theirs > atMost;
    const verdict = atMost === undefined ? "" : `at most ${atMost}: ${missed ? "MISSED" : "met"}`;
    console.log(`${label.padEnd(58)}${figures.padStart(20)} = ${(ours / theirs).toFixed(2).padEnd(7)}${verdict}`);
    if (missed) process.exitCode = 1;
  }
}
