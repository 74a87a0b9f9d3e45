import { NO_PROMPTS, type ItemReader } from "../channels/items.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { parseNumber } from "../numbers/task-text.ts";
import type { Task } from "../task/task.ts";

/** Hands a file's fields to the variables of a list. */
export abstract class FieldReader implements ItemReader {
  readonly prompts = NO_PROMPTS;

  constructor(private readonly task: Task) {}

  abstract string(): string;

  number(): number {
    const field = this.string();
    return field === "" ? 0 : parseNumber(this.task, field);
  }

  skip(): void {
    this.string();
  }

  finish(): void {}
}

/** The fields of one record. */
export class RecordFields extends FieldReader {
  private offset = 0;
  private count = 0;

  constructor(
    task: Task,
    private readonly record: string,
    private readonly separator: string,
    private readonly fileName: string,
  ) {
    super(task);
  }

  string(): string {
    const { record, offset } = this;
    let end = record.indexOf(this.separator, offset);
    if (end < 0) end = this.finalLineFeed();
    this.offset = end + 1;
    this.count++;
    return record.slice(offset, end);
  }

  /** PRINT ends a record with a line feed where WRITE puts a separator. */
  private finalLineFeed(): number {
    const { record, count } = this;
    let end = record.length - 1;
    while (record[end] === "\0") end--;
    if (end >= this.offset && record[end] === "\n") return end;
    const fields = `${count} field${count === 1 ? "" : "s"}`;
    throw new BasicError(Err.endOfRecord, `this record of ${this.fileName} has ${fields}, and the list needs more`);
  }
}
