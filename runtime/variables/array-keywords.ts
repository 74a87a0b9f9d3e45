// Resizing arrays, and asking about them.
import type { Variable } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange, wholeNumber } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { BasicArray, countElements, MAX_ELEMENTS, sizeOf } from "./basic-array.ts";

type Range = readonly [position: number, count: number];

export const arrayKeywords: readonly Keyword[] = [
  {
    syntax: "INSERT ARRAY <array:ranges>",
    summary: "Grows an array: `A[(position,count)]` inserts empty elements, with one pair for each dimension.",
    run: (task, array: Variable, ranges: Range[]) => resize(task, array, ranges, 1),
  },
  {
    syntax: "DELETE ARRAY <array:ranges>",
    summary: "Shrinks an array: `A[(position,count)]` removes elements, with one pair for each dimension.",
    run: (task, array: Variable, ranges: Range[]) => resize(task, array, ranges, -1),
  },
  {
    syntax: "NEA(arrayName$, question%)",
    returns: "number",
    summary: "An array's number of dimensions (0), a lower bound (-1 to -3), or upper less lower bound (1 to 3).",
    run(task, arrayName: string, question: number) {
      integerInRange(question, -3, 3, "NEA's code");
      const array = task.frame.variables.byName(`${arrayName.trim().toUpperCase()}[]`);
      if (!(array instanceof BasicArray)) return 0;
      if (question === 0) return array.bounds.length;
      const { low = 0, high = 0 } = array.bounds[Math.abs(question) - 1] ?? {};
      return question < 0 ? low : high - low;
    },
  },
];

function resize({ frame }: Task, variable: Variable, ranges: readonly Range[], direction: 1 | -1): void {
  let array = frame.variables.array(variable);
  if (ranges.length > array.bounds.length) {
    throw new BasicError(Err.subscript, `the array has only ${array.bounds.length} dimension(s)`);
  }
  ranges.forEach(([position, count], dimension) => {
    const change = direction * integerInRange(count, 0, Number.MAX_SAFE_INTEGER, "a count of elements");
    array = spliced(
      array,
      dimension,
      wholeNumber(position, "a position"),
      change,
      variable.name.includes("$") ? "" : 0,
    );
  });
  frame.variables.setArray(variable, array.values.length === 0 ? undefined : array);
}

/** A copy with `change` slices added at `position` of one dimension, or taken away if it is negative. */
function spliced(array: BasicArray, dimension: number, position: number, change: number, empty: "" | 0): BasicArray {
  const { low, high } = array.bounds[dimension]!;
  const removed = Math.max(-change, 0);
  if (position < low || position + removed > high + 1) {
    throw new BasicError(Err.subscript, `the range at ${position} is outside the array's bounds, ${low} to ${high}`);
  }
  const bounds = array.bounds.with(dimension, { low, high: high + change });
  if (countElements(bounds) > MAX_ELEMENTS) {
    throw new BasicError(Err.subscript, `an array may have ${MAX_ELEMENTS} elements`);
  }

  const result = new BasicArray(bounds, empty);
  const sliceSize = countElements(bounds.slice(dimension + 1));
  const oldSize = sizeOf({ low, high });
  array.values.forEach((value, index) => {
    const slice = Math.floor(index / sliceSize);
    const subscript = low + (slice % oldSize);
    if (subscript >= position && subscript < position + removed) return;
    const changesBefore = Math.floor(slice / oldSize) + (subscript >= position ? 1 : 0);
    result.values[index + changesBefore * change * sliceSize] = value;
  });
  return result;
}
