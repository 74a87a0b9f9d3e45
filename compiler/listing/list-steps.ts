import { lower } from "../codegen/lower.ts";
import type { ParsedLine } from "../syntax/tree.ts";
import { listValue } from "./list-expression.ts";
import { listStatement } from "./list-line.ts";

/** The text of each of a line's steps. The jump over an ELSE branch has none. */
export function listSteps({ statements }: ParsedLine): string[] {
  return lower(statements).map((step) => {
    if (step.kind === "skip") return "";
    return step.kind === "test" ? `IF ${listValue(step.condition)}` : listStatement(step);
  });
}
