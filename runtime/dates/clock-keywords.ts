// DAY and TIM, which a task may set for itself without touching the host's clock.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { quoted } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";
import { dayNumberOf, localNow, SECONDS_PER_DAY } from "./calendar.ts";
import { ENGLISH_NAMES } from "./date-masks.ts";
import { formatDate } from "./format-date.ts";
import { parseDate } from "./parse-date.ts";

class TaskClock {
  /** As SETDAY gave it. It does not advance at midnight. */
  day: string | undefined;
  /** How far SETTIME has put TIM ahead of the host's clock. */
  offsetSeconds = 0;
}

const DAY_LENGTH = 8;
const DAY_MASKS = { M: "MM/DD/YY", D: "DD/MM/YY", Y: "YY/MM/DD" };

const HOURS_PER_DAY = 24;
const SECONDS_PER_HOUR = 3600;

/** TIM counts millionths of an hour. */
const TICKS_PER_HOUR = 1e6;

function today(task: Task): string {
  const { dateOrder, dateSeparator } = task.settings;
  return formatDate(dayNumberOf(localNow().date)!, DAY_MASKS[dateOrder], ENGLISH_NAMES).split("/").join(dateSeparator);
}

function setDay(task: Task, day: string): void {
  const mask = DAY_MASKS[task.settings.dateOrder];
  if (day.length !== DAY_LENGTH) {
    throw new BasicError(Err.stringSize, `SETDAY needs 8 characters, as in ${mask}, not ${quoted(day)}`);
  }
  // Any character may separate the parts, so they are checked with a known one.
  parseDate(`${day.slice(0, 2)}/${day.slice(3, 5)}/${day.slice(6)}`, mask, ENGLISH_NAMES);
  task.state(TaskClock).day = day;
}

function time(task: Task): number {
  const seconds = (localNow().seconds + task.state(TaskClock).offsetSeconds + SECONDS_PER_DAY) % SECONDS_PER_DAY;
  const ticks = Math.round((seconds / SECONDS_PER_HOUR) * TICKS_PER_HOUR);
  return Math.min(ticks, HOURS_PER_DAY * TICKS_PER_HOUR - 1) / TICKS_PER_HOUR;
}

function setTime(task: Task, hours: number): void {
  if (hours < 0 || hours >= HOURS_PER_DAY) {
    throw new BasicError(Err.integerRange, `SETTIME needs hours from 0 to 23.999999, not ${hours}`);
  }
  task.state(TaskClock).offsetSeconds = hours * SECONDS_PER_HOUR - localNow().seconds;
}

export const clockKeywords: readonly Keyword[] = [
  {
    syntax: "DAY",
    returns: "string",
    summary: "The task's date, as MM/DD/YY unless the site has chosen another order.",
    run: (task: Task) => task.state(TaskClock).day ?? today(task),
  },
  { syntax: "SETDAY date$", summary: "Fixes DAY for this task.", run: setDay },
  { syntax: "TIM", returns: "number", summary: "The task's time of day in hours, to six decimals.", run: time },
  { syntax: "SETTIME hours", summary: "Sets TIM for this task, from where it runs on.", run: setTime },
];
