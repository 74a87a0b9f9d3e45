// What can be done with a job that is in the hold queue.
import { Delivery, type Printer, type Surroundings } from "./delivery.ts";
import { replaceFile } from "./host-files.ts";
import { linesOf, paginate } from "./pages.ts";
import { renderPdf } from "./pdf.ts";
import { onPrinter } from "./print-job.ts";
import type { PrinterTable } from "./printer-table.ts";
import type { Job, Queue } from "./queue.ts";

/** Each page's lines. */
export function viewJob(queue: Queue, job: Job, table: PrinterTable): string[][] {
  return paginate(queue.marksOf(job), table.linesPerPage).map(linesOf);
}

export function saveJob(queue: Queue, job: Job, table: PrinterTable, path: string): void {
  replaceFile(path, renderPdf(queue.marksOf(job), table, job), "durably");
}

/** The job stays in the queue, whether or not the printer takes it. */
export function reprintJob(queue: Queue, job: Job, table: PrinterTable, printer: Printer, around: Surroundings): void {
  const marks = queue.marksOf(job);
  onPrinter(printer, () => {
    const delivery = new Delivery(printer, table, around, () => job);
    try {
      delivery.finish(marks, table);
    } finally {
      delivery.release();
    }
  });
  if (job.state !== "incomplete") queue.store({ ...job, state: "printed", cause: "" });
}
