import Decimal from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  add,
  addWhole,
  compare,
  divide,
  multiply,
  power,
  remainder,
  subtract,
} from "../../../runtime/numbers/arithmetic.ts";
import { FLOATING_POINT, roundingTo } from "../../../runtime/numbers/rounding.ts";

/** Wide enough for any sum, product or remainder to be exact. A quotient is cut short, which cannot make a tie. */
const Exact = Decimal.clone({ precision: 300, rounding: Decimal.ROUND_DOWN });
const Short = Exact.clone({ precision: 40 });

const OVERFLOW = "error 40";

function rounded(exact, precision) {
  if (!exact.isFinite()) return OVERFLOW;
  const byDigits = precision === FLOATING_POINT || 13 - exact.e < precision;
  const result = byDigits ? exact.toSD(14, Decimal.ROUND_HALF_UP) : exact.toDP(precision, Decimal.ROUND_HALF_UP);
  if (result.isZero()) return 0;
  return result.e >= 141 || result.e < -128 ? OVERFLOW : result.toNumber();
}

function outcome(operation) {
  try {
    return operation();
  } catch (error) {
    if (error.code === undefined) throw error;
    return `error ${error.code}`;
  }
}

const decimal = (digits, exponent) => Number(`${digits}e${exponent}`) + 0;
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const upTo = (length) => between(1 - 10 ** length, 10 ** length - 1);
const anyDigits = between(1, 14).chain(upTo);
const scaled = (digits, low, high) => fc.tuple(digits, between(low, high)).map((parts) => decimal(...parts));
const anyPrecision = fc.oneof(between(0, 14), fc.constant(FLOATING_POINT));
const pairsOf = (number) => fc.tuple(number, number, anyPrecision);

/** Two operands and a precision. */
const FAMILIES = {
  money: pairsOf(scaled(between(1, 9).chain(upTo), -4, 0)),
  "random numbers": pairsOf(scaled(anyDigits, -16, 4)),
  "14-digit numbers": pairsOf(scaled(upTo(14), -20, 6)),
  // A final 5 just beyond the places kept is a tie when added to a whole number, or multiplied or divided by an odd one.
  "ties at the precision": fc
    .tuple(between(1, 11).chain(upTo), between(-49, 49), between(0, 14), fc.boolean())
    .map(([digits, whole, precision, asProduct]) => [
      decimal((digits * 10 + 5) * (asProduct ? whole : 1), -precision - 1),
      whole,
      precision,
    ]),
  "prices and rates within a hair of a tie": fc
    .tuple(between(1, 9).chain(upTo), between(-4, 4), fc.constantFrom(1, -1, 3, 0.5, 1.0001), between(0, 8))
    .map(([digits, hair, other, precision]) => [decimal(digits * 1e4 + 5000 + hair, -4 - precision), other, precision]),
  "whole numbers": pairsOf(fc.oneof(upTo(3), fc.constantFrom(2 ** 31 - 1, -(2 ** 31), 2 ** 32 - 1, 2 ** 32, 1e14 - 1))),
  "ties at the 14th digit": fc
    .tuple(upTo(14), between(-20, 10), fc.constantFrom(0.5, 1.5, 2, 5, 25, -5), fc.boolean(), anyPrecision)
    .map(([digits, exponent, other, aligned, precision]) => [
      decimal(digits, exponent),
      aligned ? decimal(other, exponent - 1) : other,
      precision,
    ]),
  cancellation: fc
    .tuple(between(1e13 - 1000, 1e14 - 1000), between(-999, 999), between(-20, 5), fc.constantFrom(1, -1), anyPrecision)
    .map(([digits, gap, exponent, sign, precision]) => [
      decimal(digits, exponent),
      decimal(sign * (digits + gap), exponent),
      precision,
    ]),
  "the edges of a decade": pairsOf(
    scaled(fc.constantFrom(0, 1, -1, 5, 1005, 1e14 - 1, 1 - 1e14, 1e14 - 5, 1e13 + 1), -16, 2),
  ),
  "extreme exponents": pairsOf(scaled(anyDigits, -128, 127)),
};

describe("arithmetic agrees with decimal.js", () => {
  test.each(Object.entries(FAMILIES))("on %s", (_name, family) => {
    const agrees = ([a, b, precision]) => {
      const rounding = roundingTo(precision);
      const x = new Exact(a);
      const difference = x.minus(b);
      const checks = [
        [add, rounded(x.plus(b), precision)],
        [subtract, rounded(difference, precision)],
        [multiply, rounded(x.times(b), precision)],
        [divide, rounded(Short.div(a, b), precision)],
        [remainder, rounded(x.mod(b), FLOATING_POINT)],
      ];
      if ((b | 0) === b) checks.push([addWhole, rounded(x.plus(b), precision)]);
      for (const [operation, expected] of checks) {
        const actual = outcome(() => operation(a, b, rounding));
        if (!Object.is(actual, expected)) expect(actual, operation.name).toBe(expected);
      }
      const tested = precision === FLOATING_POINT ? difference : difference.toDP(precision, Decimal.ROUND_HALF_UP);
      return Math.sign(compare(a, b, rounding)) === tested.comparedTo(0);
    };
    fc.assert(fc.property(family, agrees), { seed: 1989, numRuns: 4000 });
  });

  test("on powers", () => {
    const exponent = fc.oneof(between(-12, 360), scaled(upTo(3), -3, -2));
    const agrees = (base, n, precision) => {
      const expected = rounded(Short.pow(base, n), precision);
      expect(outcome(() => power(base, n, roundingTo(precision)))).toBe(expected);
    };
    fc.assert(fc.property(scaled(between(-200, 2000), -3, -1), exponent, anyPrecision, agrees), {
      seed: 1989,
      numRuns: 600,
    });
  });
});
