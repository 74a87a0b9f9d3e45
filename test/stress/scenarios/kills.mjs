// Three tasks move money, and each is killed at a random moment and replaced.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Ledger } from "../ledger.mjs";

const MOVER_COUNT = 3;
const KILLS_BETWEEN_AUDITS = 20;

export default async function kills({ isShort, random, report }) {
  for (const [title, diskOfRight] of Object.entries({ "one disk": 0, "two disks": 1 })) {
    const ledger = await Ledger.open(diskOfRight);
    // One in ten is killed while it may still be opening its files, or clearing up after another.
    const plans = Array.from({ length: isShort ? 25 : 1000 }, () => {
      return {
        seed: random(1e9),
        ...(random(10) === 0 ? { isEarly: true, lifeMs: random(400) } : { lifeMs: random(150) }),
      };
    });
    const remaining = plans.entries();
    const killInTurn = async () => {
      for (const [number, { seed, isEarly, lifeMs }] of remaining) {
        const mover = ledger.startMover(seed);
        if (!isEarly) await mover.started;
        await setTimeout(lifeMs);
        assert.equal((await mover.kill()).status, "SIGKILL", mover.message);
        if (number % KILLS_BETWEEN_AUDITS === 0) await ledger.checkTotal();
      }
    };
    await Promise.all(Array.from({ length: MOVER_COUNT }, killInTurn));
    const transferCount = await ledger.checkEverything();
    assert(transferCount >= plans.length / 2, "hardly any money moved");
    const megabytes = (statSync(ledger.site.dataFile()).size / 2 ** 20).toFixed(1);
    report(
      `${title}: ${plans.length} kills in ${transferCount} transfers, and ${ledger.deadlockCount} deadlocks broken; ${megabytes} MB`,
    );
  }
}
