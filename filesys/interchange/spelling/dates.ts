// Dates and times as people and spreadsheets write them.
import { shown, ValueFault } from "../faults.ts";

/** A `serial` date is a spreadsheet's count of days, from 1900. */
export const DATE_ORDERS = ["mdy", "dmy", "ymd", "serial"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateOptions {
  readonly dates?: DateOrder | undefined;
  /** A year of two digits is in the hundred years that start with this one. */
  readonly firstYear?: number | undefined;
}

const TIME = /(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]0+)?)? ?(?:([ap])\.?m\.?)?/i;
const TIME_ALONE = new RegExp(`^${TIME.source}$`, "i");
const TIME_AFTER_DATE = new RegExp(`(?:T|,? (?:at )?)(${TIME.source}) ?(Z|UTC|[+-]\\d\\d:?\\d\\d)?$`, "i");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const MIDNIGHT = "00:00:00";
const MONTH_LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt"];
/** Without --first-year, two digits must name a year this close to the present. */
const [YEARS_BACK, YEARS_AHEAD] = [60, 10];
/** Day 0 of spreadsheets, which from day 61 on count as the calendar does. */
const SERIAL_EPOCH_MS = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;

const twoDigits = (number: number): string => String(number).padStart(2, "0");

export function readTime(text: string): string {
  const [, hours, minutes, seconds = "00", half] = TIME_ALONE.exec(text.replace(/\s+/g, " ")) ?? [];
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  const isValid = Number(hours) <= (half === undefined ? 23 : 12) && Number(minutes) < 60 && Number(seconds) < 60;
  if (!isValid) throw new ValueFault(`${shown(text)} is not a time of day, such as 14:30:00`);
  return `${twoDigits(hour)}:${minutes}:${seconds}`;
}

/** What the text means in each order that it can be read in. A date that is clear by itself suits every order. */
export function dateReadings(text: string, hasTime: boolean, options: DateOptions): Map<DateOrder, string> {
  let date = text.replace(/\s+/g, " ").replace(WEEKDAY, "");
  if (/^\d{5}(?:[.,]\d+)?$/.test(date)) date = fromSerial(date, options);
  const clock = TIME_AFTER_DATE.exec(date);
  const time = clock === null ? MIDNIGHT : readTime(clock[1]!.trim());
  if (!hasTime && time !== MIDNIGHT)
    throw new ValueFault(`${shown(text)} has a time of day, and the column holds a date`);
  if (hasTime && clock?.at(-1)) throw new ValueFault(`${shown(text)} has a time zone, and the column holds local time`);

  const readings = new Map<DateOrder, string>();
  for (const [orders, [year, month, day]] of arrangements(date.slice(0, clock?.index), options)) {
    if (!exists(Number(year), Number(month), Number(day))) continue;
    const value = `${fullYear(year, text, options)}-${twoDigits(Number(month))}-${twoDigits(Number(day))}`;
    for (const order of orders) readings.set(order, hasTime ? `${value} ${time}` : value);
  }
  if (readings.size === 0) throw new ValueFault(`${shown(text)} is not a date, such as 2024-01-31`);
  return readings;
}

type Arrangement = [orders: readonly DateOrder[], parts: [year: string, month: string, day: string]];

function arrangements(date: string, { dates }: DateOptions): Arrangement[] {
  if (/^(?:\d{6}|\d{8})$/.test(date)) {
    const yearDigits = date.length - 4;
    const [first, second, year] = [date.slice(0, 2), date.slice(2, 4), date.slice(4)];
    const all: Arrangement[] = [
      [["ymd"], [date.slice(0, yearDigits), date.slice(yearDigits, -2), date.slice(-2)]],
      [["mdy"], [year, first, second]],
      [["dmy"], [year, second, first]],
    ];
    return all.filter(([, [candidate]]) => /^(?:1[89]|2[01])?\d\d$/.test(candidate));
  }
  const words = date.replace(/(?<=\d)(?:st|nd|rd|th)\b| (?:of|de)(?= )/gi, "").match(/\d+|[^\d ,./-]+/g) ?? [];
  if (words.length !== 3) return [];
  const [a, b, c] = words as [string, string, string];
  const isYear = (word: string): boolean => /^(?:\d\d){1,2}$/.test(word);
  const named = words.findIndex((word) => /\D/.test(word));
  if (named >= 0) {
    const month = String(monthNumber(words[named]!));
    const isYearFirst = a.length === 4 && named === 1;
    const [year, day] = isYearFirst ? [a, c] : [c, named === 0 ? b : a];
    return isYear(year) ? [[DATE_ORDERS, [year, month, day]]] : [];
  }
  if (a.length === 4) return [[DATE_ORDERS, [a, b, c]]];
  const yearLast: Arrangement[] = [
    [["mdy"], [c, a, b]],
    [["dmy"], [c, b, a]],
  ];
  // A short year comes first only among dashes, as in a shortened ISO date, unless we are told so.
  const mayLead = isYear(a) && c.length <= 2 && (dates === "ymd" || date.includes("-"));
  return [...(isYear(c) ? yearLast : []), ...(mayLead ? [[["ymd"], [a, b, c]] satisfies Arrangement] : [])];
}

function exists(year: number, month: number, day: number): boolean {
  // The calendar repeats every 400 years, and Date misreads years below 100.
  const date = new Date(Date.UTC(2000 + (year % 400), month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

function fullYear(digits: string, text: string, { firstYear }: DateOptions): string {
  if (digits.length === 4) return digits;
  const first = firstYear ?? new Date().getFullYear() - YEARS_BACK;
  const year = first + ((Number(digits) + 100 - (first % 100)) % 100);
  if (firstYear !== undefined || year <= first + YEARS_BACK + YEARS_AHEAD) return String(year);
  throw new ValueFault(
    `${shown(text)} may be in ${year - 100} or ${year}; give the earliest possible year, as in --first-year 1930`,
  );
}

function fromSerial(text: string, { dates }: DateOptions): string {
  const seconds = Math.round((Number(text.replace(",", ".")) * DAY_MS) / 1000);
  const date = new Date(SERIAL_EPOCH_MS + seconds * 1000).toISOString().slice(0, 19);
  if (dates === "serial") return date;
  throw new ValueFault(
    `${shown(text)} may be a spreadsheet's number for ${date.slice(0, 10)}; if so, use --dates serial`,
  );
}

let monthsByName: Map<string, number> | undefined;

/** NaN for a word that is no month. */
function monthNumber(word: string): number {
  const bare = (name: string): string =>
    name
      .toLowerCase()
      .normalize("NFD")
      .replace(/[^a-z]/g, "");
  monthsByName ??= new Map(
    MONTH_LANGUAGES.flatMap((language) =>
      (["long", "short"] as const).flatMap((month) => {
        const names = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" });
        return Array.from(
          { length: 12 },
          (_, index) => [bare(names.format(Date.UTC(2000, index))), index + 1] as const,
        );
      }),
    ),
  );
  return monthsByName.get(bare(word)) ?? NaN;
}
