// Tasks add to one record, each addition in a transaction that is synced in full. The clock runs from the moment that
// all have started until the last has finished.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { furlong, program, python, scratch } from "../measure.mjs";

const UPDATE_COUNT = 2000;
const ROUNDS = 3;

async function contend([command, ...args], taskCount) {
  const env = { ...process.env, XDG_CACHE_HOME: join(scratch, "cache") };
  const options = { cwd: mkdtempSync(join(scratch, "run-")), env, encoding: "utf8" };
  execFileSync(command, [...args, "make"], options);
  const children = Array.from({ length: taskCount }, () =>
    spawn(command, [...args, UPDATE_COUNT / taskCount], options),
  );
  const endings = children.map((child) => once(child, "close"));
  const outputs = children.map(({ stdout }) => createInterface({ input: stdout })[Symbol.asyncIterator]());
  const nextLines = () => Promise.all(outputs.map(async (lines) => (await lines.next()).value));
  await nextLines();
  const startMs = performance.now();
  for (const { stdin } of children) stdin.end("\n");
  const longestSeconds = Math.max(...(await nextLines()).map(Number));
  const elapsedMs = performance.now() - startMs;
  await Promise.all(endings);
  const count = Number(execFileSync(command, [...args, "count"], options));
  if (count !== UPDATE_COUNT) throw new Error(`${args.join(" ")} counted ${count}, not ${UPDATE_COUNT}`);
  return { updateUs: (1000 * elapsedMs) / UPDATE_COUNT, longestMs: 1000 * longestSeconds };
}

export default async function contended() {
  const commands = [furlong(program("contended.bas")), python("contended")];
  const rows = [];
  for (const taskCount of [1, 2, 8]) {
    const results = [[], []];
    for (let turn = 0; turn < 2 * ROUNDS; turn++) results[turn % 2].push(await contend(commands[turn % 2], taskCount));
    const best = (figure) => {
      const [ours, theirs] = results.map((rounds) => Math.min(...rounds.map((round) => round[figure])));
      return { ours, theirs };
    };
    const title = `contended, ${taskCount} ${taskCount === 1 ? "task" : "tasks"}`;
    rows.push({ label: `${title}: one update, against SQLite`, ...best("updateUs"), unit: "µs" });
    rows.push({ label: `${title}: slowest update, against SQLite`, ...best("longestMs") });
  }
  return rows;
}
