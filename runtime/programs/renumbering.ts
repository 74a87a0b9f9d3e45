import { listLine, MAX_LINE_NUMBER, withLineNames } from "../../compiler/index.ts";
import type { LineName, SourceLine } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Task } from "../task/task.ts";
import { parsed, refuseIfHidden } from "./listing.ts";
import type { Program } from "./program.ts";

/** A program's lines under new numbers, with every reference to them changed. */
export function renumbered(task: Task, program: Program, first = 10, step = 10): SourceLine[] {
  const { lines } = program.compiled;
  refuseIfHidden(program);
  if (!program.numbered) throw new BasicError(Err.statementUsage, "this program is written without line numbers");
  const faulty = lines.find(({ fault }) => fault);
  if (faulty) throw new BasicError(Err.syntax, `line ${faulty.number} has a fault, so its references cannot be found`);
  integerInRange(first, 1, MAX_LINE_NUMBER, "the first number");
  const numberAt = (index: number): number => first + index * integerInRange(step, 1, MAX_LINE_NUMBER, "the step");
  if (numberAt(lines.length) - step >= MAX_LINE_NUMBER) {
    throw new BasicError(Err.lineReference, `${lines.length} lines would reach line ${numberAt(lines.length) - step}`);
  }

  // A reference to a missing line follows the next higher one, as a jump does.
  const rename = (target: LineName): LineName =>
    typeof target === "string" || target === 0
      ? target
      : Math.min(numberAt(program.outline.indexOfLine(target)), MAX_LINE_NUMBER);
  return lines.map((line, index) => ({
    number: numberAt(index),
    text: listLine(line, withLineNames(parsed(task, program, line), rename)),
  }));
}
