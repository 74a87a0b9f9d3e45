// Directives that put the task back to its starting state, in part.
import type { Variable } from "../../compiler/index.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { reset } from "./ending.ts";

export const resetKeywords: readonly Keyword[] = [
  {
    syntax: "RESET",
    summary: "Forgets open loops, GOSUBs, SETERR and SETESC, zeroes ERR and CTL, and sets PRECISION 2.",
    run: reset,
  },
  { syntax: "CLEAR", summary: "Does what RESET does, and clears the variables.", run: (task) => clear(task, []) },
  { syntax: "CLEAR EXCEPT <kept:variable>...", summary: "CLEAR, sparing some variables and arrays.", run: clear },
  { syntax: "BEGIN", summary: "Does what CLEAR does, and closes the channels.", run: (task) => begin(task, []) },
  { syntax: "BEGIN EXCEPT <kept:variable>...", summary: "BEGIN, sparing some variables and arrays.", run: begin },
];

function begin(task: Task, kept: readonly Variable[]): void {
  task.channels.closeAll();
  clear(task, kept);
}

function clear(task: Task, kept: readonly Variable[]): void {
  const { variables } = task.frame;
  const names = kept.map(({ name }) => name);
  variables.replace(new Map(names.map((name) => [name, variables.byName(name)])), variables.assigned && new Set(names));
  reset(task);
}
