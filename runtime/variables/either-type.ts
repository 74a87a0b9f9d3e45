// Operations on a value whose type is known only at run time, as a format element's is.
import { BasicError } from "../errors/basic-error.ts";
import { limitLength } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { add, compare } from "../numbers/arithmetic.ts";
import type { Rounding } from "../numbers/rounding.ts";

type Either = number | string;

export function asNumber(value: Either): number {
  if (typeof value === "number") return value;
  throw new BasicError(Err.elementType, "a text element is used where a number is needed");
}

export function asString(value: Either): string {
  if (typeof value === "string") return value;
  throw new BasicError(Err.elementType, "a numeric element is used where a string is needed");
}

export function addEither(a: Either, b: Either, rounding: Rounding): Either {
  return typeof a === "number" ? add(a, asNumber(b), rounding) : limitLength(a + asString(b));
}

export function compareEither(a: Either, b: Either, rounding: Rounding): number {
  if (typeof a === "number") return compare(a, asNumber(b), rounding);
  return a === asString(b) ? 0 : a < b ? -1 : 1;
}
