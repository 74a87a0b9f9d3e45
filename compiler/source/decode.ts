// A program file's bytes, however an editor or a transfer left them, to lines of one-byte characters.
import { isUtf8 } from "node:buffer";
import { FaultCode, SourceError } from "../fault.ts";

export interface SourceCodec {
  toBytesWherePossible(text: string): string;
}

/** Text has the odd bell or escape in a literal; tokenised programs are full of such bytes. */
const CONTROL_BYTES = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;
const MOST_CONTROL_BYTES_IN_TEXT = 0.02;

export function decodeSource(file: Buffer, codec: SourceCodec): string[] {
  const unicode = asUnicode(file);
  const decoded = unicode === undefined ? file.toString("latin1") : codec.toBytesWherePossible(unicode);
  const text = withoutEndMarks(decoded.replace(/^(\ufeff|\xef\xbb\xbf)/, ""));
  const controlBytes = text.match(CONTROL_BYTES)?.length ?? 0;
  if (text.includes("\0") || controlBytes > 2 + text.length * MOST_CONTROL_BYTES_IN_TEXT) throw binaryFile();
  if (text === "" && decoded.includes("\0")) throw binaryFile();
  const rows = text.split(/\r*\n|\r/);
  if (rows.at(-1) === "") rows.pop();
  return rows;
}

function binaryFile(): SourceError {
  return new SourceError(
    FaultCode.notAProgram,
    "this is a binary or tokenised file, not program text; LIST the program to a text file on the system that saved " +
      "it, and run that",
  );
}

/** DOS ends a file with Ctrl-Z, and block transfers pad it with that or with zeros. */
function withoutEndMarks(text: string): string {
  let end = text.length;
  while (end > 0 && "\0\x1a\r\n".includes(text[end - 1]!)) end--;
  return /[\0\x1a]/.test(text.slice(end)) ? text.slice(0, end) : text;
}

function asUnicode(file: Buffer): string | undefined {
  const pairs = file.subarray(0, file.length & ~1);
  if (isUtf16(file, 1)) return pairs.toString("utf16le");
  if (isUtf16(file, 0)) return Buffer.from(pairs).swap16().toString("utf16le");
  return isUtf8(file) ? file.toString("utf8") : undefined;
}

/** With no byte-order mark, UTF-16 shows as a zero beside each ASCII character. */
function isUtf16(file: Buffer, highByte: 0 | 1): boolean {
  if (file[highByte] === 0xfe && file[1 - highByte] === 0xff) return true;
  const sample = file.subarray(0, 16);
  return sample.length >= 4 && sample.every((byte, index) => (byte === 0) === (index % 2 === highByte));
}
