// JSON Lines: one object on each line, whose members are named as the columns are.
import { type Faults, shown } from "../faults.ts";
import type { TextSource } from "../text/text-source.ts";
import type { Column, ColumnNames, RawRow, RawTable, Values } from "./column.ts";

type Refuse = (place: string, cause: string) => void;

/** Matches every string of a flat object in turn. Those with a colon after them are names. */
const STRINGS = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;

export class JsonTable implements RawTable {
  readonly expectsPoint = true;
  private readonly warnings = new Set<string>();

  constructor(
    private readonly source: TextSource,
    private readonly names: ColumnNames,
    private readonly faults: Faults,
  ) {
    // This is what a failed export leaves, and with --replace it would empty a file.
    const [start = ""] = source.pieces();
    if (start.trim() === "" && source.fractionRead === 1) throw source.error("it is empty");
  }

  *rows(refuse: Refuse): Generator<RawRow> {
    let number = 0;
    for (const text of this.source.lines()) {
      const line = text.trim();
      number++;
      if (line === "") continue;
      if (number === 1 && /^(?:\[|\{$)/.test(line)) {
        throw this.source.error("this is JSON, and JSON Lines has one whole object on each line; jq -c converts it");
      }
      const cells = this.cellsOf(line, number, refuse);
      if (cells !== undefined) yield { number, cells };
    }
  }

  placeOf(row: number, column?: number): string {
    return `line ${row}${column === undefined ? "" : `, ${this.names.columns[column]!.name}`}`;
  }

  private cellsOf(line: string, number: number, refuse: Refuse): RawRow["cells"] | undefined {
    const { names } = this;
    const object = parsed(line);
    if (typeof object === "string") return void refuse(this.placeOf(number), object);
    const cells: RawRow["cells"] = [];
    const flaws: [column: number | undefined, cause: string][] = [];
    const unknown: string[] = [];
    const members = Object.entries(object);
    for (const [name, value] of members) {
      const column = names.find(name);
      if (column === undefined) unknown.push(name);
      else if (cells[column] !== undefined) flaws.push([column, "it is given twice"]);
      else if (typeof value === "object" && value !== null)
        flaws.push([column, "it must be one value, not a list or object"]);
      else cells[column] = this.cellOf(value, number, column);
    }
    for (const name of names.options.ignoreUnknown ? [] : unknown) {
      if (members.length - unknown.length < names.columns.length) flaws.push([undefined, names.unknown(name)]);
      else this.warnOnce(this.placeOf(number), names.extra(name));
    }
    // JSON.parse keeps the last of two members with one name, and says nothing.
    const isFlat = members.every(([, value]) => typeof value !== "object" || value === null);
    const written = isFlat ? [...line.matchAll(STRINGS)].flatMap((match) => (match[2] ? [match[1]!] : [])) : [];
    if (written.length > members.length) {
      flaws.push([
        undefined,
        `${written.find((name, index) => written.indexOf(name) < index) ?? "a name"} is given twice`,
      ]);
    }
    for (const [column, cause] of flaws) refuse(this.placeOf(number, column), cause);
    return flaws.length === 0 ? cells : undefined;
  }

  /** JSON's quotes say where text starts, so a space there is kept. But it changes how a key is found and sorted. */
  private cellOf(value: unknown, row: number, column: number): string | number {
    if (typeof value === "number") return value;
    const { kind, name } = this.names.columns[column]!;
    const text = String(value ?? "");
    if (kind === "text" && /^ +\S/.test(text))
      this.warnOnce(this.placeOf(row, column), `spaces at the start of ${name} are kept`);
    return kind === "text" || kind === "exact" ? text : text.trim();
  }

  private warnOnce(place: string, cause: string): void {
    if (!this.warnings.has(cause)) this.faults.warn(place, cause);
    this.warnings.add(cause);
  }
}

/** An object, or why the line is not one. */
function parsed(line: string): Record<string, unknown> | string {
  try {
    const value: unknown = JSON.parse(line);
    if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
    return `${shown(line)} is not a JSON object`;
  } catch (error) {
    return `this is not JSON: ${(error as SyntaxError).message}`;
  }
}

/** Numbers are JSON numbers, and an empty date is null. */
export function jsonLine(columns: readonly Column[], values: Values): string {
  const members = columns.flatMap(({ name, kind }, index) => {
    const value = values[index];
    if (value === undefined) return [];
    const isText = kind === "text" || kind === "exact";
    return [
      `${JSON.stringify(name)}:${value === "" && !isText ? "null" : kind === "number" ? value : JSON.stringify(value)}`,
    ];
  });
  return `{${members.join(",")}}\n`;
}
