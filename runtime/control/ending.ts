// What RESET, END and the directives like them have in common.
import { leaveCall } from "../programs/call.ts";
import { stopWith } from "../task/stop.ts";
import { DEFAULT_PRECISION, type Task } from "../task/task.ts";

export function reset(task: Task): void {
  const { frame } = task;
  frame.returns.length = 0;
  frame.errorHandler = frame.escapeHandler = frame.retry = undefined;
  frame.errorHandlerOff = false;
  task.errorNumber = task.controlKey = 0;
  task.setPrecision(DEFAULT_PRECISION);
}

/** In a called program, END is an EXIT that passes nothing back. */
export function endProgram(task: Task): number {
  if (task.frame.call !== undefined) return leaveCall(task, "END") + 1;
  task.channels.closeAll();
  reset(task);
  task.frame.resumePc = 0;
  return stopWith(task, { kind: "end" });
}
