// The locks of an lmdb store: byte-range locks on empty files in its folder. Every program that opens the store must
// place them alike, so the hash and the offsets are part of the stored format.
//
//   gate         byte 0   exclusive while a task opens, writes or closes the store
//                byte 1   shared by each task that is waiting for a record
//   files        byte at the hash of a file's name: shared while it is open, exclusive while it is locked
//   records-NNN  two bytes at the hash of a lock's name: the first alone is a brief lock, both are a held lock
//
// The kernel searches a file's locks one by one, which is why record locks are spread over many files.
import { closeSync, constants, openSync } from "node:fs";
import { join } from "node:path";
import { onHost } from "../file-error.ts";
import { byteLocks, EXCLUSIVE, fileLockAt, SHARED } from "./byte-locks.ts";
import type { FileLock, Locks, LockStrength } from "./store.ts";

const GATE_BYTE = 0;
const WAITING_BYTE = 1;
const SHARD_COUNT = 128;
const BYTES_PER_LOCK = 2;

/** A 52-bit hash: two lanes in the manner of FNV-1a, each stirred after every byte. */
function hashOf(name: string): number {
  let low = 0x811c9dc5 | 0;
  let high = 0x2545f491;
  for (let index = 0; index < name.length; index++) {
    const byte = name.charCodeAt(index);
    low = Math.imul(low ^ byte, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ byte, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

const shardOf = (hash: number): number => hash & (SHARD_COUNT - 1);
const offsetOf = (hash: number): number => Math.floor(hash / SHARD_COUNT) * BYTES_PER_LOCK;

export class LockFiles implements Locks {
  private readonly folder: string;
  private readonly os = byteLocks();
  private readonly descriptors: number[] = [];
  private readonly gate: number;
  private files: number | undefined;
  private readonly shards = new Array<number | undefined>(SHARD_COUNT).fill(undefined);
  private readonly shardsInUse = new Set<number>();

  constructor(folder: string) {
    this.folder = folder;
    this.gate = this.open("gate");
  }

  /** lmdb loses commits if one process opens an environment while another commits to it. The gate keeps them apart. */
  withGate<T>(work: () => T): T {
    this.os.waitForLockSync(this.gate, GATE_BYTE, 1, EXCLUSIVE);
    try {
      return work();
    } finally {
      this.os.unlock(this.gate, GATE_BYTE, 1);
    }
  }

  tryLock(name: string, strength: LockStrength): boolean {
    const hash = hashOf(name);
    this.shardsInUse.add(shardOf(hash));
    return this.os.tryLock(this.shard(shardOf(hash)), offsetOf(hash), strength === "held" ? 2 : 1, EXCLUSIVE);
  }

  weaken(name: string): void {
    const hash = hashOf(name);
    this.os.unlock(this.shard(shardOf(hash)), offsetOf(hash) + 1, 1);
  }

  unlock(name: string): void {
    const hash = hashOf(name);
    this.os.unlock(this.shard(shardOf(hash)), offsetOf(hash), BYTES_PER_LOCK);
  }

  /** Frees the stretches between the locks that stay, so thousands of locks go in a few calls. */
  unlockAllBut(names: Iterable<string>): void {
    const kept = Array.from(names, hashOf).sort((left, right) => left - right);
    for (const shard of this.shardsInUse) {
      let start = 0;
      for (const offset of kept.filter((hash) => shardOf(hash) === shard).map(offsetOf)) {
        if (offset > start) this.os.unlock(this.shard(shard), start, offset - start);
        start = offset + BYTES_PER_LOCK;
      }
      this.os.unlock(this.shard(shard), start, 0);
      if (start === 0) this.shardsInUse.delete(shard);
    }
  }

  probe(name: string): LockStrength | undefined {
    const hash = hashOf(name);
    const shard = this.shard(shardOf(hash));
    if (this.isFree(shard, offsetOf(hash))) return undefined;
    return this.isFree(shard, offsetOf(hash) + 1) ? "brief" : "held";
  }

  setWaiting(waiting: boolean): void {
    if (waiting) this.os.waitForLockSync(this.gate, WAITING_BYTE, 1, SHARED);
    else this.os.unlock(this.gate, WAITING_BYTE, 1);
  }

  othersAreWaiting(): boolean {
    return !this.isFree(this.gate, WAITING_BYTE, EXCLUSIVE);
  }

  fileLock(name: string): FileLock {
    return fileLockAt((this.files ??= this.open("files")), hashOf(name));
  }

  close(): void {
    for (const descriptor of this.descriptors.splice(0)) closeSync(descriptor);
  }

  private isFree(descriptor: number, offset: number, mode = SHARED): boolean {
    if (!this.os.tryLock(descriptor, offset, 1, mode)) return false;
    this.os.unlock(descriptor, offset, 1);
    return true;
  }

  private shard(shard: number): number {
    return (this.shards[shard] ??= this.open(`records-${String(shard).padStart(3, "0")}`));
  }

  private open(name: string): number {
    const path = join(this.folder, name);
    const descriptor = onHost(path, () => openSync(path, constants.O_RDWR | constants.O_CREAT));
    this.descriptors.push(descriptor);
    return descriptor;
  }
}
