// The parts of a DUMP that describe one program of the CALL stack.
import { numberToText } from "../../numbers/number-text.ts";
import { UNROUNDED } from "../../numbers/rounding.ts";
import { isHidden, listed } from "../../programs/listing.ts";
import { variablesOf } from "../../programs/validation.ts";
import { toHex } from "../../strings/bytes.ts";
import type { Frame } from "../../task/frame.ts";
import { BasicArray, sizeOf } from "../../variables/basic-array.ts";

/** `name` is NAME=, if it was given. */
export type Section = (frame: Frame, name: string | undefined) => string[];

const BYTES_IN_A_ROW = 20;

/** A string shows as text and in hexadecimal, so that every byte can be told. */
export function describeValue(label: string, value: number | string): string[] {
  if (typeof value === "number") return [`${label} = ${numberToText(value, UNROUNDED)}`];
  const rows = [`${label}  Length = ${value.length}`];
  for (let at = 0; at < value.length; at += BYTES_IN_A_ROW) {
    const part = value.slice(at, at + BYTES_IN_A_ROW);
    rows.push(
      `${String(at + 1).padStart(5)}: "${part.replace(/[^ -~]/g, ".")}" $${toHex(part)
        .match(/.{1,8}/g)!
        .join(" ")}$`,
    );
  }
  return rows;
}

function describeArray(name: string, { bounds, values }: BasicArray): string[] {
  const subscriptsOf = (index: number): number[] =>
    bounds.map(({ low, high }, dimension) => {
      const stride = bounds.slice(dimension + 1).reduce((count, inner) => count * sizeOf(inner), 1);
      return low + (Math.floor(index / stride) % sizeOf({ low, high }));
    });
  return [
    `${name}  Number of elements = ${values.length}`,
    `Defined dimensions = ${bounds.map(({ low, high }) => `${low}:${high}`).join(", ")}`,
    ...values.flatMap((value, index) => describeValue(`[${subscriptsOf(index).join(",")}]`, value)),
  ];
}

/** The variables whose names match. */
export const variablesSection =
  (pattern: RegExp): Section =>
  ({ variables, program }, wanted) => {
    // The layout still has the names of past commands and deleted lines.
    const names = new Set([...variablesOf(program), ...variables.contents().keys()]);
    return [...new Set([...program.layout.byName.keys(), ...names])]
      .filter((name) => names.has(name) || name === wanted)
      .filter((name) => pattern.test(name) && (wanted ?? name) === name)
      .flatMap((name) => {
        const value = variables.byName(name);
        return value === undefined
          ? []
          : value instanceof BasicArray
            ? describeArray(name, value)
            : describeValue(name, value);
      });
  };

export const functionsSection =
  (pattern: RegExp): Section =>
  ({ program, task }, wanted) =>
    program.compiled.lines
      .filter((line) => !isHidden(program, line))
      .filter(({ steps }) =>
        steps.some(
          ({ declares: d }) => d?.kind === "function" && pattern.test(d.name) && (wanted ?? d.name) === d.name,
        ),
      )
      .map((line) => listed(task, program, line));

/** The open loops and subroutines of some kinds, innermost first. */
export const stackSection =
  (...kinds: string[]): Section =>
  ({ returns, program }) => {
    const lineOf = (pc: number): number => program.lineAt(Math.max(pc, 0)).number;
    return returns
      .filter(({ kind }) => kinds.includes(kind))
      .toReversed()
      .flatMap(({ kind, start, end, step, limit }) => {
        if (kind === "gosub") return [`GOSUB on line ${lineOf(start - 1)} going to line ${lineOf(end)}`];
        if (kind === "while") return [`WHILE/WEND loop starting at line ${lineOf(start)}`];
        const figures = `Step value = ${numberToText(step, UNROUNDED)}  Limit = ${numberToText(limit, UNROUNDED)}`;
        return [
          `FOR/NEXT loop starting at line ${lineOf(start)}`,
          `Variable = ${program.outline.steps[start]!.step.counter}  ${figures}`,
        ];
      });
  };

export const retrySection: Section = ({ retry, program, task }) => [
  retry === undefined ? "RETRY not active" : `RETRY goes to ${listed(task, program, program.lineAt(retry.pc))}`,
];
