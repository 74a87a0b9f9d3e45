// A format's elements as the columns of a table.
import {
  type CellText,
  type Column,
  converting,
  type Definition,
  type RecordShape,
  type Refuse,
  type Values,
} from "../../filesys/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import type { Cell, Format } from "../formats/format.ts";
import type { Link } from "../formats/links/link.ts";
import { wholeRecordFor } from "../formats/stored-records.ts";
import { columnFor, ElementCells } from "./element-cells.ts";

export class FormatShape implements RecordShape {
  readonly columns: readonly Column[];
  readonly outerPrefix = "RECORD_";
  readonly keyColumns: readonly number[];
  readonly keyOf: ((bytes: string) => string) | undefined;
  private readonly elements: ElementCells;

  constructor(
    private readonly format: Format,
    link: Link | undefined,
    private readonly fileName: string,
    definition: Definition,
    text: CellText,
  ) {
    const keyCells = keyCellsOf(format, link, definition);
    this.elements = new ElementCells(text);
    this.columns = format.cells.map((cell) => columnFor(cell, keyCells.includes(cell)));
    this.keyColumns = keyCells.map((cell) => format.cells.indexOf(cell));
    const cutKey = (bytes: string): string => keyCells.map(({ start, end }) => bytes.slice(start, end)).join("");
    this.keyOf = keyCells.length > 0 ? cutKey : undefined;
  }

  valuesOf(record: string, refuse: Refuse): Values {
    const bytes = formatted(this.format, record, this.fileName, refuse);
    if (bytes === undefined) return [];
    return this.format.cells.map(({ element, start, end }, column) =>
      converting(column, refuse, () => this.elements.textOf(element, bytes.slice(start, end))),
    );
  }

  bytesOf(values: Values, refuse: Refuse, old?: string): string {
    const { format, elements } = this;
    const kept = old === undefined ? undefined : formatted(format, old, this.fileName, refuse);
    return recordFrom(format, ({ element, start, end }, column) => {
      const value = values[column];
      if (value === undefined && kept !== undefined) return kept.slice(start, end);
      const convert = (): string =>
        value === undefined ? elements.defaultBytes(element) : elements.bytesOf(element, value);
      return converting(column, refuse, convert) ?? element.blank;
    });
  }
}

export function recordFrom({ cells, task }: Format, bytesOf: (cell: Cell, index: number) => string): string {
  return cells.map((cell, index) => bytesOf(cell, index) + (cell.endsField ? task.settings.separator : "")).join("");
}

/** The format's part of a stored record, if the record is one of the format's. */
export function formatted(format: Format, record: string, fileName: string, refuse: Refuse): string | undefined {
  try {
    return wholeRecordFor(format, record, fileName);
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    refuse(undefined, error.message);
    return undefined;
  }
}

function keyCellsOf({ cells }: Format, link: Link | undefined, { type, sorts }: Definition): Cell[] {
  if (type === "direct") {
    const parts = link?.keys[0]?.parts;
    const inLink = parts?.map(({ element }) => cells[element.position.firstCell]!);
    return inLink ?? cells.filter(({ element }) => element.attributes.key);
  }
  return (sorts[0]?.segments ?? []).flatMap(({ field, offset, length }) => {
    const first = offset + (field <= 1 ? 0 : (cells.filter(({ endsField }) => endsField)[field - 2]?.end ?? NaN) + 1);
    return cells.filter(({ start, end }) => start < first + length && end > first);
  });
}
