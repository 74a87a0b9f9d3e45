import { fstatSync, readFileSync } from "node:fs";
import { isatty } from "node:tty";
import { parentPort, SHARE_ENV, Worker, workerData } from "node:worker_threads";
import { PipeHost } from "./pipe-host.ts";
import type { Port, Size } from "./port.ts";
import { SharedLine, Slot } from "./shared-line.ts";
import { ThreadPort } from "./thread-port.ts";
import { TtyHost } from "./tty-host.ts";

/** V8 shrinks a heap only from the event loop, which a task never returns to. Any less costs a full collection at sign-on. */
const YOUNG_GENERATION_MB = 12;

/**
 * Finds out how a task is to reach standard input and output:
 * - "streams": they are not a terminal that it can drive.
 * - "hosting": they are, and `script` has been started again in a worker, with the same arguments, to run the task.
 *   The caller must do nothing more; the process ends when the worker does, and with its status.
 * - a port: the caller is that worker.
 */
export function attachTerminal(script: string): "streams" | "hosting" | Port {
  if (!fstatSync(1).isCharacterDevice() || !fstatSync(0).isCharacterDevice()) return "streams";
  if (parentPort) {
    const memory: SharedArrayBuffer | undefined = workerData?.terminalLine;
    return memory ? new ThreadPort(new SharedLine(memory), parentPort) : "streams";
  }

  if (!isatty(0) || !isatty(1) || process.env.TERM === "dumb" || isInBackground()) return "streams";
  new TtyHost(...startWorker(script, process.stdout));
  return "hosting";
}

/** The same, in a process that a server has started, with pipes to the user's terminal. */
export function attachPipes(script: string, size: Size): "hosting" | ThreadPort {
  if (parentPort) return new ThreadPort(new SharedLine(workerData.terminalLine), parentPort);
  new PipeHost(...startWorker(script, size));
  return "hosting";
}

function startWorker(script: string, { columns, rows }: Size): [SharedLine, Worker] {
  const line = new SharedLine();
  line.slots[Slot.columns] = columns;
  line.slots[Slot.rows] = rows;
  const task = new Worker(script, {
    argv: process.argv.slice(2),
    env: SHARE_ENV,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    workerData: { terminalLine: line.memory },
  });
  return [line, task];
}

/** A job started with `&` would be stopped for touching the terminal's modes. Only Linux says which it is. */
function isInBackground(): boolean {
  if (process.platform !== "linux") return false;
  const status = readFileSync("/proc/self/stat", "latin1");
  const [, , group, , , foregroundGroup] = status.slice(status.lastIndexOf(")") + 2).split(" ");
  return foregroundGroup !== "-1" && foregroundGroup !== group;
}
