// Putting a program's text on disk.
import { closeSync, fchmodSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { accessSync, constants, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { DiskState } from "../files/disk-keywords.ts";
import { hostName, newName } from "../files/names.ts";
import type { Task } from "../task/task.ts";
import { ordinaryName } from "./installed-library.ts";
import { holdsNoData } from "./recognition.ts";

/**
 * Replaces the program `name`, or makes it on `disk`, and returns its path. Whatever goes wrong, the file is
 * afterwards either all old or all new.
 */
export function saveProgramFile(
  task: Task,
  name: string,
  contents: Buffer,
  path: string | undefined,
  disk?: number,
): string {
  const { files, programs } = task;
  if (programs.resident.has(name.trimEnd())) throw new BasicError(Err.busy, `${name} is resident; DROP it first`);
  if (task.state(DiskState).added.has(hostName(task, name))) {
    throw new BasicError(Err.busy, `${name} has been added; DROP it first`);
  }
  const target = path ?? newPath(task, name, disk);
  if (programs.installed.holds(target)) throw new BasicError(Err.access, `${name} is in the installed library`);
  if ([...files.openFiles].some(({ hostPath }) => hostPath === target)) {
    throw new BasicError(Err.busy, `${name} is open on a channel`);
  }
  files.flush();
  if (path !== undefined && path !== task.frame.program.origin.path && !holdsNoData(task, path))
    throw notAProgram(name);
  replaceProgramFile(name, target, contents);
  programs.recheck();
  return target;
}

export function replaceProgramFile(name: string, path: string, contents: Buffer): void {
  try {
    replaceFile(path, contents);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const isFull = code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG";
    throw new BasicError(isFull ? Err.diskFull : Err.access, `${name} cannot be saved (${code}), and is as it was`);
  }
}

function notAProgram(name: string): BasicError {
  return new BasicError(Err.parameter, `${name} is a file, but not a program`);
}

function newPath(task: Task, name: string, disk: number | undefined): string {
  const { files } = task;
  const fileName = ordinaryName(newName(task, name));
  if (files.status(fileName) !== undefined) throw notAProgram(name);
  const { searchPath } = files;
  const place = searchPath.inSubdirectory(
    fileName,
    searchPath.placeForNew(fileName, disk ?? searchPath.disks[0]!.number),
  );
  return join(place.directory, place.name);
}

function replaceFile(path: string, contents: Buffer): void {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old === undefined ? path : realpathSync(path);
  // Renaming would get round a file that is read-only.
  if (old !== undefined) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}`);
  try {
    withOpen(temporary, "w", (file) => {
      if (old !== undefined) fchmodSync(file, old.mode);
      writeFileSync(file, contents);
      fsyncSync(file);
    });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
  withOpen(dirname(target), "r", fsyncSync);
}

function withOpen(path: string, flags: string, action: (file: number) => void): void {
  const file = openSync(path, flags);
  try {
    action(file);
  } finally {
    closeSync(file);
  }
}
