// An ordinary file, shared by all the channels of a task that have it open. Writes go straight to the operating system.
// The file's lock is on a byte of the file itself, far beyond its data, so that a folder needs no store for it.
import { appendFileSync, closeSync, fdatasyncSync, fstatSync, openSync, readSync, statSync, writeSync } from "node:fs";
import { basename } from "node:path";
import { FileError, hostErrorCode, onHost } from "../file-error.ts";
import { Sharing } from "../open/sharing.ts";
import { fileLockAt } from "../store/byte-locks.ts";

const LOCK_BYTE = 2 ** 52;
const CACHE_BYTES = 16 * 1024;
const READ_ONLY_CODES = ["EACCES", "EPERM", "EROFS", "ETXTBSY"];

/** Anything that can be read and written by byte offset. */
export interface Bytes {
  readonly path: string;
  readonly isReadOnly: boolean;
  size(): number;
  /** Fewer bytes come back only at the end of the data. */
  read(offset: number, length: number): string;
  write(offset: number, bytes: string): void;
  sync(): void;
}

export class HostFile implements Bytes {
  readonly path: string;
  readonly sharing: Sharing;
  readonly isReadOnly: boolean;
  private readonly descriptor: number;
  private isDirty = false;
  private cache = "";
  private cacheOffset = 0;

  constructor(path: string, onUnused: () => void) {
    this.path = path;
    const writable = onHost(path, () => openIfWritable(path));
    this.isReadOnly = writable === undefined;
    this.descriptor = writable ?? onHost(path, () => openSync(path, "r"));
    const lock = fileLockAt(this.descriptor, LOCK_BYTE);
    // An exclusive lock needs a descriptor that can write. A file that cannot be written has nothing to guard.
    const allowedLock: typeof lock = (level) =>
      onHost(path, () => lock(this.isReadOnly && level === "exclusive" ? "shared" : level));
    this.sharing = new Sharing(basename(path), allowedLock, () => {
      closeSync(this.descriptor);
      onUnused();
    });
  }

  size(): number {
    return onHost(this.path, () => fstatSync(this.descriptor).size);
  }

  read(offset: number, length: number): string {
    const buffer = Buffer.allocUnsafe(length);
    const count = onHost(this.path, () => readSync(this.descriptor, buffer, 0, length, offset));
    return buffer.toString("latin1", 0, count);
  }

  /** Some bytes from `offset` on, perhaps read a moment ago; none only at the end of the file. */
  readAhead(offset: number): string {
    if (offset < this.cacheOffset || offset >= this.cacheOffset + this.cache.length) {
      this.cache = this.read(offset, CACHE_BYTES);
      this.cacheOffset = offset;
    }
    return this.cache.slice(offset - this.cacheOffset);
  }

  forgetCache(): void {
    this.cache = "";
  }

  write(offset: number, bytes: string): void {
    if (this.isReadOnly) throw new FileError("access", `${this.path} is read-only`);
    this.forgetCache();
    this.isDirty = true;
    onHost(this.path, () => {
      for (let done = 0; done < bytes.length;)
        done += writeSync(this.descriptor, bytes.slice(done), offset + done, "latin1");
    });
  }

  /** Writes at the end, even while other tasks do the same, and returns the new size. */
  append(bytes: string): number {
    if (this.isReadOnly) throw new FileError("access", `${this.path} is read-only`);
    this.isDirty = true;
    onHost(this.path, () => appendFileSync(this.path, bytes, "latin1"));
    return this.size();
  }

  sync(): void {
    if (this.isDirty) onHost(this.path, () => fdatasyncSync(this.descriptor));
    this.isDirty = false;
  }
}

/** The ordinary files that a task has open. A file is the same file under any of its names. */
export class HostFiles {
  private readonly byInode = new Map<string, HostFile>();

  get(path: string): HostFile {
    const status = onHost(path, () => statSync(path, { bigint: true }));
    if (!status.isFile()) throw new FileError("access", `${path} is not an ordinary file`);
    const inode = `${status.dev}:${status.ino}`;
    let file = this.byInode.get(inode);
    if (file === undefined) this.byInode.set(inode, (file = new HostFile(path, () => this.byInode.delete(inode))));
    return file;
  }
}

function openIfWritable(path: string): number | undefined {
  try {
    return openSync(path, "r+");
  } catch (error) {
    if (READ_ONLY_CODES.includes(hostErrorCode(error) ?? "")) return undefined;
    throw error;
  }
}
