// Day numbers to and from text, and the mask and names that they use.
import { BasicError } from "../errors/basic-error.ts";
import { limitLength } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { quoted } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";
import { dayNumberOf, localNow } from "./calendar.ts";
import { ABBREVIATION_LENGTH, DEFAULT_DATE_MASK, ENGLISH_NAMES, type DateNames } from "./date-masks.ts";
import { formatDate } from "./format-date.ts";
import { parseDate, withTime } from "./parse-date.ts";

export class DateStyle {
  mask = DEFAULT_DATE_MASK;
  names = ENGLISH_NAMES;
}

/** `adjust` acts on the seconds since midnight. */
function currentDayNumber(adjust = (seconds: number) => seconds): number {
  const { date, seconds } = localNow();
  return withTime(dayNumberOf(date)!, adjust(seconds));
}

function dateToText(task: Task, value: number, mask?: string): string {
  const style = task.state(DateStyle);
  const chosen = mask || style.mask;
  // A clock shows the second that has begun, where `formatDate` would take the nearest.
  const moment = value !== 0 ? value : currentDayNumber(chosen.includes("SS.S") ? undefined : Math.floor);
  return limitLength(formatDate(moment, chosen, style.names));
}

const MONTHS = 12;
const WEEKDAYS = 7;
const MAX_AVERAGE_NAME_LENGTH = 9;

function readNames(list: string): DateNames {
  const all = list.split(",");
  if (all.length !== MONTHS + WEEKDAYS) {
    throw new BasicError(Err.parameter, `SET DATESTRINGS needs 12 months and 7 days, not ${all.length} names`);
  }
  const short = all.find((name) => name.length < ABBREVIATION_LENGTH);
  if (short !== undefined) throw new BasicError(Err.parameter, `the name ${quoted(short)} has fewer than 3 characters`);
  const names = { months: all.slice(0, MONTHS), weekdays: all.slice(MONTHS) };
  for (const [kind, group] of Object.entries(names)) {
    if (group.join("").length > MAX_AVERAGE_NAME_LENGTH * group.length) {
      throw new BasicError(Err.memory, `the names of the ${kind} may average at most 9 characters`);
    }
  }
  return names;
}

export const dateKeywords: readonly Keyword[] = [
  {
    syntax: "NTD(dayNumber [, mask$])",
    returns: "string",
    summary: "A day number as text in a date mask; 0 means now.",
    run: dateToText,
  },
  {
    syntax: "DTN(text$ [, mask$])",
    returns: "number",
    summary: "The day number of text in a date mask, with the time as its fraction; empty text means now.",
    run(task: Task, text: string, mask?: string) {
      const style = task.state(DateStyle);
      const baseYear = task.settings.configuration.parameters.get("BASE-YEAR");
      return text === "" ? currentDayNumber() : parseDate(text, mask || style.mask, style.names, baseYear);
    },
  },
  {
    syntax: "CDN",
    returns: "number",
    summary: "The host's date as a day number, with the time as its fraction.",
    compute: () => currentDayNumber(),
  },
  {
    syntax: "CDS",
    returns: "string",
    summary: "The host's date and time as text in the DATEMASK.",
    run: (task: Task) => dateToText(task, 0),
  },
  {
    syntax: "DATEMASK",
    returns: "string",
    summary: "The date mask that NTD, DTN and CDS use when given none.",
    run: (task: Task) => task.state(DateStyle).mask,
  },
  {
    syntax: "SET DATEMASK mask$",
    summary: `Sets DATEMASK; "" restores "${DEFAULT_DATE_MASK}".`,
    run(task: Task, mask: string) {
      if (/[\0-\x1f\x7f]/.test(mask) || mask.includes(task.settings.separator)) {
        throw new BasicError(Err.parameter, `the date mask ${quoted(mask)} has a character that does not print`);
      }
      task.state(DateStyle).mask = mask.trim() === "" ? DEFAULT_DATE_MASK : mask;
    },
  },
  {
    syntax: "DATESTRINGS",
    returns: "string",
    summary: "The names of the months, and of the days from Sunday, separated by commas.",
    run(task: Task) {
      const { months, weekdays } = task.state(DateStyle).names;
      return [...months, ...weekdays].join(",");
    },
  },
  {
    syntax: "SET DATESTRINGS names$",
    summary: "Sets DATESTRINGS, the 19 names that date masks use.",
    run(task: Task, list: string) {
      task.state(DateStyle).names = readNames(list);
    },
  },
];
