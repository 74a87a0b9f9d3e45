// OPEN with OPT="SPOOL" reads the hold queue as an INDEXED file: its list of jobs, or one job's lines.
import { withPlainGraphics, type Job } from "../../terminal/index.ts";
import type { Channel, IoOptions, ReadVerb } from "../channels/channel.ts";
import type { ItemReader } from "../channels/items.ts";
import { localTimeText } from "../dates/calendar.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { withoutPadding } from "../files/names.ts";
import { RecordFields } from "../files/record-fields.ts";
import { quoted } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";
import { Printing } from "./printing.ts";

type Row = readonly (string | number)[];

export class SpoolChannel implements Channel {
  readonly name = "SPOOL";
  /** As they were at the OPEN. */
  private readonly rows: readonly Row[];
  private nextIndex = 0;

  /** `subject` is a job's number, or nothing for the list. */
  constructor(
    private readonly task: Task,
    subject: string,
  ) {
    const { site } = task.state(Printing);
    const digits = withoutPadding(subject).trim();
    if (!/^\d*$/.test(digits)) throw new BasicError(Err.parameter, `${quoted(subject)} is not a job's number`);
    this.rows = digits === "" ? site.queue.list().map(rowOf) : rowsOfPages(site.view(Number(digits)));
  }

  readItems(verb: ReadVerb, options: IoOptions): ItemReader {
    return new RecordFields(this.task, this.readRecord(verb, options), this.task.settings.separator, this);
  }

  readRecord(_verb: ReadVerb, { key, index = this.nextIndex }: IoOptions): string {
    if (key !== undefined) throw new BasicError(Err.parameter, "the hold queue has no keys");
    const row = this.rows[integerInRange(index, 0, Number.MAX_SAFE_INTEGER, "IND=")];
    if (row === undefined) throw new BasicError(Err.endOfFile, "there is no more to read in the hold queue");
    this.nextIndex = index + 1;
    const { codec, settings } = this.task;
    // A host command's complaint may hold any character, and no field may hold the separator.
    const bytesOf = (text: string): string => text.replace(/[^ -~]/gu, (character) => codec.byteOf(character) ?? "?");
    return row.map((field) => bytesOf(String(field)) + settings.separator).join("");
  }

  writeItems(): never {
    return this.writeRecord();
  }

  writeRecord(): never {
    throw new BasicError(Err.access, 'OPT="SPOOL" only reads; to add a job, open the printer HOLD');
  }

  close(): void {}
}

function rowOf(job: Job): Row {
  const { number, title, state, pageCount, printer, task, user, cause } = job;
  return [number, title, state.toUpperCase(), pageCount, printer, localTimeText(job.startedAtMs), task, user, cause];
}

function rowsOfPages(pages: readonly string[][]): Row[] {
  return pages.flatMap((lines, index) => lines.map((line) => [withPlainGraphics(line), index + 1]));
}
