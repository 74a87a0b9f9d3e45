// Source without line numbers: each row is a line, unless it ends inside brackets or with a backslash.
import type { SourceLine } from "./source.ts";

/** A bracket still open after this many rows was never meant to be, and its row is left to fail alone. */
const MAX_ROWS_IN_A_LINE = 500;

const NOT_CODE = /"[^"]*"?|!.*|(?:^|[;:]|\b(?:THEN|ELSE)\b)\s*REM(?:ARKS?)?\b(?![$%]).*/gi;

export function joinUnnumbered(rows: readonly string[]): SourceLine[] {
  const shapes = rows.map(shapeOf);
  const lines: SourceLine[] = [];
  for (let first = 0; first < rows.length;) {
    const end = endOfLine(shapes, first);
    lines.push({ number: first + 1, row: first + 1, text: rows.slice(first, end).join("\n") });
    first = end;
  }
  return lines;
}

interface RowShape {
  /** Brackets opened less brackets closed. */
  readonly opens: number;
  readonly endsWithBackslash: boolean;
}

function shapeOf(row: string): RowShape {
  const code = row.replace(NOT_CODE, "");
  const count = (brackets: RegExp): number => code.match(brackets)?.length ?? 0;
  return { opens: count(/[([]/g) - count(/[)\]]/g), endsWithBackslash: code.trimEnd().endsWith("\\") };
}

function endOfLine(shapes: readonly RowShape[], first: number): number {
  const limit = Math.min(shapes.length, first + MAX_ROWS_IN_A_LINE);
  let open = 0;
  for (let row = first; row < limit; row++) {
    open += shapes[row]!.opens;
    if (open <= 0 && !shapes[row]!.endsWithBackslash) return row + 1;
  }
  return first + 1;
}
