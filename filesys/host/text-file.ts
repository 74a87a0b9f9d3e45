// An ordinary file as a stream of bytes. It has no records to lock, and takes no part in transactions.
import { OpenFile, type Opening, type Selector, type WriteOptions } from "../open/open-file.ts";
import type { HostFile } from "./host-file.ts";

/** The block size of an ordinary file that was not opened as text. */
export const SYSTEM_BLOCK_BYTES = 512;
/** The longest string that a program can hold. */
const MOST_BYTES = 65000;

export type TextMode = "text" | "append" | "system";

export class TextFile extends OpenFile {
  readonly type: "text" | "system";
  readonly hostPath: string;
  readonly recordSize = 0;
  /** What one step of an index is worth. */
  private readonly blockBytes: number;
  private readonly file: HostFile;
  private readonly appends: boolean;
  private offset = 0;

  constructor(opening: Opening, file: HostFile, mode: TextMode) {
    super(opening);
    this.type = mode === "system" ? "system" : "text";
    this.hostPath = file.path;
    this.blockBytes = mode === "system" ? SYSTEM_BLOCK_BYTES : 1;
    this.file = file;
    this.appends = mode === "append";
    file.forgetCache();
  }

  override get isReadOnly(): boolean {
    return this.file.isReadOnly;
  }

  seek(selector: Selector): void {
    this.refuseKeys(selector);
    if (selector.index === undefined) return;
    this.offset = selector.index * this.blockBytes;
    this.file.forgetCache();
  }

  read(selector: Selector): string {
    this.seek(selector);
    return this.readBytes();
  }

  /** Gives what is left if that is less than `count`. */
  readBytes(count = this.type === "text" ? MOST_BYTES : SYSTEM_BLOCK_BYTES): string {
    const bytes = this.file.read(this.offset, count);
    if (bytes === "" && count > 0) throw this.endOfFile();
    this.offset += bytes.length;
    return bytes;
  }

  /** Reads up to `separator`, a line end or the end of the file, but at most `limit` bytes. */
  readField(separator: string, limit = MOST_BYTES): string {
    let field = "";
    while (field.length < limit) {
      const ahead = this.file.readAhead(this.offset);
      if (ahead === "" && field === "") throw this.endOfFile();
      const room = Math.min(ahead.length, limit - field.length);
      let length = 0;
      while (length < room && !endsField(ahead.charAt(length), separator)) length++;
      field += ahead.slice(0, length);
      this.offset += length;
      if (length < room) this.skipTerminator(ahead.charAt(length));
      if (length < room || ahead === "") break;
    }
    return field;
  }

  write(bytes: string, options: WriteOptions): void {
    this.seek(options);
    if (this.appends) {
      this.offset = this.file.append(bytes);
    } else {
      this.file.write(this.offset, bytes);
      this.offset += bytes.length;
    }
  }

  index(): number {
    return Math.ceil(this.offset / this.blockBytes);
  }

  protected override settle(): void {
    this.file.sync();
  }

  /** CR LF and LF CR each end one line. */
  private skipTerminator(terminator: string): void {
    this.offset++;
    const pair = terminator + this.file.readAhead(this.offset).charAt(0);
    if (pair === "\r\n" || pair === "\n\r") this.offset++;
  }
}

function endsField(byte: string, separator: string): boolean {
  return byte === "\n" || byte === "\r" || byte === separator;
}
