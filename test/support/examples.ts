// Tables of expressions and their values, each run as a small program.
import { describe, expect, test } from "vitest";
import { run } from "./basic.ts";

export const error = (code: number) => ({ error: code });

/** An expression, its value or error, the statements or numbered lines that come first, and a PRM that is on. */
type Example = [expression: string, expected: number | string | { error: number }, setup?: string, flag?: string];

/** Gives a string as its bytes and a number with all its digits, which a plain PRINT would not. */
function valueOf([expression, expected, setup = "", flag]: Example) {
  const isNumber = typeof expected === "number";
  const last = isNumber
    ? `VALUE=${expression}; FLOATING POINT; SET CMASK ""; PRINT VALUE,`
    : `PRINT ${typeof expected === "string" ? `HTA(${expression})` : expression},`;
  const result = run(`${/^\d/.test(setup) ? "" : "10 "}${setup}\n100 ${last}`, { flags: flag ? [flag] : [] });
  if (result.error !== undefined) return error(result.error);
  return isNumber ? Number(result.output) : Buffer.from(result.output, "hex").toString("latin1");
}

export function examples(subject: string, rows: Example[]) {
  describe(subject, () => {
    for (const row of rows) {
      const [expression, expected, setup, flag] = row;
      const name = [flag && `PRM ${flag}`, setup, expression].filter(Boolean).join("; ");
      test(name, () => expect(valueOf(row)).toEqual(expected));
    }
  });
}
