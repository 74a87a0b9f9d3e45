// A program's lines as text.
import { listLine, listLineName, listSteps, parseLine, withRoundDimensions } from "../../compiler/index.ts";
import type { CompileOptions, LineName, ParsedLine, SourceLine } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { toHex } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";
import type { Program } from "./program.ts";

/** A protected program shows only the lines below this. */
export const FIRST_PROTECTED_LINE = 100;

export function isHidden(program: Program, line: SourceLine): boolean {
  return program.origin.isProtected === true && line.number >= FIRST_PROTECTED_LINE;
}

export function refuseIfHidden(program: Program, lines: readonly SourceLine[] = program.compiled.lines): void {
  if (!lines.some((line) => isHidden(program, line))) return;
  throw new BasicError(
    Err.encrypted,
    `${program.name} is protected from line ${FIRST_PROTECTED_LINE}; LOAD it with PWD=`,
  );
}

export function optionsFor(task: Task, { compiled }: Program): CompileOptions {
  return { ...task.programs.compileOptions(), blocks: !compiled.numbered, ownNames: new Set(compiled.ownNames) };
}

/** SHORTVAR affects only what is typed, EXECUTEd or MERGEd. */
export function optionsForNewLines(task: Task, program: Program): CompileOptions {
  return { ...optionsFor(task, program), shortNames: task.settings.flags.has("SHORTVAR") };
}

export function parsed(task: Task, program: Program, line: SourceLine): ParsedLine {
  return parseLine(line.text, optionsFor(task, program));
}

export function normalForm(task: Task, program: Program, line: SourceLine): string {
  const tree = parsed(task, program, line);
  return listLine(line, task.settings.flags.has("LISTPAREN") ? withRoundDimensions(tree) : tree);
}

/** As LIST shows it. Source without numbers keeps the form it was written in, indentation and all. */
export function listed(task: Task, program: Program, line: SourceLine): string {
  if (isHidden(program, line)) return listLineName(line.number);
  const text = program.numbered || line.text.includes("\n") ? normalForm(task, program, line) : line.text;
  return `${listLineName(line.number)} ${text}`.trimEnd();
}

/** One statement of a line, or undefined for a step that is only a jump. */
export function listedStep(task: Task, program: Program, pc: number): string | undefined {
  const { line, start } = program.outline.steps[pc]!;
  if (isHidden(program, line) || pc > program.outline.end) return listed(task, program, line);
  const text = listSteps(parsed(task, program, line))[pc - start] ?? normalForm(task, program, line);
  return text === "" ? undefined : `${listLineName(line.number)} ${text}`;
}

/** An end of a range: left out, or written as a bare comma, which opens that end. */
export type RangeEnd = LineName | null | undefined;

export function linesInRange(program: Program, first: RangeEnd, last: RangeEnd): readonly SourceLine[] {
  const { lines } = program.compiled;
  const numberOf = (end: LineName): number => {
    const number = typeof end === "number" ? end : lines.find(({ label }) => label === end)?.number;
    if (number === undefined) throw new BasicError(Err.statementUsage, `there is no label ${end}`);
    return number;
  };
  const isGiven = (end: RangeEnd): end is LineName => end !== null && end !== undefined;
  const from = isGiven(first) ? numberOf(first) : 0;
  const to = isGiven(last) ? numberOf(last) : last === undefined && isGiven(first) ? from : Infinity;
  if (from > to) throw new BasicError(Err.statementUsage, `the range from line ${from} to line ${to} runs backwards`);
  return lines.filter(({ number }) => number >= from && number <= to);
}

/** What a file holds: the normal form of numbered lines, and the written form of others. */
export function programText(task: Task, program: Program): string {
  const { separator } = task.settings;
  const isUnsafe = (byte: string): boolean => byte === separator || (byte < " " && !"\t\n".includes(byte));
  const inHex = (byte: string): string => `"+$${toHex(byte)}$+"`;
  // A text file cannot carry these bytes, so a literal is split around them.
  const safe = (text: string): string =>
    text.replace(/"[^"\n]*"/g, (literal) =>
      literal.replace(/[^ -~]/g, (byte) => (isUnsafe(byte) ? inHex(byte) : byte)),
    );
  const textOf = (line: SourceLine): string =>
    program.numbered ? `${listLineName(line.number)} ${normalForm(task, program, line)}`.trimEnd() : line.text;
  const text = program.compiled.lines.map((line) => `${safe(textOf(line))}\n`).join("");
  return task.codec.toUnicode(text.replace(/[\0-\x08\x0b-\x1f]/g, " "));
}
