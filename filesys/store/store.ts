// All that the file types know of where their data lives. Keys and values are bytes, held in latin1 strings.

export interface Entry {
  readonly key: string;
  readonly value: string;
}

export type Direction = "forward" | "backward";

export interface Reader {
  get(key: string): string | undefined;
  /** The nearest entry strictly beyond `from`, provided that its key starts with `prefix`. */
  seek(prefix: string, from: string, direction: Direction): Entry | undefined;
}

export interface Writer extends Reader {
  put(key: string, value: string): void;
  remove(key: string): void;
  /** Reads no values, so it works on damaged ones too. */
  removeAll(prefix: string): void;
}

export interface Snapshot extends Reader {
  release(): void;
}

/** Reads see one state of the store, from the first read after `refresh` or `update` until the next of those. */
export interface Store extends Reader {
  readonly locks: Locks;
  refresh(): void;
  /** The present state, which stays readable whatever is stored later. */
  snapshot(): Snapshot;
  /** Runs `work` as the only writer. Its changes are all on disk when this returns, or none if it throws. */
  update<T>(work: (writer: Writer) => T): T;
  close(): void;
}

/** A `brief` lock guards a write that is about to be stored. A `held` lock lasts as long as a program wishes. */
export type LockStrength = "brief" | "held";

export type FileLockLevel = "none" | "shared" | "exclusive";

/** Moves this task's lock on one file to a level. If another task is in the way, changes nothing and returns false. */
export type FileLock = (level: FileLockLevel) => boolean;

/** Locks between tasks, which end with their task. No call waits, and a task never conflicts with itself. */
export interface Locks {
  /** Takes a lock, or strengthens one. */
  tryLock(name: string, strength: LockStrength): boolean;
  /** Turns a held lock into a brief one. */
  weaken(name: string): void;
  unlock(name: string): void;
  unlockAllBut(names: Iterable<string>): void;
  /** How another task has locked a name that this task has not. */
  probe(name: string): LockStrength | undefined;
  setWaiting(waiting: boolean): void;
  othersAreWaiting(): boolean;
  fileLock(name: string): FileLock;
}

/** Each entry whose key starts with `prefix`, in order. The caller may change the store between entries. */
export function* entriesOf(reader: Reader, prefix: string): Generator<Entry> {
  let entry = reader.seek(prefix, prefix, "forward");
  for (; entry !== undefined; entry = reader.seek(prefix, entry.key, "forward")) yield entry;
}
