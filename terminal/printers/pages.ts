// Lays a job out on pages, for a PDF or for reading on a screen.
import { Paper, type Mark } from "./marks.ts";

export interface Style {
  readonly isBold: boolean;
  readonly isUnderlined: boolean;
  /** How many columns each character takes: 2 from 'EP' to the end of the line. */
  readonly stretch: number;
}

export interface Run extends Style {
  readonly row: number;
  readonly column: number;
  text: string;
}

export type Page = Run[];

const STYLE_CHANGES: Readonly<Record<string, Partial<Style>>> = {
  BOLDON: { isBold: true },
  BOLDOFF: { isBold: false },
  BU: { isUnderlined: true },
  EU: { isUnderlined: false },
  EP: { stretch: 2 },
  SP: { stretch: 1 },
  LF: { stretch: 1 },
  FF: { stretch: 1 },
};

export function paginate(marks: readonly Mark[], linesPerPage: number): Page[] {
  const pages: Page[] = [];
  const paper = new Paper(linesPerPage);
  let style: Style = { isBold: false, isUnderlined: false, stretch: 1 };
  let column = 0;
  let page: Page = [];
  let openRun: Run | undefined;
  for (const mark of marks) {
    paper.follow(mark);
    if (typeof mark === "string") {
      if (paper.pageCount > pages.length) pages.push(page);
      // Drawing costs by the run, and a report's line is mostly one style.
      if (openRun === undefined) page.push((openRun = { ...style, row: paper.row, column, text: "" }));
      openRun.text += mark;
      column += mark.length * style.stretch;
    } else if ("mnemonic" in mark) {
      const { mnemonic } = mark;
      openRun = undefined;
      const movesPaper = mnemonic === "LF" || mnemonic === "FF";
      if (movesPaper || mnemonic === "CR") column = 0;
      if (movesPaper && paper.row === 0) page = [];
      if (mnemonic in STYLE_CHANGES) style = { ...style, ...STYLE_CHANGES[mnemonic] };
    }
  }
  return pages;
}

/** The column after the last that shows anything. */
export function endOf({ column, text, stretch, isUnderlined }: Run): number {
  const { length } = isUnderlined ? text : text.trimEnd();
  return length === 0 ? 0 : column + length * stretch;
}

/** A page as plain lines. Where text is printed over text, the first stays, since the second is mostly underlining. */
export function linesOf(page: Page): string[] {
  const lines: string[] = [];
  for (const run of page) {
    if (run.text.trim() === "") continue;
    const text = run.stretch === 1 ? run.text : [...run.text].join(" ");
    const line = (lines[run.row] ?? "").padEnd(run.column);
    const under = line.slice(run.column, run.column + text.length);
    const merged = under.replace(/ /g, (_, index: number) => text[index]!) + text.slice(under.length);
    lines[run.row] = (line.slice(0, run.column) + merged + line.slice(run.column + text.length)).trimEnd();
  }
  return Array.from(lines, (line) => line ?? "");
}
