// The decimal digits that a number stands for. JavaScript prints the shortest text that identifies a double, which
// for a BASIC number is exactly its own digits.
import { round } from "./arithmetic.ts";
import { FLOATING_POINT, POWERS_OF_TEN, roundingTo, SIGNIFICANT_DIGITS } from "./rounding.ts";

/** A magnitude as .digits times 10^exponent, with no leading or trailing zeros. Zero has no digits. */
export interface Normalized {
  readonly digits: string;
  readonly exponent: number;
}

export function normalize(value: number): Normalized {
  if (value === 0) return { digits: "", exponent: 0 };
  const text = Math.abs(value).toExponential();
  const mark = text.indexOf("e");
  return { digits: text[0] + text.slice(2, mark), exponent: Number(text.slice(mark + 1)) + 1 };
}

export function roundToPlaces(value: number, places: number): number {
  return round(value, roundingTo(Math.min(places, FLOATING_POINT)));
}

/** The magnitude of `value`, rounded to `places`, as digits with no point and no leading zeros. Zero has none. */
export function scaledDigits(value: number, places: number): string {
  const size = roundToPlaces(Math.abs(value), places);
  if (size === 0) return "";
  const scaled = size * (POWERS_OF_TEN[places] ?? NaN);
  if (scaled < POWERS_OF_TEN[SIGNIFICANT_DIGITS]!) return String(Math.round(scaled));
  const { digits, exponent } = normalize(size);
  return digits.padEnd(exponent + places, "0");
}

const LARGEST_EXPONENT = 141;
const SMALLEST_EXPONENT = -127;

/** The number `digits` times 10^power, rounded to 14 digits. Gives NaN outside the range of numbers. */
export function fromDigits(digits: string, power: number, negative: boolean): number {
  const start = digits.search(/[1-9]/);
  if (start < 0) return 0;
  const kept = digits.slice(start, start + SIGNIFICANT_DIGITS);
  const dropped = digits.slice(start + SIGNIFICANT_DIGITS);
  const rounded = String(Number(kept) + (dropped >= "5" ? 1 : 0));
  const exponent = rounded.length + dropped.length + power;
  if (!(exponent >= SMALLEST_EXPONENT && exponent <= LARGEST_EXPONENT)) return NaN;
  return Number(`${negative ? "-" : ""}${rounded}e${dropped.length + power}`);
}
