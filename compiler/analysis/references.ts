// Faults that linking leaves until their statement runs: labels, functions and blocks that lead nowhere.
import type { Reference } from "../codegen/compiled-line.ts";
import { SyntaxFault } from "../fault.ts";
import type { Outline, PlacedStep } from "../link/outline.ts";
import type { LineName } from "../syntax/tree.ts";
import type { TreeNode } from "../syntax/walk.ts";
import type { Finding, LineTree } from "./trees.ts";

export function referenceFindings(trees: readonly LineTree[], outline: Outline): Finding[] {
  const starts = new Map(outline.steps.map((placed) => [placed.line, placed]));
  return trees.flatMap(({ line, nodes }) => {
    const labels = nodes.flatMap(targetsOf).filter((target) => typeof target === "string");
    const causes = [
      ...labels.map((label) => faultIn(() => outline.pcOf(label))),
      ...line.references.map((reference) => faultIn(() => follow(outline, reference, starts.get(line)!))),
    ];
    return [...new Set(causes)].flatMap((cause): Finding[] => (cause ? [{ line, severity: "error", cause }] : []));
  });
}

function targetsOf(node: TreeNode): readonly LineName[] {
  if (node.kind === "on") return node.targets;
  return node.kind === "line" || node.kind === "list" || node.kind === "branch" ? [node.target] : [];
}

function follow(outline: Outline, reference: Reference, { start }: PlacedStep): void {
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
