// Every system file is read here, so that each forgives the same things: any line ending, a byte order mark, UTF-16,
// the Ctrl-Z of an MS-DOS editor, stray spaces, blank lines, and comments that start with #.
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import type { Findings, Source } from "./findings.ts";

/** Far more than the longest real file, a TERMINAL of 930 lines. Anything larger was named by mistake. */
const MAX_FILE_BYTES = 1_000_000;

export interface Line {
  readonly text: string;
  readonly source: Source;
}

/** Turns the bytes of a file that is not UTF-8, given as a latin1 string, into Unicode. */
export type LegacyDecoder = (bytes: string) => string;

/** The lines that say something, or undefined once the fault that makes the file unreadable is noted. */
export function readLines(path: string, file: string, decodeLegacy: LegacyDecoder, findings: Findings) {
  const refuse = (cause: string) => void findings.fault({ file }, cause);
  let text: string;
  try {
    const status = statSync(path);
    if (!status.isFile()) return refuse(status.isDirectory() ? "is a folder, not a file" : "is not an ordinary file");
    if (status.size > MAX_FILE_BYTES) return refuse(`is too large for a system file (${status.size} bytes)`);
    text = decode(readFileSync(path), decodeLegacy);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return refuse(code === "ENOENT" ? "no such file" : `cannot be read (${code})`);
  }
  if (text.includes("\0")) return refuse("is not a text file");

  return text
    .replace(/\x1a\s*$/, "")
    .split(/\r*\n|\r/)
    .map((line, index): Line => ({ text: line.replaceAll("\xa0", " ").trim(), source: { file, line: index + 1 } }))
    .filter((line) => line.text !== "" && !line.text.startsWith("#"));
}

export function decode(bytes: Buffer, decodeLegacy: LegacyDecoder): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString("utf16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0) return bytes.swap16().toString("utf16le");
  return isUtf8(bytes) ? bytes.toString("utf8") : decodeLegacy(bytes.toString("latin1"));
}
