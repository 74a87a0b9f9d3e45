import { BasicError } from "../errors/basic-error.ts";
import { integerInRange, MAX_STRING_BYTES } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { converted } from "./io-options.ts";
import { parseNumber } from "../numbers/task-text.ts";
import { inputHasEnded } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import type { Channel, IoOptions, ReadVerb, WriteVerb } from "./channel.ts";
import { PrintedItems, WrittenItems } from "./item-writers.ts";
import type { ItemReader, ItemWriter } from "./items.ts";

/** Channel 0. */
export class ConsoleChannel implements Channel {
  private reportedEnd = false;

  constructor(private readonly task: Task) {}

  get name(): string {
    return this.task.settings.taskId;
  }

  readItems(verb: ReadVerb, options: IoOptions): ItemReader {
    const prompts = new PrintedItems(this.task, (text) => this.show(text));
    const showPrompts = (): void => {
      prompts.finish(true);
      prompts.text = "";
    };
    const string = (): string => {
      showPrompts();
      return this.readRecord(verb, options);
    };
    return { prompts, string, number: () => parseNumber(this.task, string()), skip: string, finish: showPrompts };
  }

  readRecord(verb: ReadVerb, options: IoOptions): string {
    const { task } = this;
    const { size, length, timeoutSeconds, hasEnd } = options;
    for (const limit of [size, length]) integerInRange(limit ?? 0, 0, MAX_STRING_BYTES, "SIZ= or LEN=");
    const editKeysEnd = verb === "INPUT EDT";
    // The manual makes TIM=0 wait for ever under EDT, and not at all otherwise.
    const waitsForEver = timeoutSeconds === undefined || (editKeysEnd && timeoutSeconds === 0);
    task.prepareToWait();
    const field = task.console.readField({
      size: size || undefined,
      length: length || undefined,
      timeoutMs: waitsForEver ? undefined : timeoutSeconds * 1000,
      editKeysEnd,
    });
    if (field.kind === "timedOut")
      throw new BasicError(Err.busy, `nothing was entered within ${timeoutSeconds} seconds`);
    if (field.kind === "endOfInput") throw this.endOfInput(hasEnd === true);
    task.controlKey = field.controlKey;
    return converted(field.text, options);
  }

  /** A program that asks again after any error would loop for ever, so only an END= is told, and only once. */
  private endOfInput(hasEnd: boolean): Error {
    if (!hasEnd || this.reportedEnd) return inputHasEnded();
    this.reportedEnd = true;
    return new BasicError(Err.endOfFile, "the input has ended");
  }

  writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    if (verb === "WRITE") return new WrittenItems(this.task, "\n", (text) => this.writeRecord(verb, text, options));
    return new PrintedItems(this.task, (text, endsWithComma) =>
      this.show(converted(text, options) + (endsWithComma ? "" : "\n")),
    );
  }

  writeRecord(_verb: WriteVerb, record: string, options: IoOptions): void {
    this.show(converted(record, options));
  }

  private show(text: string): void {
    if (text !== "") this.task.console.write(text);
  }

  close(): void {}
}
