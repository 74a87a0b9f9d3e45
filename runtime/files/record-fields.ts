import type { Channel } from "../channels/channel.ts";
import { NO_PROMPTS, type ItemReader } from "../channels/items.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { FormatData } from "../formats/format-data.ts";
import { bytesFor, isRecordEnd, wrongLength } from "../formats/stored-records.ts";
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
  /** A format that stopped short of the record's end and has nothing after it so far, with the bytes that it had. */
  private unfinished: { readonly data: FormatData; readonly before: string } | undefined = undefined;

  constructor(
    task: Task,
    private readonly record: string,
    private readonly separator: string,
    private readonly channel: Channel,
  ) {
    super(task);
  }

  format(data: FormatData): void {
    const { format } = data;
    this.channel.admitFormat?.(format);
    const bytes = bytesFor(format, this.record, this.offset, this.channel.name);
    this.offset += format.size;
    this.unfinished = isRecordEnd(format, this.record, this.offset) ? undefined : { data, before: data.bytes };
    data.load(bytes);
  }

  override finish(): void {
    if (this.unfinished === undefined) return;
    const { data, before } = this.unfinished;
    data.load(before);
    throw wrongLength(data.format, data.format.size + this.record.length - this.offset, this.channel.name);
  }

  string(): string {
    const { record, offset } = this;
    let end = record.indexOf(this.separator, offset);
    if (end < 0) end = this.finalLineFeed();
    this.offset = end + 1;
    this.count++;
    this.unfinished = undefined;
    return record.slice(offset, end);
  }

  /** PRINT ends a record with a line feed where WRITE puts a separator. */
  private finalLineFeed(): number {
    const { record, count } = this;
    let end = record.length - 1;
    while (record[end] === "\0") end--;
    if (end >= this.offset && record[end] === "\n") return end;
    const fields = `${count} field${count === 1 ? "" : "s"}`;
    throw new BasicError(Err.endOfRecord, `this record of ${this.channel.name} has ${fields}, and the list needs more`);
  }
}

/** Each field is the next line of something that has no records. */
export class Lines extends FieldReader {
  private hasRead = false;

  constructor(
    task: Task,
    private readonly nextLine: () => string,
  ) {
    super(task);
  }

  string(): string {
    this.hasRead = true;
    return this.nextLine();
  }

  /** A READ with no variables passes over one line, as it passes over one record in other files. */
  override finish(): void {
    if (!this.hasRead) this.nextLine();
  }
}
