// A file cut into records of a size that the opener chose. It cannot grow, and its records are not locked.
import type { OpenFile, Opening, WriteOptions } from "../open/open-file.ts";
import { PositionalFile } from "../open/positional-file.ts";
import type { Bytes } from "./host-file.ts";

export class BlockFile extends PositionalFile {
  readonly type = "system";
  readonly hostPath: string;
  readonly recordSize: number;
  private readonly bytes: Bytes;

  constructor(opening: Opening, bytes: Bytes, recordSize: number) {
    super(opening);
    this.hostPath = bytes.path;
    this.bytes = bytes;
    this.recordSize = recordSize;
  }

  override get isReadOnly(): boolean {
    return this.bytes.isReadOnly;
  }

  write(record: string, options: WriteOptions): void {
    this.refuseKeys(options);
    this.checkFits(record);
    const index = this.checkIndex(options.index ?? this.next);
    this.bytes.write(index * this.recordSize, record.padEnd(this.recordSize, "\0"));
    this.moveTo(index, false);
  }

  protected end(): number {
    return Math.ceil(this.bytes.size() / this.recordSize);
  }

  protected fetch(index: number): string {
    return this.bytes.read(index * this.recordSize, this.recordSize);
  }

  protected override settle(): void {
    this.bytes.sync();
  }
}

/** The records of an INDEXED file, laid end to end. */
export function bytesOfIndexedFile(file: OpenFile, capacity: number, sync: () => void): Bytes {
  const { recordSize } = file;
  const size = capacity * recordSize;
  const recordAt = (index: number, extract: boolean): string =>
    file.read({ index }, { backward: false, extract, stayIfMissing: false }).padEnd(recordSize, "\0");

  /** The part of each record that a stretch of bytes covers. */
  function* pieces(offset: number, length: number): Generator<{ index: number; start: number; end: number }> {
    const limit = Math.min(offset + length, size);
    for (let index = Math.floor(offset / recordSize); index * recordSize < limit; index++) {
      const base = index * recordSize;
      yield { index, start: Math.max(offset - base, 0), end: Math.min(limit - base, recordSize) };
    }
  }

  return {
    path: file.hostPath,
    isReadOnly: false,
    size: () => size,
    read: (offset, length) =>
      Array.from(pieces(offset, length), ({ index, start, end }) => recordAt(index, false).slice(start, end)).join(""),
    write(offset, bytes) {
      for (const { index, start, end } of pieces(offset, bytes.length)) {
        const record = recordAt(index, true);
        const shift = index * recordSize - offset;
        file.write(record.slice(0, start) + bytes.slice(shift + start, shift + end) + record.slice(end), { index });
      }
    },
    sync,
  };
}
