// Making, arranging and removing windows.
import { checkRectangle, CREATE_OPTIONS, loadFunctionKeys, parseOptions, TerminalError } from "../../terminal/index.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { chosenWindow, windowsOf } from "./window-access.ts";

export const windowKeywords: readonly Keyword[] = [
  {
    syntax: "WINDOW CREATE (width%, height%, column%, row%) [options$...]",
    summary: "Makes a window, whose size includes any border, and makes it the current one.",
    differs: "PAINTMODE= is checked, but a window always appears at once.",
    run: (task, width: number, height: number, column: number, row: number, options: string[]) =>
      windowsOf(task).create(checkRectangle(width, height, column, row), parseOptions(options, CREATE_OPTIONS)),
  },
  {
    syntax: "WINDOW PUSH [options$...]",
    summary: "Makes a copy of the current window, over it.",
    run: (task, options: string[]) => windowsOf(task).push(parseOptions(options, ["NAME"]).NAME),
  },
  {
    syntax: "WINDOW POP",
    summary: "Removes the current window, and goes back to the one before.",
    run: (task) => windowsOf(task).delete(windowsOf(task).current),
  },
  {
    syntax: "WINDOW DELETE (name$)",
    summary: "Removes a window, whether it is on the screen or saved.",
    run: (task, name: string) => windowsOf(task).deleteNamed(name),
  },
  {
    syntax: "WINDOW DELETE (ALL|ALLCLEAR)",
    summary: "Removes every window but the main one, which ALLCLEAR clears.",
    run(task, word: string) {
      windowsOf(task).deleteAll();
      if (word === "ALLCLEAR") task.console.terminal.screen.clear();
    },
  },
  {
    syntax: "WINDOW SELECT ([NOUPDATE,] name$)",
    summary: "Makes a window the current one, and brings it to the front unless NOUPDATE is given.",
    run(task, staysBehind: string | undefined, name: string) {
      const windows = windowsOf(task);
      if (windows.isSaved(name)) windows.restore(name);
      else windows.select(windows.named(name), staysBehind === undefined);
    },
  },
  {
    syntax: "WINDOW SWAP",
    summary: "Goes back to the window that was current before this one.",
    run: (task) => windowsOf(task).swap(),
  },
  {
    syntax: "WINDOW SAVE ([POP,] name$)",
    summary: "Keeps a copy of the current window under a name; with POP, also takes it off the screen.",
    run: (task, removes: string | undefined, name: string) => windowsOf(task).save(name, removes !== undefined),
  },
  {
    syntax: "WINDOW RESTORE (name$)",
    summary: "Puts a saved window back on the screen, as the current one.",
    run: (task, name: string) => windowsOf(task).restore(name),
  },
  {
    syntax: "WINDOW MOVE (column%, row%) [options$...]",
    summary: "Moves a window; moving the main one moves the view over all the others.",
    run: (task, column: number, row: number, options: string[]) =>
      windowsOf(task).move(chosenWindow(task, options), column, row),
  },
  {
    syntax: "WINDOW RESIZE (width%, height%) [options$...]",
    summary: "Changes a window's size, keeping its text.",
    run: resize,
  },
  {
    syntax: "WINDOW FKEYS (definitions$) [options$...]",
    summary: "Has function keys type text while a window is current; each is a number, a length and the text.",
    run: (task, definitions: string, options: string[]) =>
      loadFunctionKeys(chosenWindow(task, options), definitions, task.console.terminal.table),
  },
  {
    syntax: "WINDOW REFRESH",
    summary: "Draws the whole screen again.",
    run(task) {
      windowsOf(task);
      task.console.terminal.screen.refresh();
    },
  },
];

function resize(task: Task, width: number, height: number, written: string[]): void {
  const windows = windowsOf(task);
  // The manual writes the name both with and without its keyword.
  const named = written.map((option) => (option.includes("=") ? option : `NAME=${option}`));
  const options = parseOptions(named, ["NAME", "UPDOWN", "LEFTRIGHT"]);
  const window = windows.named(options.NAME);
  const { columns, rows } = task.console.terminal.screen.size;
  if (window === windows.main && (width !== columns || height !== rows)) {
    throw new TerminalError("doesNotFit", `the main window must be the size of the screen, ${columns} by ${rows}`);
  }
  windows.resize(window, width, height, options);
}
