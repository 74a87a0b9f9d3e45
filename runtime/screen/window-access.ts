import { parseOptions, type Window, type WindowStack } from "../../terminal/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import type { Task } from "../task/task.ts";
import { terminalDevice } from "./open-terminal.ts";
import { WINDOWS_NOT_SELECTED } from "./terminal-errors.ts";

/** Every window keyword starts here, since any of them is an error while windows are off. */
export function windowsOf(task: Task): WindowStack {
  if (terminalDevice(task)?.windows === false) {
    throw new BasicError(WINDOWS_NOT_SELECTED, "windows need a terminal of type 5 on the IPL file's DEV line");
  }
  const { windows } = task.console.terminal.screen;
  windows.checkOn();
  return windows;
}

/** The window that a "NAME=" option chooses, or else the current one. */
export function chosenWindow(task: Task, options: readonly string[]): Window {
  return windowsOf(task).named(parseOptions(options, ["NAME"]).NAME);
}
