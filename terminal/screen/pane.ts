import { Attribute, attributesOf, characterOf } from "./cell.ts";
import type { Grid, Rectangle } from "./grid.ts";

/** A part of a grid that takes output, with a cursor: a window's text area, a panel or an I/O region. */
export class Pane {
  /** After the last column is written this equals the width, and only a further character wraps. */
  column = 0;
  row = 0;
  wraps = true;
  scrolls = true;

  constructor(
    readonly grid: Grid,
    readonly area: Rectangle,
  ) {}

  get cellCount(): number {
    return this.area.width * this.area.height;
  }

  /** The column that the cursor is seen in. */
  get cursorColumn(): number {
    return Math.min(this.column, this.area.width - 1);
  }

  /** The cursor's place when the cells are counted row by row. */
  get cursorIndex(): number {
    return this.row * this.area.width + this.cursorColumn;
  }

  get isPastEdge(): boolean {
    return this.column >= this.area.width;
  }

  get isOnLastRow(): boolean {
    return this.row === this.area.height - 1;
  }

  cellAt(index: number): number {
    const { column, row, width } = this.area;
    return this.grid.get(column + (index % width), row + Math.floor(index / width));
  }

  setCellAt(index: number, cell: number): void {
    const { column, row, width } = this.area;
    this.grid.set(column + (index % width), row + Math.floor(index / width), cell);
  }

  /** The characters of the cells from `start` up to `end`. */
  text(start: number, end: number): string {
    let text = "";
    for (let index = start; index < end; index++) text += String.fromCharCode(characterOf(this.cellAt(index)));
    return text;
  }

  put(cell: number): void {
    this.grid.set(this.area.column + this.column++, this.area.row + this.row, cell);
  }

  moveTo(column: number, row: number): void {
    this.column = Math.min(column, this.area.width - 1);
    this.row = Math.max(0, Math.min(row, this.area.height - 1));
  }

  /** Moves along the text by a number of cells, across the ends of rows. */
  step(count: number): void {
    if (count === 0) return;
    const { width, height } = this.area;
    const index = Math.max(0, Math.min(this.row * width + this.column + count, this.cellCount));
    this.row = Math.min(Math.floor(index / width), height - 1);
    this.column = index - this.row * width;
  }

  newLine(blank: number): void {
    this.column = 0;
    if (!this.isOnLastRow) this.row++;
    else if (this.scrolls) this.grid.shift(this.area, 0, -1, blank);
    else this.row = 0;
  }

  clear(blank: number): void {
    this.grid.fill(this.area, blank);
    this.moveTo(0, 0);
  }

  clearToEndOfRow(blank: number): void {
    this.grid.fill(this.restOfRow(), blank);
  }

  clearToEnd(blank: number): void {
    this.clearToEndOfRow(blank);
    this.grid.fill(this.rowsFrom(this.row + 1), blank);
  }

  clearForeground(blank: number): void {
    for (let index = 0; index < this.cellCount; index++) {
      if (attributesOf(this.cellAt(index)) & Attribute.foreground) this.setCellAt(index, blank);
    }
  }

  /** Inserts blanks at the cursor, or deletes characters there if `count` is negative. */
  shiftRestOfRow(count: number, blank: number): void {
    this.grid.shift(this.restOfRow(), count, 0, blank);
  }

  /** Inserts blank rows at the cursor, or deletes rows there if `count` is negative. */
  shiftRows(count: number, blank: number): void {
    this.grid.shift(this.rowsFrom(this.row), 0, count, blank);
    this.column = 0;
  }

  private restOfRow(): Rectangle {
    const { column, row, width } = this.area;
    return { column: column + this.column, row: row + this.row, width: width - this.column, height: 1 };
  }

  private rowsFrom(row: number): Rectangle {
    return { ...this.area, row: this.area.row + row, height: this.area.height - row };
  }
}
