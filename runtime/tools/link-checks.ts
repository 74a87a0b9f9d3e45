// What `furlong check` finds wrong with the record verbs, and with the names in a format's attributes.
import { constantText, type Invocation, type TreeNode } from "../../compiler/index.ts";
import { attempt } from "../errors/attempt.ts";
import { asBasicError } from "../errors/translation.ts";
import { Dictionary } from "../formats/definitions/dictionary.ts";
import type { Attributes } from "../formats/definitions/format-text.ts";
import type { Format } from "../formats/format.ts";
import type { KeyCoding, PartCoding } from "../formats/records/key-coding.ts";
import { LinksInUse } from "../formats/records/links-in-use.ts";
import { splitCallTarget } from "../programs/call-keywords.ts";
import type { Task } from "../task/task.ts";

type Value = Invocation["trailing"][number]["value"];

const NEED_WHOLE_KEY = ["EXTRACT LINK", "REMOVE LINK"];
const PROCEDURE_ATTRIBUTES = [
  "before",
  "after",
  "check",
  "delete",
  "spelling",
  "merge",
  "finder",
  "visible",
  "refresh",
  "sent",
] as const;
const LINK_ATTRIBUTES = ["refers", "lines"] as const;

function causeOf(action: () => string | undefined | void): string | undefined {
  try {
    return action() ?? undefined;
  } catch (error) {
    return asBasicError(error).message;
  }
}

/** Undefined for a name that stands for a format chosen at run time, and for a faulty one, which is reported anyway. */
function formatNamed(task: Task, name: string): Format | undefined {
  return attempt(() => task.state(Dictionary).findFormat(name.slice(1)), undefined);
}

export function isRecordVerb(node: TreeNode): node is TreeNode & { kind: "directive" | "call" } {
  if (node.kind !== "directive" && node.kind !== "call") return false;
  const first = node.invocation.bracketed?.[0] ?? node.invocation.trailing[0];
  return first?.parameter.kind === "formatData" && first.parameter.name === "format";
}

/** Why the record verb must fail, if it must. */
export function recordVerbFault(task: Task, { signature, bracketed = [], trailing }: Invocation): string | undefined {
  const operands = [...bracketed, ...trailing];
  const given = (name: string): Value[] =>
    operands.flatMap(({ parameter, value }) => (parameter.name === name ? [value] : []));
  const first = operands[0]!;
  const format = first.value.kind === "format" && first.value.type === "string" && formatNamed(task, first.value.name);
  if (!format) return undefined;
  return causeOf(() => {
    const { keys } = task.state(LinksInUse).recordsOf(format);
    const [sort] = given("sort");
    if (sort !== undefined && constantText(sort) === undefined) return undefined;
    const parts = given("parts");
    const order = keys.named(constantText(sort));
    if (NEED_WHOLE_KEY.includes(signature.name) && parts.length > 0 && parts.length < order.parts.length) {
      throw order.wrongCount(parts.length);
    }
    // As a bound, an empty string suits any element.
    const bounds = [...given("from"), ...given("to")].filter((bound) => constantText(bound) !== "");
    return partsFault(task, format, order, parts, bounds);
  });
}

function partsFault(task: Task, format: Format, order: KeyCoding, parts: Value[], bounds: Value[]): string | undefined {
  const count = parts.length + Math.min(bounds.length, 1);
  if (count > order.parts.length) throw order.wrongCount(count);
  const faultOf = (value: Value, { element }: PartCoding): string | undefined => {
    const [type, wanted] = [typeOf(task, value), element.numbers === undefined ? "string" : "number"];
    return type === undefined || type === wanted
      ? undefined
      : `the key part ${format.name}.${element.name} is a ${wanted}, not a ${type}`;
  };
  return [...parts, ...bounds]
    .map((value, index) => faultOf(value, order.parts[Math.min(index, parts.length)]!))
    .find(Boolean);
}

function typeOf(task: Task, value: Value): string | undefined {
  if ("type" in value && value.type !== "any") return value.type;
  if (value.kind !== "format") return undefined;
  const [formatName, elementName] = value.name.split(".") as [string, string];
  const element = formatNamed(task, formatName)?.find(elementName);
  return element && (element.numbers === undefined ? "string" : "number");
}

/** `%F.NAME(2)` is an occurrence, though it is easily meant as the rest of the text. */
export function occurrenceFault(task: Task, name: string, hasOccurrence: boolean): string | undefined {
  const [formatName, elementName = ""] = name.split(".") as [string, string?];
  const format = formatNamed(task, formatName);
  const element = format?.find(elementName);
  return element && causeOf(() => void format!.cellOf(element, hasOccurrence ? 1 : undefined));
}

/** The procedures and links that a format's attributes name, and that do not exist. */
export function attributeFaults(task: Task, format: Format): { line: number; cause: string }[] {
  const faultsIn = (attributes: Attributes, line: number): { line: number; cause: string }[] =>
    [
      ...PROCEDURE_ATTRIBUTES.map((word) => [word, procedureFault(task, attributes[word])] as const),
      ...LINK_ATTRIBUTES.map((word) => [word, causeOf(() => seekLink(task, attributes[word]))] as const),
    ].flatMap(([word, cause]) =>
      cause === undefined ? [] : [{ line, cause: `${word}="${attributes[word]}": ${cause}` }],
    );
  return [
    ...faultsIn(format.attributes, 1),
    ...format.elements.flatMap(({ attributes, line }) => faultsIn(attributes, line)),
  ];
}

/** Text of any other shape is not taken for a procedure's name. */
export function procedureFault(task: Task, text = ""): string | undefined {
  if (!/^\S+::\S+$/.test(text)) return undefined;
  const { name, label } = splitCallTarget(text);
  return causeOf(() => void task.programs.named(name!).outline.pcOf(label!));
}

function seekLink(task: Task, name = ""): void {
  if (name !== "") task.state(Dictionary).recentLink(name);
}
