// Tier 2 of arithmetic.ts: operands as integers with a count of decimal places. Each function gives NaN when a step
// would leave the integers that a double holds exactly.
import { POWERS_OF_TEN, SIGNIFICANT_DIGITS } from "./rounding.ts";

const EXACT_LIMIT = 9e15;

const tenTo = (power: number): number => POWERS_OF_TEN[power] ?? NaN;

export function exactSum(a: number, b: number, places: number): number {
  const scale = Math.max(decimalPlaces(a), decimalPlaces(b));
  const left = scaledTo(a, scale);
  const right = scaledTo(b, scale);
  return Math.abs(left) + Math.abs(right) < EXACT_LIMIT ? roundScaled(left + right, scale, places) : NaN;
}

export function exactProduct(a: number, b: number, places: number): number {
  const placesOfA = decimalPlaces(a);
  const placesOfB = decimalPlaces(b);
  const product = Math.round(a * tenTo(placesOfA)) * Math.round(b * tenTo(placesOfB));
  return roundScaled(product, placesOfA + placesOfB, places);
}

/** `places` must already allow for the 14-digit limit. */
export function exactQuotient(a: number, b: number, places: number): number {
  const scale = Math.max(decimalPlaces(a) - places, decimalPlaces(b));
  return roundedQuotient(scaledTo(a, scale + places), scaledTo(b, scale)) / tenTo(places);
}

export function exactRemainder(a: number, b: number): number {
  const scale = Math.max(decimalPlaces(a), decimalPlaces(b));
  const left = scaledTo(a, scale);
  const right = scaledTo(b, scale);
  return Math.max(Math.abs(left), Math.abs(right)) < EXACT_LIMIT ? (left % right) / tenTo(scale) + 0 : NaN;
}

function decimalPlaces(value: number): number {
  for (let places = 0; places < POWERS_OF_TEN.length; places++) {
    const digits = Math.round(value * POWERS_OF_TEN[places]!);
    if (!(Math.abs(digits) < 1e15)) break;
    if (digits / POWERS_OF_TEN[places]! === value) return places;
  }
  return NaN;
}

/** `value` times 10^scale, by way of its own digits so that the product is exact. */
function scaledTo(value: number, scale: number): number {
  const places = decimalPlaces(value);
  return Math.round(value * tenTo(places)) * tenTo(scale - places);
}

/** Rounds `digits` / 10^scale to `places`, and to 14 digits. */
function roundScaled(digits: number, scale: number, places: number): number {
  let length = SIGNIFICANT_DIGITS;
  while (Math.abs(digits) >= tenTo(length)) length++;
  const dropped = Math.max(scale - places, length - SIGNIFICANT_DIGITS);
  const kept = roundedQuotient(digits, tenTo(dropped));
  return scale >= dropped ? kept / tenTo(scale - dropped) : kept * tenTo(dropped - scale);
}

/** Divides integers, rounding halves away from zero. */
function roundedQuotient(dividend: number, divisor: number): number {
  const top = Math.abs(dividend);
  const bottom = Math.abs(divisor);
  if (!(top < EXACT_LIMIT && bottom < EXACT_LIMIT)) return NaN;
  const remainder = top % bottom;
  const quotient = (top - remainder) / bottom + (2 * remainder >= bottom ? 1 : 0);
  return dividend < 0 === divisor < 0 ? quotient : 0 - quotient;
}
