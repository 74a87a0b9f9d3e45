// Jumps and subroutines. IF, FOR, WHILE and ON have shapes of their own, and are part of the grammar.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { endProgram } from "./ending.ts";
import { breakLoop, continueLoop, stillOpen } from "./loops.ts";
import { dropLoops, innermostEntry, pushSubroutine } from "./return-stack.ts";

export const controlKeywords: readonly Keyword[] = [
  {
    syntax: "GOTO <line>",
    summary: "Goes on at a line or label; a number that no line has leads to the next higher line.",
    jump: (_task, line: number) => line,
  },
  {
    syntax: "GOSUB <line>",
    onlyIn: "program",
    summary: "Runs the subroutine at a line or label, until its RETURN.",
    jump: ({ frame }, line: number) => pushSubroutine(frame, frame.pc + 1, line),
  },
  {
    syntax: "RETURN",
    onlyIn: "program",
    summary: "Goes back to the statement after the last GOSUB, or to where Escape interrupted.",
    jump({ frame }) {
      dropLoops(frame, () => true);
      const entry = frame.returns.at(-1);
      if (entry?.kind !== "gosub")
        throw new BasicError(Err.strayReturn, `RETURN has no GOSUB${stillOpen(frame, entry)}`);
      frame.returns.pop();
      return entry.start;
    },
  },
  {
    syntax: "EXITTO <line>",
    onlyIn: "program",
    summary: "Abandons the innermost loop or subroutine, and goes on at a line or label.",
    jump({ frame }, line: number) {
      if (innermostEntry(frame) === undefined)
        throw new BasicError(Err.strayReturn, "EXITTO has no loop or GOSUB to leave");
      frame.returns.pop();
      return line;
    },
  },
  {
    syntax: "BREAK",
    onlyIn: "program",
    summary: "Leaves the innermost FOR or WHILE loop.",
    jump: ({ frame }) => breakLoop(frame),
  },
  {
    syntax: "CONTINUE",
    onlyIn: "program",
    summary: "Goes on with the next pass of the innermost FOR or WHILE loop.",
    jump: ({ frame }) => continueLoop(frame),
  },
  {
    syntax: "END",
    summary: "Ends the program and closes its channels; a called program just returns.",
    transfer: endProgram,
  },
  {
    syntax: "STOP",
    summary: "The same as END, except that MERGE reads past it.",
    transfer: endProgram,
  },
];
