// Reading windows back, and writing them wholesale.
import type { Variable } from "../../compiler/index.ts";
import { characterSpan, getMap, getMaps, MAP_TYPES, nameList, pointBytes, putMaps } from "../../terminal/index.ts";
import { rowSpan, splitMaps, twoBytes, wholeSpan, windowStatus } from "../../terminal/index.ts";
import type { MapType, Pane, Span } from "../../terminal/index.ts";
import { limitLength } from "../errors/checks.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { BasicArray } from "../variables/basic-array.ts";
import { terminalDevice } from "./open-terminal.ts";
import { chosenWindow, windowsOf } from "./window-access.ts";

/** The parts of a window that WIN(GET) and WINDOW PUT can address. */
interface Extent {
  readonly word?: string;
  readonly operands: readonly string[];
  readonly description: string;
  span(pane: Pane, ...operands: number[]): Span;
}

const EXTENTS: readonly Extent[] = [
  { operands: [], description: "the window", span: wholeSpan },
  { word: "ROW", operands: ["row%"], description: "a row", span: rowSpan },
  { word: "CHAR", operands: ["column%", "row%", "length%"], description: "a run of cells", span: characterSpan },
];

const MAP_WORDS = { TEXT: "the text", ATTR: "the attributes", COLOR: "the colours" };

function getKeyword({ word, operands, description, span }: Extent): Keyword {
  return {
    syntax: `WIN(GET [${MAP_TYPES.join("|")}]${word ? ` ${word}, ${operands.join(", ")}` : ""})`,
    returns: "string",
    summary: `The text, attributes or colours of ${description}, or all three as a set of maps.`,
    run(task, _get: string, type: MapType | undefined, _word: string, ...numbers: number[]) {
      const { pane } = windowsOf(task).current;
      return limitLength(type ? getMap(pane, span(pane, ...numbers), type) : getMaps(pane, span(pane, ...numbers)));
    },
  };
}

function putKeyword({ word, operands, description, span }: Extent, type: MapType | undefined): Keyword {
  return {
    syntax: `${["WINDOW PUT", type, word].filter(Boolean).join(" ")} (${[...operands, "map$"].join(", ")})`,
    summary: `Replaces ${type ? MAP_WORDS[type] : "the cells"} of ${description} from ${type ? "a map" : "a set of maps"}.`,
    run(task, ...given: (number | string)[]) {
      const { current, settings } = windowsOf(task);
      const map = given.pop() as string;
      putMaps(
        current.pane,
        span(current.pane, ...(given as number[])),
        type ? { [type]: map } : splitMaps(map),
        settings,
      );
    },
  };
}

export const mapKeywords: readonly Keyword[] = [
  ...EXTENTS.map(getKeyword),
  ...EXTENTS.flatMap((extent) => [undefined, ...MAP_TYPES].map((type) => putKeyword(extent, type))),
  {
    syntax: "WIN(GETSCREEN)",
    returns: "string",
    summary: "The whole screen, as a set of maps.",
    run(task) {
      windowsOf(task);
      const screen = task.console.terminal.screen.snapshot();
      return limitLength(getMaps(screen, wholeSpan(screen)));
    },
  },
  {
    syntax: "WIN(GETCURSOR [, PHYSICAL])",
    returns: "string",
    summary: "The cursor's column and row, two bytes each, in the window or with PHYSICAL on the screen.",
    run(task, _: string, isPhysical: string | undefined) {
      const { cursorColumn: column, row } = windowsOf(task).current.pane;
      return pointBytes(isPhysical ? task.console.terminal.screen.physicalCursor : { column, row });
    },
  },
  {
    syntax: "WIN(GETLIST|GETSAVEDLIST)",
    returns: "string",
    summary: "The number of windows on the screen, or saved, and their names from the latest back.",
    run: (task, word: string) =>
      nameList(word === "GETLIST" ? windowsOf(task).layers.toReversed() : windowsOf(task).saved),
  },
  {
    syntax: "WINDOW GETINFO (<array$>) [options$...]",
    summary: "Fills a string array with 25 facts about a window and its terminal.",
    run: getInfo,
  },
];

function getInfo(task: Task, variable: Variable, options: string[]): void {
  const { variables } = task.frame;
  const facts = windowStatus(task.console.terminal, chosenWindow(task, options), terminalDevice(task)?.port ?? "");
  let array = variables.get(variable) as BasicArray | undefined;
  if (array?.bounds.length !== 1 || array.bounds[0]!.low !== 0) {
    variables.setArray(variable, (array = new BasicArray([{ low: 0, high: facts.length }], "")));
  }
  const fitting = facts.slice(0, array.values.length - 1);
  const header = twoBytes(fitting.length) + (fitting.length === facts.length ? "\x80" : "\0");
  array.values.splice(0, 1 + fitting.length, header, ...fitting);
}
