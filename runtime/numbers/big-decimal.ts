// Tier 3 of arithmetic.ts. Only this tier meets very large and very small results, so it also enforces the range.
import { createRequire } from "node:module";
import type { Decimal } from "decimal.js";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { SIGNIFICANT_DIGITS } from "./rounding.ts";

const LARGEST = 0.99999999999999e141;
const SMALLEST = 1e-128;

let Truncating: typeof Decimal | undefined;

/** Loads decimal.js on first use, which most programs never make. */
function decimalClass(): typeof Decimal {
  if (Truncating === undefined) {
    const library = createRequire(import.meta.url)("decimal.js") as typeof Decimal;
    // Truncating at 20 digits leaves the one real rounding to `fromBigDecimal`.
    Truncating = library.clone({ precision: 20, rounding: library.ROUND_DOWN });
  }
  return Truncating;
}

export function bigDecimal(value: number | string): Decimal {
  return new (decimalClass())(value);
}

export function arcTangentOfQuotient(rise: number, run: number): Decimal {
  return decimalClass().atan2(rise, run);
}

export function fromBigDecimal(exact: Decimal, places: number): number {
  const halfUp = decimalClass().ROUND_HALF_UP;
  const digitsLimit = !exact.isFinite() || SIGNIFICANT_DIGITS - 1 - exact.e < places;
  const rounded = digitsLimit ? exact.toSD(SIGNIFICANT_DIGITS, halfUp) : exact.toDP(places, halfUp);
  const result = rounded.toNumber() + 0;
  if (!(Math.abs(result) <= LARGEST)) throw new BasicError(Err.overflow, "the result is too large for a number");
  if (!rounded.isZero() && Math.abs(result) < SMALLEST) {
    throw new BasicError(Err.overflow, "the result is too small for a number");
  }
  return result;
}
