// A channel on a printer. Everything from its OPEN to its CLOSE is one job.
import type { Printer, PrintJob } from "../../terminal/index.ts";
import type { Channel, IoOptions, WriteVerb } from "../channels/channel.ts";
import { PrintedItems, WrittenItems } from "../channels/item-writers.ts";
import type { ItemWriter } from "../channels/items.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { binary } from "../files/byte-layout.ts";
import { converted } from "../channels/io-options.ts";
import type { Task } from "../task/task.ts";
import type { SitePrinter } from "./site-printers.ts";

const PRINTER_DEVICE = 4;

/** By their numbers in DEV= and XFD. */
export const SPOOLERS: readonly Printer["spooler"][] = ["device", "pipe", "slave", "temporary file", "append"];

export class PrinterChannel implements Channel {
  readonly name: string;

  constructor(
    private readonly task: Task,
    private readonly printer: SitePrinter,
    readonly job: PrintJob,
    private readonly unlock: () => void,
  ) {
    this.name = printer.id;
  }

  readItems(): never {
    return this.readRecord();
  }

  readRecord(): never {
    throw new BasicError(Err.access, `${this.name} is a printer, and cannot be read`);
  }

  writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    if (verb === "WRITE") return new WrittenItems(this.task, "\n", (text) => this.writeRecord(verb, text, options));
    return new PrintedItems(this.task, (text, endsWithComma) =>
      this.job.print(converted(text, options), !endsWithComma),
    );
  }

  writeRecord(_verb: WriteVerb, record: string, options: IoOptions): void {
    this.job.print(converted(record, options), false);
  }

  mnemonicBytes(name: string): string {
    return this.job.composer.sequenceOf(name);
  }

  deviceStatus(): Record<number, string> {
    const { id, width, spooler, shared, timeoutSeconds, target } = this.printer;
    const { row, column, form, table } = this.job.composer.state;
    return {
      1: binary(PRINTER_DEVICE, 1),
      2: id.slice(0, 2),
      4: binary(row, 2),
      6: binary(column, 2),
      8: binary(width, 2),
      10: binary(form.length || table.linesPerPage, 2),
      // The hold queue and the PDF printer take a job whole, as a temporary file does.
      12: binary(SPOOLERS.indexOf(SPOOLERS.includes(spooler) ? spooler : "temporary file"), 1),
      13: binary(Number(shared), 1),
      14: binary(timeoutSeconds, 2),
      44: this.task.codec.toBytesWherePossible(target),
    };
  }

  close(): void {
    try {
      this.task.presence.startWaiting();
      this.job.close();
    } finally {
      this.unlock();
    }
  }
}
