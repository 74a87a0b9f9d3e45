// CVT, whose option is a sum of the edits to make.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { fromBytes, mapBytes, swapGroups, toBuffer } from "./bytes.ts";

const CLEAR_TOP_BIT = 1;
const SPARE_QUOTED = 256;
const CLEAR_TOP_BIT_BUT_SEPARATOR = 2048;
const LOWEST_OPTION = -2_147_483_649;

interface Edit {
  readonly bit: number;
  /** Applies to the string as a whole, and not to each stretch outside quotes. */
  readonly whole?: true;
  readonly apply: (text: string, separator: string) => string;
}

/** In the order in which they apply: blanks go last, so that what an earlier edit leaves is trimmed too. */
const EDITS: readonly Edit[] = [
  { bit: 8192, whole: true, apply: (text) => fromBytes(toBuffer(text).reverse()) },
  { bit: 32768, whole: true, apply: (text) => trimEnd(text, "\0").replace(/\r?\n$/, "") },
  { bit: CLEAR_TOP_BIT, apply: (text) => mapBytes(text, (byte) => byte & 0x7f) },
  {
    bit: CLEAR_TOP_BIT_BUT_SEPARATOR,
    apply: (text, separator) => mapBytes(text, (byte) => (byte === separator.charCodeAt(0) ? byte : byte & 0x7f)),
  },
  { bit: 4, apply: (text) => text.replace(/[\0-\x1f]/g, "") },
  { bit: 16384, apply: (text) => text.replace(/[^ -~]/g, " ") },
  { bit: 64, apply: (text) => text.replaceAll("[", "(").replaceAll("]", ")") },
  { bit: 1024, apply: (text) => text.replace(/[^ A-Za-z\d]/g, "") },
  // Only A to Z change case: the bytes above them may be graphics or the field separator.
  { bit: 32, apply: (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) },
  { bit: 4096, apply: (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) },
  { bit: 2, apply: (text) => text.replace(/[ \t]/g, "") },
  { bit: 16, apply: (text) => text.replace(/([ \t])\1+/g, "$1") },
  { bit: 8, whole: true, apply: (text) => text.replace(/^[ \t]+/, "") },
  { bit: 128, whole: true, apply: (text) => trimEnd(text, " \t") },
  { bit: 512, apply: (text) => swapGroups(text, 1) },
];

function trimEnd(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && characters.includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}

function convert(task: Task, text: string, option: number): string {
  if (option < LOWEST_OPTION) throw new BasicError(Err.integerRange, `the option of CVT may not be ${option}`);
  const { flags, separator } = task.settings;
  const strips = flags.has("CVTSTRIP") && !(option & CLEAR_TOP_BIT_BUT_SEPARATOR);
  const bits = strips ? option | CLEAR_TOP_BIT : option;
  let result = text;
  for (const { bit, whole, apply } of EDITS) {
    if (!(bits & bit)) continue;
    if (whole || !(bits & SPARE_QUOTED)) result = apply(result, separator);
    else result = result.replace(/"[^"]*"?|[^"]+/g, (part) => (part[0] === '"' ? part : apply(part, separator)));
  }
  return result;
}

export const convertKeywords: readonly Keyword[] = [
  {
    syntax: "CVT(text$, option%)",
    returns: "string",
    summary: "The text edited by a sum of options, such as 8 and 128 to trim its ends and 32 for capitals.",
    run: convert,
  },
];
