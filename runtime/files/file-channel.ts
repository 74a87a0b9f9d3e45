// Channels on files. The file system moves bytes; fields, separators and TBL= are dealt with here.
import type { KeyChoice, OpenFile, ReadMode, Selector, WriteOptions } from "../../filesys/index.ts";
import type { Channel, IoOptions, ReadVerb, WriteVerb } from "../channels/channel.ts";
import { converted, selectorOf, sizeOf } from "../channels/io-options.ts";
import { PrintedItems, WrittenItems } from "../channels/item-writers.ts";
import type { ItemReader, ItemWriter } from "../channels/items.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Format } from "../formats/format.ts";
import { checkLayout } from "../formats/stored-records.ts";
import { quoted } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";
import { withLockWait } from "./file-options.ts";
import { RecordFields } from "./record-fields.ts";

export const NEXT: ReadMode = { backward: false, extract: false, stayIfMissing: false };

const READ_MODES: Readonly<Record<ReadVerb, ReadMode>> = {
  READ: NEXT,
  INPUT: NEXT,
  "INPUT EDT": NEXT,
  PREAD: { ...NEXT, backward: true },
  FIND: { ...NEXT, stayIfMissing: true },
  EXTRACT: { ...NEXT, extract: true },
  PEXTRACT: { ...NEXT, backward: true, extract: true },
};

/** Each record is read or written by one directive. */
export class FileChannel implements Channel {
  readonly name: string;
  private admitted: Format | undefined = undefined;

  readonly admitFormat: Channel["admitFormat"] = (format) => {
    if (format !== this.admitted) checkLayout(format, this.file);
    this.admitted = format;
  };

  constructor(
    readonly task: Task,
    readonly file: OpenFile,
    protected readonly separator: string,
  ) {
    this.name = task.codec.toBytesWherePossible(file.place.name);
  }

  readItems(verb: ReadVerb, options: IoOptions): ItemReader {
    return new RecordFields(this.task, this.fetchConverted(verb, options), this.separator, this);
  }

  readRecord(verb: ReadVerb, options: IoOptions): string {
    const size = sizeOf(options);
    return converted(this.fetch(verb, options).padEnd(this.file.recordSize, "\0").slice(0, size), options);
  }

  writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    if (verb === "WRITE")
      return new WrittenItems(
        this.task,
        this.itemTerminator,
        (record) => this.store(record, options),
        this.admitFormat,
      );
    return new PrintedItems(this.task, (text, endsWithComma) =>
      this.store(endsWithComma ? text : `${text}\n`, options),
    );
  }

  writeRecord(verb: WriteVerb, record: string, options: IoOptions): void {
    this.store(verb === "PRINT" && this.task.settings.flags.has("PRINTRECORD") ? `${record}\n` : record, options);
  }

  key(choice: KeyChoice, sort?: string): string {
    return this.file.key(choice, sort);
  }

  remove(key: string | undefined): void {
    this.file.remove(key);
  }

  close(): void {
    this.file.close();
  }

  protected get itemTerminator(): string {
    return this.separator;
  }

  protected fetch(verb: ReadVerb, options: IoOptions): string {
    const { timeoutSeconds } = options;
    if (timeoutSeconds === undefined) return this.take(selectorOf(options), READ_MODES[verb]);
    return withLockWait(this.task, timeoutSeconds, () => this.take(selectorOf(options), READ_MODES[verb]));
  }

  protected fetchConverted(verb: ReadVerb, options: IoOptions): string {
    return converted(this.fetch(verb, options), options);
  }

  protected take(selector: Selector, mode: ReadMode): string {
    return this.file.read(selector, mode);
  }

  protected put(record: string, options: WriteOptions): void {
    this.file.write(record, options);
  }

  private store(record: string, options: IoOptions): void {
    const { key, index } = selectorOf(options);
    const { option, hasDom, timeoutSeconds } = options;
    if (option && option.toUpperCase() !== "LOCK") {
      throw new BasicError(Err.parameter, `OPT= on a write must be "LOCK", not ${quoted(option)}`);
    }
    // A SORT file takes only the key, whatever the list holds.
    const bytes = this.file.type === "sort" ? "" : converted(record, options);
    const how = { key, index, step: options.step, mustBeNew: hasDom, keepLocked: Boolean(option) };
    if (timeoutSeconds === undefined) this.put(bytes, how);
    else withLockWait(this.task, timeoutSeconds, () => this.put(bytes, how));
  }
}

/** `deviceError` is raised if the channel is open on something else. */
export function fileChannelOn(task: Task, number: number, deviceError: number = Err.access): FileChannel {
  const channel = task.channels.get(number);
  if (channel instanceof FileChannel) return channel;
  throw new BasicError(deviceError, `channel ${number} is open on ${channel.name}, which is not a file`);
}

export function fileOn(task: Task, number: number, deviceError?: number): OpenFile {
  return fileChannelOn(task, number, deviceError).file;
}
