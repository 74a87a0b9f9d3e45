// The one reader of CSV and JSON Lines. It is synchronous, and holds only a piece of the file at a time.
import { type Faults, ValueFault } from "../faults.ts";
import { CellReader, type SpellingOptions } from "../spelling/cell-reader.ts";
import type { TextSource } from "../text/text-source.ts";
import { type Column, ColumnNames, type NamingOptions, type RawTable, type Values } from "./column.ts";
import { type CsvOptions, CsvTable } from "./csv-table.ts";
import { JsonTable } from "./json-table.ts";

export type TableForm = "csv" | "jsonl";

export interface TableOptions extends NamingOptions, CsvOptions, SpellingOptions {}

export interface Row {
  readonly number: number;
  readonly values: Values;
  /** The columns whose cells could not be read. They have been reported, and their values are undefined. */
  readonly unread: readonly number[];
}

export class TableReader {
  private readonly table: RawTable;
  private readonly cells: CellReader;

  /** Faults in a header are reported at once. */
  constructor(
    source: TextSource,
    form: TableForm,
    columns: readonly Column[],
    options: TableOptions,
    private readonly faults: Faults,
  ) {
    const names = new ColumnNames(columns, options);
    this.table = form === "csv" ? new CsvTable(source, names, options, faults) : new JsonTable(source, names, faults);
    this.cells = new CellReader(this.table, columns, options);
  }

  /** A row that cannot be split into cells is reported, and left out. */
  *rows(): Generator<Row> {
    for (const { number, cells } of this.table.rows((place, cause) => this.faults.add(place, cause))) {
      const values: Values = [];
      const unread: number[] = [];
      for (let column = 0; column < cells.length; column++) {
        const cell = cells[column];
        try {
          if (cell !== undefined) values[column] = this.cells.read(cell, column);
        } catch (error) {
          if (!(error instanceof ValueFault)) throw error;
          this.refuse(number, column, error.message);
          unread.push(column);
        }
      }
      yield { number, values, unread };
    }
  }

  /** Reports a fault in a row, or in one of its cells. */
  refuse(row: number, column: number | undefined, cause: string): void {
    this.faults.add(this.table.placeOf(row, column), cause);
  }
}
