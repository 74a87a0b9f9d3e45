// STR, NUM and NMV.
import { integerInRange } from "../errors/checks.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { multiply, remainder, round } from "./arithmetic.ts";
import { SIGNIFICANT_DIGITS, UNROUNDED } from "./rounding.ts";
import { decodeNumber, encodeNumber, isTextType } from "./storage-types.ts";
import { applyMask, formatNumber, parseNumber, storageOptions, tryParseNumber } from "./task-text.ts";

/** The two decimals of SIZ= are one more than the places to keep: 8.03 is 8 bytes and 2 places. */
function placesOf(size: number): number | undefined {
  const hundredths = multiply(remainder(size, 1), 100, UNROUNDED);
  return hundredths === 0
    ? undefined
    : integerInRange(hundredths, 1, SIGNIFICANT_DIGITS + 1, "the hundredths of SIZ=") - 1;
}

function encode(task: Task, value: number, { type, size }: { type: number; size: number }): string {
  const places = placesOf(size);
  const shown = places === undefined && isTextType(type) ? round(value, task.rounding) : value;
  return encodeNumber(shown, { type, sizeBytes: Math.trunc(size), places }, storageOptions(task));
}

export const conversionKeywords: readonly Keyword[] = [
  {
    syntax: "STR(value)",
    returns: "string",
    summary: "A number as text, rounded to the PRECISION.",
    run: formatNumber,
  },
  {
    syntax: "STR(value?:mask$ [, ERR=<trapped:trap>] [, ERC=<coded:trap>])",
    returns: "string",
    summary:
      "A number or string laid out by a mask. A mask too small for a number is an error only under ERR= or ERC=.",
    run: (task: Task, value: number | string, mask: string, traps: { trapped?: true; coded?: true }) =>
      applyMask(task, value, mask, traps.trapped ?? traps.coded),
  },
  {
    syntax: "STR(value, NTP=type%, SIZ=size)",
    returns: "string",
    summary: "A number in one of the sixteen storage types.",
    differs: "Thoroughbred does not publish its bytes for types 5, 7 and 11 to 14, or for a negative number of type 6.",
    run: encode,
  },
  {
    syntax: "NUM(text$)",
    returns: "number",
    summary: "The number that text spells; blank text is 0.",
    run: parseNumber,
  },
  {
    syntax: "NUM(bytes$, NTP=type% [, SIZ=size])",
    returns: "number",
    summary: "The number that bytes hold in one of the sixteen storage types.",
    run: (task: Task, bytes: string, { type, size = 0 }: { type: number; size?: number }) =>
      decodeNumber(bytes, type, placesOf(size), storageOptions(task)),
  },
  {
    syntax: "NMV(text$)",
    returns: "number",
    summary: "1 if NUM would accept the text, and 0 if not.",
    run: (task: Task, text: string) => (Number.isNaN(tryParseNumber(task, text)) ? 0 : 1),
  },
];
