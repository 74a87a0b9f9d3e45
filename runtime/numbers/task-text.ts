// Numbers to and from text as a task has them, under its PRECISION, its CMASK and the site's PRMs.
import { BasicError } from "../errors/basic-error.ts";
import { limitLength } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { quoted } from "../strings/bytes.ts";
import { maskText } from "../strings/string-masks.ts";
import type { Task } from "../task/task.ts";
import { Currency } from "./currency.ts";
import { maskNumber } from "./masks.ts";
import { digitsToNumber, numberToText, textToNumber, type NumberSyntax } from "./number-text.ts";
import type { StorageOptions } from "./storage-types.ts";

export function formatNumber(task: Task, value: number): string {
  // Small integers look the same under any settings, and are most of what programs convert.
  return (value | 0) === value
    ? `${value}`
    : numberToText(value, task.rounding, task.state(Currency).style.decimalPoint);
}

function numberSyntax(task: Task): NumberSyntax {
  return {
    decimalPoint: task.state(Currency).style.decimalPoint,
    refuseInnerSpaces: task.settings.flags.has("NUMERR26"),
  };
}

/** Gives NaN for text that is no number. */
export function tryParseNumber(task: Task, text: string): number {
  const value = digitsToNumber(text);
  return Number.isNaN(value) ? textToNumber(text, numberSyntax(task)) : value;
}

export function parseNumber(task: Task, text: string): number {
  const value = tryParseNumber(task, text);
  if (Number.isNaN(value)) throw notANumber(text);
  return value;
}

function notANumber(text: string): BasicError {
  const fault =
    /^[ +-]*\d+[.,]?\d* *$/.test(text) && /[1-9]\d{14}/.test(text) ? "has more than 14 digits" : "is not a number";
  return new BasicError(Err.wrongType, `${quoted(text)} ${fault}`);
}

/** A mask that is too small for a number is ignored, unless the caller is `strict` or the site sets PRM ERRMASK. */
export function applyMask(task: Task, value: number | string, mask: string, strict = false): string {
  const text = typeof value === "string" ? maskText(value, mask) : maskNumber(value, mask, task.state(Currency).style);
  if (text !== undefined) return limitLength(text);
  if (typeof value === "number" && !strict && !task.settings.flags.has("ERRMASK")) return formatNumber(task, value);
  const shown = typeof value === "string" ? quoted(value) : value;
  throw new BasicError(Err.maskOverflow, `${shown} does not fit the mask ${quoted(mask)}`);
}

/** The task's settings for `encodeNumber` and `decodeNumber`. */
export function storageOptions(task: Task): StorageOptions {
  const { flags } = task.settings;
  return {
    ...numberSyntax(task),
    swapIeee: flags.has("IEEESWAP"),
    shortDecimals: flags.has("SHORTDEC"),
    lenient: flags.has("NOSTRERR"),
  };
}
