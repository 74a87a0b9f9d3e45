// For tests that are written in BASIC. A failure ends the task, so that no SETERR can hide it.
import type { Keyword } from "../keywords/entry.ts";
import { Stopped } from "../task/stop.ts";

type Value = number | string;

export const assertionKeywords: readonly Keyword[] = [
  {
    syntax: "ASSERT EQUAL actual?, expected? [, note$]",
    summary: "Ends the task, showing both values, unless they are exactly the same; PRECISION plays no part.",
    addition: true,
    compute(actual: Value, expected: Value, note: string | undefined) {
      if (actual !== expected) throw failure(`expected ${shown(expected)}, and got ${shown(actual)}`, note);
    },
  },
  {
    syntax: "ASSERT condition [, note$]",
    summary: "Ends the task, naming the line, unless the condition is true.",
    addition: true,
    compute(condition: number, note: string | undefined) {
      if (condition === 0) throw failure("the condition is false", note);
    },
  },
];

const shown = (value: Value): string => (typeof value === "number" ? String(value) : `"${value}"`);

function failure(cause: string, note: string | undefined): Stopped {
  return new Stopped({ kind: "fatal", cause: `ASSERT failed: ${note ? `${note}: ` : ""}${cause}` });
}
