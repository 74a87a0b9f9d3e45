/** Lines of aligned columns. The cells may come from programs, so no control character in them reaches the terminal. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number) => rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows.map((row) => printable(row.map((cell, column) => cell.padEnd(widths[column]!)).join("  ")).trimEnd());
}

export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, " ");
}

export function showLines(lines: readonly string[]): void {
  // A pager or `head` may stop reading.
  process.stdout.on("error", () => {});
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}
