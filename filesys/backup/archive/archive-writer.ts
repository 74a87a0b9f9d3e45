import { closeSync, fsyncSync, ftruncateSync, openSync, writeSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { onHost } from "../../file-error.ts";
import type { Entry } from "../../store/store.ts";
import { newDigest } from "./digest.ts";
import { Block, BLOCK_BYTES, BLOCK_HEAD_BYTES, encodeEntries, HEADING, type Item, sizeOfEntry } from "./format.ts";

/** The fastest level, since the stores cannot reuse their free pages while a backup reads them. */
const COMPRESSION = { level: 1 };

export class ArchiveWriter {
  private readonly descriptor: number;
  private digest = newDigest();
  private lengthBytes = 0;
  private entries: Entry[] = [];
  private entryBytes = 0;

  /** `name` is for messages. Only its owner may read the new file, which holds all that the site knows. */
  constructor(
    path: string,
    private readonly name: string,
  ) {
    this.descriptor = onHost(name, () => openSync(path, "wx", 0o600));
    this.write(Buffer.from(HEADING));
  }

  addItem(item: Item): void {
    this.endEntries();
    this.addBlock(Block.item, Buffer.from(JSON.stringify(item)));
  }

  addBytes(bytes: Buffer): void {
    this.addBlock(Block.bytes, bytes);
  }

  addEntry(entry: Entry): void {
    this.entries.push(entry);
    if ((this.entryBytes += sizeOfEntry(entry)) >= BLOCK_BYTES) this.endEntries();
  }

  /** Gives a function that takes back whatever is added from now on. It may be called once. */
  mark(): () => void {
    this.endEntries();
    const [digest, lengthBytes] = [this.digest.copy(), this.lengthBytes];
    return () => {
      onHost(this.name, () => ftruncateSync(this.descriptor, lengthBytes));
      [this.digest, this.lengthBytes] = [digest, lengthBytes];
    };
  }

  finish(): void {
    this.endEntries();
    this.write(headOf(Block.end, 0));
    this.write(this.digest.copy().digest());
    onHost(this.name, () => {
      fsyncSync(this.descriptor);
      closeSync(this.descriptor);
    });
  }

  private endEntries(): void {
    if (this.entries.length > 0) this.addBlock(Block.entries, encodeEntries(this.entries));
    this.entries = [];
    this.entryBytes = 0;
  }

  private addBlock(kind: string, contents: Buffer): void {
    const packed = deflateRawSync(contents, COMPRESSION);
    this.write(Buffer.concat([headOf(kind, packed.length), packed]));
  }

  private write(bytes: Buffer): void {
    this.digest.update(bytes);
    for (let sent = 0; sent < bytes.length;) {
      sent += onHost(this.name, () => writeSync(this.descriptor, bytes, sent, undefined, this.lengthBytes + sent));
    }
    this.lengthBytes += bytes.length;
  }
}

function headOf(kind: string, length: number): Buffer {
  const head = Buffer.alloc(BLOCK_HEAD_BYTES, kind);
  head.writeUInt32BE(length, 1);
  return head;
}
