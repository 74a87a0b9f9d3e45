// How programs name files and disks.
import type { Disk } from "../../filesys/index.ts";
import { isTaskId as mayBeTaskId } from "../../iplinput/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Task } from "../task/task.ts";

const DISK_LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** The directives' own limit. A site may configure more, for data servers. */
const HIGHEST_PLAIN_DISK = 35;

/** Names are often kept in fixed fields, so padding is no part of them. */
export function withoutPadding(name: string): string {
  let { length } = name;
  while (name[length - 1] === " " || name[length - 1] === "\0") length--;
  return name.slice(0, length);
}

export function hostName(task: Task, name: string): string {
  return task.codec.toUnicode(withoutPadding(name));
}

/** A task claims its id on first use, so only a name of the right form is compared with it. */
export function isTaskId(task: Task, name: string): boolean {
  return (name.length === 2 || mayBeTaskId(name)) && name === task.settings.taskId;
}

/** The name for a new file. It may not be that of a device, since OPEN would find the device and never the file. */
export function newName(task: Task, name: string): string {
  const text = hostName(task, name);
  const { devices } = task.settings.configuration;
  if (!isTaskId(task, text) && !devices.some(({ id }) => id === text)) return text;
  throw new BasicError(Err.missingOrDuplicateFile, `${text} is the name of a device`);
}

/** Such as `D0`. */
export function diskId(number: number): string {
  return `D${DISK_LETTERS.charAt(number)}`;
}

export function diskWithId(task: Task, id: string): Disk | undefined {
  return task.files.searchPath.disks.find(({ number }) => diskId(number) === id);
}

/** Error 41 if there can be no such disk, and 17 if this site has none. */
export function diskNumbered(task: Task, number: number): Disk {
  if (diskWithId(task, diskId(number)) === undefined) integerInRange(number, 0, HIGHEST_PLAIN_DISK, "a disk number");
  return task.files.searchPath.disk(number);
}

export function isDataFile(task: Task, name: string): boolean {
  return (task.files.status(hostName(task, name))?.type ?? "directory") !== "directory";
}
