// The disks fill up while money moves across them: for real, at a limit on the size of files, and then by failing every
// write from a random one onward with ENOSPC.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { Ledger } from "../ledger.mjs";
import { Site, strace, Tally } from "../site.mjs";

const limitedTo = (bytes) => ["sh", "-c", `trap "" XFSZ; ulimit -f ${Math.ceil(bytes / 512)}; exec "$@"`, "sh"];
const failingFrom = (call) => {
  const calls = "pwrite64,pwritev,writev";
  return strace("/dev/null", `--trace=${calls}`, `--inject=${calls}:error=ENOSPC:when=${call}+`);
};

function checkRefusal({ status, message }, site) {
  assert.equal(status, 1, message);
  assert(message.includes(site.directory) && !message.includes("    at "), message);
}

export default async function fullDisk({ isShort, random, report }) {
  const ledger = await Ledger.open(1);
  const { site } = ledger;
  const outcomes = new Tally();
  for (let trial = 0; trial < (isShort ? 6 : 100); trial++) {
    const size = Math.max(...[0, 1].map((disk) => statSync(site.dataFile(disk)).size));
    const through = trial % 2 === 0 ? limitedTo(size + random(8192)) : failingFrom(1 + random(150));
    const mover = await ledger.startMover(random(1e9), { through }).ended;
    checkRefusal(mover, site);
    outcomes.add(/were not stored|was rolled back/.exec(mover.message)?.[0] ?? "could not begin");
    await ledger.startMover(random(1e9), { transferCount: 2 }).succeeded();
  }
  report(`${outcomes}; each error named its file, and ${await ledger.checkEverything()} transfers balance`);

  const limits = [0, 4096, 8192, 100_000];
  for (const bytes of limits) {
    const empty = new Site();
    checkRefusal(await empty.start("fill", [10], limitedTo(bytes)).ended, empty);
    await empty.run("fill", [10]);
  }
  report(`${limits.length} stores could not be made, and were made once there was room`);
}
