import { pushSubroutine } from "../control/return-stack.ts";
import { leaveCall } from "../programs/call.ts";
import { stopWith } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { BasicError } from "./basic-error.ts";
import { Err } from "./codes.ts";
import { ErrorRecord } from "./error-record.ts";
import { asBasicError } from "./translation.ts";
import { handleError } from "./trapping.ts";

/** Acts on the Escape key. SETESC's routine returns to `nextPc`; a stopped program resumes at the frame's pc. */
export function handleEscape(task: Task, nextPc: number): number {
  const { frame, settings } = task;
  const { trapsEscape } = task.state(ErrorRecord);
  frame.traps.length = 0;
  if (!settings.flags.has("OFF-ERR127")) task.errorNumber = Err.escape;
  try {
    if (frame.escapeHandler !== undefined && trapsEscape && !frame.isAtConsole) {
      return pushSubroutine(frame, nextPc, frame.program.outline.pcOf(frame.escapeHandler));
    }
  } catch (thrown) {
    return handleError(task, asBasicError(thrown));
  }
  const { call, activeFunction } = frame;
  if (
    call === undefined ||
    activeFunction ||
    frame.isAtConsole ||
    !trapsEscape ||
    task.programs.stopsInside(frame.program)
  ) {
    return stopWith(task, { kind: "escape" });
  }
  leaveCall(task, "Escape");
  task.frame.traps.push(...call.traps);
  return handleError(task, new BasicError(Err.escapeInPublic, `Escape was pressed in ${frame.program.name}`));
}
