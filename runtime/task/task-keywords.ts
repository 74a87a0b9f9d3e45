// The task as a process: its arguments, its pauses and its end.
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { withoutPadding } from "../files/names.ts";
import { hasGhost, releaseGhost } from "../ghosts/control.ts";
import type { Keyword } from "../keywords/entry.ts";
import { stopWith } from "./stop.ts";
import type { Task } from "./task.ts";

const MAX_WAIT_SECONDS = 65_535;
const SHORTEST_WAIT_MS = 10;

export const taskKeywords: readonly Keyword[] = [
  {
    syntax: "ARG(position%)",
    returns: "string",
    summary: "One of the command's arguments; those after the program's name start at 1.",
    run(task, position: number) {
      const argument = task.arguments[position];
      if (argument === undefined) throw new BasicError(Err.parameter, `the command has no argument ${position}`);
      return task.codec.toBytes(argument);
    },
  },
  {
    syntax: "ARGC",
    returns: "number",
    summary: "How many arguments the command has, counting ARG(0).",
    run: (task) => task.arguments.length,
  },
  {
    syntax: "WAIT seconds",
    summary: "Pauses for whole seconds, or for hundredths of one.",
    run(task, seconds: number) {
      const isHundredths = seconds > 0 && seconds < 1 && Math.round(seconds * 100) / 100 === seconds;
      if (!isHundredths) integerInRange(seconds, 0, MAX_WAIT_SECONDS, "a wait that is not .01 to .99 of a second");
      task.prepareToWait();
      task.console.sleep(Math.max(seconds * 1000, SHORTEST_WAIT_MS));
    },
  },
  {
    syntax: "RELEASE [status%]",
    summary: "Ends the task, with an exit status for the shell.",
    transfer: (task, status = 0) => release(task, integerInRange(status, 0, 255, "an exit status")),
  },
  {
    syntax: "RELEASE taskId$",
    summary: "Ends this task, or a ghost.",
    transfer(task, paddedId: string) {
      const id = withoutPadding(paddedId);
      if (id === task.settings.taskId) return release(task, 0);
      if (!hasGhost(task.settings.configuration, id)) {
        throw new BasicError(Err.access, `this task does not control the task "${id}"`);
      }
      task.prepareToWait();
      releaseGhost(task.roster, id);
      return task.frame.pc + 1;
    },
  },
];

function release(task: Task, status: number): number {
  task.channels.closeAll();
  return stopWith(task, { kind: "release", status });
}
