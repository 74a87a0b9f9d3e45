// TFF's "JO" and "JI".
import { isUtf8 } from "node:buffer";
import { BasicError } from "../../errors/basic-error.ts";
import { Err } from "../../errors/codes.ts";
import { fromDouble } from "../../numbers/arithmetic.ts";
import { Currency } from "../../numbers/currency.ts";
import { UNROUNDED } from "../../numbers/rounding.ts";
import { quoted, toBuffer } from "../../strings/bytes.ts";
import type { Task } from "../../task/task.ts";
import type { Element } from "../elements/element.ts";
import type { Format } from "../format.ts";
import { dataName, Exchange, occurrencesOf } from "./exchange.ts";

type Operands = readonly [string, ...string[]];

/** By an element, or by the kind of date. */
type Masks = Map<Element | string, string>;

const MASKED_KINDS: Readonly<Record<string, string>> = { DM: "date", SM: "datetime", TM: "time" };

function readMasks(list: string, format: Format): Masks {
  const masks: Masks = new Map();
  for (const entry of list.split("|").filter((each) => each.trim() !== "")) {
    const [, code = "", kindMask, ownMask, name] = /^ *(?:([DST]M)=(.+)|OM=(.+?) *\[(.+)\] *)$/.exec(entry) ?? [];
    const owner = name === undefined ? MASKED_KINDS[code] : format.element(name.toUpperCase());
    if (owner === undefined || masks.has(owner) || (typeof owner !== "string" && !owner.isDate)) {
      throw new BasicError(
        Err.parameter,
        `${quoted(entry)} is not a DM=, SM=, TM= or OM= for a date that has no mask yet`,
      );
    }
    masks.set(owner, (kindMask ?? ownMask)!);
  }
  return masks;
}

/** `others` are the data names and the masks, either of which may be left out. */
function begin(task: Task, name: string, others: readonly string[], option: string, known: string) {
  const hasMasks = option.includes("M");
  const names = hasMasks ? others.slice(0, -1) : others;
  if (names.length > 1 || (hasMasks && others.length === 0)) {
    throw new BasicError(Err.parameter, "TFF takes masks if its option has M, and not otherwise");
  }
  const exchange = new Exchange(task, name, names[0], option.slice(2), known);
  const masks = readMasks(hasMasks ? others.at(-1)! : "", exchange.data.format);
  return { exchange, maskOf: (element: Element) => masks.get(element) ?? masks.get(element.kind) };
}

/** In ASCII, so that it means the same whether its reader expects UTF-8 or Windows-1252. */
function jsonString({ codec }: Task, bytes: string): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(codec.toUnicode(bytes)).replace(/[^ -~]/g, escaped);
}

export function formatToJson([name, ...others]: Operands, option: string, task: Task): string {
  const { exchange, maskOf } = begin(task, name, others, option, "BCDMNSUuVWY");
  if (task.state(Currency).style.decimalPoint !== "." && !exchange.has("S")) {
    throw new BasicError(Err.parameter, "with a decimal comma, TFF needs the option S to make valid JSON");
  }
  const { data, choices } = exchange;
  const valueOf = (element: Element, cell: number): string => {
    const text = exchange.textOf(element, cell, maskOf(element));
    if (text === "" && (exchange.has("U") || (element.isDate && exchange.has("u")))) return "null";
    if (element.kind === "yesno" && text !== "" && exchange.has("B")) return String(text === "Y");
    return element.kind === "number" && !exchange.has("S") ? text : jsonString(task, text);
  };
  const entry = (element: Element, suffix: string, occurrences: number[], isArray = false): string[] => {
    const cells = occurrences.map((occurrence) => exchange.cellOf(element, occurrence));
    if (!exchange.has("Y") && cells.every((cell) => data.isBlank(cell))) return [];
    const values = cells.map((cell) => valueOf(element, cell)).join(", ");
    return [`${jsonString(task, exchange.labelOf(element) + suffix)}: ${isArray ? `[${values}]` : values}`];
  };
  const all = data.format.elements.map((element) => ({ element, occurrence: "ALL" as const }));
  const entries = (choices ?? all).flatMap((choice) => {
    const { element } = choice;
    const occurrences = occurrencesOf(choice);
    if (element.occurrences > 0 && choices === undefined && !exchange.has("N"))
      return entry(element, "", occurrences, true);
    return occurrences.flatMap((occurrence) => entry(element, occurrence ? `_OC${occurrence}` : "", [occurrence]));
  });
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** Text from outside is UTF-8, and text that a program built is Windows-1252. */
function parseObject({ codec }: Task, json: string): object | undefined {
  const bytes = toBuffer(json);
  try {
    const parsed: unknown = JSON.parse(isUtf8(bytes) ? bytes.toString().replace(/^\ufeff/, "") : codec.toUnicode(json));
    return typeof parsed === "object" && parsed !== null && !Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** The element that an entry is for, and its values by occurrence. */
function targetsOf(exchange: Exchange, label: string, value: unknown): [Element, number, unknown][] {
  const whole = exchange.elementLabelled(label);
  const [, stem = "", named] = /^(.*)_OC(\d+)$/i.exec(label) ?? [];
  const element = whole ?? exchange.elementLabelled(stem);
  if (element === undefined) return [];
  if (whole === undefined) return [[element, Number(named), value]];
  if (Array.isArray(value)) return value.map((each, index) => [element, index + 1, each]);
  return [[element, Math.min(element.occurrences, 1), value]];
}

function storeValue(exchange: Exchange, element: Element, cell: number, value: unknown, dateMask?: string): void {
  const { data, task } = exchange;
  if (typeof value === "string" || value === null)
    exchange.storeText(element, cell, task.codec.toBytes(value ?? ""), dateMask);
  else if (typeof value === "boolean" && element.kind === "yesno") data.set(cell, value ? "Y" : "N");
  else if (typeof value === "number" && element.kind === "number") data.set(cell, fromDouble(value, UNROUNDED));
  else if (Number.isSafeInteger(value)) exchange.storeText(element, cell, String(value), dateMask);
  else throw data.wrongType(element);
}

export function jsonToFormat([name, json = "", ...others]: Operands, option: string, task: Task): string {
  const { exchange, maskOf } = begin(task, name, others, option, "CDLMNVW");
  const object = parseObject(task, json);
  if (object === undefined) return `{ "error": ${Err.syntax} }`;
  let errors = "";
  const updated: string[] = [];
  for (const [label, given] of Object.entries(object)) {
    for (const [element, occurrence, value] of targetsOf(exchange, task.codec.toBytesWherePossible(label), given)) {
      if (!exchange.isChosen(element, occurrence)) continue;
      const error = exchange.update(element, occurrence, (cell) =>
        storeValue(exchange, element, cell, value, maskOf(element)),
      );
      if (error === undefined) updated.push(`"${exchange.listed(element, occurrence)}"`);
      // The manual lists the last error first.
      else errors = `{ "${dataName(element, occurrence)}": ${error} }${errors}`;
    }
  }
  return errors + (exchange.has("L") ? `{ "update-list": [${updated.join(", ")}] }` : "");
}
