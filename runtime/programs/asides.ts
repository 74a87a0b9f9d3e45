// Running a line that is no part of the program: a typed command, or EXECUTE's text.
import { compileLine } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import type { Frame } from "../task/frame.ts";
import { stopWith } from "../task/stop.ts";
import type { Aside } from "./program.ts";
import { optionsForNewLines } from "./listing.ts";

/** This many are kept, so that an EXECUTE in a loop compiles its text once. */
const MAX_KEPT_ASIDES = 32;

/** A faulty line. `offset` is where in its text the fault lies. */
export class FaultyText extends BasicError {
  constructor(
    readonly text: string,
    readonly offset: number,
    code: number,
    cause: string,
  ) {
    super(code, cause);
  }
}

/** Returns the pc at which `text` can now be run. Errors in it are charged to the frame's current line. */
export function prepareAside(frame: Frame, text: string, onward: Aside["onward"]): number {
  const { program, task } = frame;
  const key = `${JSON.stringify(onward)} ${text}`;
  const kept = program.asides.find((aside) => aside.key === key);
  if (kept !== undefined && onward !== "console") return kept.start;

  const options = { ...optionsForNewLines(task, program), blocks: false, command: true };
  const compiled = compileLine({ number: 0, text }, options);
  if (compiled.fault) throw new FaultyText(text, compiled.fault.offset, compiled.fault.code, compiled.fault.cause);
  if (program.asides.length >= MAX_KEPT_ASIDES) dropUnusedAsides(frame);
  const { number, row, text: hostText } = program.lineAt(frame.pc);
  const line = onward === "console" ? compiled : { ...compiled, number, row, text: hostText };
  const start = program.placeAside({ line, onward, key, traps: [...frame.traps] });
  for (const { variables } of frame.chain()) variables.fitLayout();
  return start;
}

function dropUnusedAsides(top: Frame): void {
  const frames = [...top.chain()].filter(({ program }) => program === top.program);
  // A function keeps its caller's place where it cannot be seen.
  if (frames.some(({ activeFunction }) => activeFunction)) return;
  const inUse = frames.flatMap(({ pc, resumePc, retry, returns }) => [
    pc,
    resumePc,
    retry?.pc ?? 0,
    ...returns.map(({ start }) => start),
  ]);
  top.program.dropAsidesBeyond(inUse.reduce((highest, pc) => Math.max(highest, pc)));
}

export function endAside({ program, pc, task }: Frame): number {
  const { onward } = program.asideAt(pc)!;
  if (onward === "console") return stopWith(task, { kind: "command", thenResume: false });
  return "afterStep" in onward ? onward.afterStep + 1 : program.outline.pcOf(onward.afterLine + 1);
}
