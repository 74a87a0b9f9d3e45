// Flattens a line's statements into steps, turning each IF into a test and jumps.
import type { Expression, IfStatement, Statement } from "../syntax/tree.ts";

export type LoweredStep = { readonly depth: number } & (
  | Exclude<Statement, IfStatement>
  | { readonly kind: "test"; readonly condition: Expression; otherwise: number }
  /** Leaves a THEN branch by jumping over its ELSE branch. */
  | { readonly kind: "skip"; to: number }
);

export function lower(statements: readonly Statement[], steps: LoweredStep[] = [], depth = 0): LoweredStep[] {
  for (const statement of statements) {
    if (statement.kind === "if") lowerIf(statement, steps, depth);
    else if (statement.kind === "blockElseIf") steps.push({ kind: "blockElse", depth }, { ...statement, depth });
    else steps.push({ ...statement, depth });
  }
  return steps;
}

function lowerIf({ condition, whenTrue, whenFalse }: IfStatement, steps: LoweredStep[], depth: number): void {
  const test = { kind: "test" as const, condition, otherwise: 0, depth };
  const skip = { kind: "skip" as const, to: 0, depth };
  steps.push(test);
  lower(whenTrue, steps, depth + 1);
  if (whenFalse !== undefined) steps.push(skip);
  test.otherwise = steps.length;
  lower(whenFalse ?? [], steps, depth + 1);
  skip.to = steps.length;
}
