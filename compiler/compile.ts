// The passes in order: file, source lines, trees, steps, JavaScript.
import { keptTrees, type LineTree } from "./analysis/trees.ts";
import type { CompiledLine, CompiledProgram } from "./codegen/compiled-line.ts";
import { ExpressionWriter } from "./codegen/expressions.ts";
import { lower } from "./codegen/lower.ts";
import { References, type CodeOptions } from "./codegen/references.ts";
import { faultSteps, writeStep } from "./codegen/steps.ts";
import { usageFault } from "./codegen/usage.ts";
import { type Fault, FaultCode, SourceError } from "./fault.ts";
import { decodeSource, type SourceCodec } from "./source/decode.ts";
import { readSource, type Source, type SourceLine } from "./source/source.ts";
import type { ParseOptions } from "./syntax/base-grammar.ts";
import { hintAtHabit } from "./syntax/habits.ts";
import { parseLine, parsesAsWritten } from "./syntax/parse.ts";
import type { ParsedLine } from "./syntax/tree.ts";
import { nodesIn } from "./syntax/walk.ts";

export interface CompileOptions extends ParseOptions, CodeOptions {
  /** The line is to run at once, and is no part of a program. */
  readonly command?: boolean;
  /** A tool will ask for the trees, so they go in `keptTrees` and are not parsed twice. */
  readonly keepsTrees?: boolean;
}

/** Throws a SourceError if the file is not a program. A fault in a line is left for that line to raise. */
export function compileFile(file: Buffer, codec: SourceCodec, options: CompileOptions): CompiledProgram {
  const rows = decodeSource(file, codec);
  if (rows.every((row) => row.trim() === "")) throw new SourceError(FaultCode.emptyProgram, "the program is empty");
  return compileSource(
    readSource(rows, (text) => parsesAsWritten(text, options)),
    options,
  );
}

export function compileSource({ numbered, lines }: Source, options: CompileOptions): CompiledProgram {
  const ownNames = new Set<string>();
  const inProgram = { ...options, blocks: !numbered, ownNames };
  const trees: LineTree[] = [];
  const compileAll = (): CompiledLine[] =>
    lines.map((source, index) => {
      const parsed = parseLine(source.text, inProgram);
      const line = compileParsed(source, parsed, inProgram);
      if (options.keepsTrees) trees[index] = { line, parsed, nodes: nodesIn(parsed) };
      return line;
    });
  const firstPass = compileAll();
  // A keyword that one line assigns is a variable in the lines above it too.
  const program = { numbered, lines: ownNames.size > 0 ? compileAll() : firstPass, ownNames: [...ownNames] };
  if (options.keepsTrees) keptTrees.set(program, trees);
  return program;
}

export function compileLine(line: SourceLine, options: CompileOptions): CompiledLine {
  return compileParsed(line, parseLine(line.text, options), options);
}

export function compileParsed(source: SourceLine, parsed: ParsedLine, options: CompileOptions): CompiledLine {
  const { number, text, row, pieces, replacesRow } = source;
  const lowered = lower(parsed.statements);
  const fault =
    (parsed.fault && withHint(parsed.fault, text)) ?? usageFault(lowered, options.command ? "command" : "program");
  const writer = new ExpressionWriter(new References(options));
  const steps = fault
    ? faultSteps(writer, text, fault.cause, fault.code)
    : lowered.map((step, offset) => writeStep(writer, step, offset));
  if (steps.length === 0) steps.push({ code: "" });
  return {
    number,
    text,
    row,
    pieces,
    replacesRow,
    label: parsed.label,
    fault,
    steps,
    references: writer.references.list,
  };
}

function withHint(fault: Fault, text: string): Fault {
  const hint = hintAtHabit(text);
  return hint === undefined ? fault : { ...fault, cause: `${fault.cause}; ${hint}` };
}
