import type { Size } from "../host/port.ts";
import type { BorderSide } from "../mnemonics/encoding.ts";
import { TerminalError } from "../terminal-error.ts";
import { WindowStack, type WindowSettings } from "../windows/stack.ts";
import type { Window } from "../windows/window.ts";
import { Attribute, attributesOf, BLANK, DEFAULT_COLOUR, GRAPHIC_BIT, isPrintable, penOf } from "./cell.ts";
import type { Display } from "./display.ts";
import { Grid } from "./grid.ts";
import { Pane } from "./pane.ts";

const TAB_COLUMNS = 8;
const NOTICE_PEN = penOf(Attribute.foreground | Attribute.reverse, DEFAULT_COLOUR);

/** The one model of what a terminal should show. Output changes its windows, and `paint` brings the display level. */
export class Screen {
  readonly windows: WindowStack;
  isCursorVisible = true;
  /** Whether a program has placed things on the screen, as against printing one line after another. */
  isLaidOut = false;
  /** Whether the cursor was put on its row by a position, so that ending an entry there need not scroll. */
  isCursorPlaced = false;
  /** Whether the terminal may show things that the display knows nothing of. */
  private isStale = false;
  private isHidden = false;
  private picture: Grid;
  /** Takes output from a border position to the end of the line, or of what is being printed. */
  private border: Pane | undefined;
  private notice: string | undefined;
  private scratch: Window | undefined;

  /** With no display, the screen exists only for the program to read back. */
  constructor(
    public size: Size,
    settings: WindowSettings,
    public display: Display | undefined,
  ) {
    this.windows = new WindowStack(size, settings);
    this.picture = new Grid(size.columns, size.rows, BLANK);
    if (settings.mainColour !== DEFAULT_COLOUR) this.layOut();
  }

  get pane(): Pane {
    return this.windows.current.pane;
  }

  get physicalCursor(): { column: number; row: number } {
    return this.cursorOf(this.windows.current);
  }

  cursorOf({ column, row, pane }: Window): { column: number; row: number } {
    const { main } = this.windows;
    return {
      column: column - main.column + pane.area.column + pane.cursorColumn,
      row: row - main.row + pane.area.row + pane.row,
    };
  }

  /** Writes characters and obeys the ordinary line controls. Any other control byte is dropped. */
  write(text: string): void {
    const { graphics } = this.windows.settings;
    const pen = this.writingPen & ~GRAPHIC_BIT;
    for (let index = 0; index < text.length; index++) {
      const byte = text.charCodeAt(index);
      if (isPrintable(byte)) this.put(graphics.mark(pen | byte));
      else this.control(text[index]!);
    }
  }

  writeGraphic(graphic: number): void {
    this.put(this.windows.settings.graphics.cell(graphic, this.writingPen));
  }

  newLine(): void {
    this.isCursorPlaced = false;
    if (this.border) return this.leaveBorder();
    const { pane, display } = this;
    const { blank, grid } = this.windows.current;
    if (!display || !pane.isOnLastRow || !pane.scrolls || !this.isOnePlainPane) return pane.newLine(blank);

    // The terminal scrolls for itself, once it has been shown the row that is about to leave.
    this.paintChanges(display);
    pane.newLine(blank);
    display.scroll();
    grid.settle();
    grid.touch(Math.max(0, pane.row - 1), pane.row);
  }

  moveTo(column: number, row: number | undefined): void {
    this.leaveBorder();
    this.pane.moveTo(column, row ?? this.pane.row);
    if (row === undefined) return;
    this.isCursorPlaced = true;
    this.layOut();
  }

  moveToBorder(side: BorderSide, offset: number): void {
    const { grid, frame, name } = this.windows.current;
    if (!frame) throw new TerminalError("numberRange", `window "${name}" has no border to print on`);
    const isVertical = side === "left" || side === "right";
    const room = (isVertical ? grid.height : grid.width) - offset;
    if (room <= 0) throw new TerminalError("numberRange", `the ${side} border has no position ${offset}`);
    const area = isVertical
      ? { column: side === "left" ? 0 : grid.width - 1, row: offset, width: 1, height: room }
      : { column: offset, row: side === "top" ? 0 : grid.height - 1, width: room, height: 1 };
    this.border = new Pane(grid, area);
  }

  leaveBorder(): void {
    this.border = undefined;
  }

  clear(): void {
    this.leaveBorder();
    this.layOut();
    if (this.isOnePane) this.fitMainWindow();
    this.pane.clear(this.windows.current.blank);
    if (this.isStale) this.refresh();
  }

  /** Makes the model's rows the terminal's rows. */
  layOut(): void {
    this.isLaidOut = true;
    if (this.display && !this.display.isAnchored) {
      this.paintChanges(this.display);
      this.display.anchor();
      this.isStale = true;
    }
  }

  /** Says that output is again one line after another, unless windows are open. */
  endLayout(): void {
    this.isCursorPlaced = false;
    if (this.isOnePane) this.isLaidOut = false;
  }

  refresh(): void {
    this.layOut();
    this.display?.clear();
    this.isStale = false;
    this.windows.main.grid.touch(0, this.size.rows - 1);
  }

  setHidden(isHidden: boolean): void {
    if (isHidden === this.isHidden) return;
    this.isHidden = isHidden;
    this.windows.isRearranged = true;
  }

  /** Covers the cursor's row with a message, until it is called with none. */
  showNotice(notice: string | undefined): void {
    if (notice === this.notice) return;
    this.notice = notice?.slice(0, this.size.columns - 1);
    this.windows.main.grid.touch(0, this.size.rows - 1);
  }

  /** Everything that is on the screen now. */
  snapshot(): Pane {
    const grid = new Grid(this.size.columns, this.size.rows, BLANK);
    this.windows.compose(grid, 0, grid.height - 1);
    return new Pane(grid, grid.bounds);
  }

  /** Lets output reach the terminal without changing any window, by way of a scratch copy of the whole screen. */
  stopMapping(): void {
    if (this.scratch) return;
    const { column, row } = this.physicalCursor;
    const { main, current } = this.windows;
    this.windows.create({ ...this.picture.bounds, column: main.column, row: main.row }, { INIT: "NONE" });
    this.scratch = this.windows.current;
    this.scratch.pen = current.pen;
    this.moveTo(Math.max(0, column), row);
  }

  /** What was written meanwhile stays on the terminal until it is written over or refreshed. */
  startMapping(): void {
    if (!this.scratch) return;
    this.paint();
    this.windows.delete(this.scratch);
    this.scratch = undefined;
    this.display?.assume(this.snapshot().grid);
    this.isStale = true;
  }

  /** Carries on after another program has written to the terminal. */
  resume(): void {
    if (this.isLaidOut) {
      this.isStale = true;
      return;
    }
    this.pane.clear(this.windows.current.blank);
    this.display?.flow(this.snapshot().grid, 0);
  }

  resize(size: Size): void {
    this.paint();
    this.size = size;
    this.picture = new Grid(size.columns, size.rows, BLANK);
    const { main } = this.windows;
    if (this.isLaidOut) {
      // What no longer fits is kept, and is back when the terminal grows again.
      if (main.pane === main.body)
        main.resize(Math.max(size.columns, main.grid.width), Math.max(size.rows, main.grid.height));
      this.display?.resize(size);
      return this.refresh();
    }
    // The terminal has moved the earlier lines as it saw fit, so only the cursor's row is still known.
    const { row } = main.body;
    main.resize(size.columns, size.rows, 0, -row);
    this.display?.flow(this.snapshot().grid, main.body.column);
  }

  paint(): void {
    const { display } = this;
    if (!display) return;
    if (this.windows.isRearranged) this.layOut();
    this.paintChanges(display);
    const { column, row } = this.physicalCursor;
    const isOnScreen = column >= 0 && column < this.size.columns && row >= 0 && row < this.size.rows;
    if (isOnScreen) display.moveTo(this.notice?.length ?? column, row);
    display.showCursor(this.isCursorVisible && isOnScreen);
  }

  private get isOnePane(): boolean {
    return this.windows.layers.length === 1 && this.pane === this.windows.main.body;
  }

  private get isOnePlainPane(): boolean {
    const { width, height } = this.pane.area;
    return this.isOnePane && width === this.size.columns && height === this.size.rows && !this.isHidden;
  }

  private get writingPen(): number {
    const { pen, dimColour } = this.windows.current;
    const attributes = attributesOf(pen);
    return dimColour === undefined || attributes & Attribute.foreground ? pen : penOf(attributes, dimColour);
  }

  private fitMainWindow(): void {
    const { main } = this.windows;
    if (main.grid.width !== this.size.columns || main.grid.height !== this.size.rows) {
      main.resize(this.size.columns, this.size.rows);
    }
  }

  private put(cell: number): void {
    const pane = this.border ?? this.pane;
    if (pane.isPastEdge) {
      if (this.border ? pane.isOnLastRow : !pane.wraps) return;
      if (this.border) pane.newLine(BLANK);
      else this.newLine();
    }
    pane.put(cell);
  }

  private control(byte: string): void {
    const { pane } = this;
    if (byte === "\n") this.newLine();
    else if (byte === "\r") pane.column = 0;
    else if (byte === "\b") pane.step(-1);
    else if (byte === "\t") pane.moveTo(pane.column - (pane.column % TAB_COLUMNS) + TAB_COLUMNS, pane.row);
    else if (byte === "\x07") this.display?.ringBell();
  }

  private paintChanges(display: Display): void {
    const { windows, picture } = this;
    let first = windows.isRearranged ? 0 : picture.height;
    let last = windows.isRearranged ? picture.height : -1;
    windows.isRearranged = false;
    for (const { grid, row } of windows.layers) {
      if (grid.lastChangedRow < grid.firstChangedRow) continue;
      first = Math.min(first, row - windows.main.row + grid.firstChangedRow);
      last = Math.max(last, row - windows.main.row + grid.lastChangedRow);
      grid.settle();
    }
    first = Math.max(first, 0);
    last = Math.min(last, picture.height - 1);
    if (first > last) return;

    if (this.isHidden) picture.fill(picture.bounds, BLANK);
    else windows.compose(picture, first, last);
    if (this.notice !== undefined) this.drawNotice(this.notice);
    for (let row = first; row <= last; row++) display.paintRow(picture, row);
  }

  private drawNotice(notice: string): void {
    const row = Math.max(0, Math.min(this.physicalCursor.row, this.size.rows - 1));
    for (let column = 0; column < this.size.columns; column++) {
      this.picture.set(column, row, column < notice.length ? NOTICE_PEN | notice.charCodeAt(column) : BLANK);
    }
  }
}
