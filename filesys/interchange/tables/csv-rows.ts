// CSV text to rows of cells, and back.
import { createRequire } from "node:module";
import type * as Papa from "papaparse";
import { MAX_ROW_CHARACTERS } from "../text/text-source.ts";

export interface CsvRow {
  /** From 1. A cell with line breaks makes a row of several lines. */
  readonly number: number;
  readonly cells: string[];
  /** Why the row could not be split. */
  readonly flaw: string | undefined;
}

const UNCLOSED = "a quote is never closed";
const STRAY = 'a quoted cell goes on after its closing quote; a quote inside a cell is written twice, as ""';

/** A spreadsheet runs a cell that starts like a formula, and people pad cells with spaces that mean nothing. */
const STARTS_LIKE_FORMULA = /^'*\s*[=+\-@\t]/;
const NEEDS_GUARD = /^'*[=+\-@\s]|[^\S ]$/;
const PLAIN_NUMBER = /^-?(?:\d+\.?\d*|\.\d+)$/;

/** Papa Parse's own streaming is asynchronous, so its core parser is fed here, one piece at a time. */
export function* csvRows(pieces: Iterable<string>, delimiter: string): Generator<CsvRow> {
  const { Parser } = createRequire(import.meta.url)("papaparse") as typeof Papa;
  const parser = new Parser({ delimiter, newline: "\n" });
  let number = 0;
  let rest = "";
  function* parse(isLast: boolean): Generator<CsvRow> {
    const { data, errors, meta } = parser.parse(rest, 0, !isLast) as Papa.ParseResult<string[]>;
    rest = rest.slice(meta.cursor);
    const flaws = new Map(
      errors.toReversed().map(({ row, code }) => [row, code === "MissingQuotes" ? UNCLOSED : STRAY]),
    );
    for (const [index, cells] of data.entries()) yield { number: ++number, cells, flaw: flaws.get(index) };
  }
  for (const piece of pieces) {
    rest += piece;
    yield* parse(false);
    if (rest.length <= MAX_ROW_CHARACTERS) continue;
    yield { number: number + 1, cells: [], flaw: `it has over ${MAX_ROW_CHARACTERS} characters; perhaps ${UNCLOSED}` };
    return;
  }
  rest += "\n";
  yield* parse(true);
}

export function csvLine(cells: readonly string[]): string {
  return `${cells.map((cell) => (/[",;\t\n]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(",")}\n`;
}

/** A leading apostrophe tells a spreadsheet that a cell is text, and tells `unguarded` to keep it as it is. */
export function guarded(text: string, keepsSpaces: boolean): string {
  if (PLAIN_NUMBER.test(text)) return text;
  const needsGuard = keepsSpaces && !text.startsWith("'") ? STARTS_LIKE_FORMULA : NEEDS_GUARD;
  return needsGuard.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string, keepsSpaces: boolean): string {
  if (cell.startsWith("'") && NEEDS_GUARD.test(cell)) return cell.slice(1);
  const text = keepsSpaces ? cell : cell.trim();
  // Other programs write ="007" to keep the zeros, and some put a space before an opening quote.
  const quoted = /^="([^"]*)"$/.exec(text) ?? (text.length < cell.length ? /^ +"([^"]*)" *$/.exec(cell) : null);
  return quoted?.[1] ?? text;
}
