// Readers of single values. Each is told what the value is called, for its message.
import { Fault } from "./findings.ts";
import { suggestion } from "./suggest.ts";

export type ValueReader<Value> = (text: string, what: string) => Value;

const LONGEST_QUOTATION = 40;

/** Text for a message. What follows a colon is left out, since on a DEV line that is where a password goes. */
export function quoted(text: string): string {
  const shown = text.replace(/:.+/, ":...").replace(/\p{Cc}/gu, "?");
  return `"${shown.length > LONGEST_QUOTATION ? `${shown.slice(0, LONGEST_QUOTATION)}...` : shown}"`;
}

export function refuse(text: string, what: string, expected: string, hint = ""): never {
  throw new Fault(
    text === ""
      ? `${what} is missing; it must be ${expected}`
      : `${what} must be ${expected}, not ${quoted(text)}${hint}`,
  );
}

export function integer(low: number, high = Number.MAX_SAFE_INTEGER): ValueReader<number> {
  return (text, what) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    return value >= low && value <= high ? value : refuse(text, what, describeRange(low, high));
  };
}

function describeRange(low: number, high: number): string {
  if (high === Number.MAX_SAFE_INTEGER) return low === 0 ? "a whole number" : `a whole number of ${low} or more`;
  if (high - low > 1) return `a whole number from ${low} to ${high}`;
  return low === high ? `${low}` : `${low} or ${high}`;
}

/** One of a few words, in either case. */
export function choice<const Word extends string>(...words: Word[]): ValueReader<Word> {
  return (text, what) =>
    words.find((word) => word.toUpperCase() === text.toUpperCase()) ??
    refuse(text, what, alternatives(words), text.length > 2 ? suggestion(text, words) : "");
}

export function alternatives(words: readonly string[]): string {
  return `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

export function matching(pattern: RegExp, expected: string): ValueReader<string> {
  return (text, what) => (pattern.test(text) ? text : refuse(text, what, expected));
}

export function optional<Value>(read: ValueReader<Value>): ValueReader<Value | undefined> {
  return (text, what) => (text === "" ? undefined : read(text, what));
}

/** The name of a file, folder or program, which may stand in double quotes. */
export const name: ValueReader<string> = (text, what) => unquoted(text) || refuse("", what, "a name");

export function unquoted(text: string): string {
  return /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
}
