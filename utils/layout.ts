import { ExitStatus } from "./exit-status.ts";

/** Lines of aligned columns. The cells may come from programs, so no control character in them reaches the terminal. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number) => rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows.map((row) => printable(row.map((cell, column) => cell.padEnd(widths[column]!)).join("  ")).trimEnd());
}

export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, " ");
}

/** A pager or `head` may stop reading, and that is no fault. */
function onOutputError({ code, message }: NodeJS.ErrnoException): void {
  if (code === "EPIPE") return;
  process.stderr.write(`furlong: standard output: ${message}\n`);
  process.exitCode = ExitStatus.failure;
}

export function guardOutput(): void {
  process.stdout.off("error", onOutputError).on("error", onOutputError);
}

export function show(text: string): void {
  guardOutput();
  process.stdout.write(text);
}

export function showLines(lines: readonly string[]): void {
  show(lines.map((line) => `${line}\n`).join(""));
}
