// A Store in one lmdb environment. Keys are stored as they are, and values as in checksum.ts.
// The gate (lock-files.ts) is held around opening, closing and every write transaction. Every commit is fully synced.
import { createRequire } from "node:module";
import { constants } from "node:os";
import type * as Lmdb from "lmdb";
import { FileError, hostError } from "../file-error.ts";
import { Sealer } from "./checksum.ts";
import { LockFiles } from "./lock-files.ts";
import type { Direction, Entry, Snapshot, Store, Writer } from "./store.ts";

/** Each task takes one reader's slot, and a second while it has a snapshot. lmdb's default is 126. */
export const MAX_READERS = 2048;
const KEYS_PER_SWEEP = 1000;

/** With what lmdb's declarations leave out. */
type Database = Lmdb.RootDatabase<Buffer, string> & {
  ensureReadTxn(): void;
  getBinaryFast(key: string, options: Lmdb.GetOptions): Buffer | undefined;
};

const LATIN1_KEYS = {
  writeKey(key: string, target: Uint8Array, start: number): number {
    for (let index = 0; index < key.length; index++) target[start + index] = key.charCodeAt(index);
    return start + key.length;
  },
  readKey: (source: Buffer, start: number, end: number): string => source.toString("latin1", start, end),
};

function openDatabase(folder: string): Database {
  const { open } = createRequire(import.meta.url)("lmdb") as typeof Lmdb;
  // `useWritemap` must stay off: it aborts the process on a plain run of puts and removes.
  const options = { noSubdir: false, overlappingSync: false, maxReaders: MAX_READERS, maxDbs: 1 };
  return open({ path: folder, encoding: "binary", keyEncoder: LATIN1_KEYS, ...options }) as Database;
}

const noTimer = (() => 1) as unknown as typeof setTimeout;

/**
 * lmdb sets a timer to end each read transaction. A task seldom returns to the event loop, so the timers would pile
 * up without bound, and one that did fire would end a transaction behind our back.
 */
function withoutTimers<T>(call: () => T): T {
  const { setTimeout } = globalThis;
  globalThis.setTimeout = noTimer;
  try {
    return call();
  } finally {
    globalThis.setTimeout = setTimeout;
  }
}

export class LmdbStore implements Store {
  readonly locks: LockFiles;
  private readonly folder: string;
  private readonly database: Database;
  private readonly sealer = new Sealer();
  /** Whether lmdb has a transaction, of either kind, in which to read. */
  private reading = false;

  constructor(folder: string) {
    this.folder = folder;
    this.locks = new LockFiles(folder);
    try {
      this.database = this.locks.withGate(() => withoutTimers(() => openDatabase(folder)));
    } catch (error) {
      this.locks.close();
      throw this.explain(error);
    }
  }

  get(key: string, transaction?: Lmdb.Transaction): string | undefined {
    try {
      if (!this.reading) this.startReading();
      const sealed = this.database.getBinaryFast(key, { transaction });
      return sealed && this.unseal(key, sealed);
    } catch (error) {
      throw this.explain(error);
    }
  }

  seek(prefix: string, from: string, direction: Direction, transaction?: Lmdb.Transaction): Entry | undefined {
    try {
      if (!this.reading) this.startReading();
      const reverse = direction === "backward";
      const range = { start: from, end: undefined, exclusiveStart: true, reverse, transaction };
      for (const { key, value } of this.database.getRange(range)) {
        return key.startsWith(prefix) ? { key, value: this.unseal(key, value) } : undefined;
      }
      return undefined;
    } catch (error) {
      throw this.explain(error);
    }
  }

  refresh(): void {
    if (!this.reading) return;
    this.database.resetReadTxn();
    this.reading = false;
  }

  snapshot(): Snapshot {
    this.refresh();
    this.startReading();
    const transaction = this.database.useReadTransaction();
    return {
      get: (key) => this.get(key, transaction),
      seek: (prefix, from, direction) => this.seek(prefix, from, direction, transaction),
      release: () => transaction.done(),
    };
  }

  update<T>(work: (writer: Writer) => T): T {
    const { database, sealer } = this;
    const writer: Writer = {
      get: (key) => this.get(key),
      seek: (prefix, from, direction) => this.seek(prefix, from, direction),
      put: (key, value) => database.putSync(key, sealer.seal(key, value)),
      remove: (key) => database.removeSync(key),
      removeAll: (prefix) => this.removeAll(prefix),
    };
    this.refresh();
    this.reading = true;
    try {
      return this.locks.withGate(() => database.transactionSync(() => work(writer)));
    } catch (error) {
      throw this.explain(error);
    } finally {
      this.reading = false;
    }
  }

  close(): void {
    this.refresh();
    // With no asynchronous writes under way, lmdb has closed by the time it returns its promise.
    this.locks.withGate(() => void this.database.close());
    this.locks.close();
  }

  private removeAll(prefix: string): void {
    for (;;) {
      const keys = [...this.database.getKeys({ start: prefix, limit: KEYS_PER_SWEEP })];
      const doomed = keys.filter((key) => key.startsWith(prefix));
      for (const key of doomed) this.database.removeSync(key);
      if (doomed.length < KEYS_PER_SWEEP) return;
    }
  }

  private startReading(): void {
    withoutTimers(() => this.database.ensureReadTxn());
    this.reading = true;
  }

  private unseal(key: string, sealed: Buffer): string {
    const value = this.sealer.unseal(key, sealed);
    if (value === undefined) throw new FileError("corrupt", `a record in ${this.folder} fails its checksum`);
    return value;
  }

  /** lmdb's errors carry a number: the host's errno, or a negative code of its own. */
  private explain(error: unknown): unknown {
    if (!(error instanceof Error && "code" in error && typeof error.code === "number")) return error;
    const { code } = error;
    // A full disk cuts a write short, which lmdb reports as EIO.
    if (code === constants.errno.EIO) return new FileError("diskFull", `${this.folder}: the disk is full or failing`);
    const hostCode = Object.entries(constants.errno).find(([, number]) => number === code)?.[0];
    if (hostCode !== undefined) return hostError(hostCode, this.folder);
    return new FileError(
      /CORRUPT|NOTFOUND|INVALID/.test(error.message) ? "corrupt" : "host",
      `${this.folder}: ${error.message}`,
    );
  }
}
