import { attributesOf, colourOf, GRAPHIC_BIT, penOf, SPACE, type GraphicBytes } from "../screen/cell.ts";
import { Grid, inside, type Rectangle } from "../screen/grid.ts";
import { Pane } from "../screen/pane.ts";
import { TerminalError } from "../terminal-error.ts";
import { drawFrame, drawLine, frameOf, innerPen, type Frame } from "./frame.ts";
import { applyColour, type WindowOptions } from "./options.ts";

/** A window owns every cell of its rectangle, border included, whether or not another window covers it. */
export class Window {
  column: number;
  row: number;
  grid: Grid;
  /** All of the window inside its border. */
  body: Pane;
  /** Where output goes: the body, the I/O region or a panel. */
  pane: Pane;
  pen: number;
  readonly initialPen: number;
  readonly frame: Frame | undefined;
  /** The colour of background text, if it has its own. */
  dimColour: number | undefined;
  readonly panels = new Map<string, Pane>();
  /** What function keys type while this window is current, by number. */
  readonly functionKeys = new Map<number, string>();

  /** `colour` is the one in use when the window is made. */
  constructor(
    public name: string,
    area: Rectangle,
    readonly options: WindowOptions,
    private readonly colour: number,
    private readonly graphics: GraphicBytes,
  ) {
    this.column = area.column;
    this.row = area.row;
    this.pen = this.initialPen = innerPen(options, colour);
    this.frame = frameOf(options, "NONE", colourOf(this.pen));
    this.dimColour = options.LICOLOR && applyColour(options.LICOLOR, colourOf(this.pen));
    this.pane = this.body = this.newBody(area.width, area.height);
    this.grid = this.body.grid;
    setUpPane(this.body, options);
    this.fillInside(this.body.area, options, this.pen);
  }

  get bounds(): Rectangle {
    return { column: this.column, row: this.row, width: this.grid.width, height: this.grid.height };
  }

  /** What clearing leaves: the window's first attributes, in the current colour. */
  get blank(): number {
    return penOf(attributesOf(this.initialPen), colourOf(this.pen)) | SPACE;
  }

  get isInPanel(): boolean {
    return [...this.panels.values()].includes(this.pane);
  }

  get isInRegion(): boolean {
    return this.pane !== this.body && !this.isInPanel;
  }

  copy(name: string): Window {
    const copy = new Window(name, this.bounds, this.options, this.colour, this.graphics);
    copy.grid.cells.set(this.grid.cells);
    copy.pen = this.pen;
    copy.dimColour = this.dimColour;
    const copyPane = (pane: Pane) => Object.assign(new Pane(copy.grid, pane.area), { ...pane, grid: copy.grid });
    copy.pane = copy.body = copyPane(this.body);
    if (this.isInRegion) copy.pane = copyPane(this.pane);
    for (const [panelName, panel] of this.panels) {
      copy.panels.set(panelName, copyPane(panel));
      if (panel === this.pane) copy.selectPanel(panelName, panel.column, panel.row);
    }
    for (const [number, text] of this.functionKeys) copy.functionKeys.set(number, text);
    return copy;
  }

  /** Keeps the text, moved right and down by the given amounts. Panels and the I/O region are dropped. */
  resize(width: number, height: number, right = 0, down = 0): void {
    const old = this.body;
    const body = this.newBody(width, height);
    body.grid.paste(old.grid, old.area, body.area.column + right, body.area.row + down, body.area);
    body.wraps = old.wraps;
    body.scrolls = old.scrolls;
    body.moveTo(old.column, old.row + down);
    this.pane = this.body = body;
    this.grid = body.grid;
    this.panels.clear();
  }

  /** Gives the border its SELECTATR attributes, or its own again. */
  showSelected(isSelected: boolean): void {
    if (!this.frame || this.options.SELECTATR === undefined) return;
    const attributeBits = penOf(isSelected ? this.options.SELECTATR : attributesOf(this.frame.pen), 0);
    const { width, height } = this.grid;
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column += row === 0 || row === height - 1 ? 1 : width - 1) {
        this.grid.set(column, row, (this.grid.get(column, row) & (~0xff00 | GRAPHIC_BIT)) | attributeBits);
      }
    }
  }

  /** `area` is counted from the corner of the body, as it is for a panel. */
  createRegion(area: Rectangle): void {
    const region = new Pane(this.grid, this.placeIn(this.body.area, area, "I/O region"));
    region.wraps = this.body.wraps;
    region.scrolls = this.body.scrolls;
    this.panels.clear();
    this.pane = region;
  }

  deleteRegion(): void {
    this.panels.clear();
    this.useBody();
  }

  useBody(): void {
    this.pane = this.body;
  }

  createPanel(name: string, area: Rectangle, options: WindowOptions): void {
    if (this.panels.has(name)) throw new TerminalError("missingOrDuplicateName", `there is already a panel "${name}"`);
    const limit = this.options.PANELCOUNT ?? 0;
    if (this.panels.size >= limit) {
      throw new TerminalError("tooManyWindows", `window "${this.name}" was created with PANELCOUNT=${limit}`);
    }
    const outer = this.placeIn(this.body.area, area, "panel");
    const frame = frameOf(options, "LG", colourOf(this.pen));
    const panel = new Pane(this.grid, textArea(outer, frame));
    if (frame) drawFrame(this.grid, outer, frame, this.graphics);
    setUpPane(panel, options);
    this.fillInside(panel.area, options, innerPen(options, colourOf(this.pen)));
    this.panels.set(name, panel);
    this.pane = panel;
  }

  selectPanel(name: string, column = 0, row = 0): void {
    this.pane = this.panel(name);
    this.pane.moveTo(column, row);
  }

  deletePanel(name: string): void {
    if (this.pane === this.panel(name)) this.useBody();
    this.panels.delete(name);
  }

  /** A shape is counted from the window's outer corner, so that it can meet the border. */
  drawBox(area: Rectangle, options: WindowOptions): void {
    const box = { ...area, width: Math.max(area.width, 1), height: Math.max(area.height, 1) };
    this.placeIn(this.grid.bounds, box, "box");
    const frame = frameOf(options, "LG", colourOf(this.pen));
    const pen = innerPen(options, colourOf(this.pen));
    if (options.INIT !== undefined && (!frame || box.width > 2))
      this.fillInside(frame ? inside(box) : box, options, pen);
    if (frame) drawFrame(this.grid, box, frame, this.graphics);
  }

  drawLine(area: Rectangle, isVertical: boolean): void {
    drawLine(this.grid, this.placeIn(this.grid.bounds, area, "line"), isVertical, this.pen, this.graphics);
  }

  private panel(name: string): Pane {
    const panel = this.panels.get(name);
    if (panel) return panel;
    throw new TerminalError("missingOrDuplicateName", `window "${this.name}" has no panel "${name}"`);
  }

  private newBody(width: number, height: number): Pane {
    const grid = new Grid(width, height, this.blank);
    const body = new Pane(grid, textArea(grid.bounds, this.frame));
    if (this.frame) drawFrame(grid, grid.bounds, this.frame, this.graphics);
    return body;
  }

  private fillInside(area: Rectangle, { INIT: filling = SPACE }: WindowOptions, pen: number): void {
    if (typeof filling === "number") this.grid.fill(area, this.graphics.mark(pen | filling));
  }

  private placeIn(outer: Rectangle, { column, row, width, height }: Rectangle, what: string): Rectangle {
    if (width === 0 || height === 0) throw new TerminalError("emptyRegion", `the ${what} has no columns or no rows`);
    if (column + width <= outer.width && row + height <= outer.height) {
      return { column: outer.column + column, row: outer.row + row, width, height };
    }
    const needed = `the ${what} of ${width} by ${height} at ${column},${row}`;
    throw new TerminalError("doesNotFit", `${needed} does not fit in a window of ${outer.width} by ${outer.height}`);
  }
}

function textArea(outer: Rectangle, frame: Frame | undefined): Rectangle {
  if (!frame) return outer;
  if (outer.width > 2 && outer.height > 2) return inside(outer);
  throw new TerminalError("doesNotFit", `a border leaves no room inside ${outer.width} by ${outer.height}`);
}

function setUpPane(pane: Pane, options: WindowOptions): void {
  pane.wraps = options.WRAP ?? true;
  pane.scrolls = options.SCROLL ?? true;
}
