import type { BasicError, Place } from "../errors/basic-error.ts";
import type { Task } from "./task.ts";

/** Why a program is no longer running. */
export type Stop =
  | { readonly kind: "end" }
  | { readonly kind: "release"; readonly status: number }
  /** No trap took the error. */
  | { readonly kind: "error"; readonly error: BasicError }
  /** The Escape key, with no SETESC. */
  | { readonly kind: "escape" }
  /** ESCAPE, ESCAPE WHEN or a single step; `at` is the step to show. The frame's `resumePc` has been set. */
  | { readonly kind: "pause"; readonly reason: "ESCAPE" | "ESCAPE WHEN" | "step"; readonly at: Place }
  /** A typed command is done. After RUN, the program is to go on. */
  | { readonly kind: "command"; readonly thenResume: boolean }
  /** There are no more commands to read. */
  | { readonly kind: "endOfInput" }
  /** The task cannot go on, whatever the program's traps say. */
  | { readonly kind: "fatal"; readonly cause: string };

/** In place of a pc, these make the engine return. */
const STOPPED = -1;
export const FUNCTION_RETURNED = -2;

export function stopWith(task: Task, stop: Stop): number {
  task.stop = stop;
  return STOPPED;
}

/** Stops the program from inside a statement. No trap sees it. */
export class Stopped extends Error {
  constructor(readonly stop: Stop) {
    super(stop.kind === "fatal" ? stop.cause : stop.kind);
  }
}

/** Thrown by a statement that was waiting when Escape was pressed. */
export class Interrupted extends Error {}

/** The same, from a statement that has yet to do its work, and must not be skipped when SETESC's routine returns. */
export class InterruptedBeforeStart extends Interrupted {}

export function inputHasEnded(): Stopped {
  return new Stopped({ kind: "fatal", cause: "end of input: the program asked for more" });
}
