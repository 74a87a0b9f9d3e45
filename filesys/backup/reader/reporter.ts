import type { Progress } from "../../interchange/records.ts";
import { writeAll } from "../../interchange/text/text-sink.ts";
import type { Message } from "./messages.ts";

const PROGRESS_EVERY_MS = 100;

/** Sent before it returns, so that a crash cannot lose it. It fails, and so ends the reader, if the command has gone. */
export function send(message: Message): void {
  writeAll(1, `${JSON.stringify(message)}\n`);
}

export function progressOf(activity: string): Progress {
  let dueMs = 0;
  return (fraction) => {
    if (Date.now() < dueMs) return;
    dueMs = Date.now() + PROGRESS_EVERY_MS;
    send({ kind: "progress", activity, fraction });
  };
}
