// The files whose channels differ from the usual one, and the choice among them.
import { holdsItems, type OpenFile, TextFile } from "../../filesys/index.ts";
import type { IoOptions, ReadVerb, WriteVerb } from "../channels/channel.ts";
import { converted, selectorOf, sizeOf } from "../channels/io-options.ts";
import { WrittenItems } from "../channels/item-writers.ts";
import type { ItemReader, ItemWriter } from "../channels/items.ts";
import type { Task } from "../task/task.ts";
import { FileChannel } from "./file-channel.ts";
import { Lines, RecordFields } from "./record-fields.ts";

/** Each item is a line of its own. */
class TextChannel extends FileChannel {
  override readonly admitFormat = undefined;

  constructor(
    task: Task,
    override readonly file: TextFile,
    separator: string,
  ) {
    super(task, file, separator);
  }

  override readItems(_verb: ReadVerb, options: IoOptions): ItemReader {
    const size = sizeOf(options);
    this.file.seek(selectorOf(options));
    return new Lines(this.task, () => converted(this.file.readField(this.separator, size), options));
  }

  override readRecord(_verb: ReadVerb, options: IoOptions): string {
    this.file.seek(selectorOf(options));
    return converted(this.file.readBytes(sizeOf(options)), options);
  }

  protected override get itemTerminator(): string {
    return "\n";
  }
}

/** Each variable of a list is an attribute, and those that an item lacks are empty. */
class ItemChannel extends FileChannel {
  override readItems(verb: ReadVerb, options: IoOptions): ItemReader {
    const attributes = this.fetchConverted(verb, options).split(this.separator).values();
    return new Lines(this.task, () => attributes.next().value ?? "");
  }

  override writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    if (verb !== "WRITE") return super.writeItems(verb, options);
    return new WrittenItems(this.task, this.separator, (text) => this.writeRecord(verb, text.slice(0, -1), options));
  }
}

/** Each record is the name of a file. */
class DirectoryChannel extends FileChannel {
  override readItems(verb: ReadVerb, options: IoOptions): ItemReader {
    return new RecordFields(this.task, this.readRecord(verb, options) + this.separator, this.separator, this);
  }

  protected override fetch(verb: ReadVerb, options: IoOptions): string {
    return this.task.codec.toBytes(super.fetch(verb, options));
  }
}

export function channelOn(task: Task, file: OpenFile, separator: string): FileChannel {
  if (file instanceof TextFile) return new TextChannel(task, file, separator);
  if (file.definition && holdsItems(file.definition)) return new ItemChannel(task, file, file.definition.separator);
  return new (file.type === "directory" ? DirectoryChannel : FileChannel)(task, file, separator);
}
