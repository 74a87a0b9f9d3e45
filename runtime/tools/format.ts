import { readFileSync } from "node:fs";
import { type CompiledProgram, decodeSource, layOut, listLine, treesOf } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { replaceProgramFile } from "../programs/saving.ts";
import type { Task } from "../task/task.ts";

/** Lays a program's file out, unless `mayWrite` is false, and says whether that changes it. */
export function formatProgram(task: Task, path: string, mayWrite: boolean): boolean {
  const { programs, codec } = task;
  const { origin, compiled } = programs.at(path);
  if (origin.isProtected) return false;
  const file = readFileSync(path);
  const rows = layOut(decodeSource(file, codec), compiled, programs.compileOptions());
  const text = codec.toUnicode(`${rows.join("\n").trimEnd()}\n`);
  if (file.equals(Buffer.from(text))) return false;
  if (meaningOf(task, programs.fromText(origin.name, text).compiled) !== meaningOf(task, compiled)) {
    throw new BasicError(Err.programFormat, `${origin.displayPath}: laying it out would change it, so it is as it was`);
  }
  if (mayWrite) replaceProgramFile(origin.displayPath, path, Buffer.from(text));
  return true;
}

function meaningOf({ programs }: Task, program: CompiledProgram): string {
  const listed = treesOf(program, programs.compileOptions()).flatMap(({ line, parsed }) => {
    const text = listLine(line, parsed);
    return text === "" && !program.numbered ? [] : `${line.number} ${text}`;
  });
  return listed.join("\n");
}
