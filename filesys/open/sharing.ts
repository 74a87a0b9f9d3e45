// One task's use of one file, over all its channels. The task holds the file's lock shared while the file is open, and
// exclusive while a channel has locked it. Changes that are not stored yet keep the lock at the highest level it reached.
import { FileError } from "../file-error.ts";
import type { FileLock, FileLockLevel } from "../store/store.ts";

export class Sharing {
  readonly name: string;
  private readonly fileLock: FileLock;
  private readonly onUnused: () => void;
  private level: FileLockLevel = "none";
  private channelCount = 0;
  private locker: object | undefined;
  private retained = false;

  constructor(name: string, fileLock: FileLock, onUnused: () => void) {
    this.name = name;
    this.fileLock = fileLock;
    this.onUnused = onUnused;
  }

  /** Under `lockByChannel` a lock keeps out the task's own other channels too. */
  join(lockByChannel: boolean): void {
    if (lockByChannel && this.locker !== undefined) throw this.busy("is locked on another channel");
    if (this.level === "none") this.raise("shared", "is locked by another task");
    this.channelCount++;
  }

  leave(channel: object): void {
    if (this.locker === channel) this.locker = undefined;
    this.channelCount--;
    this.settle();
  }

  get isLocked(): boolean {
    return this.locker !== undefined;
  }

  lock(channel: object, lockByChannel: boolean): void {
    if (this.isLocked) throw new FileError("usage", `${this.name} is already locked by this task`);
    if (lockByChannel && this.channelCount > 1) throw this.busy("is open on another channel");
    this.raise("exclusive", "is open in another task");
    this.locker = channel;
  }

  unlock(channel: object): void {
    if (this.locker !== channel) throw new FileError("usage", `${this.name} is not locked on this channel`);
    this.locker = undefined;
    this.settle();
  }

  /** Runs `work` while no channel of any task has the file open. */
  alone(work: () => void): void {
    if (this.channelCount > 0) throw this.busy("is open");
    if (this.retained) throw this.busy("has changes in the transaction");
    this.raise("exclusive", "is open in another task");
    try {
      work();
    } finally {
      this.settle();
    }
  }

  retain(): void {
    this.retained = true;
  }

  letGo(): void {
    this.retained = false;
    this.settle();
  }

  private raise(level: FileLockLevel, obstacle: string): void {
    if (this.fileLock(level)) {
      this.level = level;
      return;
    }
    this.settle();
    throw this.busy(obstacle);
  }

  /** Lowers the lock to what is still needed. */
  private settle(): void {
    if (this.retained || this.isLocked) return;
    const level = this.channelCount > 0 ? "shared" : "none";
    if (level !== this.level) this.fileLock(level);
    this.level = level;
    if (level === "none") this.onUnused();
  }

  private busy(state: string): FileError {
    return new FileError("busy", `${this.name} ${state}`);
  }
}
