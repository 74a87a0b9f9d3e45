// Functions of numbers whose results are exact decimals.
import { integerInRange } from "../errors/checks.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { divide, multiply, remainder, round, subtract } from "./arithmetic.ts";
import { normalize, roundToPlaces } from "./digits.ts";
import { FLOATING_POINT, POWERS_OF_TEN, SIGNIFICANT_DIGITS, UNROUNDED } from "./rounding.ts";

function roundTo(value: number, places: number): number {
  integerInRange(places, -SIGNIFICANT_DIGITS, FLOATING_POINT, "the places of ROUND");
  if (places >= 0) return roundToPlaces(value, places);
  const unit = POWERS_OF_TEN[-places]!;
  return multiply(roundToPlaces(divide(Math.trunc(value), unit, UNROUNDED), 0), unit, UNROUNDED);
}

// Adding 0 turns JavaScript's -0 into 0.
export const mathKeywords: readonly Keyword[] = [
  {
    syntax: "ABS(value)",
    returns: "number",
    summary: "The value without its sign.",
    compute: (value: number) => Math.abs(value),
  },
  {
    syntax: "SGN(value)",
    returns: "number",
    summary: "-1, 0 or 1, as the value is negative, zero or positive.",
    compute: (value: number) => Math.sign(value),
  },
  {
    syntax: "INT(value)",
    returns: "number",
    summary: "The value without its fraction, which moves it toward zero.",
    compute: (value: number) => Math.trunc(value) + 0,
  },
  {
    syntax: "FIX(value)",
    returns: "number",
    summary: "The greatest whole number that is not above the value.",
    compute: (value: number) => Math.floor(value),
  },
  {
    syntax: "FPT(value)",
    returns: "number",
    summary: "The fraction of the value, with its sign, rounded to the PRECISION.",
    run: (task: Task, value: number) => subtract(value, Math.trunc(value), task.rounding),
  },
  {
    syntax: "EPT(value)",
    returns: "number",
    summary: "The exponent of the value when written as .digits times a power of ten.",
    compute: (value: number) => normalize(value).exponent,
  },
  {
    syntax: "MOD(dividend, divisor)",
    returns: "number",
    summary: "The exact remainder of a division, with the sign of the dividend.",
    compute: remainder,
  },
  {
    syntax: "MAX(first [, others...])",
    returns: "number",
    summary: "The greatest of the values, rounded to the PRECISION.",
    run: (task: Task, first: number, others: number[] = []) => round(Math.max(first, ...others), task.rounding),
  },
  {
    syntax: "MIN(first [, others...])",
    returns: "number",
    summary: "The least of the values, rounded to the PRECISION.",
    run: (task: Task, first: number, others: number[] = []) => round(Math.min(first, ...others), task.rounding),
  },
  {
    syntax: "ROUND(value, places%)",
    returns: "number",
    summary: "The value rounded to so many decimals, halves away from zero; -1 rounds to tens.",
    addition: true,
    compute: roundTo,
  },
];
