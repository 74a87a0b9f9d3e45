// Reading and assigning the elements of formats. V8 soon stops inlining, and a call costs three times as much as a
// variable, so the usual cases are written out against the fields that a format's site publishes.
import type { ValueType } from "../signatures/notation.ts";

/** The states of a cell: one above UNDECODED has its value at hand. */
export const CellState = { undecoded: 0, decoded: 1, assigned: 2 } as const;

/** The code for an element: its site, and its occurrence if it has one. */
export interface ElementCode {
  readonly site: string;
  readonly occurrence: string | undefined;
}

export function readElement(type: ValueType, element: ElementCode): string {
  const { site, occurrence } = element;
  const { isBound, cell, occurrenceAgain } = place(type, element);
  const isReady = `${isBound} && ${site}.states[${cell}] > ${CellState.undecoded}`;
  const read = `(${isReady} || ${site}.prepare(f, "${type}", ${occurrenceAgain}), ${site}.${type}s[${cell}])`;
  return occurrence === undefined ? read : `(o = ${occurrence}, ${read})`;
}

/** A number that is in range and has no places to lose goes straight into a cell that is already marked as assigned. */
export function assignNumber(element: ElementCode, value: string): string {
  const { site, occurrence } = element;
  const { isBound, cell, occurrenceAgain } = place("number", element);
  const fits = `v >= ${site}.least && v <= ${site}.most && Math.floor(v * ${site}.scale + 0.5) / ${site}.scale === v`;
  return [
    `{ const v = ${value};`,
    occurrence === undefined ? "" : `o = ${occurrence};`,
    `if (${isBound} && ${site}.states[${cell}] === ${CellState.assigned} && ${fits}) ${site}.numbers[${cell}] = v;`,
    `else ${site}.set(f, v, ${occurrenceAgain}); }`,
  ].join(" ");
}

/** With an occurrence, the code expects it in `o`. A fraction there finds no state, and so takes the slow way. */
function place(
  type: ValueType,
  { site, occurrence }: ElementCode,
): Record<"isBound" | "cell" | "occurrenceAgain", string> {
  const isOfType = `${site}.${type}Frame === f`;
  if (occurrence === undefined) {
    return {
      isBound: `${isOfType} && ${site}.occurrences === 0`,
      cell: `${site}.firstCell`,
      occurrenceAgain: "undefined",
    };
  }
  const isBound = `${isOfType} && o >= 1 && o <= ${site}.occurrences`;
  return { isBound, cell: `${site}.firstCell + o - 1`, occurrenceAgain: "o" };
}
