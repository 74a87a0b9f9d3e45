// Dates and times as people type and read them, in the site's order.
import { DateStyle } from "../../dates/date-keywords.ts";
import { formatDate } from "../../dates/format-date.ts";
import { parseDate } from "../../dates/parse-date.ts";
import { attempt } from "../../errors/attempt.ts";
import { subtract } from "../../numbers/arithmetic.ts";
import { UNROUNDED } from "../../numbers/rounding.ts";
import type { Task } from "../../task/task.ts";

export const TIME_MASK = "HH:MI:SS";

export function dateMask({ settings }: Task, hasCentury: boolean, separator = settings.dateSeparator): string {
  const year = hasCentury ? "YYYY" : "YY";
  return { M: ["MM", "DD", year], D: ["DD", "MM", year], Y: [year, "MM", "DD"] }[settings.dateOrder].join(separator);
}

export function dayToText(task: Task, day: number, mask: string): string {
  // A time alone has no day, and there is no day 0.
  return formatDate(day > 0 && day < 1 ? day + 1 : day, mask, task.state(DateStyle).names);
}

/** NaN for text that does not fit the mask. */
export function dayInMask(task: Task, text: string, mask: string): number {
  return attempt(() => parseDate(text, mask, task.state(DateStyle).names), NaN);
}

export function timeOf(day: number): number {
  return Number.isNaN(day) ? day : subtract(day, Math.floor(day), UNROUNDED);
}

/** Takes a date with or without separators and century, or as YYYY-MM-DD, and perhaps a time after it. */
export function typedDay(task: Task, text: string): number {
  const digits = /^(?:\d{6}|\d{8}|\d{12}|\d{14})$/.test(text);
  if (digits) return dayInMask(task, text, `${dateMask(task, text.length % 6 === 2, "")}HHMISS`);
  const [, date = "", time = ""] = /^(\S+?)(?:[ T](\d.*))?$/.exec(text) ?? [];
  const hasCentury = /\d{4}/.test(date);
  const mask = /^\d{4}\W/.test(date) ? "YYYY-MM-DD" : dateMask(task, hasCentury, "/");
  return dayInMask(task, `${date} ${time}`, `${mask} ${TIME_MASK}`);
}

export function typedTime(task: Task, text: string): number {
  return timeOf(dayInMask(task, text, /^\d+$/.test(text) ? "HHMISS" : TIME_MASK));
}
