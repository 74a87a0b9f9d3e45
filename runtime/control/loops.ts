import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { add } from "../numbers/arithmetic.ts";
import { UNROUNDED } from "../numbers/rounding.ts";
import type { Frame } from "../task/frame.ts";
import { ReturnEntry } from "./return-entry.ts";
import { dropLoopsLeft, innermostEntry, pushEntry } from "./return-stack.ts";

const LOOP_FINISHED = -1;

/** The limit is tested only at NEXT, so the body runs at least once. */
export function beginFor(frame: Frame, slot: number, limit: number, step: number, end: number): void {
  if (step === 0) throw new BasicError(Err.zeroStep, "a loop's STEP cannot be 0");
  dropLoopsLeft(frame);
  pushEntry(frame, new ReturnEntry("for", frame.pc, end, slot, limit, step));
}

/** NEXT. Returns the first step of the body, or a negative number if the loop is over. */
export function endFor(frame: Frame, slot: number | undefined): number {
  // Counting by one is kept short, since V8 inlines only so much into a loop's body.
  const loop = frame.returns.at(-1);
  if (loop?.end === frame.pc && loop.step === 1) {
    const { numbers } = frame.variables;
    const counter = numbers[loop.slot]! + 1;
    if ((counter | 0) === counter && counter <= loop.limit) {
      numbers[loop.slot] = counter;
      return loop.start + 1;
    }
  }
  return endAnyFor(frame, slot);
}

function endAnyFor(frame: Frame, slot: number | undefined): number {
  const { returns } = frame;
  const top = returns.at(-1);
  const loop = top !== undefined && top.end === frame.pc && top.kind === "for" ? top : openFor(frame, slot);
  const { numbers } = frame.variables;
  const { step } = loop;
  const sum = numbers[loop.slot]! + step;
  // Neither the sum nor the test is rounded to the PRECISION, or a finer step would never end, or pass the limit.
  const counter = (sum | 0) === sum && (step | 0) === step ? sum : add(numbers[loop.slot]!, step, UNROUNDED);
  numbers[loop.slot] = counter;
  if (step > 0 ? counter <= loop.limit : counter >= loop.limit) return loop.start + 1;
  returns.pop();
  return LOOP_FINISHED;
}

function openFor(frame: Frame, slot: number | undefined): ReturnEntry {
  const entry = innermostEntry(frame);
  if (entry?.kind === "for" && (slot === undefined || entry.slot === slot)) return entry;
  throw stray("NEXT has no FOR", frame, entry);
}

export function beginWhile(frame: Frame, end: number): void {
  if (end < 0 && !frame.program.outline.steps.some(({ step }) => step.role === "wend")) {
    throw new BasicError(Err.strayNext, "this WHILE has no WEND");
  }
  frame.retest = undefined;
  dropLoopsLeft(frame);
  pushEntry(frame, new ReturnEntry("while", frame.pc, end, -1, 0, 0));
}

/** WEND. Returns the WHILE's step, which tests the condition afresh. */
export function endWhile(frame: Frame): number {
  const top = frame.returns.at(-1);
  const entry = top?.end === frame.pc ? top : innermostEntry(frame);
  if (entry?.kind !== "while") throw stray("WEND has no WHILE", frame, entry);
  frame.returns.pop();
  if (entry.end !== frame.pc) frame.retest = { whilePc: entry.start, wendPc: frame.pc };
  return entry.start;
}

/**
 * WHILE, when its condition is false. A loop that has run goes on after the WEND that ended it, wherever that is.
 * Returns that step, or a negative number for the one after the WHILE's partner.
 */
export function leaveWhile(frame: Frame): number {
  const { retest } = frame;
  frame.retest = undefined;
  return retest?.whilePc === frame.pc ? retest.wendPc + 1 : LOOP_FINISHED;
}

export function breakLoop(frame: Frame): number {
  const { end } = innermostLoop(frame, "BREAK");
  frame.returns.pop();
  return end + 1;
}

export function continueLoop(frame: Frame): number {
  return innermostLoop(frame, "CONTINUE").end;
}

function innermostLoop(frame: Frame, directive: string): ReturnEntry {
  const entry = innermostEntry(frame);
  if (entry === undefined || entry.kind === "gosub") throw stray(`${directive} is not in a loop`, frame, entry);
  if (entry.end < 0) throw new BasicError(Err.strayNext, `the loop that this ${directive} is in has no end`);
  return entry;
}

export function stray(cause: string, frame: Frame, top: ReturnEntry | undefined): BasicError {
  return new BasicError(Err.strayNext, cause + stillOpen(frame, top));
}

/** Names what is in the way, since the fault is usually an earlier GOTO that should have been EXITTO. */
export function stillOpen({ program }: Frame, top: ReturnEntry | undefined): string {
  if (top === undefined) return "";
  const line = program.lineAt(top.kind === "gosub" ? Math.max(top.start - 1, 0) : top.start);
  return `: the ${top.kind.toUpperCase()} of line ${line.number} is still open`;
}
