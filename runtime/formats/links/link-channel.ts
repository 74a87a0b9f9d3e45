// A channel opened on a link. With "DLINK" its lists take the format; with "LINK" they take variables, which the
// format converts. Either way the link works out the keys.
import type { OpenFile, WriteOptions } from "../../../filesys/index.ts";
import type { IoOptions, ReadVerb, WriteVerb } from "../../channels/channel.ts";
import type { ItemReader, ItemWriter } from "../../channels/items.ts";
import { FileChannel } from "../../files/file-channel.ts";
import type { Task } from "../../task/task.ts";
import { FieldsFromFormat, FieldsToFormat } from "../fields.ts";
import type { FormatData } from "../format-data.ts";
import { wholeRecordFor } from "../stored-records.ts";
import type { Link } from "./link.ts";

export interface LinkOpening {
  readonly link: Link;
  readonly mode: "LINK" | "DLINK";
  /** The parts of OPT=. */
  readonly words: ReadonlyMap<string, string | undefined>;
  /** Where "LINK" converts its records: the alias that OPT= names, or else an area that no program sees. */
  readonly data: FormatData;
}

export class LinkChannel extends FileChannel {
  constructor(
    task: Task,
    file: OpenFile,
    readonly opening: LinkOpening,
  ) {
    super(task, file, task.settings.separator);
  }

  override readItems(verb: ReadVerb, options: IoOptions): ItemReader {
    const { mode, data } = this.opening;
    if (mode === "DLINK") return super.readItems(verb, options);
    data.load(this.formatted(this.fetchConverted(verb, options)));
    return new FieldsFromFormat(data, true);
  }

  override writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    const { mode, data } = this.opening;
    if (mode === "DLINK") return super.writeItems(verb, options);
    const deliver = (record: string): void => {
      this.writeRecord("WRITE", record, options);
      data.load(record);
    };
    return new FieldsToFormat(data, deliver, true);
  }

  protected override put(record: string, options: WriteOptions): void {
    this.file.write(record, this.keyed(record, options));
  }

  /** Any KEY= that the program gave is ignored, as the manual says. */
  protected keyed(record: string, options: WriteOptions): WriteOptions {
    const bytes = this.formatted(record);
    return this.file.type === "direct" ? { ...options, key: this.opening.link.primaryKeyOf(bytes) } : options;
  }

  protected formatted(record: string): string {
    return wholeRecordFor(this.opening.link.format, record, this.name);
  }
}

export function openLinks(task: Task): LinkOpening[] {
  return task.channels.entries().flatMap(([, channel]) => (channel instanceof LinkChannel ? [channel.opening] : []));
}
