import { catalogOf } from "../keywords/catalog.ts";
import { labelsOf } from "../programs/validation.ts";
import type { Task } from "../task/task.ts";

/** The keywords, variables and labels that the word before the caret may be the start of. */
export function completions(task: Task, beforeCaret: string): { start: number; candidates: string[] } {
  const word = /[A-Za-z]\w*$/.exec(beforeCaret)?.[0] ?? "";
  const start = beforeCaret.length - word.length;
  const isInString = beforeCaret.split('"').length % 2 === 0;
  if (word === "" || isInString) return { start, candidates: [] };

  const { program, variables } = task.frame;
  const names = [
    ...catalogOf(task.dialect.keywords).flatMap(({ name }) => name.split(" ")),
    ...[...program.layout.byName.keys(), ...variables.contents().keys()].map((name) => name.replace(/\]$/, "")),
    ...labelsOf(program).map(({ name }) => name),
  ];
  return { start, candidates: [...new Set(names)].filter((name) => name.startsWith(word.toUpperCase())).sort() };
}
