// Waiting for another task's record lock. A waiter polls; a task that frees its locks while any task is waiting pauses
// for longer than one poll, or a busy loop would take them again before the waiter looked.
import type { Locks } from "../store/store.ts";

const POLL_MS = 0.5;
const GIVE_WAY_MS = 3 * POLL_MS;
/** A brief lock goes with its batch. Only a task that is suspended or hung keeps one this long. */
const BRIEF_LOCK_LIMIT_MS = 120_000;

function sleep(durationMs: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, durationMs);
}

/** Returns true once the lock is free, or false if it is still held at the deadline. */
export function waitUntilFree(locks: Locks, name: string, deadlineMs: number): boolean {
  locks.setWaiting(true);
  try {
    for (let strength = locks.probe(name); strength !== undefined; strength = locks.probe(name)) {
      if (performance.now() >= deadlineMs + (strength === "held" ? 0 : BRIEF_LOCK_LIMIT_MS)) return false;
      sleep(POLL_MS);
    }
    return true;
  } finally {
    locks.setWaiting(false);
  }
}

export function giveWay(locks: Locks): void {
  if (locks.othersAreWaiting()) sleep(GIVE_WAY_MS);
}
