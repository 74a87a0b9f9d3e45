// A format's record as the fields of an I/O list, for OPT="LINK" and `#FORMAT = IOL(line)`. Each value in the format
// is a field, unless the format has separators: then a field is all that lies between two of them.
import { NO_PROMPTS, type ItemReader, type ItemWriter } from "../channels/items.ts";
import { Err } from "../errors/codes.ts";
import { formatNumber, parseNumber } from "../numbers/task-text.ts";
import { plainNumber } from "./elements/display.ts";
import type { ElementValue } from "./elements/element.ts";
import { FormatData } from "./format-data.ts";

abstract class Fields {
  /** The cells of the field last taken, which is one value if they are the same. */
  protected first = 0;
  protected last = -1;

  constructor(
    protected readonly data: FormatData,
    readonly barsFormats = false,
  ) {}

  skip(): void {
    const { cells, separators } = this.data.format;
    this.first = ++this.last;
    if (this.first >= cells.length) throw this.data.error(Err.endOfRecord, undefined, "has fewer fields than the list");
    while (separators.length > 0 && this.last < cells.length - 1 && !cells[this.last]!.endsField) this.last++;
  }

  protected get span(): [start: number, end: number] {
    const { cells } = this.data.format;
    return [cells[this.first]!.start, cells[this.last]!.end];
  }
}

export class FieldsFromFormat extends Fields implements ItemReader {
  readonly prompts = NO_PROMPTS;

  string(): string {
    const value = this.next();
    return typeof value === "string" ? value : plainNumber(this.data.format.task, value);
  }

  number(): number {
    const value = this.next();
    return typeof value === "number" ? value : parseNumber(this.data.format.task, value);
  }

  finish(): void {}

  private next(): ElementValue {
    this.skip();
    return this.first === this.last ? this.data.get(this.first) : this.data.bytes.slice(...this.span);
  }
}

/** Builds a new record, so that `like` is untouched if one of the values does not fit. */
export class FieldsToFormat extends Fields implements ItemWriter {
  constructor(
    like: FormatData,
    private readonly deliver: (record: string) => void,
    barsFormats = false,
  ) {
    super(new FormatData(like.name, like.format), barsFormats);
  }

  string(text: string): void {
    this.skip();
    const { data, first } = this;
    if (first !== this.last) data.store(text, ...this.span);
    else data.set(first, this.isNumeric ? parseNumber(data.format.task, text) : text);
  }

  number(value: number): void {
    this.skip();
    const { data, first } = this;
    if (first !== this.last) data.store(formatNumber(data.format.task, value), ...this.span);
    else data.set(first, this.isNumeric ? value : formatNumber(data.format.task, value));
  }

  finish(): void {
    this.deliver(this.data.bytes);
  }

  private get isNumeric(): boolean {
    return this.data.format.cells[this.first]!.element.numbers !== undefined;
  }
}
