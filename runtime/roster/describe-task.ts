// A task's note in words.
import type { ChannelNote, TaskNote, tasksOn } from "./task-note.ts";

type Tasks = ReturnType<typeof tasksOn>;

export function placeOf(note: TaskNote): string {
  const [program, ...callers] = note.programs;
  return [program ? `${program} line ${note.line}` : "console mode", ...callers].join(", from ");
}

export function describeChannel(channel: ChannelNote, tasks: Tasks): string {
  const { number, name, isLocked, extracted, awaited } = channel;
  const traits = [isLocked && "locked", extracted && `holds ${extracted}`, awaited && `waits for ${awaited}`];
  const holder = awaited && holderOf(channel, tasks);
  return [`(${number}) ${name}`, ...traits, holder && `held by ${holder}`].filter(Boolean).join(", ");
}

/** The record may have changed hands during the wait, and the holder's own note is the fresher. */
function holderOf({ name, directory, awaited, holder }: ChannelNote, tasks: Tasks): string | undefined {
  const holds = (other: ChannelNote) =>
    other.name === name && other.directory === directory && other.extracted === awaited;
  return tasks.find(({ note }) => note?.channels.some(holds))?.id ?? holder;
}
