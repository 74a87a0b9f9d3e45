// What console mode says to the user.
import type { Fault } from "../../compiler/index.ts";
import type { BasicError, Place } from "../errors/basic-error.ts";
import { ERROR_TITLES } from "../errors/messages.ts";
import { withControlsShown } from "../errors/report.ts";
import { listed, listedStep } from "../programs/listing.ts";
import type { Stop } from "../task/stop.ts";
import type { Task } from "../task/task.ts";

const WIDTH = 78;

/** Each on a line of its own, whatever the program last printed. */
export function say({ console }: Task, ...lines: string[]): void {
  console.write((console.column === 0 ? "" : "\n") + lines.map((line) => `${withControlsShown(line)}\n`).join(""));
}

export function wrapped(text: string, indent: string): string[] {
  const rows = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return rows.map((row) => indent + row);
}

/** A terminal would break it in the middle of a word. */
function heading({ console }: Task, { code, cause }: { code: number; cause: string }): string[] {
  const title = ERROR_TITLES.get(code);
  const text = `*ERR ${code}${title ? ` ${title}` : ""}: ${cause}`;
  return console.isInteractive ? wrapped(withControlsShown(text), "") : [text];
}

/** `lead` is what stands before the line's text, such as its number. */
export function showFault(task: Task, lead: string, text: string, fault: Fault): void {
  const before = withControlsShown(lead + text.slice(0, fault.offset));
  say(task, ...heading(task, fault), lead + text, `${" ".repeat(before.length)}^`);
}

export function showError(task: Task, error: BasicError): void {
  const places = error.places.filter(({ program, pc }) => program.asideAt(pc)?.onward !== "console");
  const isShort = task.settings.flags.has("SHORT-ERROR");
  const lines = places.map((place) => {
    const text = isShort ? listedStep(task, place.program, place.pc) : undefined;
    return (place.program === task.frame.program ? "" : `${place.program.name}: `) + (text ?? lineAt(task, place));
  });
  say(task, ...heading(task, { code: error.code, cause: error.message }), ...lines);
}

export function showStop(task: Task, stop: Stop): void {
  const { frame } = task;
  if (stop.kind === "error") showError(task, stop.error);
  else if (stop.kind === "escape" && !frame.isAtConsole) say(task, lineAt(task, frame));
  else if (stop.kind === "pause" && stop.reason === "ESCAPE WHEN") {
    say(task, ">>ESCAPE CONDITION ENCOUNTERED<<", `>>${lineAt(task, stop.at)}`);
  } else if (stop.kind === "pause") {
    const isMidLine = stop.reason === "step" && stop.at.program.outline.steps[stop.at.pc]!.start !== stop.at.pc;
    say(task, (isMidLine ? listedStep(task, stop.at.program, stop.at.pc) : undefined) ?? lineAt(task, stop.at));
  }
}

function lineAt(task: Task, { program, pc }: Place): string {
  return pc === program.outline.end ? "END" : listed(task, program, program.lineAt(pc));
}
