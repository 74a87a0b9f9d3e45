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
import type { OpenFile } from "../open/open-file.ts";
import type { Definition, Sort } from "../stored/definition.ts";
import { definitionOf, type Progress, recordsOf, type StoredRecord } from "./records.ts";
import type { WriteText } from "./text/text-sink.ts";

export interface DumpSummary {
  readonly count: number;
  /** Four hexadecimal digits. */
  readonly checksum: string;
}

export const SIGNATURE = "FURLONG DUMP";
export const VERSION = 1;
const DIGITS_PER_LINE = 128;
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
