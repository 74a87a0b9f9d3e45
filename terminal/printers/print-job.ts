// One job, from the opening of a printer to its closing.
import { closeSync, fsyncSync, ftruncateSync, writeFileSync } from "node:fs";
import { Composer, type ComposerOptions } from "./composer.ts";
import { Delivery, type Printer, type Surroundings } from "./delivery.ts";
import { Paper, type Mark } from "./marks.ts";
import type { Pause } from "./outlets.ts";
import { onHost, PrinterError } from "./printer-error.ts";
import type { Job, JobOrigin, JobResult, Queue } from "./queue.ts";

export interface JobOptions extends Omit<ComposerOptions, "width">, Surroundings {
  readonly origin: Omit<JobOrigin, "printer" | "table">;
  /** Stores the file writes that came before the output. */
  readonly beforeSending: () => void;
  /** For a PRINT that must wait. If it throws, the statement may be tried again, as after a failure. */
  readonly pause: Pause;
}

const MAX_UNRECORDED_BYTES = 65_536;

export class PrintJob {
  readonly composer: Composer;
  private readonly delivery: Delivery | undefined;
  private readonly paper: Paper;
  /** Why the printer last failed. */
  private cause = "";
  private entry: { job: Job; descriptor: number } | undefined;
  private recordedBytes = 0;
  /** What the queue, and then a live printer, have yet to be given. */
  private unrecorded = "";
  private unsent: Mark[] = [];
  /** The last statement, if it was cut short. */
  private refused: { output: string; endsLine: boolean } | undefined;

  constructor(
    readonly printer: Printer,
    private readonly queue: Queue,
    private readonly options: JobOptions,
  ) {
    const { table } = options;
    this.composer = new Composer({ ...options, width: printer.width });
    this.paper = new Paper(table.linesPerPage);
    if (printer.spooler === "hold") return;
    this.delivery = onPrinter(printer, () => new Delivery(printer, table, options, () => this.job));
  }

  /** Programs open printers merely to see if they are free, so a job joins the queue only when it is needed. */
  get job(): Job {
    const { origin, table } = this.options;
    return (this.entry ??= this.queue.create({ ...origin, printer: this.printer.id, table: table.name })).job;
  }

  print(output: string, endsLine: boolean): void {
    // A statement that is tried again has been recorded already, and perhaps partly printed.
    const isRetry = this.refused?.output === output && this.refused.endsLine === endsLine;
    const marks = isRetry ? [] : this.composer.compose(output, endsLine);
    for (const mark of marks) this.paper.follow(mark);
    if (marks.length > 0) this.unrecorded += `${JSON.stringify(marks)}\n`;
    const live = this.delivery?.isLive ? this.delivery : undefined;
    if (live) this.unsent = this.unsent.concat(marks);
    try {
      if (live || this.entry === undefined || this.unrecorded.length >= MAX_UNRECORDED_BYTES) this.record();
      if (live) this.keeping(() => live.send(this.unsent.splice(0), this.composer.state.table, this.options.pause));
      this.refused = undefined;
    } catch (failure) {
      this.refused = { output, endsLine };
      throw failure;
    }
  }

  /** Throws if the printer fails, unless the last statement has already said so. */
  close(): void {
    try {
      if (this.unrecorded !== "") this.record();
      if (this.entry === undefined) return;
      if (this.refused !== undefined) this.keep("failed", this.cause);
      else if (this.delivery === undefined) this.keep("held", "");
      else this.deliver(this.delivery);
    } finally {
      this.delivery?.release();
      if (this.entry !== undefined) closeSync(this.entry.descriptor);
    }
  }

  private deliver(delivery: Delivery): void {
    this.options.beforeSending();
    try {
      const marks = delivery.isLive ? [] : this.queue.marksOf(this.job);
      this.keeping(() => delivery.finish(marks, this.composer.state.table));
    } catch (failure) {
      this.keep("failed", this.cause);
      throw failure;
    }
    this.queue.delete(this.job);
  }

  private record(): void {
    this.options.beforeSending();
    const subject = `job ${this.job.number}`;
    const { descriptor } = this.entry!;
    const bytes = Buffer.from(this.unrecorded);
    try {
      onHost(subject, () => writeFileSync(descriptor, bytes));
    } catch (failure) {
      // Half a line would spoil the lines that follow it once the disk has room again.
      ftruncateSync(descriptor, this.recordedBytes);
      throw failure;
    }
    this.recordedBytes += bytes.length;
    this.unrecorded = "";
  }

  private keep(state: JobResult["state"], cause: string): void {
    onHost(`job ${this.job.number}`, () => fsyncSync(this.entry!.descriptor));
    this.queue.store({ ...this.job, state, cause, pageCount: this.paper.pageCount });
  }

  /** Says, in any failure of the printer, where the job is to be found. */
  private keeping(action: () => void): void {
    try {
      action();
    } catch (failure) {
      this.cause = failure instanceof PrinterError ? failure.message : "the wait for the printer was interrupted";
      if (!(failure instanceof PrinterError)) throw failure;
      const { id, spooler } = this.printer;
      // To a program, whatever stops a device is a printer that is not ready.
      const kind = spooler === "device" ? "notReady" : failure.kind;
      throw new PrinterError(kind, `printer ${id} failed: ${this.cause}; the hold queue keeps job ${this.job.number}`);
    }
  }
}

/** Names the printer in any failure. */
export function onPrinter<Result>({ id }: Printer, action: () => Result): Result {
  try {
    return action();
  } catch (failure) {
    throw failure instanceof PrinterError
      ? new PrinterError(failure.kind, `printer ${id}: ${failure.message}`)
      : failure;
  }
}
