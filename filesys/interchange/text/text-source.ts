// Text from a host file, a piece at a time, in whichever encoding it was saved and with every line ending in LF.
import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onHost } from "../../file-error.ts";
import { InterchangeError } from "../faults.ts";
import { whenReady } from "./text-sink.ts";

/** Converts between Unicode and Windows-1252 bytes. */
export interface TextCodec {
  toUnicode(bytes: string): string;
  /** Undefined for a character that has no byte, or whose byte is the field separator. */
  byteOf(character: string): string | undefined;
}

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252"] as const;
export type Encoding = (typeof ENCODINGS)[number];

const PIECE_BYTES = 64 * 1024;
/** Far above the longest record, in any spelling. It bounds the memory that a stray quote can take. */
export const MAX_ROW_CHARACTERS = 1_000_000;

const WORKBOOK = "a spreadsheet or an archive; save the sheet as CSV";
/** How files start that are not the text that we read. */
const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ["PK\x03\x04", WORKBOOK],
  ["\xd0\xcf\x11\xe0", WORKBOOK],
  ["\x1f\x8b", "compressed; unpack it first"],
  ["%PDF", "a PDF document"],
  ["\xff\xfe\0\0", "UTF-32 text; save it as UTF-8"],
  ["\0\0\xfe\xff", "UTF-32 text; save it as UTF-8"],
];

export class TextSource {
  readonly name: string;
  private readonly descriptor: number;
  private readonly sizeBytes: number;
  private readonly encoding: Encoding;
  /** How much of the file the latest reader has taken, from 0 to 1. */
  fractionRead = 1;

  /** `-` is standard input. The caller must close the source. */
  constructor(
    path: string,
    private readonly codec: TextCodec,
    encoding?: Encoding,
  ) {
    this.name = path === "-" ? "standard input" : path;
    this.descriptor = onHost(this.name, () => (path === "-" ? spooled(0) : rereadable(openSync(path, "r"))));
    this.sizeBytes = fstatSync(this.descriptor).size;
    try {
      this.encoding = this.detectEncoding(encoding);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Starts from the beginning at each call. */
  *pieces(): Generator<string> {
    const decoder = this.encoding === "windows-1252" ? undefined : new TextDecoder(this.encoding);
    let heldBack = "";
    for (const [bytes, isLast] of this.blocks()) {
      const decoded = decoder?.decode(bytes, { stream: !isLast }) ?? this.codec.toUnicode(bytes.toString("latin1"));
      // Old DOS programs end a file with Ctrl-Z.
      const text = heldBack + (isLast ? decoded.replace(/\x1a$/, "") : decoded);
      heldBack = !isLast && text.endsWith("\r") ? "\r" : "";
      yield text.slice(0, text.length - heldBack.length).replace(/\r\n?/g, "\n");
    }
  }

  *lines(): Generator<string> {
    let rest = "";
    for (const piece of this.pieces()) {
      const lines = (rest + piece).split("\n");
      rest = lines.pop()!;
      yield* lines;
      if (rest.length > MAX_ROW_CHARACTERS) throw this.error(`a line has over ${MAX_ROW_CHARACTERS} characters`);
    }
    if (rest !== "") yield rest;
  }

  error(cause: string): InterchangeError {
    return new InterchangeError(`${this.name}: ${cause}`);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private *blocks(): Generator<[bytes: Buffer, isLast: boolean]> {
    const buffer = Buffer.allocUnsafe(PIECE_BYTES);
    for (let position = 0; position < this.sizeBytes;) {
      const length = onHost(this.name, () => readSync(this.descriptor, buffer, 0, PIECE_BYTES, position));
      if (length === 0) throw this.error("it was cut short while it was being read");
      position += length;
      this.fractionRead = position / this.sizeBytes;
      yield [buffer.subarray(0, length), position >= this.sizeBytes];
    }
  }

  private detectEncoding(given: Encoding | undefined): Encoding {
    const [first] = this.blocks();
    const start = first?.[0].toString("latin1", 0, 8) ?? "";
    const foreign = SIGNATURES.find(([signature]) => start.startsWith(signature));
    if (foreign !== undefined) throw this.error(`this is ${foreign[1]}`);
    if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
    if (/^(?:\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return "utf-16le";
    if (/^(?:\xfe\xff|\0[^\0]\0[^\0])/.test(start)) return "utf-16be";
    return given ?? this.eightBitEncoding();
  }

  /** Windows-1252 text is hardly ever valid UTF-8, but the first sign of it may be on the last line. */
  private eightBitEncoding(): Encoding {
    const firstLines = new Map<Encoding, number>();
    let lineNumber = 1;
    let rest = "";
    for (const [bytes, isLast] of this.blocks()) {
      const lines = (rest + bytes.toString("latin1")).split(/\r\n?|\n/);
      rest = isLast || lines.length === 1 ? "" : lines.pop()!;
      for (const line of lines) {
        if (/[^\0-\x7f]/.test(line)) {
          const encoding = isUtf8(Buffer.from(line, "latin1")) ? "utf-8" : "windows-1252";
          if (!firstLines.has(encoding)) firstLines.set(encoding, lineNumber);
        }
        lineNumber++;
      }
    }
    if (firstLines.size < 2) return firstLines.has("windows-1252") ? "windows-1252" : "utf-8";
    throw this.error(
      `line ${firstLines.get("utf-8")} looks like UTF-8 and line ${firstLines.get("windows-1252")} like ` +
        "Windows-1252; say which with --encoding utf-8 or --encoding windows-1252",
    );
  }
}

/** A table is read more than once, and a pipe cannot be. */
function rereadable(descriptor: number): number {
  if (fstatSync(descriptor).isFile()) return descriptor;
  try {
    return spooled(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function spooled(input: number): number {
  const folder = mkdtempSync(join(tmpdir(), "furlong-"));
  const copy = openSync(join(folder, "input"), "w+");
  rmSync(folder, { recursive: true });
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  for (let length; (length = whenReady(() => readSync(input, buffer))) > 0;) {
    writeFileSync(copy, buffer.subarray(0, length));
  }
  return copy;
}
