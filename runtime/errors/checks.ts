// Argument checks that the keywords share, so that each error number is raised from one place.
import { BasicError } from "./basic-error.ts";
import { Err } from "./codes.ts";

/** Thoroughbred's own limit, which its programs are written to. */
export const MAX_STRING_BYTES = 65_000;

export function wholeNumber(value: number, what: string): number {
  if (!Number.isInteger(value)) throw new BasicError(Err.integerRange, `${what} must be a whole number, not ${value}`);
  return value;
}

export function integerInRange(value: number, low: number, high: number, what: string): number {
  if (value >= low && value <= high && Number.isInteger(value)) return value;
  throw new BasicError(Err.integerRange, `${what} must be a whole number from ${low} to ${high}, not ${value}`);
}

/** Checks a string that an operation has made longer. */
export function limitLength(text: string): string {
  if (text.length <= MAX_STRING_BYTES) return text;
  throw new BasicError(Err.memory, `a string may hold ${MAX_STRING_BYTES} bytes, and this one needs ${text.length}`);
}

/** For a keyword or option that the manuals define and furlong does not provide. */
export function unavailable(what: string, reason: string): never {
  throw new BasicError(Err.unavailable, `${what} is not available: ${reason}`);
}
