// TFF's "XO" and "XI". The manual's XML is a run of tags with no root and unquoted attributes, which no XML library
// would read.
import { BasicError } from "../../errors/basic-error.ts";
import { Err } from "../../errors/codes.ts";
import type { Task } from "../../task/task.ts";
import { Exchange, occurrencesOf, type Choice } from "./exchange.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "amp", "<": "lt", ">": "gt", "'": "apos", '"': "quot" };

/** A tag with only text in it, or an empty one. Tags that hold others are passed over. */
const LEAF = /<(([^\s<>/][^\s<>]*?)(?:\s[^<>]*?)?)\s*(?:\/>|>([^<]*)<\/\2\s*>)/g;

function encode(text: string, ending = ";"): string {
  return text.replace(/[&<>'"]/g, (character) => `&${ENTITIES[character]}${ending}`);
}

function decode(text: string, ending = ";"): string {
  const entity = new RegExp(`&(${Object.values(ENTITIES).join("|")})${ending}`, "g");
  return text.replace(entity, (_, name) => Object.keys(ENTITIES).find((character) => ENTITIES[character] === name)!);
}

/** Takes "R" and its argument, as in `R/from/to/`, out of the option. */
function readOption(option: string): { letters: string; replace: (text: string) => string } {
  const [, before = "", rest] = /^..([^R]*)(?:R(.*))?$/s.exec(option)!;
  if (rest === undefined) return { letters: before, replace: (text) => text };
  const [from, to = "", ...after] = rest.slice(1).split(rest.charAt(0));
  if (!from || after.length === 0) {
    throw new BasicError(
      Err.parameter,
      "TFF's R needs the characters to replace and their replacements, as in R/ab/AB/",
    );
  }
  const replace = (text: string): string =>
    text.replace(/./gs, (character) => (from.includes(character) ? to.charAt(from.indexOf(character)) : character));
  return { letters: before + after.join(rest[0]), replace };
}

export function formatToXml([name, dataNames]: readonly [string, ...string[]], option: string, task: Task): string {
  const { letters, replace } = readOption(option);
  const exchange = new Exchange(task, name, dataNames, letters, "CDEeVYS");
  const { data } = exchange;
  const choices: readonly Choice[] = exchange.choices ?? data.format.elements.map((element) => ({ element }));
  const tags = choices.flatMap((choice) =>
    occurrencesOf(choice).map((occurrence) => {
      const { element } = choice;
      const cell = exchange.cellOf(element, occurrence);
      const label = encode(exchange.labelOf(element));
      const start = choice.occurrence === undefined || occurrence === 0 ? label : `${label} OC=${occurrence}`;
      if (data.isBlank(cell) && exchange.has("S")) return `<${start}/>`;
      if (data.isBlank(cell) && !exchange.has("Y")) return "";
      const text = replace(exchange.textOf(element, cell));
      return `<${start}>${exchange.has("E") ? encode(text) : exchange.has("e") ? encode(text, "") : text}</${label}>`;
    }),
  );
  return tags.join("");
}

export function xmlToFormat(
  [name, xml = "", dataNames]: readonly [string, ...string[]],
  option: string,
  task: Task,
): string {
  const { letters, replace } = readOption(option);
  const exchange = new Exchange(task, name, dataNames, letters, "DEeVL");
  let errors = "";
  const updated: string[] = [];
  for (const [, start = "", label = "", content = ""] of xml.matchAll(LEAF)) {
    const element = exchange.elementLabelled(decode(label));
    if (element === undefined) continue;
    const occurrence = Number(attributeIn(start, "OC") ?? Math.min(element.occurrences, 1));
    if (!exchange.isChosen(element, occurrence)) continue;
    const text = replace(exchange.has("E") ? decode(content) : exchange.has("e") ? decode(content, ";?") : content);
    const error = exchange.update(element, occurrence, (cell) =>
      exchange.storeText(element, cell, text, attributeIn(start, "DM")),
    );
    if (error === undefined) updated.push(exchange.listed(element, occurrence));
    else errors += `<ERR>${String(error).padStart(3, "0")}${start}</ERR>`;
  }
  return errors + (exchange.has("L") ? `<updatelist>${updated.join(exchange.has("V") ? " " : "")}</updatelist>` : "");
}

function attributeIn(start: string, name: string): string | undefined {
  const found = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(start);
  return found?.[1] ?? found?.[2] ?? found?.[3];
}
