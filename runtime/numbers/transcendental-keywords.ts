// Roots, logarithms and trigonometry, correctly rounded. JavaScript's own function settles most cases. Its argument is
// only the double nearest to the decimal, though, and where the curve is steep (SIN near pi, NLG near 1) that costs
// digits, so decimal.js takes over.
import type { Decimal } from "decimal.js";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { roundEstimate } from "./arithmetic.ts";
import { arcTangentOfQuotient, bigDecimal, fromBigDecimal } from "./big-decimal.ts";

interface Curve {
  readonly name: string;
  readonly summary: string;
  readonly domain?: Domain;
  readonly estimate: (x: number) => number;
  /** At least the magnitude of the derivative. */
  readonly slope: (x: number) => number;
  readonly exact: (x: Decimal) => Decimal;
}

interface Domain {
  readonly words: string;
  readonly holds: (x: number) => boolean;
}

const POSITIVE: Domain = { words: "above zero", holds: (x) => x > 0 };
const UNIT_RANGE: Domain = { words: "from -1 to 1", holds: (x) => Math.abs(x) <= 1 };

/** e to this power is already too small for a number. */
const FAR_BELOW_RANGE = -1000;

const arcSlope = (x: number): number => 1 / Math.sqrt(1 - x * x);

/** The end of TAN's range. Any angle that would pass it is a right angle, as nearly as 14 digits can say. */
const STEEPEST_TANGENT = 12_732_395_447_356;

function tangent(angle: Decimal): Decimal {
  // decimal.js's own tangent loses its digits near a right angle.
  const sine = angle.sin();
  const quotient = sine.dividedBy(angle.cos());
  return quotient.abs().greaterThan(STEEPEST_TANGENT) ? bigDecimal(sine.s * STEEPEST_TANGENT) : quotient;
}

const CURVES: readonly Curve[] = [
  {
    name: "SQR",
    summary: "The square root.",
    domain: { words: "that is not negative", holds: (x) => x >= 0 },
    estimate: Math.sqrt,
    slope: (x) => 0.5 / Math.sqrt(x),
    exact: (x) => x.sqrt(),
  },
  {
    name: "EXP",
    summary: "e raised to the power of the value.",
    domain: { words: "up to 324.66449811215", holds: (x) => x <= 324.66449811215 },
    // No power of e is 0, though a double or a Decimal may underflow to it.
    estimate: (x) => Math.exp(x) || Number.MIN_VALUE,
    slope: Math.exp,
    exact: (x) => x.clamp(FAR_BELOW_RANGE, Infinity).exp(),
  },
  {
    name: "NLG",
    summary: "The logarithm to base e.",
    domain: POSITIVE,
    estimate: Math.log,
    slope: (x) => 1 / x,
    exact: (x) => x.ln(),
  },
  {
    name: "LOG",
    summary: "The logarithm to base ten.",
    domain: POSITIVE,
    estimate: Math.log10,
    slope: (x) => 1 / x,
    exact: (x) => x.log(10),
  },
  {
    name: "SIN",
    summary: "The sine of an angle in radians.",
    estimate: Math.sin,
    slope: () => 1,
    exact: (x) => x.sin(),
  },
  {
    name: "COS",
    summary: "The cosine of an angle in radians.",
    estimate: Math.cos,
    slope: () => 1,
    exact: (x) => x.cos(),
  },
  {
    name: "TAN",
    summary: "The tangent of an angle in radians.",
    estimate: Math.tan,
    slope: (x) => 1 / Math.cos(x) ** 2,
    exact: tangent,
  },
  {
    name: "ASN",
    summary: "The angle in radians whose sine is the value.",
    domain: UNIT_RANGE,
    estimate: Math.asin,
    slope: arcSlope,
    exact: (x) => x.asin(),
  },
  {
    name: "ACS",
    summary: "The angle in radians whose cosine is the value.",
    domain: UNIT_RANGE,
    estimate: Math.acos,
    slope: arcSlope,
    exact: (x) => x.acos(),
  },
  {
    name: "ATN",
    summary: "The angle in radians whose tangent is the value.",
    estimate: Math.atan,
    slope: (x) => 1 / (1 + x * x),
    exact: (x) => x.atan(),
  },
];

function curveKeyword({ name, domain, estimate, slope, exact, ...description }: Curve): Keyword {
  return {
    ...description,
    syntax: `${name}(value)`,
    returns: "number",
    run(task: Task, x: number) {
      if (domain?.holds(x) === false) {
        throw new BasicError(Err.overflow, `${name} needs a number ${domain.words}, not ${x}`);
      }
      const y = estimate(x);
      const result = roundEstimate(y, Math.abs(y) + (x === 0 ? 0 : Math.abs(x) * slope(x)), task.rounding);
      return Number.isNaN(result) ? fromBigDecimal(exact(bigDecimal(x)), task.rounding.places) : result;
    },
  };
}

export const transcendentalKeywords: readonly Keyword[] = [
  ...CURVES.map(curveKeyword),
  {
    syntax: "ATQ(rise, run)",
    returns: "number",
    summary: "The angle in radians, from -pi to pi, whose tangent is rise/run.",
    run(task: Task, rise: number, run: number) {
      const angle = Math.atan2(rise, run);
      const result = roundEstimate(angle, 2 * Math.abs(angle), task.rounding);
      return Number.isNaN(result) ? fromBigDecimal(arcTangentOfQuotient(rise, run), task.rounding.places) : result;
    },
  },
];
