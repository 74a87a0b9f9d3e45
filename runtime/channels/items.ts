// The two ends of an I/O list. A directive makes one of them, and generated code takes it through the list's items.
import type { FormatData } from "../formats/format-data.ts";
import type { BasicArray } from "../variables/basic-array.ts";

interface ItemList {
  /** Moves a whole format. Without this, a format is one string. */
  format?(data: FormatData): void;
  /** Under OPT="LINK" a list has only variables. */
  readonly barsFormats?: boolean;
}

export interface ItemWriter extends ItemList {
  string(text: string): void;
  number(value: number): void;
  /** The item `*`. */
  skip(): void;
  /** After the last item. */
  finish(endsWithComma: boolean): void;
}

export interface ItemReader extends ItemList {
  string(): string;
  number(): number;
  /** The item `*`. */
  skip(): void;
  /** Takes the items that are not variables. */
  readonly prompts: ItemWriter;
  /** After the last item. */
  finish(): void;
}

/** For a channel that has nowhere to show a prompt. */
export const NO_PROMPTS: ItemWriter = { string() {}, number() {}, skip() {}, finish() {} };

export function writeEither(writer: ItemWriter, value: number | string): void {
  if (typeof value === "number") writer.number(value);
  else writer.string(value);
}

export function writeArray(writer: ItemWriter, { values }: BasicArray): void {
  for (const value of values) writeEither(writer, value);
}

export function readArray(reader: ItemReader, { values }: BasicArray): void {
  for (let index = 0; index < values.length; index++) {
    values[index] = typeof values[index] === "number" ? reader.number() : reader.string();
  }
}
