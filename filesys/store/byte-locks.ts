// Open-file-description locks on byte ranges. They belong to a descriptor, so the kernel frees them when a task dies.
import { createRequire } from "node:module";
import type { FileLock } from "./store.ts";

interface Mode {
  readonly shared: boolean;
}

/** A length of 0 reaches to the end of any file. */
interface ByteLocks {
  tryLock(descriptor: number, offset: number, length: number, mode: Mode): boolean;
  waitForLockSync(descriptor: number, offset: number, length: number, mode: Mode): void;
  unlock(descriptor: number, offset: number, length: number): void;
}

export const SHARED: Mode = { shared: true };
export const EXCLUSIVE: Mode = { shared: false };

let library: ByteLocks | undefined;

export function byteLocks(): ByteLocks {
  if (library !== undefined) return library;
  const native = createRequire(import.meta.url)("fs-native-extensions") as ByteLocks;
  // Inside the package a refusal is an exception, whose stack trace would cost more than the system call.
  const tryLock: ByteLocks["tryLock"] = (descriptor, offset, length, mode) => {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      return native.tryLock(descriptor, offset, length, mode);
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  };
  return (library = { tryLock, waitForLockSync: native.waitForLockSync, unlock: native.unlock });
}

export function fileLockAt(descriptor: number, offset: number): FileLock {
  return (level) => {
    if (level !== "none") return byteLocks().tryLock(descriptor, offset, 1, level === "shared" ? SHARED : EXCLUSIVE);
    byteLocks().unlock(descriptor, offset, 1);
    return true;
  };
}

/** Whether no other descriptor has an exclusive lock on a byte. This one must have no lock there, or it would lose it. */
export function isFree(descriptor: number, offset: number): boolean {
  if (!byteLocks().tryLock(descriptor, offset, 1, SHARED)) return false;
  byteLocks().unlock(descriptor, offset, 1);
  return true;
}
