// The "KEYWORD=value" strings that follow a WINDOW directive.
import { Attribute, COLOUR_NAMES, isPrintable } from "../screen/cell.ts";
import { TerminalError, type TerminalErrorKind } from "../terminal-error.ts";

export const MAX_NAME_LENGTH = 8;
const MAX_PANELS = 15;

/** The half of a colour that is not given stays as it is. */
export interface ColourChange {
  readonly foreground?: number;
  readonly background?: number;
}

/** "NONE", "LG" for line graphics, or the byte to draw with. */
export type Filling = "NONE" | "LG" | number;

const READERS = {
  NAME: checkName,
  TITLE: (value: string) => value,
  CONTENTS: (value: string) => value,
  BORDER: (value: string) => filling(value, ["NONE", "LG"], "borderCharacter"),
  INIT: (value: string) => filling(value, ["NONE"], "optionValue"),
  BORDERATR: (value: string) => attributes(value, "borderAttribute"),
  SELECTATR: (value: string) => attributes(value, "borderAttribute"),
  TITLEATR: (value: string) => attributes(value, "borderAttribute"),
  INITATR: (value: string) => attributes(value, "attributeValue"),
  BORDERCOLOR: colour,
  INITCOLOR: colour,
  LICOLOR: colour,
  TITLEAT: (value: string) => oneOf(value, ["LEFT", "CENTER", "RIGHT"]),
  PAINTMODE: (value: string) => oneOf(value, ["TOPDOWN", "MIDDLEOUT", "CIRCLEIN"]),
  UPDOWN: (value: string) => oneOf(value, ["UP", "DOWN"]),
  LEFTRIGHT: (value: string) => oneOf(value, ["LEFT", "RIGHT"]),
  WRAP: (value: string) => oneOf(value, ["YES", "NO"]) === "YES",
  SCROLL: (value: string) => oneOf(value, ["YES", "NO"]) === "YES",
  PANELCOUNT: (value: string) => numberUpTo(value, MAX_PANELS) ?? badValue(value, `a number up to ${MAX_PANELS}`),
};

export type OptionName = keyof typeof READERS;
export type WindowOptions = { -readonly [Name in OptionName]?: ReturnType<(typeof READERS)[Name]> };

export const BOX_OPTIONS: readonly OptionName[] = [
  "BORDER",
  "BORDERATR",
  "BORDERCOLOR",
  "TITLE",
  "TITLEAT",
  "TITLEATR",
  "INIT",
  "INITATR",
  "INITCOLOR",
];
export const PANEL_OPTIONS: readonly OptionName[] = [...BOX_OPTIONS, "WRAP", "SCROLL"];
export const CREATE_OPTIONS: readonly OptionName[] = [
  ...PANEL_OPTIONS,
  "NAME",
  "SELECTATR",
  "PAINTMODE",
  "PANELCOUNT",
  "CONTENTS",
  "LICOLOR",
];

export function parseOptions(strings: readonly string[], allowed: readonly OptionName[]): WindowOptions {
  const options: Record<string, unknown> = {};
  for (const option of strings.flatMap(splitOptions)) {
    const equals = option.indexOf("=");
    if (equals < 0) throw new TerminalError("optionFormat", `"${option}" is not of the form KEYWORD=value`);
    const name = option.slice(0, equals).trim().toUpperCase() as OptionName;
    if (!Object.hasOwn(READERS, name)) throw new TerminalError("optionUnknown", `there is no window option ${name}`);
    if (!allowed.includes(name)) throw new TerminalError("optionMisplaced", `${name} does not apply to this directive`);
    if (name in options) throw new TerminalError("optionRepeated", `${name} is given twice`);
    options[name] = READERS[name](option.slice(equals + 1));
  }
  return options;
}

export function checkName(value: string): string {
  const name = value.trim();
  if (name !== "" && name.length <= MAX_NAME_LENGTH && !/[\0-\x1f]/.test(name)) return name;
  throw new TerminalError("windowName", `a name has 1 to ${MAX_NAME_LENGTH} printable characters, unlike "${value}"`);
}

export function applyColour(change: ColourChange | undefined, current: number): number {
  return ((change?.background ?? current >> 4) << 4) | (change?.foreground ?? current & 0x0f);
}

function splitOptions(text: string): string[] {
  const chosen = /^ *SEP= *([^ ])/i.exec(text);
  const parts = text.slice(chosen?.[0].length).split(chosen?.[1] ?? "|");
  // A map is binary and may hold the separator, so it runs to the end of its string.
  const mapIndex = parts.findIndex((part) => /^ *CONTENTS=/i.test(part));
  if (mapIndex >= 0) parts.push(parts.splice(mapIndex).join(chosen?.[1] ?? "|"));
  return parts.filter((part) => part.trim() !== "");
}

function oneOf<const Word extends string>(value: string, words: readonly Word[]): Word {
  return words.find((word) => word === value.trim().toUpperCase()) ?? badValue(value, words.join(" or "));
}

function filling(value: string, words: readonly ("NONE" | "LG")[], unprintable: TerminalErrorKind): Filling {
  const character = /^ *CHAR ?(.) *$/is.exec(value)?.[1];
  if (character === undefined) {
    const word = oneOf(value, [...words, "CLEAR", "CHAR x"]);
    return word === "CLEAR" || word === "CHAR x" ? " ".charCodeAt(0) : word;
  }
  if (!isPrintable(character.charCodeAt(0))) throw new TerminalError(unprintable, "CHAR needs a printable character");
  return character.charCodeAt(0);
}

const ATTRIBUTE_WORDS: Record<string, (bits: number) => number> = {
  NV: (bits) => bits & ~Attribute.reverse,
  RV: (bits) => bits | Attribute.reverse,
  BL: (bits) => bits | Attribute.blink,
  FG: (bits) => bits | Attribute.foreground,
  BG: (bits) => bits & ~Attribute.foreground,
};

function attributes(value: string, kind: TerminalErrorKind): number {
  const combine = (bits: number, word: string) =>
    ATTRIBUTE_WORDS[word]?.(bits) ?? badValue(value, "0 to 15, or NV, RV, BL, FG or BG joined by +", kind);
  return numberUpTo(value, 15) ?? wordsOf(value).reduce<number>(combine, Attribute.foreground);
}

/** A number, or names such as `BACKGR=RED+YELLOW`, in which the colour after BACKGR is the background. */
function colour(value: string): ColourChange {
  const number = numberUpTo(value, 255);
  if (number !== undefined) return { foreground: number & 0x0f, background: number >> 4 };
  const change: { foreground?: number; background?: number } = {};
  wordsOf(value).forEach((word, index, words) => {
    if (word === "BACKGR") return;
    if (!COLOUR_NAMES.includes(word)) badValue(value, "0 to 255, or colours such as BACKGR=BLUE+WHITE");
    change[words[index - 1] === "BACKGR" ? "background" : "foreground"] = COLOUR_NAMES.indexOf(word);
  });
  return change;
}

function wordsOf(value: string): string[] {
  return value.split(/[+=]/).map((word) => word.trim().toUpperCase());
}

function numberUpTo(value: string, limit: number): number | undefined {
  return /^ *\d+ *$/.test(value) && Number(value) <= limit ? Number(value) : undefined;
}

function badValue(value: string, expected: string, kind: TerminalErrorKind = "optionValue"): never {
  throw new TerminalError(kind, `a window option has the value "${value}", where ${expected} is expected`);
}
