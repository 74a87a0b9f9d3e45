// Variables that a program reads and that nothing in it could set. The order of its lines is not considered.
import type { ParameterKind } from "../signatures/notation.ts";
import type { ItemList, OperandValue } from "../syntax/tree.ts";
import type { TreeNode } from "../syntax/walk.ts";
import { directivesIn, type Finding, type LineTree, plainOperandsOf } from "./trees.ts";

/** The keyword may store into an operand of these kinds. */
const OUTPUT_KINDS: readonly ParameterKind[] = ["variable", "array", "array$", "target", "target$", "argument"];

export function unsetVariableFindings(trees: readonly LineTree[]): Finding[] {
  const nodes = trees.flatMap((tree) => tree.nodes);
  const sharesVariables = directivesIn(nodes, "ENTER").some((enter) => plainOperandsOf(enter).length === 0);
  if (sharesVariables || directivesIn(nodes, "EXECUTE", "MERGE").length > 0) return [];
  const settled = new Set(nodes.flatMap(namesSetBy));
  return trees.flatMap(({ line, nodes: nodesOfLine }) =>
    nodesOfLine.flatMap((node): Finding[] => {
      const name = nameOf(node);
      if (name === undefined || settled.has(name)) return [];
      // Only its first use is reported.
      settled.add(name);
      const cause = name.endsWith("[]")
        ? `the array ${name.slice(0, -2)} is used, and this program never dimensions it`
        : `${name} is read, and this program never sets it`;
      return [{ line, severity: "warning", cause }];
    }),
  );
}

/** An array's name ends in "[]". */
function nameOf(node: TreeNode): string | undefined {
  if (node.kind === "variable" || node.kind === "formatVariable") return node.name;
  return node.kind === "element" || node.kind === "wholeArray" ? `${node.name}[]` : undefined;
}

function namesSetBy(node: TreeNode): string[] {
  switch (node.kind) {
    case "let":
      return node.assignments.flatMap(({ target }) => setThrough(target));
    case "dim":
      return node.dimensions.map(({ name, bounds }) => (bounds.length > 0 ? `${name}[]` : name));
    case "for":
      return [node.variable];
    case "define":
      return [...node.parameters];
    case "iolist":
      return setByReading(node.list);
    case "directive":
      return node.list && node.invocation.signature.items === "inputs" ? setByReading(node.list) : [];
    case undefined:
      return OUTPUT_KINDS.includes(node.parameter.kind) ? setThrough(node.value) : [];
    default:
      return [];
  }
}

function setByReading({ items }: ItemList): string[] {
  return items.flatMap((item) => (item.kind === "value" ? setThrough(item.value) : []));
}

/** Storing into an element or a substring needs its array or string to be there already. */
function setThrough(target: OperandValue): string[] {
  return target.kind === "variable" || target.kind === "wholeArray" ? [nameOf(target)!] : [];
}
