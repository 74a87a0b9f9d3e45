import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { subtract } from "../numbers/arithmetic.ts";
import { UNROUNDED } from "../numbers/rounding.ts";
import { dateOf, dayOfYear, FIRST_DAY, LAST_DAY, SECONDS_PER_DAY, weekdayOf, type CalendarDate } from "./calendar.ts";
import { ABBREVIATION_LENGTH, isMeridiem, partsOf, titleCase, upperCase, type DateNames } from "./date-masks.ts";

interface Moment extends CalendarDate {
  readonly dayNumber: number;
  /** Since midnight. */
  readonly seconds: number;
  readonly twelveHourClock: boolean;
  readonly names: DateNames;
}

const digits = (value: number, width: number): string => String(Math.floor(value)).padStart(width, "0").slice(-width);
const monthName = ({ names, month }: Moment): string => names.months[month - 1]!;
const weekdayName = ({ names, dayNumber }: Moment): string => names.weekdays[weekdayOf(dayNumber)]!;
const meridiem = ({ seconds }: Moment): string => (seconds < SECONDS_PER_DAY / 2 ? "AM" : "PM");

const FIELDS: Readonly<Record<string, (moment: Moment) => string>> = {
  YY: ({ year }) => digits(Math.abs(year), 2),
  YYY: ({ year }) => digits(Math.abs(year), 3),
  YYYY: ({ year }) => (year < 0 ? "-" : "") + digits(Math.abs(year), 4),
  MM: ({ month }) => digits(month, 2),
  MONTH: (moment) => upperCase(monthName(moment)),
  Month: (moment) => titleCase(monthName(moment)),
  MON: (moment) => upperCase(monthName(moment)).slice(0, ABBREVIATION_LENGTH),
  Mon: (moment) => titleCase(monthName(moment)).slice(0, ABBREVIATION_LENGTH),
  DD: ({ day }) => digits(day, 2),
  DDD: ({ dayNumber }) => digits(dayOfYear(dayNumber), 3),
  DAY: (moment) => upperCase(weekdayName(moment)),
  Day: (moment) => titleCase(weekdayName(moment)),
  DY: (moment) => upperCase(weekdayName(moment)).slice(0, ABBREVIATION_LENGTH),
  Dy: (moment) => titleCase(weekdayName(moment)).slice(0, ABBREVIATION_LENGTH),
  HH: ({ seconds, twelveHourClock }) => digits(twelveHourClock ? ((seconds / 3600 + 11) % 12) + 1 : seconds / 3600, 2),
  MI: ({ seconds }) => digits((seconds / 60) % 60, 2),
  SS: ({ seconds }) => digits(seconds % 60, 2),
  AM: meridiem,
  PM: meridiem,
};

/** A day number, whose fraction is the time, as text. */
export function formatDate(value: number, mask: string, names: DateNames): string {
  const dayNumber = Math.floor(value);
  if (dayNumber < FIRST_DAY || dayNumber > LAST_DAY) {
    throw new BasicError(Err.integerRange, `day number ${value} is outside the years -9999 to 9999`);
  }
  const parts = partsOf(mask);
  const places = parts.find((part) => part.startsWith("SS."))?.slice("SS.".length).length ?? 0;
  const ticksPerSecond = 10 ** places;
  const ticksPerDay = SECONDS_PER_DAY * ticksPerSecond;
  // A fraction holds most times only nearly, so the time is rounded; but never into the next day.
  const ticks = Math.min(Math.round(subtract(value, dayNumber, UNROUNDED) * ticksPerDay), ticksPerDay - 1);
  const seconds = Math.floor(ticks / ticksPerSecond);
  const moment = { ...dateOf(dayNumber), dayNumber, seconds, twelveHourClock: parts.some(isMeridiem), names };
  const withDecimals = (): string => `${digits(seconds % 60, 2)}.${digits(ticks, places)}`;
  return parts.map((part) => (part.startsWith("SS.") ? withDecimals() : (FIELDS[part]?.(moment) ?? part))).join("");
}
