import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { fromDouble } from "../numbers/arithmetic.ts";
import { UNROUNDED } from "../numbers/rounding.ts";
import { quoted } from "../strings/bytes.ts";
import { dateOf, dayNumberOf, localNow, SECONDS_PER_DAY } from "./calendar.ts";
import { ABBREVIATION_LENGTH, partsOf, upperCase, type DateNames } from "./date-masks.ts";

type Fields = Partial<
  Record<"year" | "month" | "day" | "dayOfYear" | "weekday" | "hour" | "minute" | "second" | "half", number>
>;

/** Reads a field from the start of `text`, giving its value and length. */
type Reader = (text: string, names: DateNames) => readonly [value: number, length: number] | undefined;

function numeric(pattern: RegExp): Reader {
  return (text) => {
    const found = pattern.exec(text)?.[0];
    return found === undefined ? undefined : [Number(found), found.length];
  };
}

/** Counts from 1, and takes the longest name that fits, in any case. */
function named(list: (names: DateNames) => readonly string[], maxLength?: number): Reader {
  return (text, names) => {
    const capitals = upperCase(text);
    return list(names)
      .map((name, index) => [index + 1, upperCase(name.slice(0, maxLength))] as const)
      .filter(([, name]) => capitals.startsWith(name))
      .map(([value, name]) => [value, name.length] as const)
      .sort((a, b) => b[1] - a[1])[0];
  };
}

/** The year that ends in these two digits, in the century that starts at `earliest`: by default, 50 years ago. */
function fullYear(lastDigits: number, earliest = localNow().date.year - 50): number {
  return earliest + ((lastDigits - (earliest % 100) + 100) % 100);
}

const TWO_DIGITS = /^[ \d]?\d/;
const THREE_DIGITS = /^\d{1,3}/;

/** By the mask's part in capitals, since the case of a name does not matter on the way in. */
const READERS: Readonly<Record<string, readonly [keyof Fields, Reader]>> = {
  YY: ["year", numeric(/^\d\d/)],
  YYY: ["year", numeric(/^\d{3}/)],
  YYYY: ["year", numeric(/^-?\d{4}/)],
  MM: ["month", numeric(TWO_DIGITS)],
  MONTH: ["month", named((names) => names.months)],
  MON: ["month", named((names) => names.months, ABBREVIATION_LENGTH)],
  DD: ["day", numeric(TWO_DIGITS)],
  DDD: ["dayOfYear", numeric(THREE_DIGITS)],
  DAY: ["weekday", named((names) => names.weekdays)],
  DY: ["weekday", named((names) => names.weekdays, ABBREVIATION_LENGTH)],
  HH: ["hour", numeric(TWO_DIGITS)],
  MI: ["minute", numeric(TWO_DIGITS)],
  SS: ["second", numeric(TWO_DIGITS)],
  "SS.": ["second", numeric(/^\d\d?(\.\d{1,6})?/)],
  AM: ["half", named(() => ["AM", "PM"])],
  PM: ["half", named(() => ["AM", "PM"])],
};

/** Text may stop short of these, so that a date alone fits a mask that goes on to the time. */
const TIME_FIELDS: readonly (keyof Fields)[] = ["hour", "minute", "second", "half"];

const PUNCTUATION = /^[^a-z\d]/i;

function readFields(text: string, mask: string, names: DateNames, baseYear: number | undefined): Fields | undefined {
  const fields: Fields = {};
  let rest = text;
  for (const part of partsOf(mask)) {
    const [field, read] = READERS[part.startsWith("SS.") ? "SS." : part.toUpperCase()] ?? [];
    if (rest.trim() === "" && (field === undefined || TIME_FIELDS.includes(field))) continue;
    if (field === undefined) {
      if (!rest.startsWith(part) && !(PUNCTUATION.test(part) && PUNCTUATION.test(rest))) return undefined;
      rest = rest.slice(1);
    } else {
      const found = read!(rest, names);
      if (found === undefined) return undefined;
      fields[field] = part.toUpperCase() === "YY" ? fullYear(found[0], baseYear) : found[0];
      rest = rest.slice(found[1]);
    }
  }
  return rest.trim() === "" ? fields : undefined;
}

function dayOf({ year = 1, month = 1, day = 1, dayOfYear }: Fields): number | undefined {
  if (dayOfYear === undefined) return dayNumberOf({ year, month, day });
  const dayNumber = (dayNumberOf({ year, month: 1, day: 1 }) ?? NaN) + dayOfYear - 1;
  return dayNumber !== 0 && dateOf(dayNumber).year === year ? dayNumber : undefined;
}

function secondsOf({ hour = 0, minute = 0, second = 0, half }: Fields): number | undefined {
  const morning = half === 1;
  if (hour > (morning ? 12 : 23) || minute > 59 || second >= 60) return undefined;
  return (half === undefined ? hour : (hour % 12) + (morning ? 0 : 12)) * 3600 + minute * 60 + second;
}

/** The last day number before midnight, for the longest day numbers, is this many seconds into the day. */
const LATEST_SECONDS = SECONDS_PER_DAY * (1 - 1e-7);

/** A day number with the time as its fraction. */
export function withTime(dayNumber: number, seconds: number): number {
  return fromDouble(dayNumber + Math.min(seconds, LATEST_SECONDS) / SECONDS_PER_DAY, UNROUNDED);
}

/** Raises error 26 for text that does not fit the mask or names no month, and 41 for a day or time that never was. */
export function parseDate(text: string, mask: string, names: DateNames, baseYear?: number): number {
  const fields = readFields(text, mask, names, baseYear);
  if (fields === undefined)
    throw new BasicError(Err.wrongType, `${quoted(text)} does not fit the date mask ${quoted(mask)}`);
  const { month, dayOfYear } = fields;
  if (month !== undefined && dayOfYear !== undefined) {
    throw new BasicError(Err.wrongType, `the date mask ${quoted(mask)} has both a month and a day of the year`);
  }
  if (month !== undefined && (month < 1 || month > 12)) {
    throw new BasicError(Err.wrongType, `${quoted(text)} has ${month} for its month`);
  }
  const dayNumber = dayOf(fields);
  const seconds = secondsOf(fields);
  if (dayNumber === undefined || seconds === undefined) {
    throw new BasicError(
      Err.integerRange,
      `there is no such ${dayNumber === undefined ? "day" : "time"} as ${quoted(text)}`,
    );
  }
  return withTime(dayNumber, seconds);
}
