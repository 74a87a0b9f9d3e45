// Borders, boxes and lines.
import { Attribute, Graphic, GRAPHIC_BIT, isPrintable, penOf, SPACE, type GraphicBytes } from "../screen/cell.ts";
import type { Grid, Rectangle } from "../screen/grid.ts";
import { applyColour, type Filling, type WindowOptions } from "./options.ts";

export interface Frame {
  readonly filling: Exclude<Filling, "NONE">;
  readonly pen: number;
  readonly title: string;
  readonly titleAt: "LEFT" | "CENTER" | "RIGHT";
  readonly titlePen: number;
}

/** The border that options ask for, if any. A title implies one. */
export function frameOf(options: WindowOptions, byDefault: Filling, colour: number): Frame | undefined {
  const asked = options.BORDER ?? byDefault;
  if (asked === "NONE" && options.TITLE === undefined) return undefined;
  const borderColour = applyColour(options.BORDERCOLOR, colour);
  const attributes = options.BORDERATR ?? Attribute.foreground;
  return {
    filling: asked === "NONE" ? "LG" : asked,
    pen: penOf(attributes, borderColour),
    title: options.TITLE ?? "",
    titleAt: options.TITLEAT ?? "LEFT",
    titlePen: penOf(options.TITLEATR ?? attributes, borderColour),
  };
}

/** The pen that options give the inside of a window, panel or box. */
export function innerPen(options: WindowOptions, colour: number): number {
  return penOf(options.INITATR ?? Attribute.foreground, applyColour(options.INITCOLOR, colour));
}

export function drawFrame(grid: Grid, area: Rectangle, frame: Frame, graphics: GraphicBytes): void {
  const { column, row, width, height } = area;
  const cell = (graphic: number) =>
    frame.filling === "LG" ? graphics.cell(graphic, frame.pen) : graphics.mark(frame.pen | frame.filling);
  if (height === 1 || width === 1) return grid.fill(area, cell(height === 1 ? Graphic.horizontal : Graphic.vertical));

  const right = column + width - 1;
  const bottom = row + height - 1;
  for (const edge of [row, bottom]) grid.fill({ column, row: edge, width, height: 1 }, cell(Graphic.horizontal));
  for (const edge of [column, right]) grid.fill({ column: edge, row, width: 1, height }, cell(Graphic.vertical));
  grid.set(column, row, cell(Graphic.topLeft));
  grid.set(right, row, cell(Graphic.topRight));
  grid.set(column, bottom, cell(Graphic.bottomLeft));
  grid.set(right, bottom, cell(Graphic.bottomRight));

  const title = frame.title.slice(0, width - 2);
  const spare = width - 2 - title.length;
  const start = column + 1 + { LEFT: 0, CENTER: spare >> 1, RIGHT: spare }[frame.titleAt];
  for (let index = 0; index < title.length; index++) {
    const byte = title.charCodeAt(index);
    grid.set(start + index, row, graphics.mark(frame.titlePen | (isPrintable(byte) ? byte : SPACE)));
  }
}

/** For 'G0' to 'GA', the sides that a line leaves by: 1 left, 2 right, 4 up, 8 down. */
const ARMS = [3, 12, 10, 9, 6, 5, 14, 13, 11, 7, 15];

/** Draws a line one cell wide. Where it meets another line the two are joined. */
export function drawLine(grid: Grid, area: Rectangle, isVertical: boolean, pen: number, graphics: GraphicBytes): void {
  const length = isVertical ? area.height : area.width;
  const [backward, forward] = isVertical ? [4, 8] : [1, 2];
  for (let index = 0; index < length; index++) {
    const column = area.column + (isVertical ? 0 : index);
    const row = area.row + (isVertical ? index : 0);
    const under = grid.get(column, row);
    const met = under & GRAPHIC_BIT ? (ARMS[under & 0x0f] ?? 0) : 0;
    const arms = (index > 0 ? backward : 0) | (index < length - 1 ? forward : 0);
    const joined = ARMS.indexOf(met | arms);
    grid.set(column, row, graphics.cell(joined >= 0 ? joined : ARMS.indexOf(backward | forward), pen));
  }
}
