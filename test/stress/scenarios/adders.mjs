// Eight tasks add to one record while others keep starting, and opening and closing its file. One opener has each of its
// mmap calls slowed, which is enough to make lmdb lose commits if the gate does not work.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { Site, strace } from "../site.mjs";

const ADDER_COUNT = 8;
/** Of an equal share. A task that is served in turn gets nearly all of it, but a batch's turn is a time, not a count. */
const LEAST_SHARE = 0.25;

export default async function adders({ isShort, report }) {
  for (const style of ["plain", "commit"]) {
    const site = new Site();
    await site.run("make-counter");
    const tasks = Array.from({ length: ADDER_COUNT }, () => site.start("add", [style]));
    await Promise.all(tasks.map((task) => task.started));
    await site.run("set-state", ["go"]);

    let isOver = false;
    let openerCount = 0;
    const keepOpening = async (through) => {
      for (; !isOver; openerCount++) await site.run("open-and-close", [], through);
    };
    const slowed = strace("/dev/null", "-P", site.dataFile(), "--trace=mmap", "--inject=mmap:delay_exit=3ms");
    const stopLater = setTimeout(isShort ? 2000 : 30_000).then(() => (isOver = true));
    await Promise.all([keepOpening([]), keepOpening(slowed), stopLater]);
    await site.run("set-state", ["stop"]);

    const results = await Promise.all(tasks.map(async (task) => (await task.succeeded())[1].split(" ").map(Number)));
    const counts = results.map(([count]) => count);
    const total = counts.reduce((sum, count) => sum + count);
    const [least, most] = [Math.min(...counts), Math.max(...counts)];
    const longestWaitMs = Math.round(1000 * Math.max(...results.map(([, seconds]) => seconds)));
    report(
      `${style}: ${total} additions, ${least} to ${most} a task, longest wait ${longestWaitMs} ms, ${openerCount} openers`,
    );
    assert.deepEqual(await site.run("set-state", ["stop"]), [String(total)], "the count is not exact");
    assert(least > (LEAST_SHARE * total) / ADDER_COUNT, "a task starved");
  }
}
