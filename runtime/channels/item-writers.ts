import type { FormatData } from "../formats/format-data.ts";
import { formatNumber } from "../numbers/task-text.ts";
import type { Task } from "../task/task.ts";
import type { Channel } from "./channel.ts";
import type { ItemWriter } from "./items.ts";

/** Lays items out as PRINT does: end to end, with a space or a minus sign before each number. */
export class PrintedItems implements ItemWriter {
  text = "";

  constructor(
    private readonly task: Task,
    private readonly deliver: (text: string, endsWithComma: boolean) => void,
  ) {}

  string(text: string): void {
    this.text += text;
  }

  number(value: number): void {
    const digits = formatNumber(this.task, value);
    this.text += digits.startsWith("-") ? digits : ` ${digits}`;
  }

  skip(): void {}

  finish(endsWithComma: boolean): void {
    this.deliver(this.text, endsWithComma);
  }
}

/** Lays items out as WRITE does: as fields, each followed by `terminator`, with numbers as STR gives them. */
export class WrittenItems implements ItemWriter {
  text = "";

  constructor(
    private readonly task: Task,
    private readonly terminator: string,
    private readonly deliver: (text: string) => void,
    private readonly admitFormat?: Channel["admitFormat"],
  ) {}

  /** In a record, a format has its own separators or none. */
  format(data: FormatData): void {
    if (this.admitFormat === undefined) return this.string(data.bytes);
    this.admitFormat(data.format);
    this.text += data.bytes;
  }

  string(text: string): void {
    this.text += text + this.terminator;
  }

  number(value: number): void {
    this.string(formatNumber(this.task, value));
  }

  skip(): void {
    this.string("");
  }

  finish(): void {
    this.deliver(this.text);
  }
}
