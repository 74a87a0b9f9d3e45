import xterm from "@xterm/headless";

/** A real terminal emulator, for reading what a user would see. */
export class Emulator {
  readonly xterm;

  constructor(columns = 80, rows = 24) {
    this.xterm = new xterm.Terminal({ cols: columns, rows, scrollback: 5000, allowProposedApi: true });
  }

  write(data) {
    return new Promise((resolve) => this.xterm.write(data, () => resolve(undefined)));
  }

  /** The rows on the screen, without trailing spaces or trailing empty rows. */
  get rows() {
    return this.lines(this.xterm.buffer.active.baseY);
  }

  /** The same, with the scrollback before them. */
  get allRows() {
    return this.lines(0);
  }

  get text() {
    return this.rows.join("\n");
  }

  get cursor() {
    const { cursorX, cursorY } = this.xterm.buffer.active;
    return { column: cursorX, row: cursorY };
  }

  get isCursorHidden() {
    return this.xterm._core.coreService.isCursorHidden;
  }

  /** How one cell looks, as words such as "dim reverse fg1 bg4". The colours are ANSI numbers. */
  style(column, row) {
    const { active } = this.xterm.buffer;
    const cell = active.getLine(active.baseY + row).getCell(column);
    const words = {
      bold: cell.isBold(),
      dim: cell.isDim(),
      reverse: cell.isInverse(),
      underline: cell.isUnderline(),
      blink: cell.isBlink(),
      [`fg${cell.getFgColor()}`]: !cell.isFgDefault(),
      [`bg${cell.getBgColor()}`]: !cell.isBgDefault(),
    };
    return Object.keys(words)
      .filter((word) => words[word])
      .join(" ");
  }

  private lines(first) {
    const { active } = this.xterm.buffer;
    const lines = [];
    for (let row = first; row < active.length; row++) lines.push(active.getLine(row).translateToString().trimEnd());
    while (lines.at(-1) === "") lines.pop();
    return lines;
  }
}
