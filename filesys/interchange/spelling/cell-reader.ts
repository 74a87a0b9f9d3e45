// A cell's text to its value. Where the text can mean two things, an option settles it, or else the other cells of its
// column, or else those of the other columns. Nothing is guessed.
import { counted, shown, ValueFault } from "../faults.ts";
import type { Column, RawTable } from "../tables/column.ts";
import { type DateOptions, dateReadings, readTime } from "./dates.ts";
import { type DecimalMark, numberReadings } from "./numbers.ts";

export interface SpellingOptions extends DateOptions {
  readonly decimal?: DecimalMark | undefined;
}

/** What a text means under each convention that can read it. A convention is a decimal mark or an order of dates. */
type Readings = ReadonlyMap<string, string>;
type Conventions = ReadonlySet<string>;

/** Most numbers are already as we spell them, and cannot be a group of thousands. */
const CLEAR_NUMBER = /^(?!-0(?:\.0+)?$)-?(?:0|[1-9]\d*)(?:\.(\d\d?))?$/;
/** Likewise most dates, on the days that every month has. */
const CLEAR_DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
/** A spreadsheet saves TRUE and FALSE in its own language. These are the languages whose months are known. */
const YES = /^(?:y|yes|t|true|1|x|ja?|oui|s[iíì]|sim|waar|vrai|wahr|vero|verdadei?ro)$/i;
const NO = /^(?:n|no|f|false|0|nee|nein|non|n[aã]o|onwaar|faux|falsch|falso)$/i;

/** The option that settles a column's convention. */
function optionFor({ kind }: Column): "decimal" | "dates" | undefined {
  return kind === "number" ? "decimal" : kind === "date" || kind === "datetime" ? "dates" : undefined;
}

function agreed(readings: Readings, conventions?: Conventions): string | undefined {
  const values = new Set([...readings].flatMap(([name, value]) => (conventions?.has(name) === false ? [] : [value])));
  return values.size === 1 ? [...values][0] : undefined;
}

function common(known: Conventions | undefined, others: Iterable<string>): Conventions {
  return new Set([...others].filter((name) => known?.has(name) ?? true));
}

export class CellReader {
  /** The conventions that can read every cell: of each column, and under an option's name, of all such columns. */
  private evidence: Map<number | string, Conventions> | undefined;

  constructor(
    private readonly table: RawTable,
    private readonly columns: readonly Column[],
    private readonly options: SpellingOptions,
  ) {}

  read(cell: string | number, index: number): string {
    const column = this.columns[index]!;
    if (typeof cell === "number") return this.readJsonNumber(cell, index);
    if (cell === "") return cell;
    switch (column.kind) {
      case "text":
      case "exact":
        return checkedText(cell);
      case "time":
        return readTime(cell);
      case "yesno":
        if (!YES.test(cell) && !NO.test(cell)) throw new ValueFault(`${shown(cell)} is neither yes nor no`);
        return YES.test(cell) ? "Y" : "N";
      case "number":
        if (this.options.decimal === "comma" || !CLEAR_NUMBER.test(cell))
          return checkPlaces(this.settle(cell, index), cell, column);
        return checkPlaces(cell.includes(".") ? cell.replace(/\.?0+$/, "") : cell, cell, column);
      default:
        if (column.kind === "date" && CLEAR_DATE.test(cell)) return cell;
        return this.settle(cell, index);
    }
  }

  private readJsonNumber(number: number, index: number): string {
    const column = this.columns[index]!;
    const text = String(number);
    if (Math.abs(number) > Number.MAX_SAFE_INTEGER)
      throw new ValueFault(`${text} has too many digits for a JSON number`);
    if (column.kind !== "number") return this.read(text, index);
    return checkPlaces(numberReadings(text).get("point")!, text, column);
  }

  private readingsOf(text: string, { kind }: Column): Readings {
    return kind === "number" ? numberReadings(text) : dateReadings(text, kind === "datetime", this.options);
  }

  private settle(text: string, index: number): string {
    const column = this.columns[index]!;
    const option = optionFor(column)!;
    const readings = this.readingsOf(text, column);
    const given = this.options[option];
    if (given !== undefined) {
      const value = readings.get(given);
      if (value === undefined) throw new ValueFault(`${shown(text)} cannot be read with --${option} ${given}`);
      return value;
    }
    const value = agreed(readings) ?? this.byEvidence(text, readings, index);
    if (value !== undefined) return value;
    const choices = [...readings].map(([name, meaning]) => `${meaning} (--${option} ${name})`);
    throw new ValueFault(`${shown(text)} is ambiguous: it may be ${choices.join(" or ")}`);
  }

  private byEvidence(text: string, readings: Readings, index: number): string | undefined {
    const column = this.columns[index]!;
    this.evidence ??= this.survey();
    const overall = this.evidence.get(optionFor(column)!);
    const value = agreed(readings, this.evidence.get(index)) ?? agreed(readings, overall);
    // This is how an export writes a number of three decimals, and that must import as it was.
    const isOurs = this.table.expectsPoint && (column.places ?? 0) >= 3 && /^-?\d+\.\d+$/.test(text);
    return value ?? (isOurs && overall?.has("point") ? readings.get("point") : undefined);
  }

  /** Reads the whole table once more, which only an ambiguous cell makes necessary. */
  private survey(): Map<number | string, Conventions> {
    const evidence = new Map<number | string, Conventions>();
    for (const { cells } of this.table.rows(() => {})) {
      for (const [index, cell] of cells.entries()) {
        const column = this.columns[index]!;
        const option = optionFor(column);
        if (option === undefined || typeof cell !== "string" || cell === "") continue;
        try {
          const readings = this.readingsOf(cell, column);
          for (const scope of [index, option]) evidence.set(scope, common(evidence.get(scope), readings.keys()));
        } catch (error) {
          // The cell is reported when its row's turn comes.
          if (!(error instanceof ValueFault)) throw error;
        }
      }
    }
    return evidence;
  }
}

function checkPlaces(value: string, text: string, { places = Infinity }: Column): string {
  const point = value.indexOf(".");
  if (point < 0 || value.length - point - 1 <= places) return value;
  throw new ValueFault(
    `${shown(text)} ${places === 0 ? "is not a whole number" : `has more than ${counted(places, "decimal")}`}`,
  );
}

/** Neither kind of character comes from typing: each shows that the file is damaged, or in some other encoding. */
function checkedText(text: string): string {
  const [odd] = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffd]/.exec(text) ?? [];
  if (odd === undefined) return text;
  const code = odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  throw new ValueFault(`${shown(text)} holds U+${code}, which is not text; if the file is sound, save it as UTF-8`);
}
