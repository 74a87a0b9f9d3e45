// The checks after a variable in INPUT's list.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { round } from "../numbers/arithmetic.ts";
import { roundingTo, SIGNIFICANT_DIGITS } from "../numbers/rounding.ts";
import { parseNumber } from "../numbers/task-text.ts";
import type { Task } from "../task/task.ts";

export function refuseAnswer(answer: string): never {
  throw new BasicError(Err.verification, `"${answer}" is not one of the answers allowed`);
}

export function verifyLength(answer: string, least: number, most: number): void {
  if (answer.length >= least && answer.length <= most) return;
  throw new BasicError(Err.verification, `the answer must have ${least} to ${most} characters, not ${answer.length}`);
}

/** A positive limit allows 0 up to it, and a negative one the same distance either side of 0. */
export function verifyNumber(task: Task, answer: string, limit: number | undefined): number {
  const value = parseNumber(task, answer);
  if (limit === undefined) return value;
  const [low, high] = [Math.min(limit, 0), Math.abs(limit)];
  // The answer is stored unrounded, so it is tested unrounded.
  if (value < low || value > high) {
    throw new BasicError(Err.verification, `the answer must be from ${low} to ${high}, not ${value}`);
  }
  if (task.settings.flags.has("INPUTVER") && decimalsOf(value) > decimalsOf(limit)) {
    throw new BasicError(Err.verification, `the answer may have ${decimalsOf(limit)} decimal(s)`);
  }
  return value;
}

function decimalsOf(value: number): number {
  let places = 0;
  while (places < SIGNIFICANT_DIGITS && round(value, roundingTo(places)) !== value) places++;
  return places;
}
