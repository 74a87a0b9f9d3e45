import { writeSync } from "node:fs";

const STANDARD_OUTPUT = 1;
const RETRY_MS = 2;

/** Writes at once and from any thread, which `process.stdout` does not. Says whether the terminal is still there. */
export function writeTerminal(bytes: string): boolean {
  for (let rest = bytes; rest !== "";) {
    try {
      rest = rest.slice(writeSync(STANDARD_OUTPUT, rest, null, "latin1"));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return false;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  return true;
}
