// What `furlong check` finds wrong with the way that new programs use procedures and transactions.
import { type Concern, constantText, directivesIn, type Finding, type LineTree } from "../../compiler/index.ts";
import { offsetOf, perLine, plainOperandsOf } from "../../compiler/index.ts";
import type { Task } from "../task/task.ts";
import { procedureFault } from "./link-checks.ts";

const UNCOMMITTED: Concern = {
  severity: "warning",
  kind: "transaction",
  cause: "this procedure has no COMMIT, so its changes are rolled back when it ends",
  advice: "Add COMMIT, or ROLLBACK if that is meant.",
};

const factsOf = perLine((nodes) => ({
  beginsLocal: directivesIn(nodes, "TRANSACTION BEGIN").some(({ invocation }) =>
    invocation.trailing.some(({ value }) => /^(NEST\|)?LOCAL(\|NEST)?$/i.test(constantText(value) ?? "")),
  ),
  // A subroutine leaves the COMMIT to whoever it returns to.
  ends: directivesIn(nodes, "COMMIT", "ROLLBACK", "RETURN").length > 0,
  enters: directivesIn(nodes, "ENTER").length > 0,
  passedTexts: directivesIn(nodes, "CALL").flatMap((call) =>
    plainOperandsOf(call)
      .slice(1)
      .flatMap((operand) => constantText(operand) ?? []),
  ),
}));

export function procedureFindings(task: Task, trees: readonly LineTree[]): Finding[] {
  const findings: Finding[] = [];
  let unended: Finding | undefined;
  for (const { line, nodes } of trees) {
    const { beginsLocal, ends, enters, passedTexts } = factsOf(nodes);
    if (enters && unended) findings.push(unended);
    if (enters || ends) unended = undefined;
    if (beginsLocal && !ends) unended = { line, offset: offsetOf(line, "TRANSACTION"), ...UNCOMMITTED };
    for (const text of passedTexts) {
      const fault = procedureFault(task, text);
      if (fault === undefined) continue;
      const advice = "Correct the name, if it is meant as a procedure's.";
      const offset = offsetOf(line, `"${text}"`);
      findings.push({ line, offset, severity: "warning", kind: "reference", cause: `"${text}": ${fault}`, advice });
    }
  }
  return unended ? [...findings, unended] : findings;
}
