// A stored program as an array of text, so that a running program can read or change another without loading it.
import { compileSource, type Variable } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { BasicArray, MAX_ELEMENTS } from "../variables/basic-array.ts";
import { programText, refuseIfHidden } from "./listing.ts";
import type { Program } from "./program.ts";
import { renumbered } from "./renumbering.ts";
import { saveProgramFile } from "./saving.ts";

export const sourceKeywords: readonly Keyword[] = [
  {
    syntax: "LOAD SOURCE program$, <rows:array$>",
    summary: "Puts a stored program's text, as SAVE would write it, in an array from element 1 on.",
    addition: true,
    run(task, name: string, rows: Variable) {
      task.programs.recheck();
      const program = task.programs.named(name);
      refuseIfHidden(program);
      setRows(task, rows, program);
    },
  },
  {
    syntax: "SAVE SOURCE program$, <rows:array$>",
    summary: "Saves the text in an array, from element 1 on, as a program.",
    addition: true,
    run(task, name: string, rows: Variable) {
      const text = programText(task, programIn(task, rows, name));
      saveProgramFile(task, name, Buffer.from(text), task.programs.findOnSite(name));
    },
  },
  {
    syntax: "RENUMBER SOURCE <rows:array$> [, first% [, step%]]",
    summary: "Does to the program text in an array what RENUMBER does to the program in memory.",
    addition: true,
    run(task, rows: Variable, first: number | undefined, step: number | undefined) {
      const { programs } = task;
      const program = programIn(task, rows, rows.name);
      const lines = renumbered(task, program, first, step);
      setRows(
        task,
        rows,
        programs.make(program.origin, compileSource({ numbered: true, lines }, programs.compileOptions())),
      );
    },
  },
];

function setRows(task: Task, variable: Variable, program: Program): void {
  const rows = task.codec.toBytesWherePossible(programText(task, program)).split("\n").slice(0, -1);
  if (rows.length >= MAX_ELEMENTS) {
    throw new BasicError(Err.integerRange, `${program.name} has ${rows.length} rows, which no array can hold`);
  }
  const array = new BasicArray([{ low: 0, high: rows.length }], "");
  array.values = ["", ...rows];
  task.frame.variables.setArray(variable, array);
}

function programIn(task: Task, variable: Variable, name: string): Program {
  const { values, bounds } = task.frame.variables.array(variable);
  if (bounds.length !== 1) throw new BasicError(Err.subscript, "a program's text needs an array of one dimension");
  const rows = values.slice(Math.max(1 - bounds[0]!.low, 0));
  return task.programs.fromText(name, task.codec.toUnicode(rows.map((row) => `${row}\n`).join("")));
}
