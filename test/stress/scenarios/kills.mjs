// Four tasks move money. Three are killed at random moments and replaced. The fourth runs throughout, so that there is
// always a task with the store open to inherit a dead one's locks.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { Ledger } from "../ledger.mjs";

const VICTIM_COUNT = 3;
const KILLS_BETWEEN_AUDITS = 20;

/** One in ten is killed while it may still be opening its files, or clearing up after another. */
function planLife(random) {
  const isEarly = random(10) === 0;
  return { seed: random(1e9), isEarly, lifeMs: random(isEarly ? 400 : 150) };
}

async function kill(mover) {
  assert.equal((await mover.kill()).status, "SIGKILL", mover.message);
}

async function carryOut(plans, diskOfRight) {
  const ledger = await Ledger.open(diskOfRight);
  const survivor = ledger.startMover(0);
  await survivor.started;
  const remaining = plans.entries();
  const killInTurn = async () => {
    for (const [number, { seed, isEarly, lifeMs }] of remaining) {
      const mover = ledger.startMover(seed);
      if (!isEarly) await mover.started;
      await setTimeout(lifeMs);
      await kill(mover);
      if (number % KILLS_BETWEEN_AUDITS === 0) await ledger.checkTotal();
    }
  };
  await Promise.all(Array.from({ length: VICTIM_COUNT }, killInTurn));
  await kill(survivor);
  const transferCount = await ledger.checkEverything();
  return `${plans.length} kills in ${transferCount} transfers, and ${ledger.deadlockCount} deadlocks broken`;
}

export default async function kills({ isShort, random, report }) {
  const plan = () => Array.from({ length: isShort ? 20 : 1000 }, () => planLife(random));
  const [oneDisk, twoDisks] = await Promise.all([carryOut(plan(), 0), carryOut(plan(), 1)]);
  report(`one disk: ${oneDisk}`);
  report(`two disks: ${twoDisks}`);
}
