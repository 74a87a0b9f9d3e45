// Compares a CALL with the ENTER that will receive it.
import type { Outline } from "../link/outline.ts";
import { isExpression } from "../syntax/nodes.ts";
import { listValue } from "../listing/list-expression.ts";
import type { OperandValue, StatementOf } from "../syntax/tree.ts";
import { faultIn } from "./references.ts";
import { directivesIn, hasTrap, type LineTree, plainOperandsOf } from "./trees.ts";

export interface Callee {
  readonly trees: readonly LineTree[];
  readonly outline: Outline;
}

/** After one of these, the next line is not what runs next. */
const DEPARTURES = ["EXIT", "END", "STOP", "RELEASE", "RETURN", "GOTO", "EXITTO"];

/** Why the CALL must fail, if it must. `label` is where it enters. */
export function callFault(
  call: StatementOf<"directive">,
  callee: Callee,
  label: string | undefined,
): string | undefined {
  const missingLabel = label && faultIn(() => callee.outline.pcOf(label));
  if (missingLabel) return missingLabel;
  const enter = enterFrom(callee, label);
  // With ERR=, an ENTER is there to learn what it was given.
  if (enter === undefined || hasTrap(enter)) return undefined;
  const given = plainOperandsOf(call).slice(1);
  const wanted = plainOperandsOf(enter);
  if (given.length !== wanted.length) {
    const names = wanted.length === 0 ? "" : `: ${wanted.map((parameter) => listValue(parameter)).join(", ")}`;
    return `the CALL gives ${given.length} argument(s), and ENTER takes ${wanted.length}${names}`;
  }
  for (const [index, parameter] of wanted.entries()) {
    const [actual, expected] = [kindOf(given[index]!), kindOf(parameter)];
    if (actual === expected || actual === "any" || expected === "any") continue;
    return `argument ${index + 1} is a ${actual}, and ${listValue(parameter)} is a ${expected}`;
  }
  return undefined;
}

/** The ENTER that is sure to run, if the way to it is straight. */
export function enterFrom({ trees, outline }: Callee, label: string | undefined): StatementOf<"directive"> | undefined {
  const start = label === undefined ? 0 : outline.indexOfLine(outline.steps[outline.pcOf(label)]!.line.number);
  for (let index = start; index < trees.length; index++) {
    const { parsed, nodes } = trees[index]!;
    const [first] = directivesIn(nodes, "ENTER", ...DEPARTURES);
    const branches = nodes.some(({ kind }) => kind === "blockIf" || kind === "on");
    if (first === undefined && !branches) continue;
    return first?.invocation.signature.name === "ENTER" && parsed.statements.includes(first) ? first : undefined;
  }
  return undefined;
}

function kindOf(value: OperandValue): string {
  if (value.kind === "wholeArray") return value.name.endsWith("$") ? "string array" : "numeric array";
  return isExpression(value) ? value.type : "any";
}
