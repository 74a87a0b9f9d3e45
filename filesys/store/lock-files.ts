// The locks of an lmdb store: byte-range locks on empty files in its folder. Every program that opens the store must
// place them alike, so the hash and the offsets are part of the stored format.
//
//   files        byte at the hash of a file's name: shared while it is open, exclusive while it is locked
//   records-NNN  1,024 bytes at the hash of a lock's name:
//                  byte 0        locked if the lock is held, and not if it is brief
//                  byte 1        the lock itself, and all that a shared lock takes
//                  bytes 2-      as many are locked as the number of the holder's seat (board-file.ts)
//
// So a lock names its holder at no cost, and the name cannot outlive it. The kernel searches a file's locks one by one,
// which is why record locks are spread over many files.
import { closeSync } from "node:fs";
import { join } from "node:path";
import { onHost } from "../file-error.ts";
import { type BoardFile, SEAT_COUNT } from "./board-file.ts";
import { byteLocks, EXCLUSIVE, fileLockAt, isFree, SHARED } from "./byte-locks.ts";
import { hashOf } from "./checksum.ts";
import { ANY_SHARD, SHARD_COUNT } from "./gate.ts";
import { openSharedFile } from "./shared-files.ts";
import type { FileLock, Locks, LockStrength, TaskIdentity } from "./store.ts";

const LOCK_BYTE = 1;
const FIRST_SEAT_BYTE = 2;
const BYTES_PER_LOCK = FIRST_SEAT_BYTE + SEAT_COUNT;

const shardOf = (id: number): number => id & (SHARD_COUNT - 1);
const offsetOf = (id: number): number => Math.floor(id / SHARD_COUNT) * BYTES_PER_LOCK;

export class LockFiles implements Locks {
  /** Those in which this task may have a lock that is not shared. */
  readonly shardsInUse = new Set<number>();
  private readonly folder: string;
  private readonly board: BoardFile;
  private readonly catchUp: (shard: number) => void;
  private readonly os = byteLocks();
  private readonly descriptors: number[] = [];
  private files: number | undefined;
  private readonly shards = new Array<number | undefined>(SHARD_COUNT).fill(undefined);
  private readonly shared = new Set<number>();

  /** `catchUp` must bring to light any commit by a task that had locks in a shard; see gate.ts. */
  constructor(folder: string, board: BoardFile, catchUp: (shard: number) => void) {
    this.folder = folder;
    this.board = board;
    this.catchUp = catchUp;
  }

  /** Has 50 bits, so that every offset is exact in a double. */
  idOf(name: string): number {
    return Math.floor(hashOf(name) / 4);
  }

  tryLock(name: string, strength: LockStrength): boolean {
    const id = this.idOf(name);
    if (!this.take(id, strength)) return false;
    this.catchUp(shardOf(id));
    return true;
  }

  weaken(name: string): void {
    const id = this.idOf(name);
    this.os.unlock(this.fileOf(id), offsetOf(id), LOCK_BYTE);
  }

  tryShare(name: string): boolean {
    const id = this.idOf(name);
    if (!this.os.tryLock(this.fileOf(id), offsetOf(id) + LOCK_BYTE, 1, SHARED)) return false;
    this.shared.add(id);
    if (this.shardsInUse.has(shardOf(id))) {
      this.weaken(name);
      this.os.unlock(this.fileOf(id), offsetOf(id) + FIRST_SEAT_BYTE, SEAT_COUNT);
    }
    this.catchUp(shardOf(id));
    return true;
  }

  tryUpgrade(name: string, strength: LockStrength): boolean {
    if (!this.take(this.idOf(name), strength)) return false;
    this.catchUp(ANY_SHARD);
    return true;
  }

  unlock(name: string): void {
    const id = this.idOf(name);
    this.shared.delete(id);
    this.os.unlock(this.fileOf(id), offsetOf(id), BYTES_PER_LOCK);
  }

  /** Frees the stretches between the locks that stay, so thousands of locks go in a few calls. */
  unlockAllBut(names: Iterable<string>): void {
    const own = Array.from(names, (name) => this.idOf(name));
    const kept = [...own, ...this.shared].sort((left, right) => left - right);
    for (const shard of this.shardsInUse) {
      const descriptor = this.fileOf(shard);
      let start = 0;
      for (const offset of kept.filter((id) => shardOf(id) === shard).map(offsetOf)) {
        if (offset > start) this.os.unlock(descriptor, start, offset - start);
        start = offset + BYTES_PER_LOCK;
      }
      this.os.unlock(descriptor, start, 0);
    }
    this.shardsInUse.clear();
    for (const id of own) this.shardsInUse.add(shardOf(id));
  }

  probe(name: string): LockStrength | undefined {
    const id = this.idOf(name);
    if (isFree(this.fileOf(id), offsetOf(id) + LOCK_BYTE)) return undefined;
    return isFree(this.fileOf(id), offsetOf(id)) ? "brief" : "held";
  }

  holderOf(name: string): TaskIdentity | undefined {
    const id = this.idOf(name);
    const reaches = (seat: number): boolean => !isFree(this.fileOf(id), offsetOf(id) + LOCK_BYTE + seat);
    let low = 0;
    let high = 1;
    while (high < SEAT_COUNT && reaches(high)) [low, high] = [high, 2 * high];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (middle < SEAT_COUNT && reaches(middle)) low = middle;
      else high = middle;
    }
    // The lock may have changed hands during the search.
    return reaches(low) && !reaches(low + 1) ? this.board.occupantOf(low) : undefined;
  }

  fileLock(name: string): FileLock {
    const moveTo = fileLockAt((this.files ??= this.open("files")), hashOf(name));
    return (level) => {
      if (!moveTo(level)) return false;
      if (level !== "none") this.catchUp(ANY_SHARD);
      return true;
    };
  }

  whileUnused(work: () => void): boolean {
    const files = (this.files ??= this.open("files"));
    if (!this.os.tryLock(files, 0, 0, EXCLUSIVE)) return false;
    try {
      work();
    } finally {
      this.os.unlock(files, 0, 0);
    }
    return true;
  }

  close(): void {
    for (const descriptor of this.descriptors.splice(0)) closeSync(descriptor);
  }

  private take(id: number, strength: LockStrength): boolean {
    const start = strength === "held" ? 0 : LOCK_BYTE;
    const length = FIRST_SEAT_BYTE + this.board.seat - start;
    if (!this.os.tryLock(this.fileOf(id), offsetOf(id) + start, length, EXCLUSIVE)) return false;
    this.shardsInUse.add(shardOf(id));
    return true;
  }

  private fileOf(id: number): number {
    return (this.shards[shardOf(id)] ??= this.open(`records-${String(shardOf(id)).padStart(3, "0")}`));
  }

  private open(name: string): number {
    const path = join(this.folder, name);
    const descriptor = onHost(path, () => openSharedFile(path));
    this.descriptors.push(descriptor);
    return descriptor;
  }
}
