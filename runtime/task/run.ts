// A task's life when it is there to run one program.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { describeError, describeStop } from "../errors/report.ts";
import { asBasicError } from "../errors/translation.ts";
import { KEYWORDS } from "../keywords/all.ts";
import { loadProgram } from "../programs/call-keywords.ts";
import { resume } from "./engine.ts";
import { Stopped, type Stop } from "./stop.ts";
import { SUPPORT } from "./support.ts";
import { Task, type TaskOptions } from "./task.ts";

export interface Outcome {
  /** For the shell. */
  readonly status: number;
  /** For standard error. */
  readonly message: string;
}

export function createTask(options: TaskOptions): Task {
  return new Task({ keywords: KEYWORDS, support: SUPPORT }, options);
}

/** Runs a program, named as RUN would name it or by any host path, and then closes the task. */
export function runProgram(task: Task, name: string): Outcome {
  const outcome = attempt(task, () => {
    const isHostPath = statSync(name, { throwIfNoEntry: false })?.isFile();
    loadProgram(task, isHostPath ? task.programs.at(resolve(name)) : task.programs.named(task.codec.toBytes(name)));
    return outcomeOf(task, resume(task));
  });
  const closing = attempt(task, () => {
    task.close();
    return { status: outcome.status, message: "" };
  });
  // Lost writes stop the program, and are raised again by closing.
  if (closing.message === outcome.message) return outcome;
  return { status: closing.status, message: outcome.message + closing.message };
}

function attempt(task: Task, action: () => Outcome): Outcome {
  try {
    try {
      return action();
    } catch (thrown) {
      return { status: 1, message: describeError(task, asBasicError(thrown)) };
    }
  } catch (thrown) {
    if (!(thrown instanceof Stopped)) throw thrown;
    return outcomeOf(task, thrown.stop);
  }
}

function outcomeOf(task: Task, stop: Stop): Outcome {
  return {
    status: stop.kind === "release" ? stop.status : stop.kind === "end" ? 0 : 1,
    message: describeStop(task, stop),
  };
}
