// A table file has one setting a line: a word, then values separated by spaces.
import { isTableKeyName } from "../keys/key.ts";
import { TerminalError } from "../terminal-error.ts";
import { singleByteCharset, UTF8, type Charset } from "./charset.ts";
import { emptyTable, LIST_NAMES, POSITION_FIELD, SEQUENCE_NAMES, type TerminalTable } from "./table.ts";

/** A fault in one line, to which the reader adds the place. */
class LineFault extends Error {}

type Setting = (table: TerminalTable, values: string[]) => void;

const REQUIRED_SEQUENCES = ["position", "up", "clear", "erase-line"] as const;
const ESCAPES: Record<string, string> = { e: "\x1b", r: "\r", n: "\n", t: "\t", s: " ", "\\": "\\", "^": "^" };

const SETTINGS: Record<string, Setting> = {
  // The library reads these, before it chooses a file.
  names: () => {},
  charset: (table, values) => (table.charset = charsetOf(only(values))),
  wrap: (table, values) => (table.defersWrap = isFirstOf(values, "deferred", "immediate")),
  "flow-control": (table, values) => (table.usesFlowControl = isFirstOf(values, "yes", "no")),
  "ansi-keys": (table, values) => (table.hasAnsiKeys = isFirstOf(values, "yes", "no")),
  key(table, [name = "", ...sequences]) {
    if (!isTableKeyName(name)) throw new LineFault(`there is no key called "${name}"`);
    if (sequences.length === 0) throw new LineFault(`say what ${name} sends`);
    for (const sequence of sequences) table.keys.set(bytesOf(sequence), name);
  },
  "function-keys"(table, sequences) {
    sequences.forEach((sequence, index) => table.keys.set(bytesOf(sequence), `F${index + 1}`));
  },
  mnemonic(table, [name = "", ...values]) {
    if (!/^[A-Z0-9]{2,31}$/.test(name)) throw new LineFault("a mnemonic's name is 2 to 31 capitals or digits");
    table.mnemonics.set(name, values.length === 0 ? "" : bytesOf(only(values)));
  },
};

/** `load` gives a fresh copy of the table that a `like` line names. */
export function parseTable(text: string, path: string, name: string, load: (name: string) => TerminalTable) {
  let table = emptyTable(name);
  const faults: string[] = [];
  let isFirst = true;
  for (const { word, values, lineNumber } of settingLines(text)) {
    try {
      if (word !== "like") apply(table, word, values);
      else if (isFirst) table = { ...load(only(values)), name };
      else throw new LineFault('"like" must come before the settings that change it');
    } catch (error) {
      if (!(error instanceof LineFault || error instanceof TerminalError)) throw error;
      faults.push(`${path}:${lineNumber}: ${error.message}`);
    }
    isFirst &&= word === "names";
  }
  const missing = REQUIRED_SEQUENCES.filter((required) => !table.sequences[required]);
  if (faults.length === 0 && missing.length > 0) faults.push(`${path}:1: the table lacks ${missing.join(", ")}`);
  if (faults.length > 0) throw new TerminalError("faultyTable", faults.join("\n"));
  return table;
}

export function* settingLines(text: string): Generator<{ word: string; values: string[]; lineNumber: number }> {
  // A backslash at the end continues the line. It leaves a marker, so that later lines keep their numbers.
  const lines = text.replace(/ \\[ \t]*\r?\n/g, " \0 ").split("\n");
  let lineNumber = 1;
  for (const line of lines) {
    const words = line.match(/[^ \t\r\ufeff]+/g) ?? [""];
    const [word = "", ...values] = words.filter((each) => each !== "\0");
    if (word !== "" && !word.startsWith("#")) yield { word: word.toLowerCase(), values, lineNumber };
    lineNumber += words.length - values.length;
  }
}

function apply(table: TerminalTable, word: string, values: string[]): void {
  const sequenceName = SEQUENCE_NAMES.find((name) => name === word);
  const listName = LIST_NAMES.find((name) => name === word);
  if (sequenceName) {
    table.sequences[sequenceName] = values.length === 0 ? "" : bytesOf(only(values));
    if (word === "position" && table.sequences.position!.match(POSITION_FIELD)?.length !== 2) {
      throw new LineFault("a position needs a {row} and a {column}");
    }
  } else if (listName) {
    if (values.length !== 0 && values.length !== 16) throw new LineFault(`expected 16 values, not ${values.length}`);
    table.lists[listName] = values.length === 0 ? undefined : values.map(bytesOf);
  } else if (Object.hasOwn(SETTINGS, word)) {
    SETTINGS[word]!(table, values);
  } else {
    throw new LineFault(`there is no setting called "${word}"`);
  }
}

function only(values: string[]): string {
  if (values.length !== 1) throw new LineFault(`expected one value, not ${values.length}; write a space as \\s`);
  return values[0]!;
}

function isFirstOf(values: string[], first: string, second: string): boolean {
  const value = only(values).toLowerCase();
  if (value !== first && value !== second) throw new LineFault(`expected ${first} or ${second}, not "${value}"`);
  return value === first;
}

function charsetOf(value: string): Charset {
  const name = value.toLowerCase();
  if (name === "utf-8") return UTF8;
  if (name === "ascii") return singleByteCharset("");
  if (name === "latin1")
    return singleByteCharset(String.fromCharCode(...Array.from({ length: 128 }, (_, n) => 128 + n)));
  if (value.length === 128) return singleByteCharset(value);
  throw new LineFault("expected utf-8, ascii, latin1, or the 128 characters from $80$ to $FF$");
}

/** A value is `$1B5B48$` as in a TCONFIG listing, or text with escapes such as `\e[H`, `^A` and `\x9b`. */
function bytesOf(value: string): string {
  if (/^\$([0-9a-f]{2})+\$?$/i.test(value)) return Buffer.from(value.replaceAll("$", ""), "hex").toString("latin1");
  return UTF8.encode(value).replace(/\\x([0-9a-f]{2})|\\(.?)|\^([?@-_])/gi, (all, hex, escaped, control) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (control) return control === "?" ? "\x7f" : String.fromCharCode(control.charCodeAt(0) & 0x1f);
    const byte = ESCAPES[escaped];
    if (byte === undefined) throw new LineFault(`"${all}" is not an escape; write a backslash as \\\\`);
    return byte;
  });
}
