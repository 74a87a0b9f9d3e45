// What XFD tells of the task's terminal.
import { binary } from "../files/byte-layout.ts";
import type { Task } from "../task/task.ts";
import { controlCodeOf } from "./control-codes.ts";
import { terminalDevice } from "./open-terminal.ts";

/** The terminal's own part of option 1, by position: its cursor, its size and its port. */
export function terminalDetails(task: Task): Record<number, string> {
  const { physicalCursor, size } = task.console.terminal.screen;
  return {
    4: [physicalCursor.row, physicalCursor.column, size.columns, size.rows].map((value) => binary(value, 2)).join(""),
    44: task.codec.toBytes(terminalDevice(task)?.port ?? ""),
  };
}

/** Option 2: for each sequence that sets CTL, the length of its entry, the CTL value and the sequence. */
export function keyDefinitions(task: Task): string {
  const keys = [...task.console.terminal.table.keys].filter(([, name]) => name !== "escape");
  return keys.map(([sent, name]) => binary(3 + sent.length, 1) + binary(controlCodeOf(name), 2) + sent).join("");
}
