// TSK and TASKINFO: what a program can learn about the tasks and devices of its site.
import { isTaskId } from "../../iplinput/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { binary, layOut } from "../files/byte-layout.ts";
import { withoutPadding } from "../files/names.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { describeChannel, placeOf } from "./describe-task.ts";
import { isGhostId, type TaskNote, tasksOn } from "./task-note.ts";

const ENTRY_BYTES = 6;
const PAGE_BYTES = 256;

function devices({ settings: { configuration, taskId }, roster }: Task): string {
  const reachable = configuration.devices.filter(({ kind }) => kind !== "disk" && kind !== "server");
  // The line for the task's own terminal goes by the task's id, whatever id it has in the file.
  const ids = new Set(reachable.map(({ id }) => (id === configuration.start.terminal ? taskId : id)));
  if (!reachable.some(({ kind }) => kind === "printer")) ids.add("LP");
  const statusOf = (id: string): string => (id === taskId || roster.isTaken(id) ? "2" : "0");
  return [...ids].map((id) => layOut(ENTRY_BYTES, { 1: id.slice(0, 2), 3: statusOf(id) })).join("");
}

function ownMemory({ frame, settings }: Task): string {
  const bytes = frame.program.compiled.lines.reduce((total, { text }) => total + text.length, 0);
  return layOut(ENTRY_BYTES, { 3: binary(Math.ceil(bytes / PAGE_BYTES), 2), 5: settings.taskId.slice(0, 2) });
}

function activeIds({ settings, roster }: Task): string[] {
  return [...new Set([settings.taskId, ...roster.takenIds()])].sort();
}

function activeGhosts(task: Task): string {
  const ids = activeIds(task).filter(isGhostId);
  return ids.map((id) => layOut(ENTRY_BYTES, { 5: id })).join("");
}

function activeTerminals(task: Task): string {
  const ids = activeIds(task).filter(isTaskId);
  return ids.map((id) => id.padEnd(4)).join("");
}

const LISTS = [devices, ownMemory, activeGhosts, activeTerminals];

const FACTS = new Map<string, (note: TaskNote, tasks: ReturnType<typeof tasksOn>) => string[]>([
  ["USER", ({ user }) => [user]],
  ["PROCESS", ({ processId }) => [String(processId)]],
  ["PROGRAM", (note) => [placeOf(note)]],
  ["CHANNELS", ({ channels }, tasks) => channels.map((channel) => describeChannel(channel, tasks))],
]);

function taskFact(task: Task, id: string, name: string): string {
  const fact = FACTS.get(name.toUpperCase());
  if (fact === undefined)
    throw new BasicError(Err.parameter, `TASKINFO knows ${[...FACTS.keys()].join(", ")}, not ${name}`);
  if (withoutPadding(id) === task.settings.taskId) task.presence.startWaiting();
  const tasks = tasksOn(task.roster);
  const note = tasks.find((each) => each.id === withoutPadding(id))?.note;
  const parts = note === undefined ? [] : fact(note, tasks);
  return parts.map((part) => task.codec.toBytesWherePossible(part)).join(task.settings.separator);
}

export const taskListKeywords: readonly Keyword[] = [
  {
    syntax: "TSK(list%)",
    returns: "string",
    summary:
      "0 lists the devices and which are busy, 1 this task's size, 2 the running ghosts, 3 the terminal ids in use.",
    differs: "A program's size is that of its text.",
    run: (task, list: number) => LISTS[integerInRange(list, 0, LISTS.length - 1, "TSK's list")]!(task),
  },
  {
    syntax: "TASKINFO(taskId$, fact$)",
    returns: "string",
    summary: 'A task\'s "USER", "PROCESS", "PROGRAM", or "CHANNELS" with SEP between them; empty if it is not on.',
    addition: true,
    run: taskFact,
  },
];
