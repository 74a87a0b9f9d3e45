// What happens inside the current window: its pen, its shapes, its scrolling and its areas.
import { Attribute, attributesOf, BOX_OPTIONS, checkName, checkRange, checkRectangle } from "../../terminal/index.ts";
import { colourOf, PANEL_OPTIONS, parseOptions, penOf, SPACE, TerminalError } from "../../terminal/index.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { windowsOf } from "./window-access.ts";

const AREA = "width%, height%, column%, row%";
const SCROLL_STEPS = { LEFT: [-1, 0], RIGHT: [1, 0], UP: [0, -1], DOWN: [0, 1] } as const;

const current = (task: Task) => windowsOf(task).current;

export const drawingKeywords: readonly Keyword[] = [
  {
    syntax: "WINDOW ATTR (attribute%)",
    summary: "Chooses how text is shown: the sum of 1 for foreground, 2 reverse, 4 underline and 8 blink.",
    run(task, attribute: number) {
      const window = current(task);
      const graphicsMode = attributesOf(window.pen) & Attribute.graphic;
      window.pen = penOf(checkRange(attribute, 0, 15, "the attribute") | graphicsMode, colourOf(window.pen));
    },
  },
  {
    syntax: "WINDOW COLOR (colour?)",
    summary: "Chooses the colours, as a number or a byte: 16 times the background, plus the foreground.",
    run(task, colour: number | string) {
      const window = current(task);
      if (typeof colour === "string" && colour.length !== 1)
        throw new TerminalError("stringLength", "a colour is one byte");
      const number = typeof colour === "string" ? colour.charCodeAt(0) : checkRange(colour, 0, 255, "the colour");
      window.pen = penOf(attributesOf(window.pen), number);
    },
  },
  {
    syntax: `WINDOW SHAPE (BOX, ${AREA}) [options$...]`,
    summary: "Draws a box, counting from the window's outer corner.",
    run: (task, _: string, width: number, height: number, column: number, row: number, options: string[]) =>
      current(task).drawBox(checkRectangle(width, height, column, row, 0), parseOptions(options, BOX_OPTIONS)),
  },
  {
    syntax: "WINDOW SHAPE (LINE, HORIZONTAL|VERTICAL, column%, row%, length%)",
    summary: "Draws a line, counting from the window's outer corner, and joins it to the lines that it meets.",
    run(task, _: string, direction: string, column: number, row: number, length: number) {
      const isVertical = direction === "VERTICAL";
      current(task).drawLine(checkRectangle(isVertical ? 1 : length, isVertical ? length : 1, column, row), isVertical);
    },
  },
  {
    syntax: "WINDOW SCROLL (ON|OFF)",
    summary: "Chooses whether output past the last row scrolls the window, or starts again at the top.",
    run: (task, state: string) => void (current(task).pane.scrolls = state === "ON"),
  },
  {
    syntax: "WINDOW SCROLL (LEFT|RIGHT|UP|DOWN, count%)",
    summary: "Moves the window's text by some columns or rows.",
    run(task, direction: keyof typeof SCROLL_STEPS, count: number) {
      const { pane, pen } = current(task);
      const [right, down] = SCROLL_STEPS[direction];
      checkRange(count, 1, right === 0 ? pane.area.height : pane.area.width, "the distance to scroll");
      pane.grid.shift(pane.area, right * count, down * count, penOf(Attribute.foreground, colourOf(pen)) | SPACE);
    },
  },
  {
    syntax: "WINDOW WRAP (ON|OFF)",
    summary: "Chooses whether output past the last column goes on to the next row, or is lost.",
    run: (task, state: string) => void (current(task).pane.wraps = state === "ON"),
  },
  {
    syntax: `WINDOW IOREGION (CREATE, ${AREA})`,
    summary: "Confines input and output to a part of the window, and deletes its panels.",
    run: (task, _: string, width: number, height: number, column: number, row: number) =>
      current(task).createRegion(checkRectangle(width, height, column, row, 0)),
  },
  {
    syntax: "WINDOW IOREGION (DELETE)",
    summary: "Gives input and output the whole window again, and deletes its panels.",
    run: (task) => current(task).deleteRegion(),
  },
  {
    syntax: `WINDOW PANEL (CREATE, ${AREA}, name$) [options$...]`,
    summary: "Makes a named part of the window, and confines input and output to it.",
    run(task, _: string, width: number, height: number, column: number, row: number, name: string, options: string[]) {
      const area = checkRectangle(width, height, column, row, 0);
      current(task).createPanel(checkName(name), area, parseOptions(options, PANEL_OPTIONS));
    },
  },
  {
    syntax: "WINDOW PANEL (SELECT|DELETE, name$)",
    summary: "Confines input and output to a panel, or forgets one.",
    run: (task, action: string, name: string) =>
      action === "SELECT" ? current(task).selectPanel(checkName(name)) : current(task).deletePanel(checkName(name)),
  },
  {
    syntax: "WINDOW PANEL (OFF)",
    summary: "Gives input and output the whole window again, keeping its panels.",
    run: (task) => current(task).useBody(),
  },
];
