// Making, copying and missing arrays, for DIM and LET.
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange, MAX_STRING_BYTES } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { BasicArray, countElements, MAX_ELEMENTS, type Bounds } from "./basic-array.ts";

/** Keeps a single DIM from asking for the 4 GB that the other two limits would allow. */
const MAX_ARRAY_BYTES = 256 * 2 ** 20;
const MAX_BOUND = 2 ** 31 - 1;

export function missingArray(name: string): never {
  throw new BasicError(Err.subscript, `the array ${name.replace("[]", "")} has not been dimensioned`);
}

export function dimensionString(length: number, fill: string | undefined): string {
  return (fill?.[0] ?? " ").repeat(integerInRange(length, 0, MAX_STRING_BYTES, "a string's length"));
}

/** `DIM A[0]` makes no array: it is how a program frees one. */
export function dimensionArray(
  written: readonly { low: number | undefined; high: number }[],
  initial: number | string,
): BasicArray | undefined {
  if (written.length === 1 && written[0]!.low === undefined && written[0]!.high === 0) return undefined;
  const bounds = written.map(({ low = 0, high }): Bounds => {
    integerInRange(low, -MAX_BOUND, MAX_BOUND, "a lower bound");
    return { low, high: integerInRange(high, low, low + MAX_ELEMENTS - 1, "an upper bound") };
  });
  const count = integerInRange(countElements(bounds), 1, MAX_ELEMENTS, "an array's number of elements");
  if (typeof initial === "string" && count * initial.length > MAX_ARRAY_BYTES) {
    throw new BasicError(Err.memory, `an array may be dimensioned to ${MAX_ARRAY_BYTES} bytes`);
  }
  return new BasicArray(bounds, initial);
}

export function copyArray({ bounds, values }: BasicArray): BasicArray {
  const copy = new BasicArray(bounds, 0);
  copy.values = values.slice();
  return copy;
}
