// Decimal arithmetic on doubles.
//
// A number is the double nearest to a decimal of at most 14 digits, so === and < are exact. Each operation gives the
// exact result rounded once, halves away from zero, to the PRECISION or to 14 digits, whichever is coarser. It tries
// four tiers, each of which proves its answer or passes the case on:
//
//   0. Scale the double result and round it, if it is further from a tie than its error could reach. This
//      settles 99% of money arithmetic.
//   1. The same, scaled so as to keep 14 digits.
//   2. Ties, in exact integers (exact-integers.ts).
//   3. decimal.js (big-decimal.ts).
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { bigDecimal, fromBigDecimal } from "./big-decimal.ts";
import { exactProduct, exactQuotient, exactRemainder, exactSum } from "./exact-integers.ts";
import { POWERS_OF_TEN, SIGNIFICANT_DIGITS, type Rounding } from "./rounding.ts";
import { CLEAR_OF_TIE, ERROR_WEIGHT } from "./tie-margin.ts";

/** Twice the most by which the operands, the operation and the scaling can err, relative to their size. */
const ERROR_BOUND = 2 ** -50;

// V8 inlines only so many bytes into a loop, and boxes the numbers of the rest. So tier 0 is as short as it can be,
// and a unary plus says that the slower tiers give a number.
const { floor } = Math;

export function add(a: number, b: number, rounding: Rounding): number {
  const scale = rounding.scale;
  const scaled = (a + b) * scale;
  const nearest = floor(scaled + 0.5);
  const gap = scaled - nearest;
  if (gap * gap + (a * a + b * b) * rounding.sumWeight < CLEAR_OF_TIE) return nearest / scale;
  return +addSlowly(a, b, rounding);
}

/** `whole` must fit in 32 bits. Counting is the commonest arithmetic, and has nothing to round. */
export function addWhole(a: number, whole: number, rounding: Rounding): number {
  return (a | 0) === a ? a + whole : add(a, whole, rounding);
}

export function subtract(a: number, b: number, rounding: Rounding): number {
  return add(a, 0 - b, rounding);
}

export function multiply(a: number, b: number, rounding: Rounding): number {
  const scale = rounding.scale;
  const scaled = a * b * scale;
  const nearest = floor(scaled + 0.5);
  const gap = scaled - nearest;
  if (gap * gap + scaled * scaled * ERROR_WEIGHT < CLEAR_OF_TIE) return nearest / scale;
  return +multiplyNearTie(a, b, rounding);
}

export function divide(a: number, b: number, rounding: Rounding): number {
  const scale = rounding.scale;
  const scaled = (a / b) * scale;
  const nearest = floor(scaled + 0.5);
  const gap = scaled - nearest;
  if (gap * gap + scaled * scaled * ERROR_WEIGHT < CLEAR_OF_TIE) return nearest / scale;
  return +divideSlowly(a, b, rounding);
}

/** Exact, with the sign of the dividend. A remainder never has more digits than the longer operand. */
export function remainder(a: number, b: number): number {
  return a >>> 0 === a && b >>> 0 === b && b > 0 ? a % b : +remainderSlowly(a, b);
}

/** Rounds a BASIC number. For any other double, such as the result of Math.sqrt, use `fromDouble`. */
export function round(value: number, rounding: Rounding): number {
  return add(value, 0, rounding);
}

/** The sign of the rounded difference, which is how BASIC compares numbers. */
export function compare(a: number, b: number, rounding: Rounding): number {
  const difference = a - b;
  if (difference === 0 || Math.abs(difference) >= rounding.unit) return difference;
  return subtract(a, b, rounding);
}

export function power(base: number, exponent: number, rounding: Rounding): number {
  if (base === 0 && exponent < 0) throw divisionByZero();
  if (base < 0 && !Number.isInteger(exponent)) {
    throw new BasicError(Err.overflow, `the negative number ${base} has no power ${exponent}`);
  }
  if (exponent > MAX_EXPONENT) throw new BasicError(Err.integerRange, `an exponent may be at most ${MAX_EXPONENT}`);
  if (exponent === 2) return multiply(base, base, rounding);
  const estimate = base ** exponent;
  if (estimate === 0 && base !== 0) return fromDouble(Number.MIN_VALUE, rounding);
  const isWhole = Number.isInteger(base) && Number.isInteger(exponent) && exponent >= 0;
  if (isWhole && Math.abs(estimate) < 1e14) return Math.round(estimate);
  // Raising the base multiplies its relative error by the exponent, and the exponent's own by the logarithm.
  const size = Math.abs(estimate) * (1 + Math.abs(exponent) * (1 + Math.abs(Math.log(Math.abs(base)))));
  const result = roundEstimate(estimate, size, rounding);
  return Number.isNaN(result) ? fromBigDecimal(bigDecimal(base).pow(exponent), rounding.places) : result;
}

const MAX_EXPONENT = 32_767;

/** The BASIC number nearest to an inexact double. */
export function fromDouble(value: number, rounding: Rounding): number {
  const rounded = roundEstimate(value, Math.abs(value), rounding);
  return Number.isNaN(rounded) ? fromBigDecimal(bigDecimal(value), rounding.places) : rounded;
}

/** Rounds a double whose error is that of one operation on a number of this `size`, or gives NaN if it cannot tell. */
export function roundEstimate(estimate: number, size: number, rounding: Rounding): number {
  return size === 0 ? 0 : roundClearOfTie(estimate, size, placesKept(Math.abs(estimate), rounding.places));
}

function addSlowly(a: number, b: number, { places }: Rounding): number {
  const sum = a + b;
  if (sum === 0) return 0;
  let result = roundClearOfTie(sum, Math.abs(a) + Math.abs(b), placesKept(Math.abs(sum), places));
  if (Number.isNaN(result)) result = exactSum(a, b, places);
  return Number.isNaN(result) ? fromBigDecimal(bigDecimal(a).plus(b), places) : result;
}

/** Ties are common in prices and rates. With at most four places in each, a small product is exact in 10^-8ths. */
function multiplyNearTie(a: number, b: number, { scale, places }: Rounding): number {
  const left = floor(a * 1e4 + 0.5);
  const right = floor(b * 1e4 + 0.5);
  const product = Math.abs(left * right);
  const isExact = left / 1e4 === a && right / 1e4 === b && product < 1e14 && places < 8;
  if (!isExact) return multiplySlowly(a, b, places);
  const unit = 1e8 / scale;
  const rounded = floor((product + unit / 2) / unit) / scale;
  return a * b < 0 ? 0 - rounded : rounded;
}

function multiplySlowly(a: number, b: number, places: number): number {
  if (a === 0 || b === 0) return 0;
  const size = Math.abs(a * b);
  let result = roundClearOfTie(a * b, size, placesKept(size, places));
  if (Number.isNaN(result)) result = exactProduct(a, b, places);
  return Number.isNaN(result) ? fromBigDecimal(bigDecimal(a).times(b), places) : result;
}

function divideSlowly(a: number, b: number, { places }: Rounding): number {
  if (b === 0) throw divisionByZero();
  if (a === 0) return 0;
  const size = Math.abs(a / b);
  const kept = placesKept(size, places);
  let result = roundClearOfTie(a / b, size, kept);
  if (Number.isNaN(result) && kept >= 0) result = exactQuotient(a, b, kept);
  return Number.isNaN(result) ? fromBigDecimal(bigDecimal(a).dividedBy(b), places) : result;
}

function remainderSlowly(a: number, b: number): number {
  if (b === 0) throw divisionByZero();
  const result = exactRemainder(a, b);
  return Number.isNaN(result) ? fromBigDecimal(bigDecimal(a).modulo(b), Infinity) : result;
}

function divisionByZero(): BasicError {
  return new BasicError(Err.overflow, "division by zero");
}

/** Tier 1 covers the sizes that an exact power of ten can scale to 14 digits. */
const LOWEST_DECADE = -9;
const DECADES: readonly number[] = Array.from({ length: 46 }, (_, index) => Number(`1e${index + LOWEST_DECADE}`));

/** The decimal places that a result of this size keeps (negative from 10^14 up), or NaN outside tier 1. */
function placesKept(size: number, places: number): number {
  let low = 0;
  let high = DECADES.length - 1;
  if (!(size >= DECADES[low]! && size < DECADES[high]!)) return NaN;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (size >= DECADES[middle]!) low = middle;
    else high = middle;
  }
  return Math.min(places, SIGNIFICANT_DIGITS - 1 - (low + LOWEST_DECADE));
}

/** Tier 1. Gives NaN if `result`, whose error grows with `size`, is too near a tie to tell. */
function roundClearOfTie(result: number, size: number, places: number): number {
  if (Number.isNaN(places)) return NaN;
  const scale = POWERS_OF_TEN[Math.abs(places)]!;
  const scaled = places >= 0 ? result * scale : result / scale;
  const error = (places >= 0 ? size * scale : size / scale) * ERROR_BOUND;
  const nearest = Math.floor(scaled + 0.5);
  // After cancellation the error may be large enough to have put the result in the wrong decade.
  const decadeIsSure = error < 0.04 || Math.abs(scaled) > 1e13 + 1;
  if (!(Math.abs(scaled - nearest) + error < 0.5 && decadeIsSure)) return NaN;
  return places >= 0 ? nearest / scale : nearest * scale;
}
