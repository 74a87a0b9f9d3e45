import { BasicError } from "../errors/basic-error.ts";
import { wholeNumber } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";

/** `start` counts from 1, and may be just past the end. With no `length`, the substring runs to the end. */
export function substring(text: string, start: number, length: number | undefined): string {
  const from = (start - 1) | 0;
  const count = length === undefined ? text.length - from : length | 0;
  const isWhole = from === start - 1 && (length === undefined || count === length);
  if (isWhole && from >= 0 && count >= 0 && from + count <= text.length) return text.substring(from, from + count);
  throw outOfRange(text, start, length);
}

/** The string keeps its length: `part` is cut, or padded with spaces, to fit. */
export function replaceSubstring(part: string, text: string, start: number, length: number | undefined): string {
  const width = substring(text, start, length).length;
  const fitted = part.length === width ? part : part.slice(0, width).padEnd(width);
  return text.slice(0, start - 1) + fitted + text.slice(start - 1 + width);
}

function outOfRange(text: string, start: number, length: number | undefined): BasicError {
  wholeNumber(start, "a substring's start");
  wholeNumber(length ?? 0, "a substring's length");
  const range = length === undefined ? `(${start})` : `(${start},${length})`;
  return new BasicError(Err.substring, `the substring ${range} is outside a string of length ${text.length}`);
}
