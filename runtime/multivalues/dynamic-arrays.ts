// A dynamic array is a string of attributes, which hold values, which hold subvalues, each parted by its own mark.
// A place is up to three positions, each from 1. A 0 at its end is as if left out, and -1 is beyond the last.
import { ATTRIBUTE_MARK } from "../../filesys/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";

export const VALUE_MARK = "\xfd";
export const SUBVALUE_MARK = "\xfc";
const MARKS = [ATTRIBUTE_MARK, VALUE_MARK, SUBVALUE_MARK] as const;

/** An item may outgrow other strings, but a stray position must not use up the task's memory. */
const MAX_ITEM_BYTES = 2 ** 24;

export type Place = readonly (number | undefined)[];

function positionsOf(place: Place): number[] {
  const positions = place.slice(0, place.findLastIndex(Boolean) + 1);
  return positions.map((position) => position || 1);
}

/** Where a part starts, or -1 if there are not so many. */
function startOf(text: string, mark: string, position: number): number {
  let start = 0;
  for (let passed = 1; passed < position; passed++) {
    const next = text.indexOf(mark, start);
    if (next < 0) return -1;
    start = next + mark.length;
  }
  return position < 1 ? -1 : start;
}

function endOf(text: string, mark: string, start: number): number {
  const end = text.indexOf(mark, start);
  return end < 0 ? text.length : end;
}

function checkSize(length: number): void {
  if (length > MAX_ITEM_BYTES) throw new BasicError(Err.stringSize, `an item may have ${MAX_ITEM_BYTES} bytes`);
}

export function countParts(text: string, mark: string): number {
  if (text === "" || mark === "") return Math.sign(text.length);
  let count = 1;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + mark.length)) count++;
  return count;
}

/** Overlapping ones count too. */
export function countOccurrences(text: string, sought: string): number {
  if (sought === "") return text.length;
  let count = 0;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) count++;
  return count;
}

/** Where `count` parts lie, or undefined if the first is missing. */
export function spanOfParts(text: string, mark: string, position: number, count = 1): [number, number] | undefined {
  if (mark === "") return position <= 1 ? [0, text.length] : undefined;
  const start = startOf(text, mark, Math.max(position, 1));
  if (start < 0) return undefined;
  let end = endOf(text, mark, start);
  for (let taken = 1; taken < count && end < text.length; taken++) end = endOf(text, mark, end + mark.length);
  return [start, end];
}

export function extract(array: string, place: Place): string {
  return positionsOf(place).reduce((text, position, level) => {
    const start = startOf(text, MARKS[level]!, position);
    return start < 0 ? "" : text.slice(start, endOf(text, MARKS[level]!, start));
  }, array);
}

/** Changes the part at a place, and makes empty parts on the way to it. */
function changed(text: string, positions: number[], change: (part: string) => string, level = 0): string {
  const position = positions[level];
  if (position === undefined) return change(text);
  const mark = MARKS[level]!;
  const start = startOf(text, mark, position);
  if (start < 0) {
    const marks = position < 0 ? Math.sign(text.length) : position - Math.max(countParts(text, mark), 1);
    checkSize(marks);
    return text + mark.repeat(marks) + changed("", positions, change, level + 1);
  }
  const end = endOf(text, mark, start);
  return text.slice(0, start) + changed(text.slice(start, end), positions, change, level + 1) + text.slice(end);
}

export function replace(array: string, place: Place, value: string): string {
  const result = changed(array, positionsOf(place), () => value);
  checkSize(result.length);
  return result;
}

export function insert(array: string, place: Place, value: string): string {
  const positions = positionsOf(place);
  const last = positions.pop() ?? 1;
  const mark = MARKS[positions.length]!;
  const within = extract(array, positions);
  const isBeyond = within === "" || startOf(within, mark, last) < 0;
  const whole = [...positions, last];
  return replace(array, whole, isBeyond ? value : value + mark + extract(array, whole));
}

export function remove(array: string, place: Place): string {
  const positions = positionsOf(place);
  const last = positions.pop();
  if (last === undefined) return array;
  const mark = MARKS[positions.length]!;
  const within = extract(array, positions);
  const start = within === "" ? -1 : startOf(within, mark, last);
  if (start < 0) return array;
  const end = endOf(within, mark, start);
  const rest =
    end < within.length ? within.slice(0, start) + within.slice(end + 1) : within.slice(0, Math.max(start - 1, 0));
  return replace(array, positions, rest);
}

/** The parts that are one level below a place. */
export function partsAt(array: string, place: Place): string[] {
  const within = extract(array, place);
  return within === "" ? [] : within.split(MARKS[positionsOf(place).length]!);
}
