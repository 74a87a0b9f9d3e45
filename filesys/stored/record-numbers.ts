// Every record of a keyed file has a number below the file's capacity, so taking a number also reserves room.
// Numbers are given out in a ring, from blocks that one task at a time may draw on until its changes are stored.
// Tasks therefore add records side by side, and a file never holds more than it should.
import type { ChangeSet } from "../changes/change-set.ts";
import { Contention } from "../changes/record-locks.ts";
import type { Reader } from "../store/store.ts";
import { decodeNumber, type FileKeys, NUMBER_BYTES } from "./key-layout.ts";
import type { RecordAccess } from "./record-access.ts";

const NUMBER_LIMIT = 256 ** NUMBER_BYTES;
/** A small file has small blocks, so that a few long transactions cannot take them all. */
const LEAST_BLOCK_COUNT = 1024;
const MOST_BLOCK_SIZE = 64;

const NOTHING_STORED: Reader = { get: () => undefined, seek: () => undefined };

/** Numbers that no stored record has. It holds until the changes are stored, which also gives up the whole file. */
interface Vacancy {
  readonly changes: ChangeSet;
  readonly from: number;
  readonly until: number;
}

export class RecordNumbers {
  private readonly access: RecordAccess;
  private readonly keys: FileKeys;
  private readonly limit: number;
  private readonly blockSize: number;
  private vacancy: Vacancy | undefined;

  constructor(access: RecordAccess, keys: FileKeys, capacity: number) {
    this.access = access;
    this.keys = keys;
    this.limit = capacity || NUMBER_LIMIT;
    this.blockSize = Math.min(Math.ceil(this.limit / LEAST_BLOCK_COUNT), MOST_BLOCK_SIZE);
  }

  /** A free number that no other task can take, or undefined if the file is full. */
  reserve(): number | undefined {
    const { keys, limit } = this;
    const { volume } = this.access;
    const start = Number(volume.get(keys.nextNumber) ?? 0);
    let contention: Contention | undefined;
    for (let step = 0; step < limit; step++) {
      const number = (start + step) % limit;
      if (!this.isFree(number)) {
        if (step === 0 && volume.counter(keys.recordCount) >= limit) return undefined;
        continue;
      }
      if (this.access.hasWholeFile) return number;
      const block = keys.numberBlock(Math.floor(number / this.blockSize));
      if (this.access.isClaimed(block)) return number;
      if (block === contention?.lockName) continue;
      try {
        this.access.claim(block);
        if (this.isFree(number)) return number;
      } catch (error) {
        if (!(error instanceof Contention)) throw error;
        contention = error;
      }
    }
    // The only room left is in other tasks' blocks, and they may not need it all.
    if (contention !== undefined) throw contention;
    return undefined;
  }

  take(number: number, primaryKey: string): void {
    const { changes } = this.access.volume;
    changes.set(this.keys.number(number), primaryKey);
    changes.set(this.keys.nextNumber, String(number + 1));
    changes.add(this.keys.recordCount, 1);
  }

  free(number: number): void {
    const { changes } = this.access.volume;
    changes.set(this.keys.number(number), null);
    changes.add(this.keys.recordCount, -1);
  }

  private isFree(number: number): boolean {
    const { volume } = this.access;
    const key = this.keys.number(number);
    return (this.isVacantInStore(number) ? volume.changes.get(NOTHING_STORED, key) : volume.get(key)) === undefined;
  }

  /** False if it cannot tell. While the task has the whole file, one seek serves a run of new records. */
  private isVacantInStore(number: number): boolean {
    const { volume, hasWholeFile } = this.access;
    if (!hasWholeFile || number === 0) return false;
    if (this.vacancy?.changes !== volume.changes || number < this.vacancy.from || number > this.vacancy.until) {
      const { numbers } = this.keys;
      const taken = volume.store.seek(numbers, this.keys.number(number - 1), "forward");
      const until = taken === undefined ? Infinity : decodeNumber(taken.key, numbers.length);
      this.vacancy = { changes: volume.changes, from: number, until };
    }
    return number < this.vacancy.until;
  }
}
