import type * as ChildProcess from "node:child_process";
import { createRequire } from "node:module";
import type * as Tty from "node:tty";
import type * as WorkerThreads from "node:worker_threads";

interface Builtins {
  "node:child_process": typeof ChildProcess;
  "node:tty": typeof Tty;
  "node:worker_threads": typeof WorkerThreads;
}

/** Loads one of Node's heavier modules on first use, so that a task with no terminal never pays for it. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(import.meta.url)(name);
}
