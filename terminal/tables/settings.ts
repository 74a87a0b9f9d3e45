// A table file has one setting a line: a word, then values separated by spaces.
import { singleByteCharset, UTF8, type Charset } from "./charset.ts";

/** A fault in one line, to which the reader adds the place. */
export class LineFault extends Error {}

const ESCAPES: Record<string, string> = { e: "\x1b", r: "\r", n: "\n", t: "\t", s: " ", "\\": "\\", "^": "^" };

export function* settingLines(text: string): Generator<{ word: string; values: string[]; lineNumber: number }> {
  // A backslash at the end continues the line. It leaves a marker, so that later lines keep their numbers.
  const lines = text
    .replace(/\r*\n|\r/g, "\n")
    .replace(/ \\[ \t]*\n/g, " \0 ")
    .split("\n");
  let lineNumber = 1;
  for (const line of lines) {
    const words = line.match(/[^ \t\ufeff]+/g) ?? [""];
    const [word = "", ...values] = words.filter((each) => each !== "\0");
    if (word !== "" && !word.startsWith("#")) yield { word: word.toLowerCase(), values, lineNumber };
    lineNumber += words.length - values.length;
  }
}

export function only(values: string[]): string {
  if (values.length !== 1) throw new LineFault(`expected one value, not ${values.length}; write a space as \\s`);
  return values[0]!;
}

export function isFirstOf(values: string[], first: string, second: string): boolean {
  const value = only(values).toLowerCase();
  if (value !== first && value !== second) throw new LineFault(`expected ${first} or ${second}, not "${value}"`);
  return value === first;
}

export function charsetOf(value: string): Charset {
  const name = value.toLowerCase();
  if (name === "utf-8") return UTF8;
  if (name === "ascii") return singleByteCharset("");
  if (name === "latin1")
    return singleByteCharset(String.fromCharCode(...Array.from({ length: 128 }, (_, n) => 128 + n)));
  if (value.length === 128) return singleByteCharset(value);
  throw new LineFault("expected utf-8, ascii, latin1, or the 128 characters from $80$ to $FF$");
}

/** A value is `$1B5B48$` as in a TCONFIG listing, or text with escapes such as `\e[H`, `^A` and `\x9b`. */
export function bytesOf(value: string): string {
  if (/^\$([0-9a-f]{2})+\$?$/i.test(value)) return Buffer.from(value.replaceAll("$", ""), "hex").toString("latin1");
  return UTF8.encode(value).replace(/\\x([0-9a-f]{2})|\\(.?)|\^([?@-_])/gi, (all, hex, escaped, control) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (control) return control === "?" ? "\x7f" : String.fromCharCode(control.charCodeAt(0) & 0x1f);
    const byte = ESCAPES[escaped];
    if (byte === undefined) throw new LineFault(`"${all}" is not an escape; write a backslash as \\\\`);
    return byte;
  });
}

export function mnemonicOf([name = "", ...values]: string[]): [name: string, sequence: string] {
  if (!/^[A-Z0-9]{2,31}$/i.test(name)) throw new LineFault("a mnemonic's name is 2 to 31 letters or digits");
  return [name.toUpperCase(), values.length === 0 ? "" : bytesOf(only(values))];
}
