// I/O lists. The directive gives a reader or a writer, `io`, and this code takes it through the items in turn, so
// that in `READ (1) N,A[N]` the subscript is the N that was just read.
import { isTarget } from "../syntax/nodes.ts";
import type { Check, Expression, Item } from "../syntax/tree.ts";
import type { ExpressionWriter } from "./expressions.ts";
import { jumpTo } from "./references.ts";

export function writeItems(writer: ExpressionWriter, items: readonly Item[]): string {
  return items.map((item) => writeItem(writer, item, "io")).join(" ");
}

/** `finish` is the code that ends the statement, which a verification's branch must run before it leaves. */
export function readItems(writer: ExpressionWriter, items: readonly Item[], finish = ""): string {
  return items.map((item) => readItem(writer, item, finish)).join(" ");
}

function writeItem(writer: ExpressionWriter, item: Item, io: string): string {
  const { references } = writer;
  if (item.kind === "skip") return `${io}.skip();`;
  if (item.kind === "wholeArray") return `writeArray(${io}, ${references.array(item.name)});`;
  if (item.kind === "list") return `${references.to({ kind: "iolistWriter", target: item.target })}.run(f, ${io});`;
  const { value, mask } = item;
  if (mask !== undefined && value.kind === "format") {
    return `${io}.string(${writer.formatSite(value)}.masked(f, ${writer.string(mask)}, ${writer.occurrence(value)}));`;
  }
  if (mask !== undefined) return `${io}.string(applyMask(t, ${writer.value(value)}, ${writer.string(mask)}));`;
  if (value.kind === "format") return `${writer.formatSite(value)}.writeTo(f, ${io}, ${writer.occurrence(value)});`;
  return value.type === "any"
    ? `writeEither(${io}, ${writer.value(value)});`
    : `${io}.${value.type}(${writer.value(value)});`;
}

function readItem(writer: ExpressionWriter, item: Item, finish: string): string {
  const { references } = writer;
  if (item.kind === "skip") return "io.skip();";
  if (item.kind === "wholeArray") return `readArray(io, ${references.array(item.name)});`;
  if (item.kind === "list") return `${references.to({ kind: "iolistReader", target: item.target })}.run(f, io);`;
  const { value, checks } = item;
  if (!isTarget(value)) return writeItem(writer, item, "io.prompts");
  if (checks !== undefined) return readVerified(writer, value, checks, finish);
  if (value.kind === "format") return `${writer.formatSite(value)}.readFrom(f, io, ${writer.occurrence(value)});`;
  return writer.assign(value, `io.${value.type}()`);
}

/** An answer that has a branch takes it; any other must pass the length or the range, and there must be one. */
function readVerified(writer: ExpressionWriter, target: Expression, checks: readonly Check[], finish: string): string {
  const isNumber = target.type === "number" || checks.some(({ kind }) => kind === "range");
  const code = ["x = io.string();"];
  let limit = "undefined";
  for (const check of checks) {
    if (check.kind === "range") limit = writer.number(check.limit);
    if (check.kind !== "branch") continue;
    const branch = `${isNumber ? "" : writer.assign(target, "x")} ${finish} ${jumpTo(writer.references.line(check.target))}`;
    code.push(`if (x === ${writer.string(check.answer)}) { ${branch} }`);
  }
  for (const check of checks) {
    if (check.kind === "length")
      code.push(`verifyLength(x, ${writer.number(check.least)}, ${writer.number(check.most)});`);
  }
  if (checks.every(({ kind }) => kind === "branch")) code.push("refuseAnswer(x);");
  code.push(writer.assign(target, isNumber ? `verifyNumber(t, x, ${limit})` : "x"));
  return code.join(" ");
}
