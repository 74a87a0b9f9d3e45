// The one reader of CSV and JSON Lines. It is synchronous, and holds only a piece of the file at a time.
import { type Faults, InterchangeError, shown, ValueFault } from "../faults.ts";
import { CellReader, type SpellingOptions } from "../spelling/cell-reader.ts";
import type { TextSource } from "../text/text-source.ts";
import { type Column, ColumnNames, type NamingOptions, type RawTable, type Values } from "./column.ts";
import { type CsvOptions, CsvTable } from "./csv-table.ts";
import { JsonTable } from "./json-table.ts";

export type TableForm = "csv" | "jsonl";

export interface TableOptions extends NamingOptions, CsvOptions, SpellingOptions {
  /** Columns of codes, each with the width to which digits are filled with zeros. A spreadsheet drops them. */
  readonly zeros?: readonly (readonly [name: string, width: string])[] | undefined;
}

/** As a spreadsheet shows an amount, and as BASIC cannot read one. */
const DRESSED_NUMBER = /^ *(?:-?\$? *-?\d{1,3}(?:,\d{3})+\.\d+|-?\$ *[-\d.,]+|\$? *\(\$?[\d,]+\.\d+\)) *$/;

export interface Row {
  readonly number: number;
  readonly values: Values;
  /** The columns whose cells could not be read. They have been reported, and their values are undefined. */
  readonly unread: readonly number[];
}

export class TableReader {
  private readonly table: RawTable;
  private readonly cells: CellReader;
  private readonly widths = new Map<number, number>();
  private readonly doubtedColumns = new Set<number>();

  /** Faults in a header are reported at once. */
  constructor(
    source: TextSource,
    form: TableForm,
    private readonly columns: readonly Column[],
    options: TableOptions,
    private readonly faults: Faults,
  ) {
    const names = new ColumnNames(columns, options);
    this.table = form === "csv" ? new CsvTable(source, names, options, faults) : new JsonTable(source, names, faults);
    this.cells = new CellReader(this.table, columns, options);
    for (const [name, width] of options.zeros ?? []) {
      const column = names.find(name);
      if (column === undefined || !/^[1-9]\d{0,2}$/.test(width)) {
        throw new InterchangeError(
          `--zeros takes a column and a width, such as KEY=6; the columns are ${names.list()}`,
        );
      }
      this.widths.set(column, Number(width));
    }
  }

  /** A row that cannot be split into cells is reported, and left out. */
  *rows(): Generator<Row> {
    for (const { number, cells } of this.table.rows((place, cause) => this.faults.add(place, cause))) {
      const values: Values = [];
      const unread: number[] = [];
      for (let column = 0; column < cells.length; column++) {
        const cell = cells[column];
        try {
          if (cell !== undefined) values[column] = this.valueOf(cell, number, column);
        } catch (error) {
          if (!(error instanceof ValueFault)) throw error;
          this.refuse(number, column, error.message);
          unread.push(column);
        }
      }
      yield { number, values, unread };
    }
  }

  private valueOf(cell: string | number, row: number, column: number): string {
    const value = this.cells.read(cell, column);
    const { kind, name } = this.columns[column]!;
    if (
      kind === "exact" &&
      !this.doubtedColumns.has(column) &&
      name.startsWith("FIELD") &&
      DRESSED_NUMBER.test(value)
    ) {
      this.doubtedColumns.add(column);
      const cause = `${shown(value)} is kept as text; if programs read it as a number, use --numbers ${name}`;
      this.faults.warn(this.table.placeOf(row, column), cause);
    }
    const width = this.widths.get(column);
    return width !== undefined && /^\d+$/.test(value) ? value.padStart(width, "0") : value;
  }

  /** Reports a fault in a row, or in one of its cells. */
  refuse(row: number, column: number | undefined, cause: string): void {
    this.faults.add(this.table.placeOf(row, column), cause);
  }
}
