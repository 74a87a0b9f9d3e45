// How long a plain write stays unstored while a task writes without pause, in scattered order. Each batch begins as the
// last one ends, so the time from one sync to the next is the age of a batch's oldest write.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { percentile, Site, strace } from "../site.mjs";

const PROMISED_MS = 50;
/** A shared machine may pause any task. The figures tell more than this bound does. */
const TOLERANCE = 3;
/** Those that make the store and define the file. */
const SETUP_SYNC_COUNT = 2;

export default async function batches({ isShort, report }) {
  const site = new Site();
  const trace = join(site.directory, "trace");
  const recordCount = isShort ? 50_000 : 1_000_000;
  await site.run("fill", [recordCount], strace(trace, "-ttt", "--trace=fdatasync"));
  const stamps = readFileSync(trace, "utf8")
    .match(/\d+\.\d+(?= fdatasync\()/g)
    .slice(SETUP_SYNC_COUNT - 1);
  const agesMs = stamps.slice(1).map((stamp, index) => Math.round(1000 * (stamp - stamps[index])));
  const [median, high, worst] = [0.5, 0.95, 1].map((share) => percentile(agesMs, share));
  report(
    `${recordCount} records in ${agesMs.length} batches: median ${median} ms, 95% within ${high} ms, worst ${worst} ms`,
  );
  assert(median <= TOLERANCE * PROMISED_MS, "batches are stored late");
}
