// A CSV file as people save it: finds its delimiter and its header, and passes over what is not data.
import { counted, type Faults, shown } from "../faults.ts";
import type { TextSource } from "../text/text-source.ts";
import type { ColumnNames, RawRow, RawTable } from "./column.ts";
import { type CsvRow, csvRows, unguarded } from "./csv-rows.ts";

export interface CsvOptions {
  readonly delimiter?: string | undefined;
  /** False if the cells are in the order of the columns, with no header above them. */
  readonly header?: boolean | undefined;
  /** The rows above this one are a title, whatever they look like. */
  readonly headerRow?: number | undefined;
  /** Takes a row that stops early as ending in empty cells. */
  readonly shortRows?: boolean | undefined;
  readonly totals?: "skip" | "keep" | undefined;
}

/** Of two that suit a file equally, the earlier is taken. */
const DELIMITERS = [",", ";", "\t", "|", ", ", "; "];
/** How far down the header may be. */
const SAMPLE_ROWS = 100;
const TOTAL = /^(?:grand |sub-?)?(?:totals?|sum):?$/i;

const isBlank = (cell: string): boolean => cell.trim() === "";

/** How well one delimiter splits the start of the file. */
interface Trial {
  readonly delimiter: string;
  readonly header: CsvRow | undefined;
  readonly above: readonly CsvRow[];
  readonly knownHeadings: number;
  /** How many rows are as wide as the header. */
  readonly evenRows: number;
}

export class CsvTable implements RawTable {
  readonly expectsPoint: boolean;
  private readonly delimiter: string;
  /** The last row before the records. */
  private readonly headerRow: number;
  private readonly headings: readonly string[];
  /** For each cell of a row, the column that it fills. */
  private readonly targets: readonly (number | undefined)[];
  /** Empty headings at the end do not count. */
  private readonly width: number;
  private readonly keepsSpaces: readonly boolean[];

  constructor(
    private readonly source: TextSource,
    private readonly names: ColumnNames,
    private readonly options: CsvOptions,
    faults: Faults,
  ) {
    const { delimiter, header, above } = this.bestTrial();
    const hasHeader = options.header !== false;
    const { columns } = names;
    this.delimiter = delimiter;
    this.expectsPoint = delimiter.startsWith(",");
    this.headerRow = hasHeader ? header.number : header.number - 1;
    const written = hasHeader ? header.cells : columns.slice(0, header.cells.length).map(({ name }) => name);
    this.headings = written.map((cell) => unguarded(cell, false));
    this.targets = this.headings.map((heading) => names.find(heading));
    this.width = this.headings.findLastIndex((heading) => heading !== "") + 1;
    // Where the header is padded, so are the rows.
    const isPadded = written.some((cell) => cell !== cell.trim());
    this.keepsSpaces = this.targets.map((target) => !isPadded && columns[target ?? -1]?.kind === "exact");
    this.checkHeader(header.number, faults);
    for (const { number } of above.filter(({ cells }) => this.looksLikeRecord(cells))) {
      const remedy = `move it down, or if it is a title, use --header-row ${header.number}`;
      faults.add(this.placeOf(number), `this looks like a record, and is above the header; ${remedy}`);
    }
  }

  *rows(refuse: (place: string, cause: string) => void): Generator<RawRow> {
    for (const row of csvRows(this.source.pieces(), this.delimiter)) {
      const { number, cells } = row;
      if (number <= this.headerRow || (row.flaw === undefined && this.isFiller(cells))) continue;
      const isTotal = this.options.totals !== "keep" && this.looksLikeTotal(cells);
      if (isTotal && this.options.totals === "skip") continue;
      const flaw = isTotal
        ? "this may be a record or a row of totals; say which with --totals keep or --totals skip"
        : (row.flaw ?? this.flawInWidth(cells));
      if (flaw !== undefined) refuse(this.placeOf(number), flaw);
      else yield { number, cells: this.arranged(cells) };
    }
  }

  placeOf(row: number, column?: number): string {
    if (column === undefined) return `row ${row}`;
    const position = this.targets.indexOf(column) + 1;
    const { name } = this.names.columns[column]!;
    return `row ${row}, column ${position === 0 ? name : `${position} (${name})`}`;
  }

  private bestTrial(): Trial & { header: CsvRow } {
    const { delimiter, header: hasHeader = true } = this.options;
    const trials = (delimiter === undefined ? DELIMITERS : [delimiter]).map((each) => this.tryDelimiter(each));
    const best = trials.toSorted((a, b) => b.knownHeadings - a.knownHeadings || b.evenRows - a.evenRows)[0]!;
    if (best.header === undefined) throw this.source.error("it is empty");
    if (hasHeader && best.knownHeadings === 0) {
      throw this.source.error(
        `none of the first ${SAMPLE_ROWS} rows is a header that names the columns (${this.names.list()}); ` +
          'add one, or use --map "HEADING=NAME", --delimiter or --no-header',
      );
    }
    const rival = trials.find((trial) => trial.evenRows === best.evenRows && trial.delimiter[0] !== best.delimiter[0]);
    if (!hasHeader && best.evenRows > 0 && rival !== undefined) {
      const choices = `${shown(best.delimiter)} or ${shown(rival.delimiter)}`;
      throw this.source.error(`the cells may be divided by ${choices}; say which with --delimiter`);
    }
    return { ...best, header: best.header };
  }

  /** The header is the row that names the most columns, so that a title may name one too. */
  private tryDelimiter(delimiter: string): Trial {
    const sample: CsvRow[] = [];
    const { headerRow = 1 } = this.options;
    for (const row of csvRows(this.source.pieces(), delimiter)) {
      if (row.number < headerRow) continue;
      if (row.number >= headerRow + SAMPLE_ROWS) break;
      if (row.flaw !== undefined || !row.cells.every(isBlank)) sample.push(row);
    }
    const scores = sample.map(({ cells }) =>
      this.options.header === false ? 0 : cells.filter((cell) => this.names.find(cell) !== undefined).length,
    );
    const knownHeadings = Math.max(0, ...scores);
    const header = sample[scores.indexOf(knownHeadings)];
    const isEven = ({ cells, flaw }: CsvRow): boolean =>
      flaw === undefined && cells.length > 1 && cells.length === header!.cells.length;
    const above = sample.slice(0, scores.indexOf(knownHeadings));
    return { delimiter, header, above, knownHeadings, evenRows: sample.filter(isEven).length };
  }

  private checkHeader(row: number, faults: Faults): void {
    const { names, targets } = this;
    const isComplete = names.columns.every((_, index) => targets.includes(index));
    for (const [position, heading] of this.headings.entries()) {
      const place = `row ${row}, column ${position + 1}`;
      const target = targets[position];
      if (target === undefined) {
        if (heading === "" || names.options.ignoreUnknown) continue;
        if (isComplete) faults.warn(place, names.extra(heading));
        else faults.add(place, names.unknown(heading));
      } else if (targets.indexOf(target) < position) {
        faults.add(place, `column ${targets.indexOf(target) + 1} is already ${names.columns[target]!.name}`);
      }
    }
    for (const [index, { name, required }] of names.columns.entries()) {
      if (required && !targets.includes(index))
        faults.add(`row ${row}`, `there is no column ${name}, which is required`);
    }
  }

  /** An empty row, or the header again, as at the top of each page of a report. */
  private isFiller(cells: readonly string[]): boolean {
    if (cells.every(isBlank)) return true;
    const repeats = (heading: string, position: number): boolean => cells[position]?.trim() === heading;
    return this.options.header !== false && this.width > 1 && this.headings.every(repeats);
  }

  /** Sorting a sheet can carry its header down among the records. A title has few cells, and no amounts in place. */
  private looksLikeRecord(cells: readonly string[]): boolean {
    const filled = cells.flatMap((cell, position) => {
      const kind = this.names.columns[this.targets[position] ?? -1]?.kind;
      return isBlank(cell) ? [] : [{ cell, isAmount: kind === "number" || kind === "date" }];
    });
    const amounts = filled.filter(({ isAmount }) => isAmount);
    if (filled.length < 2 || filled[0]!.cell.trim().endsWith(":")) return false;
    if (amounts.length === 0) return filled.length === this.width;
    return filled.length > this.width / 2 && amounts.every(({ cell }) => /\d/.test(cell));
  }

  /** A word such as Total, and then nothing but numbers. */
  private looksLikeTotal(cells: readonly string[]): boolean {
    const first = cells.findIndex((cell) => !isBlank(cell));
    if (first < 0 || !TOTAL.test(cells[first]!.trim())) return false;
    const rest = cells.slice(first + 1).filter((cell) => !isBlank(cell));
    return rest.length > 0 && rest.every((cell) => /^\P{L}+$/u.test(cell));
  }

  private flawInWidth(cells: readonly string[]): string | undefined {
    const { headings, width } = this;
    if (cells.length < width && !this.options.shortRows) {
      const sizes = `it has ${counted(cells.length, "cell")}, not ${width}`;
      return `${sizes}, and may be cut short; if the rest are meant to be empty, use --short-rows`;
    }
    const isUnnamed = (cell: string, position: number): boolean =>
      (position >= headings.length || (headings[position] === "" && !this.names.options.ignoreUnknown)) &&
      !isBlank(cell);
    const stray = cells.findIndex(isUnnamed);
    if (stray < 0) return undefined;
    const remedy =
      stray < headings.length
        ? "name it, or use --ignore-unknown"
        : `a cell that holds ${shown(this.delimiter)} needs quotes`;
    return `column ${stray + 1} has ${shown(cells[stray]!)} and no heading; ${remedy}`;
  }

  private arranged(cells: readonly string[]): RawRow["cells"] {
    const arranged: RawRow["cells"] = [];
    for (const [position, target] of this.targets.entries()) {
      if (target !== undefined) arranged[target] = unguarded(cells[position] ?? "", this.keepsSpaces[position]!);
    }
    return arranged;
  }
}
