// Programs are text files, so one can be told from data only by its name or what it holds.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { compileLine } from "../../compiler/index.ts";
import { attempt } from "../errors/attempt.ts";
import type { Task } from "../task/task.ts";
import { isProtected } from "./protection.ts";

const HEAD_BYTES = 16_384;

/** Quick, for FID and FST: it looks at the first line alone. */
export function isProgramFile(task: Task, path: string): boolean {
  if (/\.bas$/i.test(path)) return true;
  const head = headIfReadable(path);
  if (isProtected(head)) return true;
  const text = /^\d{1,5} +([A-Za-z?].*)/.exec(head.toString("latin1"))?.[1];
  if (text === undefined) return false;
  return compileLine({ number: 1, text }, task.programs.compileOptions()).fault === undefined;
}

/** Whether SAVE may replace the file: it is empty, or most of its lines are BASIC. */
export function holdsNoData(task: Task, path: string): boolean {
  if (isProgramFile(task, path) || statSync(path, { throwIfNoEntry: false })?.size === 0) return true;
  const lines = attempt(() => task.programs.at(path).compiled.lines.filter(({ text }) => text.trim() !== ""), []);
  return 2 * lines.filter(({ fault }) => fault).length < lines.length;
}

/** Empty for anything but a plain file that can be read: reading a pipe would take its bytes. */
function headIfReadable(path: string): Buffer {
  try {
    return statSync(path).isFile() ? headOf(path) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

export function headOf(path: string): Buffer {
  const head = Buffer.alloc(HEAD_BYTES);
  const file = openSync(path, "r");
  try {
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}
