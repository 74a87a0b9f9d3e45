import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { FileError, onHost } from "../../file-error.ts";
import type { Progress } from "../../interchange/records.ts";
import { newDigest } from "./digest.ts";
import { Block, BLOCK_HEAD_BYTES, decodeEntries, DIGEST_BYTES, HEADING, MAX_BLOCK_BYTES, SIGNATURE } from "./format.ts";
import type { Item, Part } from "./format.ts";
import { Outline } from "./outline.ts";

export function startsLikeBackup(descriptor: number): boolean {
  const start = Buffer.alloc(SIGNATURE.length);
  readSync(descriptor, start, 0, start.length, 0);
  return start.toString("latin1") === SIGNATURE;
}

/** Each part of a backup, once it is known to be safe to unpack. The checksum is known only after the last. */
export function* partsOf(path: string, progress: Progress): Generator<Part> {
  const descriptor = onHost(path, () => openSync(path, "r"));
  try {
    yield* new ArchiveReader(path, descriptor).parts(progress);
  } finally {
    closeSync(descriptor);
  }
}

class ArchiveReader {
  private readonly digest = newDigest();
  private readonly sizeBytes: number;
  private offset = 0;

  constructor(
    private readonly path: string,
    private readonly descriptor: number,
  ) {
    this.sizeBytes = fstatSync(descriptor).size;
  }

  *parts(progress: Progress): Generator<Part> {
    this.readHeading();
    const outline = new Outline();
    for (;;) {
      const start = this.offset;
      const head = this.read(BLOCK_HEAD_BYTES);
      const [kind, length] = [head.toString("latin1", 0, 1), head.readUInt32BE(1)];
      if (kind === Block.end) break;
      const part = length > MAX_BLOCK_BYTES ? undefined : decodePart(kind, this.read(length));
      if (part === undefined) throw this.damage(`the block at byte ${start} cannot be read`);
      const objection = outline.admit(part);
      if (objection !== undefined) throw this.damage(`the block at byte ${start} ${objection}`);
      progress(this.offset / this.sizeBytes);
      yield part;
    }
    if (!this.digest.copy().digest().equals(this.read(DIGEST_BYTES))) throw this.damage("it fails its checksum");
    if (this.offset < this.sizeBytes) throw this.damage("more follows its end");
    if (!outline.isComplete) throw this.damage("it has no totals");
  }

  private readHeading(): void {
    if (!onHost(this.path, () => startsLikeBackup(this.descriptor))) {
      throw new FileError("parameter", `${this.path} is not a furlong backup`);
    }
    const heading = this.read(HEADING.length).toString("latin1");
    if (heading === HEADING) return;
    if (heading.endsWith("\r")) throw this.damage("it was copied as text, which changed its line ends");
    throw new FileError("parameter", `${this.path} was made by a later furlong; install that to read it`);
  }

  private read(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    for (let filled = 0; filled < length;) {
      const count = onHost(this.path, () => readSync(this.descriptor, bytes, filled, length - filled, this.offset));
      if (count === 0) throw this.damage("it has been cut short");
      filled += count;
      this.offset += count;
    }
    this.digest.update(bytes);
    return bytes;
  }

  private damage(cause: string): FileError {
    return new FileError("corrupt", `${this.path} is damaged: ${cause}`);
  }
}

function decodePart(kind: string, packed: Buffer): Part | undefined {
  try {
    const bytes = inflateRawSync(packed, { maxOutputLength: MAX_BLOCK_BYTES });
    if (kind === Block.bytes) return { kind: "bytes", bytes };
    if (kind === Block.item) return (JSON.parse(bytes.toString()) as Item | null) ?? undefined;
    const entries = kind === Block.entries ? decodeEntries(bytes) : undefined;
    return entries && { kind: "entries", entries };
  } catch {
    return undefined;
  }
}
