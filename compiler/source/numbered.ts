// A listing, as it comes from a printer file or an editor: with a title, page headings and continued lines.
import { FaultCode, SourceError } from "../fault.ts";
import type { Piece, SourceLine, StatementTest } from "./source.ts";

export const MAX_LINE_NUMBER = 65_534;

const NUMBERED = /^\s*(\d+)(?:\s*(?=[A-Za-z?\]!#%])|\s+(?!\s*:)|$)/;
const CONTINUED = /^\s*(\d+) ?:/;
const CLOCK_TIME = /^\s*\d\d?:\d\d\b/;
const PAGE_HEADING = /^[^"=]*\bPAGE\b(?: NO)?[ \t.:#-]*\d|^[\s*=_-]+$/i;
const MONTH_AND_YEAR = /^(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*[ ,.]*\d\d/i;
const PUNCTUATION = /[-+*/=<>(),;:$"]/;
const ASSIGNMENT = /^\s*(LET\s+)?[A-Z]\w*[$%]?=/i;
const CLOSES_BRANCH = /^\s*(ELSE|FI)\b/i;
/** The widths of screens and printers, at which a capture breaks a line wherever it has got to. */
const EDGES = [80, 132];
/** A row this long may have been broken at some other width. */
const LONG_ROW = 64;
const AWAITS_STATEMENT = /(;|\bTHEN|\bELSE)\s*$/i;

export function startsWithLineNumber(row: string): boolean {
  return NUMBERED.test(row);
}

/** What follows the row's line number, if it has one. */
export function splitListingRow(row: string): string | undefined {
  const match = NUMBERED.exec(row);
  return match === null ? undefined : row.slice(match[0].length);
}

/** Splits a line as it is typed or EXECUTEd. Gives undefined if it has no number. */
export function splitLineNumber(text: string, keepsIndent = false): SourceLine | undefined {
  const match = (keepsIndent ? /^\s*(\d+) ?/ : /^\s*(\d+)\s*/).exec(text);
  return match === null ? undefined : { number: checkedNumber(match[1]!), text: text.slice(match[0].length) };
}

/** As at the keyboard, lines may come in any order, and a later line replaces an earlier one of the same number. */
export function joinListing(rows: readonly string[], isStatement: StatementTest): SourceLine[] {
  const listing = new Listing(isStatement);
  rows.forEach((row, index) => listing.add(row, index + 1));
  return [...listing.lines.values()].sort((a, b) => a.number - b.number);
}

function checkedNumber(digits: string, row?: number): number {
  const number = Number(digits);
  if (number >= 1 && number <= MAX_LINE_NUMBER) return number;
  throw new SourceError(FaultCode.lineReference, `line numbers run from 1 to ${MAX_LINE_NUMBER}, not ${digits}`, row);
}

function wrapped(number: number, text: string, row: number): SourceError {
  const cause = `this seems to be the rest of line ${number}; start it with "${number}:", or join the rows`;
  return new SourceError(FaultCode.lineReference, `${cause}: ${text.trim()}`, row);
}

const indentOf = (row: string): number => row.replaceAll("\t", "        ").search(/\S/);

/** Page numbers and dates change from one heading to the next. */
const wordingOf = (row: string): string => row.replace(/[\s\d]+/g, "");

class Listing {
  readonly lines = new Map<number, SourceLine>();
  private current: (SourceLine & { text: string; row: number; pieces: Piece[] }) | undefined;
  private margin = 0;
  private rowAbove = "";
  private readonly titles = new Set<string>();
  /** Whether a blank row, a form feed or a heading has come since the last row of the program. */
  private afterGap = false;

  constructor(private readonly isStatement: StatementTest) {}

  add(printed: string, row: number): void {
    const text = printed.replaceAll("\f", "");
    this.afterGap ||= text !== printed;
    const taken =
      text.trim() !== "" &&
      (this.addWrapped(text, row) ||
        (!this.isPageNumber(text) &&
          (this.addContinued(text, row) || this.addNumbered(text, row) || this.addRunOn(text, row))));
    this.rowAbove = text;
    if (!taken && this.current === undefined) this.titles.add(wordingOf(text));
    this.afterGap = !taken;
  }

  /** Takes the rest of a row that filled the screen or the page. At any other width, it refuses to guess. */
  private addWrapped(text: string, row: number): boolean {
    const { current, rowAbove } = this;
    if (current === undefined || this.afterGap || CONTINUED.test(text) || PAGE_HEADING.test(text)) return false;
    const rest = splitListingRow(text);
    if (rest && this.isStatement(rest)) return false;
    const isIndented = indentOf(text) > this.margin;
    const isInString = current.text.split('"').length % 2 === 0;
    const isAtEdge = EDGES.includes(rowAbove.length);
    const isSuspect = isIndented ? isInString || rest === "" : rowAbove.length >= LONG_ROW;
    if (!(isAtEdge || isSuspect) || this.endsInRemark(current.text)) return false;
    const mends = this.isStatement(current.text + text);
    if (isAtEdge && isSuspect && (mends || (rest === undefined && EDGES.includes(text.length)))) {
      current.pieces.push([current.text.length, row - current.row, 0]);
      current.text += text;
      return true;
    }
    // With a space between them, the rows may be a structured listing's.
    if (!isSuspect || this.isStatement(`${current.text}\n${text}`)) return false;
    if (mends || this.isStatement(current.text + text.trimStart())) throw wrapped(current.number, text, row);
    return false;
  }

  /** Anything may follow a remark, and nothing is lost with it. */
  private endsInRemark(text: string): boolean {
    return this.isStatement(`${text})(`);
  }

  /** A number that stands alone, apart and out of order. Taken as a line, it would wipe out the real one. */
  private isPageNumber(text: string): boolean {
    if (this.current === undefined || !/^\s*\d+\s*$/.test(text) || Number(text) > this.current.number) return false;
    return (this.afterGap || indentOf(text) > this.margin) && !this.continuesExpression(text, "");
  }

  /** `0020:rest` resumes wherever the printer's margin fell, even inside a word. */
  private addContinued(text: string, row: number): boolean {
    const match = CONTINUED.exec(text);
    if (match === null || this.current === undefined) return false;
    if (CLOCK_TIME.test(text) && (this.afterGap || Number(match[1]) !== this.current.number)) return false;
    if (Number(match[1]) !== this.current.number) {
      throw new SourceError(FaultCode.lineReference, `this continues line ${match[1]}, which is not above it`, row);
    }
    this.current.pieces.push([this.current.text.length, row - this.current.row, match[0].length]);
    this.current.text += text.slice(match[0].length);
    return true;
  }

  private addNumbered(text: string, row: number): boolean {
    const match = NUMBERED.exec(text);
    if (match === null) return false;
    const rest = text.slice(match[0].length);
    if ((PAGE_HEADING.test(rest) || MONTH_AND_YEAR.test(rest)) && !this.isStatement(rest)) return false;
    const isTitle = this.titles.size > 0 && this.isProse(rest) && this.titles.has(wordingOf(rest));
    if (isTitle || this.continuesExpression(text, rest)) return false;
    const number = checkedNumber(match[1]!, row);
    this.dropTitleAbove(number);
    const earlier = this.lines.get(number);
    const replacesRow = earlier?.text === rest ? earlier.replacesRow : earlier?.row;
    this.current = { number, text: rest, row, pieces: [[0, 0, match[0].length]], replacesRow };
    this.margin = indentOf(text);
    this.lines.set(this.current.number, this.current);
    return true;
  }

  /** A title such as "1989 GENERAL LEDGER" passes for a line, until a lower number follows it. */
  private dropTitleAbove(number: number): void {
    const { current } = this;
    if (current === undefined || this.lines.size > 1 || current.number < number || !this.isProse(current.text)) return;
    this.lines.clear();
    this.titles.add(wordingOf(current.text));
  }

  private isProse(text: string): boolean {
    return /^[A-Z]+( +[A-Z&.'-]+)+\s*$/i.test(text) && !this.isStatement(text);
  }

  /** An indented row may start with a number that is only a number. */
  private continuesExpression(text: string, rest: string): boolean {
    if (this.current === undefined || indentOf(text) <= this.margin) return false;
    return (rest === "" || !this.isStatement(rest)) && this.isStatement(`${this.current.text}\n${text}`);
  }

  /** A structured listing runs on in indented rows, and a heading may be indented too. */
  private addRunOn(text: string, row: number): boolean {
    const { current } = this;
    if (current === undefined || this.titles.has(wordingOf(text))) return false;
    const joined = `${current.text}\n${text}`;
    const indented = indentOf(text) > this.margin;
    const likeHeading = this.afterGap || PAGE_HEADING.test(text);
    const awaited = CLOSES_BRANCH.test(text) || AWAITS_STATEMENT.test(current.text) || !this.isStatement(current.text);
    if ((indented && !likeHeading) || (awaited && !PAGE_HEADING.test(text)) || (indented && this.isStatement(joined))) {
      current.pieces.push([current.text.length + 1, row - current.row, 0]);
      current.text = joined;
      return true;
    }
    if (!likeHeading && this.isWrapped(current.text, text)) throw wrapped(current.number, text, row);
    const isCode = this.isStatement(text) || (!likeHeading && ASSIGNMENT.test(text));
    if (!isCode || /^\s*!|:\s*$/.test(text)) return false;
    throw new SourceError(FaultCode.lineReference, `this statement has no line number: ${text.trim()}`, row);
  }

  /** A screen capture breaks a long line at the edge, and the first part may be a correct statement by itself. */
  private isWrapped(start: string, rest: string): boolean {
    if (!PUNCTUATION.test(rest) || this.isStatement(rest) || !this.isStatement(start + rest)) return false;
    return !this.endsInRemark(start);
  }
}
