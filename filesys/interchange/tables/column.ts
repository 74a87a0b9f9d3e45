// Tables, as CSV and JSON Lines hold them. Between a reader or writer and its user every value is text in one spelling:
//
//   number     -1234.5                 date       2024-01-31
//   yesno      Y or N                  time       23:59:00
//   text       without padding         datetime   2024-01-31 23:59:00
//   exact      text, with its spaces
//
// An empty cell is "", and a column that the table lacks is undefined.
import { InterchangeError, shown } from "../faults.ts";

export type ColumnKind = "text" | "exact" | "number" | "date" | "time" | "datetime" | "yesno";

export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
  /** Another name that a header may give it. */
  readonly heading?: string | undefined;
  /** The most decimals that a number may have. */
  readonly places?: number | undefined;
  /** Whether a header must have it. */
  readonly required?: boolean | undefined;
}

/** In the order of the columns. */
export type Values = (string | undefined)[];

/** A row before its cells are understood. */
export interface RawRow {
  /** From 1, as a spreadsheet would number it. */
  readonly number: number;
  /** In the order of the columns. */
  readonly cells: (string | number | undefined)[];
}

export interface RawTable {
  /** Starts from the first row at each call. Rows that cannot be split into cells go to `refuse`. */
  rows(refuse: (place: string, cause: string) => void): Iterable<RawRow>;
  /** Such as `row 5, column 3 (BALANCE)`. */
  placeOf(row: number, column?: number): string;
  /** Whether the table is of the form in which furlong writes numbers with a decimal point. */
  readonly expectsPoint: boolean;
}

export interface NamingOptions {
  /** Headings, each with the name of the column that it stands for. */
  readonly map?: readonly (readonly [heading: string, name: string])[] | undefined;
  readonly ignoreUnknown?: boolean | undefined;
}

const MOST_NAMES_SHOWN = 12;

/** Case, accents, spaces and punctuation do not matter in a heading. */
const loosely = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Finds the column that a heading means. */
export class ColumnNames {
  private readonly exact = new Map<string, number>();
  /** Undefined where two columns share a spelling. */
  private readonly loose = new Map<string, number | undefined>();

  constructor(
    readonly columns: readonly Column[],
    readonly options: NamingOptions,
  ) {
    for (const [index, { name }] of columns.entries()) {
      this.exact.set(name, index);
      this.loose.set(loosely(name), this.loose.has(loosely(name)) ? undefined : index);
    }
    const headings = columns.map(({ heading = "" }) => loosely(heading));
    for (const [index, heading] of headings.entries()) {
      if (heading === "" || this.loose.has(heading)) continue;
      this.loose.set(heading, headings.lastIndexOf(heading) === index ? index : undefined);
    }
    for (const [heading, name] of options.map ?? []) {
      if (options.map!.some(([other, target]) => other === heading && target !== name)) {
        throw new InterchangeError(
          `--map gives ${shown(heading)} two columns; for a field that is also the key, use --key`,
        );
      }
      const index = this.find(name);
      if (index === undefined) throw new InterchangeError(`--map names ${name}, and the columns are ${this.list()}`);
      this.exact.set(heading, index);
      this.loose.set(loosely(heading), index);
    }
    this.loose.delete("");
  }

  find(heading: string): number | undefined {
    return this.exact.get(heading) ?? this.exact.get(heading.trim().toUpperCase()) ?? this.loose.get(loosely(heading));
  }

  list(): string {
    const names = this.columns.slice(0, MOST_NAMES_SHOWN).map(({ name }) => name);
    return names.join(", ") + (this.columns.length > MOST_NAMES_SHOWN ? ", ..." : "");
  }

  /** Where every column has been found, a further heading cannot be a misspelling, and earns only this warning. */
  extra(heading: string): string {
    return `${shown(heading)} is not one of the file's columns, and is left out`;
  }

  unknown(heading: string): string {
    const remedy = `use --map ${shown(`${heading}=NAME`)}, or leave it out with --ignore-unknown`;
    return `${shown(heading)} is not one of the columns (${this.list()}); ${remedy}`;
  }
}
