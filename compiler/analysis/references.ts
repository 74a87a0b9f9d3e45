// Faults that linking leaves until their statement runs: labels, functions and blocks that lead nowhere.
import type { CompiledLine, Reference } from "../codegen/compiled-line.ts";
import { SyntaxFault } from "../fault.ts";
import type { Outline } from "../link/outline.ts";
import type { LineName } from "../syntax/tree.ts";
import { type Finding, offsetOf } from "./findings.ts";
import { type LineTree, makesLines, perLine, targetsOf } from "./trees.ts";

const targetsIn = perLine((nodes) => {
  const targets = new Set<LineName>();
  for (const node of nodes) for (const target of targetsOf(node)) targets.add(target);
  return [...targets];
});

/** The other kinds always lead somewhere. */
const MAY_FAIL: ReadonlySet<string> = new Set(["function", "partner", "table", "iolistReader", "iolistWriter"]);

export function referenceFindings(trees: readonly LineTree[], outline: Outline, numbered = false): Finding[] {
  let mayGainLines: boolean | undefined;
  const findings: Finding[] = [];
  const note = (line: CompiledLine, cause: string | undefined, advice: string, sought?: LineName): void => {
    if (cause === undefined) return;
    for (let index = findings.length - 1; findings[index]?.line === line; index--) {
      if (findings[index]!.cause === cause) return;
    }
    const mayCome = numbered && sought !== undefined && (mayGainLines ??= makesLines(trees));
    findings.push({
      line,
      offset: offsetOf(line, sought),
      kind: "reference",
      severity: mayCome ? "warning" : "error",
      cause,
      advice: mayCome ? "See that a MERGE or EXECUTE has added it by then." : advice,
    });
  };
  let start = 0;
  for (const { line, nodes } of trees) {
    if (line.replacesRow !== undefined) findings.push(repeatedLine(line));
    for (const target of targetsIn(nodes)) {
      if (typeof target === "string") {
        const cause = faultIn(() => outline.pcOf(target));
        note(line, cause, "Put the label on one line, or name another.", target);
      } else if (numbered && target !== 0) findings.push(...missingLine(outline, line, target));
    }
    for (const reference of line.references) {
      if (!MAY_FAIL.has(reference.kind)) continue;
      const cause = faultIn(() => follow(outline, reference, start));
      if (reference.kind === "function")
        note(line, cause, "Give the function one DEF in this program.", reference.name);
      else if ("target" in reference) note(line, cause, "Name the line that declares it.", reference.target);
      else note(line, cause, "Add the statement that is missing, or remove this one.");
    }
    start += line.steps.length;
  }
  return findings;
}

function repeatedLine(line: CompiledLine): Finding {
  const cause = `line ${line.number} is also at row ${line.replacesRow}, and only this one counts`;
  const advice = "Remove the other, or part the file if it holds two programs.";
  return { line, offset: 0, kind: "repeated-line", severity: "warning", cause, advice };
}

function missingLine(outline: Outline, line: CompiledLine, target: number): Finding[] {
  const reached = outline.lines[outline.indexOfLine(target)]?.number;
  if (reached === target) return [];
  const cause = `there is no line ${target}, so this ${reached ? `leads to line ${reached}` : "ends the program"}`;
  const advice = "Nothing need change, unless the listing has lost a line.";
  return [{ line, offset: offsetOf(line, target), kind: "missing-line", severity: "warning", cause, advice }];
}

/** `start` is the pc of the reference's line. */
function follow(outline: Outline, reference: Reference, start: number): void {
  if (reference.kind === "function") outline.functionNamed(reference.name);
  if (reference.kind === "partner" && reference.required) outline.requiredPartnerOf(start + reference.offset);
  if (reference.kind === "table") outline.declarationAt(reference.target, "table");
  if (reference.kind === "iolistReader" || reference.kind === "iolistWriter") {
    outline.declarationAt(reference.target, "iolist");
  }
}

export function faultIn(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof SyntaxFault) return error.message;
    throw error;
  }
}
