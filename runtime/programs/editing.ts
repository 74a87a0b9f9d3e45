// Changing a program in memory, even while it runs. The result is a new Program with the same variable slots, and
// every pc that a frame holds is carried over to it.
import { compileLine, compileSource, type CompiledLine, type SourceLine } from "../../compiler/index.ts";
import type { Frame } from "../task/frame.ts";
import type { Task } from "../task/task.ts";
import { optionsFor, optionsForNewLines, refuseIfHidden } from "./listing.ts";
import { Program, type ProgramOrigin } from "./program.ts";

export interface Edit {
  /** Each takes the place of any line with its number. */
  readonly added?: readonly SourceLine[];
  readonly removed?: readonly SourceLine[];
  readonly origin?: ProgramOrigin;
}

/** Edits the program of `frame`, and returns the added lines as compiled. */
export function editProgram(frame: Frame, { added = [], removed = [], origin }: Edit): CompiledLine[] {
  const { task, program } = frame;
  const options = optionsForNewLines(task, program);
  const compiled = added.map((line) => compileLine(line, options));
  const byNumber = new Map(program.compiled.lines.map((line) => [line.number, line]));
  for (const { number } of removed) byNumber.delete(number);
  for (const line of compiled) byNumber.set(line.number, line);

  const lines = [...byNumber.values()].sort((a, b) => a.number - b.number);
  const source = lines.length === 0 ? task.programs.empty().compiled : { ...program.compiled, lines };
  const claimsKeyword = options.ownNames!.size > program.compiled.ownNames.length;
  const result = claimsKeyword ? compileSource(source, optionsFor(task, program)) : source;
  replaceProgram(
    task,
    program,
    new Program(origin ?? program.origin, result, task.programs.environment, program.layout),
  );
  return compiled;
}

/** A line with only a number deletes that line. */
export function enterLine(frame: Frame, line: SourceLine): CompiledLine | undefined {
  if (line.text.trim() !== "") return editProgram(frame, { added: [line] })[0];
  refuseIfHidden(frame.program, [line]);
  return editProgram(frame, { removed: [line] })[0];
}

function replaceProgram(task: Task, old: Program, edited: Program): void {
  const frames = [...task.frame.chain()].filter(({ program }) => program === old);
  for (const frame of frames) frame.refuseInsideFunction("a change to the program");
  const relocation = new Relocation(old, edited);
  for (const frame of frames) {
    frame.program = edited;
    frame.pc = relocation.exact(frame.pc);
    frame.resumePc = relocation.mended(frame.resumePc);
    if (frame.retry !== undefined) frame.retry.pc = relocation.mended(frame.retry.pc);
    for (const entry of frame.returns) {
      const { start, end } = entry;
      if (entry.kind === "gosub") {
        entry.start = start === 0 ? 0 : relocation.exact(start - 1) + 1;
        entry.end = relocation.mended(end);
      } else {
        entry.start = relocation.loopStart(start);
        const { partner } = edited.outline.steps[entry.start]!;
        entry.end = partner >= 0 || end < 0 ? partner : relocation.exact(end);
      }
    }
    frame.variables.fitLayout();
  }
}

/** Finds, for a step of the old program, its place in the new. */
class Relocation {
  /** By the old pc of their first step. */
  private readonly asideStarts = new Map<number, number>();

  constructor(
    private readonly old: Program,
    private readonly edited: Program,
  ) {}

  /** The very same step. If its line has gone, a copy is kept aside, so that what is under way can finish. */
  exact(pc: number): number {
    const { line, start } = this.old.outline.steps[pc]!;
    const successor = this.successor(pc);
    if (successor !== undefined && this.edited.lineAt(successor).text === line.text) return successor + pc - start;
    if (!this.asideStarts.has(start)) {
      const aside = this.old.asideAt(pc) ?? { line, onward: { afterLine: line.number } };
      const onward =
        aside.onward !== "console" && "afterStep" in aside.onward
          ? { afterStep: this.exact(aside.onward.afterStep) }
          : aside.onward;
      this.asideStarts.set(start, this.edited.placeAside({ ...aside, onward, key: undefined }));
    }
    return this.asideStarts.get(start)! + pc - start;
  }

  /** A step yet to run, in the line as it now is. Statements before it that are unchanged are not run again. */
  mended(pc: number): number {
    if (pc === 0 || pc > this.old.outline.end) return pc === 0 ? 0 : this.exact(pc);
    const { line, start } = this.old.outline.steps[pc]!;
    const successor = this.successor(pc);
    if (successor === undefined) return this.edited.outline.pcOf(line.number);
    const { steps } = this.edited.lineAt(successor);
    const offset = pc - start;
    const isSameSoFar = line.steps.slice(0, offset).every((step, index) => step.code === steps[index]?.code);
    return isSameSoFar && offset < steps.length ? successor + offset : successor;
  }

  loopStart(pc: number): number {
    const mended = this.mended(pc);
    const [before, after] = [this.old.outline.steps[pc]!.step, this.edited.outline.steps[mended]!.step];
    return before.role === after.role && before.counter === after.counter ? mended : this.exact(pc);
  }

  /** The first pc of the line that now has this step's line number. */
  private successor(pc: number): number | undefined {
    if (pc > this.old.outline.end) return undefined;
    const { number } = this.old.lineAt(pc);
    const start = this.edited.outline.pcOf(number);
    return this.edited.lineAt(start).number === number ? start : undefined;
  }
}
