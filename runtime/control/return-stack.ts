// The one stack that loops and subroutines share.
//
// In a numbered program an entry stays until NEXT, WEND, RETURN or EXITTO removes it. In source without numbers, a
// jump out of a loop unwinds it. Jumps do nothing for that: a loop that has been left is recognised by position the
// next time the stack is used, which also lets RETRY go back into it.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Frame } from "../task/frame.ts";
import { ReturnEntry } from "./return-entry.ts";

const MAX_ENTRIES = 10_000;

export function pushEntry({ returns }: Frame, entry: ReturnEntry): void {
  if (returns.length >= MAX_ENTRIES) {
    throw new BasicError(Err.returnStack, `more than ${MAX_ENTRIES} GOSUBs and loops are open at once`);
  }
  returns.push(entry);
}

export function pushSubroutine(frame: Frame, returnPc: number, target: number): number {
  pushEntry(frame, new ReturnEntry("gosub", returnPc, target, -1, 0, 0));
  return target;
}

/** The innermost entry that is still in force at the current step. */
export function innermostEntry(frame: Frame): ReturnEntry | undefined {
  dropLoops(frame, (loop) => !encloses(loop, frame.pc));
  return frame.returns.at(-1);
}

/** Before a loop starts. An error handler's own loops must not unwind the one that its RETRY returns to. */
export function dropLoopsLeft(frame: Frame): void {
  const { pc, retry } = frame;
  dropLoops(frame, (loop) => loop.start === pc || !(encloses(loop, pc) || encloses(loop, retry?.pc ?? -1)));
}

export function dropLoops({ program, returns }: Frame, isLeft: (loop: ReturnEntry) => boolean): void {
  if (program.numbered) return;
  for (let top = returns.at(-1); top && top.kind !== "gosub" && isLeft(top); top = returns.at(-1)) returns.pop();
}

function encloses({ start, end }: ReturnEntry, pc: number): boolean {
  return pc > start && (pc <= end || end < 0);
}
