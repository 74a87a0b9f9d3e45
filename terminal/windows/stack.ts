import type { Size } from "../host/port.ts";
import { BLANK, colourOf } from "../screen/cell.ts";
import { Grid, type Rectangle } from "../screen/grid.ts";
import { checkRange, TerminalError } from "../terminal-error.ts";
import { putMaps, splitMaps, wholeSpan, type TextRules } from "./maps.ts";
import { checkName, MAX_NAME_LENGTH, type WindowOptions } from "./options.ts";
import { Window } from "./window.ts";

const MAX_SIDE = 1000;
const MAIN_NAME = "0";

export interface WindowSettings extends TextRules {
  readonly maxWindows: number;
  readonly mainColour: number;
}

export function checkRectangle(width: number, height: number, column: number, row: number, least = 1): Rectangle {
  return {
    width: checkRange(width, least, MAX_SIDE, "the width"),
    height: checkRange(height, least, MAX_SIDE, "the height"),
    column: checkRange(column, 0, MAX_SIDE - 1, "the column"),
    row: checkRange(row, 0, MAX_SIDE - 1, "the row"),
  };
}

/** The windows of one screen. The main window is always there, and its corner is the corner of the screen. */
export class WindowStack {
  readonly main: Window;
  /** From the back to the front. */
  layers: Window[];
  /** In the order that they were last current. */
  private history: Window[];
  /** The latest first. */
  saved: Window[] = [];
  /** Set when a window comes, goes or moves, which may uncover any row. */
  isRearranged = false;
  /** While 'WO' is in force, output goes to the main window. */
  isOff = false;
  private namesMade = 0;

  constructor(
    size: Size,
    readonly settings: WindowSettings,
  ) {
    const area = { column: 0, row: 0, width: size.columns, height: size.rows };
    this.main = new Window(MAIN_NAME, area, {}, settings.mainColour, settings.graphics);
    this.layers = [this.main];
    this.history = [this.main];
  }

  get current(): Window {
    return this.isOff ? this.main : this.history[this.history.length - 1]!;
  }

  checkOn(): void {
    if (this.isOff) throw new TerminalError("windowsOff", "windows are turned off by 'WO' until 'WN'");
  }

  /** The current window, if no name is given. */
  named(name: string | undefined): Window {
    return name === undefined ? this.current : find(this.layers, name, "window");
  }

  create(area: Rectangle, options: WindowOptions): void {
    const name = this.freeName(options.NAME);
    const window = new Window(name, area, options, colourOf(this.current.pen), this.settings.graphics);
    const { body } = window;
    if (options.INIT === "NONE") {
      const beneath = new Grid(area.width, area.height, BLANK);
      for (const each of this.layers)
        beneath.paste(each.grid, each.grid.bounds, each.column - area.column, each.row - area.row);
      window.grid.paste(beneath, body.area, body.area.column, body.area.row);
    }
    if (options.CONTENTS !== undefined) putMaps(body, wholeSpan(body), splitMaps(options.CONTENTS), this.settings);
    this.select(window);
  }

  push(name?: string): void {
    const copy = this.current.copy(this.freeName(name));
    copy.pane.moveTo(0, 0);
    this.select(copy);
  }

  select(window: Window, comesToFront = true): void {
    this.current.showSelected(false);
    this.history = [...without(this.history, window), window];
    if (comesToFront) this.layers = [...without(this.layers, window), window];
    window.showSelected(true);
    this.isRearranged = true;
  }

  swap(): void {
    this.select(this.history.at(-2) ?? this.current);
  }

  delete(window: Window): void {
    if (window === this.main) throw new TerminalError("mainWindow", "the main window cannot be removed");
    this.history = without(this.history, window);
    this.layers = without(this.layers, window);
    this.select(this.current, false);
  }

  deleteNamed(name: string): void {
    if (this.isSaved(name)) this.saved = without(this.saved, find(this.saved, name, "saved window"));
    else this.delete(this.named(name));
  }

  deleteAll(): void {
    this.layers = [this.main];
    this.history = [this.main];
    this.saved = [];
    this.isRearranged = true;
  }

  move(window: Window, column: number, row: number): void {
    ({ column: window.column, row: window.row } = checkRectangle(1, 1, column, row));
    this.isRearranged = true;
  }

  /** UPDOWN and LEFTRIGHT name the way that an edge moves. By default the bottom and right edges do. */
  resize(window: Window, width: number, height: number, { UPDOWN, LEFTRIGHT }: WindowOptions): void {
    const wider = width - window.grid.width;
    const taller = height - window.grid.height;
    const right = LEFTRIGHT === (wider > 0 ? "LEFT" : "RIGHT") ? wider : 0;
    const down = UPDOWN === (taller > 0 ? "UP" : "DOWN") ? taller : 0;
    const { column, row } = checkRectangle(width, height, window.column - right, window.row - down);
    window.resize(width, height, right, down);
    window.body.moveTo(0, 0);
    window.showSelected(window === this.current);
    this.move(window, column, row);
  }

  save(name: string, removes: boolean): void {
    const window = this.current;
    // A window that leaves the screen gives up its name, so it may be saved under that name.
    const copy = window.copy(removes && name.trim() === window.name ? window.name : this.freeName(name));
    if (removes) this.delete(window);
    this.saved.unshift(copy);
  }

  restore(name: string): void {
    const window = find(this.saved, name, "saved window");
    this.saved = without(this.saved, window);
    this.select(window);
  }

  isSaved(name: string): boolean {
    return this.saved.some((window) => window.name === name.trim());
  }

  /** Copies the given rows of every window to `picture`, whose corner is the main window's. */
  compose(picture: Grid, firstRow: number, lastRow: number): void {
    const rows = { column: 0, row: firstRow, width: picture.width, height: lastRow - firstRow + 1 };
    picture.fill(rows, BLANK);
    for (const { grid, column, row } of this.layers) {
      picture.paste(grid, grid.bounds, column - this.main.column, row - this.main.row, rows);
    }
  }

  /** Checks that there is room for another window, and that its name is free. */
  private freeName(wanted: string | undefined): string {
    const all = [...this.layers, ...this.saved];
    if (all.length >= this.settings.maxWindows) {
      throw new TerminalError("tooManyWindows", `there are already ${all.length} windows, which is the limit`);
    }
    const name = wanted === undefined ? String(++this.namesMade).padStart(MAX_NAME_LENGTH, "0") : checkName(wanted);
    if (!all.some((window) => window.name === name)) return name;
    if (wanted === undefined) return this.freeName(undefined);
    throw new TerminalError("missingOrDuplicateName", `there is already a window "${name}"`);
  }
}

function find(windows: readonly Window[], name: string, what: string): Window {
  const wanted = checkName(name);
  const window = windows.find((each) => each.name === wanted);
  if (window) return window;
  throw new TerminalError("missingOrDuplicateName", `there is no ${what} "${wanted}"`);
}

function without(windows: readonly Window[], window: Window): Window[] {
  return windows.filter((each) => each !== window);
}
