// How a file's records look as rows. A shape deals with the bytes of the record; a key or index that is kept outside
// the record gets a column before the shape's own.
import type { Definition } from "../../stored/definition.ts";
import { ValueFault } from "../faults.ts";
import { hasOuterKey, isNumbered, type StoredRecord } from "../records.ts";
import type { Column, Values } from "../tables/column.ts";
import type { CellText } from "./cell-text.ts";

/** Reports a fault in one column, or in the record as a whole. */
export type Refuse = (column: number | undefined, cause: string) => void;

export interface RecordShape {
  readonly columns: readonly Column[];
  /** Starts the name of the column for an outer key or index, to keep it apart from the shape's names. */
  readonly outerPrefix: string;
  /** The columns from which the key is made, if it is made from the record. */
  readonly keyColumns: readonly number[];
  valuesOf(bytes: string, refuse: Refuse): Values;
  /** Columns with no value keep what they have in `old`. */
  bytesOf(values: Values, refuse: Refuse, old?: string): string;
  /** For a DIRECT file whose key follows from its record. */
  readonly keyOf?: ((bytes: string) => string) | undefined;
}

/** Runs `convert`, and reports its fault in place of a result. */
export function converting<T>(column: number, refuse: Refuse, convert: () => T): T | undefined {
  try {
    return convert();
  } catch (error) {
    if (!(error instanceof ValueFault)) throw error;
    refuse(column, error.message);
    return undefined;
  }
}

export class RecordTable {
  readonly columns: readonly Column[];
  readonly keyColumns: readonly number[];
  /** 1 if there is an outer column, else 0. */
  private readonly shift: number;

  /** With `omitsKey`, a key that the shape can make has no column. */
  constructor(
    private readonly definition: Definition,
    private readonly shape: RecordShape,
    private readonly text: CellText,
    omitsKey: boolean,
  ) {
    const { outerPrefix, keyOf } = shape;
    const outer: Column[] = [];
    if (isNumbered(definition)) {
      outer.push({ name: `${outerPrefix}INDEX`, kind: "number", places: 0, required: definition.type === "indexed" });
    } else if (hasOuterKey(definition) && !(keyOf && omitsKey)) {
      outer.push({ name: `${outerPrefix}KEY`, kind: "exact", required: keyOf === undefined });
    }
    this.shift = outer.length;
    this.columns = [...outer, ...shape.columns];
    this.keyColumns = outer[0]?.required ? [0] : shape.keyColumns.map((column) => column + this.shift);
  }

  valuesOf({ key, index, bytes }: StoredRecord, refuse: Refuse): Values {
    const values = this.shape.valuesOf(bytes, this.shifted(refuse));
    // A row whose key is empty is taken for a mistake, so a key that is truly blank is spelled out.
    if (this.shift > 0) values.unshift(index?.toString() ?? this.text.textOf(key || "\0"));
    const blankKey = this.lacksKey(values) ? this.keyColumns[0]! : -1;
    if (this.columns[blankKey]?.kind === "text") values[blankKey] = " ";
    return values;
  }

  recordOf(values: Values, refuse: Refuse, old?: string): StoredRecord {
    const { definition, shape, shift } = this;
    if (this.lacksKey(values))
      refuse(this.keyColumns[0], `the record has no ${isNumbered(definition) ? "index" : "key"}`);
    const bytes = shape.bytesOf(shift === 0 ? values : values.slice(1), this.shifted(refuse), old);
    const outer = shift === 0 ? undefined : values[0];
    if (definition.type === "indexed") {
      if (outer?.startsWith("-")) refuse(0, "an index cannot be negative");
      return { index: Number(outer), bytes };
    }
    if (!hasOuterKey(definition)) return { bytes };
    return { key: outer ? converting(0, refuse, () => this.text.bytesOf(outer)) : shape.keyOf?.(bytes), bytes };
  }

  private lacksKey(values: Values): boolean {
    return this.keyColumns.length > 0 && this.keyColumns.every((column) => !values[column]);
  }

  private shifted(refuse: Refuse): Refuse {
    return (column, cause) => refuse(column === undefined ? undefined : column + this.shift, cause);
  }
}
