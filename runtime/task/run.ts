// A task's life, from its first program to its exit status.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { hintAtLookalike } from "../programs/lookalike.ts";
import type { Program } from "../programs/program.ts";
import { runConsole } from "../console/console-mode.ts";
import { say } from "../console/display.ts";
import { mayEnterConsole, runWithErrorProgram } from "../errors/error-program.ts";
import { describeStop } from "../errors/report.ts";
import { asBasicError } from "../errors/translation.ts";
import { Warnings } from "../errors/warnings.ts";
import { loadProgram } from "../programs/call-keywords.ts";
import { ObjectLibrary } from "../programs/object-library.ts";
import { isGranted, requireGrant } from "../system/remote.ts";
import { Stopped, type Stop } from "./stop.ts";
import { Task, type TaskOptions } from "./task.ts";

export interface Outcome {
  /** For the shell. */
  readonly status: number;
  /** For standard error. */
  readonly message: string;
}

export function createTask(options: TaskOptions): Task {
  return new Task(options);
}

/** Runs a program, named as RUN would name it or by any host path, and then closes the task. */
export function runProgram(task: Task, name: string, isHostPath?: boolean): Outcome {
  return live(task, () => start(task, name, isHostPath));
}

/** The same, for a program that has no file. */
export function runSource(task: Task, source: string): Outcome {
  return live(task, () => {
    loadProgram(task, task.programs.fromText("source", source));
    return runWithErrorProgram(task, 0);
  });
}

/** Console mode alone, as for a ghost that was given no program. */
export function runCommands(task: Task): Outcome {
  return live(task, () => runConsole(task, { kind: "end" }));
}

/** Runs the site's first program, if it names one, and then console mode. */
export function runSession(task: Task, banner: string): Outcome {
  return live(task, () => {
    const { configuration, flags } = task.settings;
    const { program } = configuration.start;
    if (program === undefined) requireGrant(task, "console");
    if (program === undefined && task.console.isInteractive && !flags.has("NOBANNER")) {
      say(task, `${banner}. HELP explains, and RELEASE leaves.`);
    }
    const stop: Stop = program === undefined ? { kind: "end" } : stopOf(() => start(task, program));
    // With nobody at a terminal, a task that has a program is there only to run it.
    const hasUser = program === undefined || task.console.isInteractive;
    return hasUser && isGranted(task.remote, "console") && mayEnterConsole(task, stop) ? runConsole(task, stop) : stop;
  });
}

function start(task: Task, name: string, isHostPath = statSync(name, { throwIfNoEntry: false })?.isFile()): Stop {
  loadProgram(task, isHostPath ? task.programs.at(resolve(name)) : firstProgram(task, task.codec.toBytes(name)));
  return runWithErrorProgram(task, 0);
}

function firstProgram(task: Task, name: string): Program {
  try {
    return task.programs.named(name);
  } catch (error) {
    if (!(error instanceof BasicError && error.code === Err.missingOrDuplicateFile)) throw error;
    throw new BasicError(error.code, error.message + hintAtLookalike(task, name));
  }
}

function live(task: Task, work: () => Stop): Outcome {
  const stop = stopOf(() => {
    openLibraries(task);
    return work();
  });
  const outcome = outcomeOf(task, stop);
  const said = task.state(Warnings).heldText + outcome.message;
  const closing = stopOf(() => {
    task.close();
    return { kind: "end" };
  });
  const { status, message } = outcomeOf(task, closing);
  // Lost writes stop the program, and are raised again by closing.
  const isNews = message !== "" && message !== outcome.message;
  return isNews ? { status, message: said + message } : { status: outcome.status, message: said };
}

function openLibraries(task: Task): void {
  for (const { value } of task.settings.configuration.parameters.all("OPENLIB")) {
    const [name = "", channel] = value.split(",");
    task.channels.open(Number(channel), () => new ObjectLibrary(task, task.codec.toBytes(name.trim())));
  }
}

function stopOf(action: () => Stop): Stop {
  try {
    try {
      return action();
    } catch (thrown) {
      return { kind: "error", error: asBasicError(thrown) };
    }
  } catch (thrown) {
    if (!(thrown instanceof Stopped)) throw thrown;
    return thrown.stop;
  }
}

function outcomeOf(task: Task, stop: Stop): Outcome {
  const isNormal = stop.kind === "end" || stop.kind === "endOfInput";
  return { status: stop.kind === "release" ? stop.status : isNormal ? 0 : 1, message: describeStop(task, stop) };
}
