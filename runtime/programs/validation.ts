// The checks that FIXUP and CPP make of a whole program.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { checkFormatReferences, ErrorBuffer } from "../formats/references.ts";
import type { Task } from "../task/task.ts";
import type { Program } from "./program.ts";

export interface Declared {
  readonly name: string;
  readonly line: number;
}

export function labelsOf({ compiled }: Program): Declared[] {
  return compiled.lines.flatMap(({ label, number }) => (label === undefined ? [] : { name: label, line: number }));
}

export function variablesOf({ compiled }: Program): string[] {
  return compiled.lines.flatMap(({ references }) =>
    references.flatMap((each) => (each.kind === "slot" || each.kind === "variable" ? each.name : [])),
  );
}

export function functionsOf({ compiled }: Program): Declared[] {
  return compiled.lines.flatMap(({ steps, number }) =>
    steps.flatMap(({ declares }) => (declares?.kind === "function" ? { name: declares.name, line: number } : [])),
  );
}

/** Leaves what it finds in ERRBUF. */
export function validate(task: Task, program: Program): void {
  const checks = [
    [labelsOf(program), Err.lineReference],
    [functionsOf(program), Err.functionDefinedTwice],
  ] as const;
  for (const [declarations, code] of checks) {
    const seen = new Set<string>();
    const duplicate = declarations.find(({ name }) => seen.size === seen.add(name).size);
    if (duplicate === undefined) continue;
    task.state(ErrorBuffer).fill([{ ...duplicate, code }]);
    throw new BasicError(code, `${duplicate.name} is declared a second time in line ${duplicate.line}`);
  }
  const error = checkFormatReferences(task, program.compiled);
  if (error !== undefined) throw error;
}

export function refuseUndeclaredLabels(program: Program): void {
  const declared = new Set(labelsOf(program).map(({ name }) => name));
  for (const { references, number } of program.compiled.lines) {
    const targets = references.flatMap((reference) => ("target" in reference ? reference.target : []));
    const missing = targets.find((target) => typeof target === "string" && !declared.has(target));
    if (missing) throw new BasicError(Err.lineReference, `line ${number} names ${missing}, and no line has that label`);
  }
}
