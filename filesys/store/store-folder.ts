// A directory keeps its store in the subfolder `.furlong`: lmdb's data.mdb and lock.mdb, and our lock files.
// The folder is built under another name and renamed into place, so one that exists has held a complete store.
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { FileError, onHost } from "../file-error.ts";
import { LmdbStore, MAX_READERS } from "./lmdb-store.ts";
import type { Store, Writer } from "./store.ts";

export const STORE_FOLDER = ".furlong";

/** lmdb's lock file has a header and 64 bytes for each reader. */
const LOCK_FILE_BYTES = 4096 + 64 * MAX_READERS;
/** Two meta pages and one page of data, at the smallest page size. */
const SMALLEST_STORE_BYTES = 3 * 4096;
const LMDB_MAGIC = Buffer.from([0xde, 0xc0, 0xef, 0xbe]);

export function hasStore(directory: string): boolean {
  return existsSync(join(directory, STORE_FOLDER));
}

export function openStore(directory: string): Store {
  const folder = join(directory, STORE_FOLDER);
  onHost(folder, () => {
    checkDataFile(join(folder, "data.mdb"));
    reserveLockFile(folder);
  });
  return new LmdbStore(folder);
}

/** If another task gets there first, its store is kept. */
export function createStore(directory: string, initialise: (writer: Writer) => void): void {
  const draft = join(directory, `${STORE_FOLDER}-${process.pid}-${Date.now()}`);
  onHost(directory, () => {
    mkdirSync(draft);
    try {
      reserveLockFile(draft);
      const store = new LmdbStore(draft);
      try {
        store.update(initialise);
      } finally {
        store.close();
      }
      syncFolder(draft);
      renameSync(draft, join(directory, STORE_FOLDER));
      syncFolder(directory);
    } catch (error) {
      rmSync(draft, { recursive: true, force: true });
      if (!hasStore(directory)) throw error;
    }
  });
}

export function syncFolder(folder: string): void {
  withDescriptor(folder, fsyncSync);
}

/** lmdb would take a missing or empty data file for a new store, and crash on one with a broken head. */
function checkDataFile(path: string): void {
  const head = Buffer.alloc(SMALLEST_STORE_BYTES);
  const length = existsSync(path) ? withDescriptor(path, (descriptor) => readSync(descriptor, head)) : 0;
  if (length < head.length || !head.subarray(0, 64).includes(LMDB_MAGIC)) {
    throw new FileError("corrupt", `${path} is missing, cut short or overwritten; restore it from a backup`);
  }
}

/** lmdb maps its lock file without giving it blocks, which ends in a bus error on a full disk. */
function reserveLockFile(folder: string): void {
  const path = join(folder, "lock.mdb");
  if (!existsSync(path)) writeFileSync(path, Buffer.alloc(LOCK_FILE_BYTES), { flag: "a" });
}

function withDescriptor<T>(path: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(path, "r");
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
