// Changed copies of a tree, for listing.
import type { LineName, ParsedLine } from "../syntax/tree.ts";
import { SHARED_PARTS } from "../syntax/walk.ts";

type Node = Record<string, unknown>;

function rewritten(value: unknown, change: (node: Node) => Node): unknown {
  if (Array.isArray(value)) return value.map((member) => rewritten(member, change));
  if (typeof value !== "object" || value === null) return value;
  const parts = Object.entries(value).map(([key, part]) => [
    key,
    SHARED_PARTS.has(key) ? part : rewritten(part, change),
  ]);
  return change(Object.fromEntries(parts));
}

/** Passes every reference to a line through `rename`. */
export function withLineNames(line: ParsedLine, rename: (target: LineName) => LineName): ParsedLine {
  return rewritten(line, (node) => {
    if (node.kind === "on") return { ...node, targets: (node.targets as LineName[]).map(rename) };
    const namesLine = node.kind === "line" || node.kind === "list" || node.kind === "branch";
    return namesLine ? { ...node, target: rename(node.target as LineName) } : node;
  }) as ParsedLine;
}

/** For PRM LISTPAREN. */
export function withRoundDimensions(line: ParsedLine): ParsedLine {
  const isNumericDimension = (node: Node): boolean => "bounds" in node && !String(node.name).endsWith("$");
  return rewritten(line, (node) =>
    isNumericDimension(node) ? { ...node, inRoundBrackets: true } : node,
  ) as ParsedLine;
}
