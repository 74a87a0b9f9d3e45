// The checks that keep a format from misreading a file's records.
import type { OpenFile } from "../../filesys/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Format } from "./format.ts";

/** Only a file that was made through a link knows its layout. */
export function checkLayout(format: Format, { definition, place }: OpenFile): void {
  const stored = definition?.layout;
  if (stored === undefined || stored === format.layout) return;
  const [was, is] = [stored.split("\n"), format.layout.split("\n")];
  let index = 0;
  while (was[index] === is[index]) index++;
  const show = (line: string | undefined): string => (line === undefined ? "nothing" : `"${line}"`);
  throw new BasicError(
    Err.formatCorrupt,
    `the format ${format.name} does not match the file ${place.name}: as element ${index + 1} ` +
      `the file has ${show(was[index])}, and the format has ${show(is[index])}; ` +
      `to convert the file, run: furlong file restructure ${place.name}`,
  );
}

/** The format's bytes, from `offset` in a record of a file that may not know its layout. */
export function bytesFor(format: Format, record: string, offset: number, fileName: string): string {
  const bytes = record.slice(offset, offset + format.size);
  if (bytes.length < format.size) throw wrongLength(format, bytes.length, fileName);
  for (const place of format.separators) {
    if (bytes[place] === format.blank[place]) continue;
    throw mismatch(format, fileName, `byte ${offset + place + 1} is not the field separator that the format has there`);
  }
  return bytes;
}

/** The record without its terminator or padding, or error 1 if it is not one of the format's. */
export function wholeRecordFor(format: Format, record: string, fileName: string): string {
  const bytes = bytesFor(format, record, 0, fileName);
  if (isRecordEnd(format, record, bytes.length)) return bytes;
  throw wrongLength(format, record.length, fileName);
}

/** A format that ends a list must reach the end of the record, but for its terminator and padding. */
export function isRecordEnd(format: Format, record: string, end: number): boolean {
  if (end === record.length) return true;
  const isTerminated = record[end] === format.task.settings.separator || record[end] === "\n";
  return !/[^\0]/.test(record.slice(isTerminated ? end + 1 : end));
}

export function wrongLength(format: Format, length: number, fileName: string): BasicError {
  return mismatch(format, fileName, `the record has ${length} bytes, and the format ${format.size}`);
}

function mismatch({ name }: Format, fileName: string, reason: string): BasicError {
  return new BasicError(Err.endOfRecord, `the format ${name} does not match this record of ${fileName}: ${reason}`);
}
