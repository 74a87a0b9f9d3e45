// The file `gate`. A task locks its first byte while it opens, updates or closes the store, because lmdb loses commits
// if one process opens an environment while another commits to it.
//
// The file also marks a commit under way. lmdb writes a commit to disk first and tells readers of it afterwards. If the
// task is killed in between, readers go on seeing the old records until the next write transaction begins, and whoever
// inherited the dead task's locks would build on them. So before it commits, a task writes here one byte for each shard
// of lock-files.ts: 1 if it has locks in it. A task that takes a lock in a marked shard passes through the gate first.
import { closeSync, readSync, writeSync } from "node:fs";
import { join } from "node:path";
import { onHost } from "../file-error.ts";
import { byteLocks, EXCLUSIVE } from "./byte-locks.ts";
import { openSharedFile } from "./shared-files.ts";

export const SHARD_COUNT = 128;
/** After the shards' bytes comes one that every commit marks. */
export const ANY_SHARD = SHARD_COUNT;
const UNMARKED = new Uint8Array(SHARD_COUNT + 1);

export class Gate {
  private readonly path: string;
  private readonly descriptor: number;
  private readonly mark = new Uint8Array(1);
  private isHeld = false;

  constructor(folder: string) {
    this.path = join(folder, "gate");
    this.descriptor = onHost(this.path, () => openSharedFile(this.path, UNMARKED));
  }

  hold<T>(work: () => T): T {
    if (this.isHeld) return work();
    onHost(this.path, () => byteLocks().waitForLockSync(this.descriptor, 0, 1, EXCLUSIVE));
    this.isHeld = true;
    try {
      return work();
    } finally {
      this.isHeld = false;
      byteLocks().unlock(this.descriptor, 0, 1);
    }
  }

  isMarked(shard: number): boolean {
    return readSync(this.descriptor, this.mark, 0, 1, shard) === 1 && this.mark[0] === 1;
  }

  markCommit(shards: Iterable<number>): void {
    const marks = UNMARKED.slice();
    for (const shard of [...shards, ANY_SHARD]) marks[shard] = 1;
    onHost(this.path, () => writeSync(this.descriptor, marks, 0, marks.length, 0));
  }

  clearMarks(): void {
    try {
      writeSync(this.descriptor, UNMARKED, 0, UNMARKED.length, 0);
    } catch {
      // The commit has been made and must not be reported as failed. A mark left behind only costs others a detour.
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
