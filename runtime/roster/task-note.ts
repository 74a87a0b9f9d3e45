// What a task tells the rest of its site about itself. Text is in Unicode.
import { isTaskId } from "../../iplinput/index.ts";
import { retry } from "../../terminal/index.ts";
import type { Roster } from "./roster.ts";

export interface ChannelNote {
  readonly number: number;
  readonly name: string;
  /** Tells apart files that have one name. A device has none. */
  readonly directory?: string;
  readonly isLocked?: boolean;
  /** The record that the channel has extracted, and the one that it is waiting for, in words. */
  readonly extracted?: string | undefined;
  readonly awaited?: string | undefined;
  /** Who had the awaited record when the wait began. */
  readonly holder?: string | undefined;
}

export interface TaskNote {
  readonly processId: number;
  readonly user: string;
  readonly startedAtMs: number;
  /** The program that is running, then those that CALLed it. */
  readonly programs: readonly string[];
  readonly line: number;
  /** What the program says that it is doing, in the global variable !DOING. */
  readonly doing?: string | undefined;
  /** The line's text, if the task is waiting there. */
  readonly waitingAt: string | undefined;
  readonly inTransaction: boolean;
  readonly channels: readonly ChannelNote[];
}

/** Long enough to outlast a note that is being rewritten. */
const READING_WAIT_MS = 20;

export const isGhostId = (id: string): boolean => /^G[0-9A-Za-z]$/.test(id);

/** A task that is still starting has no note. */
export function noteOf(roster: Roster, id: string): TaskNote | undefined {
  return retry(READING_WAIT_MS, () => {
    const line = roster.noteOf(id);
    try {
      return JSON.parse(line) as TaskNote;
    } catch {
      return undefined;
    }
  });
}

export function tasksOn(roster: Roster): { id: string; note: TaskNote | undefined }[] {
  const ids = roster.takenIds().filter((id) => isTaskId(id) || isGhostId(id));
  return ids.map((id) => ({ id, note: noteOf(roster, id) }));
}
