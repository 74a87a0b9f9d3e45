// Every node of a tree, for passes that care about a few kinds of node wherever they stand.
import type { Check, Item, Operand, OperandValue, ParsedLine, Statement } from "./tree.ts";

/** These lead out of the tree, to the vocabulary. */
export const SHARED_PARTS: ReadonlySet<string> = new Set(["signature", "parameter", "verb"]);

export type TreeNode = Statement | OperandValue | Item | Check | (Operand & { readonly kind?: undefined });

/** In the order written, each node before its parts. */
export function nodesIn({ statements }: Pick<ParsedLine, "statements">): TreeNode[] {
  const nodes: TreeNode[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    if ("kind" in value || "parameter" in value) nodes.push(value as TreeNode);
    for (const [key, part] of Object.entries(value)) if (!SHARED_PARTS.has(key)) visit(part);
  };
  visit(statements);
  return nodes;
}
