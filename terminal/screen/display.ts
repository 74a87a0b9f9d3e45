// A display remembers what the terminal shows, and sends only the difference.
//
// It starts out flowing: its top row is wherever the user's cursor happened to be, and it moves only by relative
// steps, so printed lines scroll up under the shell's like any command's. To address the screen it anchors: line feeds
// take the cursor to its last row, which pushes what came before into the scrollback and makes its rows the terminal's.
import type { Size } from "../host/port.ts";
import type { Codec } from "../tables/charset.ts";
import { positionSequence, type SequenceName, type TerminalTable } from "../tables/table.ts";
import { Attribute, BLANK, characterOf, GRAPHIC_BIT, penOf, PLAIN_PEN, SPACE } from "./cell.ts";
import { Grid } from "./grid.ts";
import { Glyphs, penSequence } from "./pens.ts";

/** Up to this many cells are cheaper to write again than to jump over. */
const SHORT_HOP_COLUMNS = 6;
const UNKNOWN = -1;

const MARKS_A_SPACE = penOf(Attribute.reverse | Attribute.underline, 0);
const BACKGROUND_COLOUR = penOf(0, 0xf0);
const PEN_BITS = ~0xff & ~GRAPHIC_BIT;

export class Display {
  isAnchored = false;
  private output = "";
  private shown: Grid;
  private glyphs!: Glyphs;
  private column = 0;
  private row = 0;
  /** The pen of a terminal that nobody has touched. Knowing it keeps plain output free of escape sequences. */
  private restingPen = UNKNOWN;
  private pen = UNKNOWN;
  private isInGraphics = false;
  private isCursorVisible = true;

  constructor(
    private table: TerminalTable,
    private readonly codec: Codec,
    size: Size,
  ) {
    this.shown = new Grid(size.columns, size.rows, BLANK);
    this.useTable(table);
  }

  useTable(table: TerminalTable): void {
    this.table = table;
    this.glyphs = new Glyphs(table, this.codec);
    this.pen = this.restingPen = penSequence(table, PLAIN_PEN) === table.sequences.finish ? PLAIN_PEN : UNKNOWN;
    this.sendNamed("start");
  }

  get pendingBytes(): number {
    return this.output.length;
  }

  takeOutput(): string {
    const { output } = this;
    this.output = "";
    return output;
  }

  /** Sends bytes whose effect is not followed. */
  sendRaw(bytes: string): void {
    this.output += bytes;
    if (this.isAnchored && bytes !== "") this.row = UNKNOWN;
  }

  ringBell(): void {
    this.output += "\x07";
  }

  paintRow(picture: Grid, row: number): void {
    const { width, height, cells: shown } = this.shown;
    const start = row * width;
    const wanted = picture.cells;
    let end = width;
    while (end > 0 && appearance(wanted[start + end - 1]!) === BLANK) end--;

    // Writing the very last cell would make some terminals scroll.
    const limit = !this.table.defersWrap && row === height - 1 ? Math.min(end, width - 1) : end;
    for (let column = 0; column < limit; column++) {
      const cell = appearance(wanted[start + column]!);
      if (cell === shown[start + column]) continue;
      this.moveTo(column, row);
      shown[start + column] = cell;
      this.write(cell);
    }

    while (end < width && shown[start + end] === BLANK) end++;
    if (end === width) return;
    this.moveTo(end, row);
    this.usePen(PLAIN_PEN);
    this.sendNamed("erase-line");
    shown.fill(BLANK, start + end, start + width);
  }

  /** Records that the terminal shows `picture`, without sending it. */
  assume(picture: Grid): void {
    this.shown.cells.set(picture.cells.map(appearance));
  }

  moveTo(column: number, row: number): void {
    if (row === this.row && column === this.column) return;
    const isNear =
      row === this.row
        ? Math.abs(column - this.column) <= SHORT_HOP_COLUMNS && this.column < this.shown.width
        : row === this.row + 1 && this.row !== UNKNOWN && column === 0;
    if (isNear || !this.isAnchored) return this.stepTo(column, row);
    this.output += positionSequence(this.table, column, row);
    this.column = column;
    this.row = row;
  }

  showCursor(isVisible: boolean): void {
    if (isVisible !== this.isCursorVisible) this.sendNamed(isVisible ? "show-cursor" : "hide-cursor");
    this.isCursorVisible = isVisible;
  }

  /** Scrolls with a line feed, which keeps the top row in the terminal's scrollback. */
  scroll(): void {
    if (this.row !== this.shown.height - 1) this.moveTo(0, this.shown.height - 1);
    this.lineFeed();
    this.shown.shift(this.shown.bounds, 0, -1, BLANK);
  }

  anchor(): void {
    if (this.row < this.shown.height - 1) this.stepTo(0, this.shown.height - 1);
    this.isAnchored = true;
  }

  /** Only while anchored. */
  clear(): void {
    this.usePen(PLAIN_PEN);
    this.sendNamed("clear");
    this.shown.fill(this.shown.bounds, BLANK);
    this.column = this.row = 0;
  }

  /** Flows again, with `picture` shown from the cursor's row down and the cursor in `column`. */
  flow(picture: Grid, column: number): void {
    this.shown = new Grid(picture.width, picture.height, BLANK);
    this.assume(picture);
    this.isAnchored = false;
    this.column = column;
    this.row = 0;
  }

  /** Takes a new size while anchored. The caller must clear, since terminals differ in what they keep. */
  resize(size: Size): void {
    this.shown = new Grid(size.columns, size.rows, BLANK);
    this.isAnchored = true;
  }

  /** Puts the cursor at the start of a line below everything, for whatever writes next. */
  moveBelowContent(): void {
    const { cells, width, height } = this.shown;
    const lastUsedRow = Math.floor(cells.findLastIndex((cell) => cell !== BLANK) / width);
    const row = Math.max(lastUsedRow + 1, this.row);
    if (row < height) this.moveTo(0, row);
    else this.scroll();
  }

  /** Leaves the terminal as another program expects it. The next output sets it up again. */
  release(): void {
    this.useGraphics(false);
    this.showCursor(true);
    if (this.pen !== this.restingPen) this.sendNamed("finish");
    this.pen = this.restingPen;
    if (this.isAnchored) this.row = UNKNOWN;
  }

  private stepTo(column: number, row: number): void {
    for (; this.row < row; this.row++) this.lineFeed();
    if (this.column >= this.shown.width || column < this.column - column) {
      this.output += "\r";
      this.column = 0;
    }
    for (; this.row > row; this.row--) this.sendNamed("up");
    for (; this.column > column; this.column--) this.output += "\b";
    while (this.column < column) this.write(this.shown.get(this.column, row));
  }

  private lineFeed(): void {
    // Many terminals fill a new row with the current background.
    if (this.pen !== UNKNOWN && this.pen & BACKGROUND_COLOUR) this.usePen(PLAIN_PEN);
    this.output += "\n";
    this.column = 0;
  }

  private write(cell: number): void {
    const isSpaceInSamePaper =
      isPlainSpace(cell) && this.pen !== UNKNOWN && ((cell ^ this.pen) & (BACKGROUND_COLOUR | MARKS_A_SPACE)) === 0;
    if (!isSpaceInSamePaper) this.usePen(cell & PEN_BITS);
    this.useGraphics((cell & GRAPHIC_BIT) !== 0);
    this.output += this.glyphs.of(cell);
    if (++this.column === this.shown.width && !this.table.defersWrap) {
      this.column = 0;
      this.row++;
    }
  }

  private usePen(pen: number): void {
    if (pen !== this.pen) this.output += penSequence(this.table, pen);
    this.pen = pen;
  }

  private useGraphics(isOn: boolean): void {
    if (isOn !== this.isInGraphics) this.sendNamed(isOn ? "graphics-on" : "graphics-off");
    this.isInGraphics = isOn;
  }

  private sendNamed(name: SequenceName): void {
    this.output += this.table.sequences[name] ?? "";
  }
}

function isPlainSpace(cell: number): boolean {
  return characterOf(cell) === SPACE && (cell & MARKS_A_SPACE) === 0;
}

/** Spaces that look alike are made equal, whatever pen wrote them. */
function appearance(cell: number): number {
  return isPlainSpace(cell) ? (cell & BACKGROUND_COLOUR) | BLANK : cell;
}
