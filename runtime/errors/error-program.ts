// The program that a site's CNF line names, to take over from an untrapped error or Escape in place of console mode.
import { prepareAside } from "../programs/asides.ts";
import { callProgram, loadProgram } from "../programs/call-keywords.ts";
import { runFrom } from "../task/engine.ts";
import type { Stop } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { ErrorRecord } from "./error-record.ts";

const isTrouble = (stop: Stop): boolean => stop.kind === "error" || stop.kind === "escape" || stop.kind === "pause";

export function mayEnterConsole({ settings, programs, codec, frame }: Task, stop: Stop): boolean {
  const { errorProgram } = settings.configuration.general;
  if (errorProgram === undefined) return true;
  const path = programs.find(codec.toBytes(errorProgram.name));
  // Most sites name the vendor's CUTERR, which they cannot bring, and which is there to keep operators out of the console.
  if (path === undefined) return !isTrouble(stop);
  return errorProgram.allowsConsole || (!isTrouble(stop) && frame.program.origin.path !== path);
}

/** Runs from `pc`. Trouble in the error program itself, or the lack of that program, stops as it would without one. */
export function runWithErrorProgram(task: Task, pc: number): Stop {
  const { errorProgram } = task.settings.configuration.general;
  let stop = runFrom(task, pc);
  while (errorProgram !== undefined && isTrouble(stop)) {
    const name = task.codec.toBytes(errorProgram.name);
    const path = task.programs.find(name);
    const places = stop.kind === "error" ? stop.error.places : [task.frame];
    if (path === undefined || places.some(({ program }) => program.origin.path === path)) break;
    noteTermination(task, stop);
    stop = errorProgram.entry === "RUN" ? runInstead(task, name) : callThenGoOn(task, name, stop);
  }
  return stop;
}

/** TSM: 0 for an error or 1 for Escape, the program (8), spaces (8), the line (5), ERR (5) and the host's code (5). */
function noteTermination(task: Task, stop: Stop): void {
  const record = task.state(ErrorRecord);
  const { program, pc } = (stop.kind === "error" && stop.error.places[0]) || task.frame;
  const numbers = [program.lineAt(pc).number, task.errorNumber, record.hostCode];
  const fields = numbers.map((number) =>
    String(number)
      .padStart(5, number < 0 ? " " : "0")
      .slice(-5),
  );
  record.terminationStatus =
    (stop.kind === "error" ? "0" : "1") + program.name.slice(0, 8).padEnd(16) + fields.join("");
}

/** Whatever the failed program left half done is undone, so that the error program cannot commit it. */
function runInstead(task: Task, name: string): Stop {
  task.files.abandonTransaction();
  loadProgram(task, task.programs.named(name));
  return runFrom(task, 0);
}

/** After Escape the program goes on. After an error it cannot, and ends. */
function callThenGoOn(task: Task, name: string, trouble: Stop): Stop {
  const { frame } = task;
  const resumePc = trouble.kind === "pause" ? frame.resumePc : frame.pc;
  // Called from an empty command, its EXIT stops the engine.
  frame.pc = prepareAside(frame, "", "console");
  const stop = runFrom(task, callProgram(task, name, []));
  if (stop.kind !== "command") return stop;
  return trouble.kind === "error" ? { kind: "release", status: 1 } : runFrom(task, resumePc);
}
