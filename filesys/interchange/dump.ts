// The exact dump of one stored file: lines of 7-bit text that an old BASIC can write with STR, HTA and CRC.
//
//   FURLONG DUMP 1
//   NAME hex                        the file's name
//   TYPE DIRECT                     or SORT, MSORT, TISAM, INDEXED, SERIAL
//   CAPACITY 0                      these four may be left out if they are 0, or for SEPARATOR, 8A
//   RECORD-SIZE 64
//   KEY-SIZE 6
//   SEPARATOR 8A
//   SORT hex U 1:1:5:A 2:1:3:D      each sort, the primary first: its name, U if unique or else N, and its segments as
//                                   field:position:length:order, with positions from 1
//   LAYOUT hex                      if the file was made for a format
//   KEY hex                         before each record of a DIRECT or SORT file
//   INDEX 12                        before each record of an INDEXED file
//   RECORD hex                      each record; a SORT file has none. Its zero padding may be left out
//   + hex                           carries on the line before, whatever that is
//   END 2 F141                      the number of records, and the checksum
//
// The checksum is BASIC's CRC (CRC-16/ARC, high byte first) of all the lines before END, without their line ends or
// trailing spaces. Empty lines count for nothing.
import type { FileSystem } from "../file-system.ts";
import type { OpenFile } from "../open/open-file.ts";
import type { Definition, DefinitionRequest, Sort, SortRequest } from "../stored/definition.ts";
import { buildFile, type Destination, withTrueName } from "./drafts.ts";
import { type InterchangeError, shown } from "./faults.ts";
import {
  definitionOf,
  hasOuterKey,
  isRefusal,
  type Progress,
  recordsOf,
  RecordWriter,
  type StoredRecord,
} from "./records.ts";
import type { WriteText } from "./text/text-sink.ts";
import { MAX_ROW_CHARACTERS, type TextSource } from "./text/text-source.ts";

export interface DumpSummary {
  readonly count: number;
  /** Four hexadecimal digits. */
  readonly checksum: string;
}

const SIGNATURE = "FURLONG DUMP";
const VERSION = 1;
const DIGITS_PER_LINE = 128;
const TYPES: readonly Definition["type"][] = ["direct", "sort", "msort", "tisam", "indexed", "serial"];
const CRC_POLYNOMIAL = 0xa001;

const hex = (bytes: string): string => Buffer.from(bytes, "latin1").toString("hex").toUpperCase();

export class Checksum {
  private sum = 0;
  private readonly table = Uint16Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? (byte >> 1) ^ CRC_POLYNOMIAL : byte >> 1;
    return byte;
  });

  add(line: string): void {
    for (let index = 0; index < line.length; index++) {
      this.sum = (this.sum >> 8) ^ this.table[(this.sum ^ line.charCodeAt(index)) & 255]!;
    }
  }

  toString(): string {
    return this.sum.toString(16).toUpperCase().padStart(4, "0");
  }
}

/** `nameBytes` is the file's name as BASIC sees it. */
export function writeDump(file: OpenFile, nameBytes: string, write: WriteText, progress?: Progress): DumpSummary {
  return dumpRecords(nameBytes, definitionOf(file), recordsOf(file, progress), write);
}

export function dumpRecords(
  nameBytes: string,
  definition: Definition,
  records: Iterable<StoredRecord>,
  write: WriteText,
): DumpSummary {
  const { type, capacity, recordSize, keySize, separator, sorts, layout } = definition;
  const checksum = new Checksum();
  function put(line: string): void {
    checksum.add(line);
    write(`${line}\n`);
  }
  function putBytes(word: string, bytes: string): void {
    const digits = hex(bytes);
    for (let start = 0; start === 0 || start < digits.length; start += DIGITS_PER_LINE) {
      put(`${start === 0 ? word : "+"} ${digits.slice(start, start + DIGITS_PER_LINE)}`.trimEnd());
    }
  }
  put(`${SIGNATURE} ${VERSION}`);
  putBytes("NAME", nameBytes);
  put(`TYPE ${type.toUpperCase()}`);
  put(`CAPACITY ${capacity}`);
  put(`RECORD-SIZE ${recordSize}`);
  put(`KEY-SIZE ${keySize}`);
  putBytes("SEPARATOR", separator);
  for (const sort of sorts) put(sortLine(sort));
  if (layout !== undefined) putBytes("LAYOUT", layout);
  let count = 0;
  for (const { key, index, bytes } of records) {
    if (key !== undefined) putBytes("KEY", key);
    if (type === "indexed") put(`INDEX ${index}`);
    if (type !== "sort") putBytes("RECORD", bytes);
    count++;
  }
  write(`END ${count} ${checksum}\n`);
  return { count, checksum: String(checksum) };
}

function sortLine({ name, unique, segments }: Sort): string {
  const parts = segments.map(
    (part) => `${part.field}:${part.offset + 1}:${part.length}:${part.descending ? "D" : "A"}`,
  );
  return `SORT ${hex(name)} ${unique ? "U" : "N"} ${parts.join(" ")}`;
}

export function isDump(source: TextSource): boolean {
  const [start = ""] = source.pieces();
  return start.trimStart().startsWith(SIGNATURE);
}

/** A line, with those that carry it on. */
interface Entry {
  readonly lineNumber: number;
  readonly word: string;
  value: string;
}

/** Reads a dump's definition when it is made, and its records when it is loaded. */
export class DumpReader {
  /** In bytes. */
  readonly name: string;
  readonly definition: DefinitionRequest;
  private readonly checksum = new Checksum();
  private readonly entries: Iterator<Entry, undefined>;
  private next: Entry | undefined;
  private lineNumber = 1;

  constructor(private readonly source: TextSource) {
    if (!isDump(source)) throw this.error(`this is not a dump, which starts with ${SIGNATURE}`);
    this.entries = this.readEntries();
    this.next = this.entries.next().value;
    const version = this.take("FURLONG");
    if (version !== `DUMP ${VERSION}`) throw this.error(`this furlong reads DUMP ${VERSION}, not ${shown(version)}`);
    this.name = this.bytes(this.take("NAME"));
    this.definition = this.readDefinition();
  }

  /** Makes the file, which appears only if the count and the checksum are right. */
  load(files: FileSystem, destination: Destination, progress?: Progress): DumpSummary {
    const { name } = "name" in destination ? destination : destination.replacing.place;
    return buildFile(files, destination, this.definition, (draft) => this.into(draft, name, progress));
  }

  /** Fills the draft of the file `name`, and throws unless the dump is whole. */
  into(draft: OpenFile, name: string, progress?: Progress): DumpSummary {
    const writer = new RecordWriter(draft);
    let count = 0;
    for (; this.next?.word !== "END"; count++) {
      try {
        writer.write(this.readRecord(), true);
      } catch (error) {
        throw isRefusal(error) ? this.error(withTrueName(error.message, name)) : error;
      }
      progress?.(this.source.fractionRead);
    }
    return this.readEnd(count);
  }

  private readDefinition(): DefinitionRequest {
    const written = this.take("TYPE");
    const type = TYPES.find((each) => each === written.toLowerCase());
    if (type === undefined) throw this.error(`${shown(written)} is not a type of file`);
    const [capacity, recordSize, keySize] = ["CAPACITY", "RECORD-SIZE", "KEY-SIZE"].map((word) =>
      this.optional(word, (text) => this.number(text)),
    );
    const separator = this.optional("SEPARATOR", (text) => this.bytes(text));
    if (separator !== undefined && separator.length !== 1) throw this.error("the separator must be one byte");
    const sorts: SortRequest[] = [];
    while (this.next?.word === "SORT") sorts.push(this.sort(this.take("SORT")));
    const layout = this.optional("LAYOUT", (text) => this.bytes(text));
    return { type, capacity, recordSize, keySize, separator, sorts, layout };
  }

  private readRecord(): StoredRecord {
    const { type } = this.definition;
    return {
      key: hasOuterKey(this.definition) ? this.bytes(this.take("KEY")) : undefined,
      index: type === "indexed" ? this.number(this.take("INDEX")) : undefined,
      bytes: type === "sort" ? "" : this.bytes(this.take("RECORD")),
    };
  }

  private readEnd(count: number): DumpSummary {
    const checksum = String(this.checksum);
    const [statedCount = "", statedChecksum = ""] = this.take("END").split(/ +/);
    if (this.next !== undefined) throw this.error("more follows END, and a dump holds one file");
    if (this.number(statedCount) !== count)
      throw this.error(`END counts ${statedCount} records, and there are ${count}`);
    if (statedChecksum.toUpperCase() !== checksum) {
      throw this.error(`the dump has been changed: its checksum is ${checksum}, and END has ${shown(statedChecksum)}`);
    }
    return { count, checksum };
  }

  private sort(text: string): SortRequest {
    const [, name, mode, parts] = /^(\S*?) *([UN])((?: +\d+:\d+:\d+:[AD])+)$/.exec(text) ?? [];
    if (parts === undefined) throw this.error(`${shown(text)} is not a sort, such as 4E414D45 N 2:1:30:A`);
    const segments = parts
      .trim()
      .split(/ +/)
      .map((part) => {
        const [field, position, length, order] = part.split(":");
        return {
          field: Number(field),
          offset: Number(position) - 1,
          length: Number(length),
          descending: order === "D",
        };
      });
    return { name: this.bytes(name!), unique: mode === "U", segments };
  }

  private bytes(digits: string): string {
    const bytes = Buffer.from(digits, "hex");
    if (bytes.length * 2 !== digits.length) throw this.error(`${shown(digits)} is not pairs of hexadecimal digits`);
    return bytes.toString("latin1");
  }

  private number(digits: string): number {
    if (!/^\d{1,15}$/.test(digits)) throw this.error(`${shown(digits)} is not a whole number`);
    return Number(digits);
  }

  private optional<T>(word: string, read: (text: string) => T): T | undefined {
    return this.next?.word === word ? read(this.take(word)) : undefined;
  }

  private take(word: string): string {
    const entry = this.next;
    if (entry === undefined) throw this.error("the dump is cut short: it has no END line");
    this.lineNumber = entry.lineNumber;
    if (entry.word !== word) throw this.error(`${word} belongs here, not ${shown(entry.word)}`);
    this.next = this.entries.next().value;
    return entry.value;
  }

  private *readEntries(): Generator<Entry, undefined> {
    let entry: Entry | undefined;
    let lineNumber = 0;
    for (const text of this.source.lines()) {
      lineNumber++;
      const line = text.trimEnd();
      if (line === "") continue;
      const [word] = line.split(" ", 1) as [string];
      const value = line.slice(word.length).trimStart();
      if (word !== "END") this.checksum.add(line);
      if (word === "+" && entry !== undefined) {
        if ((entry.value += value).length > MAX_ROW_CHARACTERS) throw this.error("a record is longer than any can be");
        continue;
      }
      if (entry !== undefined) yield entry;
      entry = { lineNumber, word, value };
    }
    if (entry !== undefined) yield entry;
  }

  private error(cause: string): InterchangeError {
    return this.source.error(`line ${this.lineNumber}: ${cause}`);
  }
}
