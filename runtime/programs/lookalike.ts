import { readdirSync } from "node:fs";
import { parse } from "node:path";
import type { Task } from "../task/task.ts";

const DEFINITION = /\.(format|link|dict)$/;

/** For a program that is missing: the end of a message, if some file differs from its name only in case or ending. */
export function hintAtLookalike({ files, programs }: Task, name: string): string {
  const { searchPath } = files;
  const folders = [...searchPath.disks.map((disk) => searchPath.directoryOf(disk)), ...programs.installed.folders];
  const isLike = (file: string): boolean =>
    parse(file).name.toUpperCase() === name.toUpperCase() && !DEFINITION.test(file);
  const file = folders.flatMap(namesIn).find(isLike);
  return file === undefined ? "" : `; ${file} is like it, but the file must be named ${name} or ${name}.bas`;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
