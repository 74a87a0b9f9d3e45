import { joinListing, startsWithLineNumber } from "./numbered.ts";
import { joinUnnumbered } from "./unnumbered.ts";

/** One line of a program, with its continuations joined. */
export interface SourceLine {
  readonly number: number;
  /** What follows the number. A line break stands wherever the text ran on to another row. */
  readonly text: string;
  /** Where the line starts in its file, from 1. A line that was typed or EXECUTEd has none. */
  readonly row?: number;
  /** In a listing, the parts of the text that came from each of its rows. */
  readonly pieces?: readonly Piece[];
  /** The row of an earlier, different line with the same number. */
  readonly replacesRow?: number | undefined;
}

/** Where it starts in the text, how far below the line's first row it is, and its column there, all from 0. */
export type Piece = readonly [offset: number, rowsBelow: number, column: number];

/** Where a character of the line's text is in its file, from 1. */
export function placeInFile(line: SourceLine, offset: number): { row: number; column: number } {
  const { text, number, row = number, pieces } = line;
  const rowsBefore = text.slice(0, offset).split("\n");
  const [start, rowsBelow, column] = pieces?.findLast(([from]) => from <= offset) ?? [
    offset - rowsBefore.at(-1)!.length,
    rowsBefore.length - 1,
    0,
  ];
  return { row: row + rowsBelow, column: column + offset - start + 1 };
}

export interface Source {
  /** False for source written without line numbers, which alone has blocks. */
  readonly numbered: boolean;
  /** In order of number. */
  readonly lines: readonly SourceLine[];
}

/** Says whether text is a correct line of BASIC, which is how a page heading is told from a statement. */
export type StatementTest = (text: string) => boolean;

export function readSource(rows: readonly string[], isStatement: StatementTest): Source {
  if (!isPlainListing(rows)) {
    const lines = joinUnnumbered(rows);
    if (!isListing(lines, isStatement)) return { numbered: false, lines };
  }
  return { numbered: true, lines: joinListing(rows, isStatement) };
}

const startsWithWord = (text: string): boolean => /^[A-Za-z]/.test(text);

/** Most listings need no vote, which an editor would pay for at every key. */
function isPlainListing(rows: readonly string[]): boolean {
  return startsWithLineNumber(rows[0] ?? "") && !rows.some(startsWithWord);
}

/** By majority, so that neither a title nor one stray number decides. */
function isListing(lines: readonly SourceLine[], isStatement: StatementTest): boolean {
  const numbered = lines.filter(({ text }) => startsWithLineNumber(text)).length;
  if (numbered === 0) return false;
  const atMargin = lines.filter(({ text }) => startsWithWord(text));
  return atMargin.length <= numbered || atMargin.filter(({ text }) => isStatement(text)).length <= numbered;
}
