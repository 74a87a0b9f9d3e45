// Starting a ghost's process, and ending it.
import { closeSync, constants, existsSync, rmSync } from "node:fs";
import { onHost } from "../../filesys/index.ts";
import type { Configuration } from "../../iplinput/index.ts";
import { retry, startInBackground } from "../../terminal/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { fileNameOf, type Roster } from "../roster/roster.ts";
import { isGhostId, noteOf } from "../roster/task-note.ts";
import { Mailbox } from "./mailbox.ts";

/** Where `startInBackground` puts the seat. */
export const GHOST_SEAT_DESCRIPTOR = 3;
/** In the roster's folder. It takes whatever a ghost's process writes to standard output or standard error. */
export const GHOST_LOG = "ghosts.log";

/** How long a ghost has to close its files before it is killed, and then to die. */
const RELEASE_WAIT_MS = 3000;

/** A folder with no IPL file has every ghost. */
export function hasGhost({ file, devices }: Configuration, id: string): boolean {
  return file === undefined ? isGhostId(id) : devices.some((device) => device.kind === "ghost" && device.id === id);
}

/** The id is claimed here and handed over, so the ghost is active from the moment that this returns. */
export function startGhost(roster: Roster, id: string, command: readonly string[]): void {
  const seat = roster.claim(id);
  if (seat === undefined) throw new BasicError(Err.busy, `the ghost ${id} is already running`);
  try {
    onHost(id, () => rmSync(roster.pathOf(releaseFlag(id)), { force: true }));
    for (const side of ["input", "output"] as const) {
      const mailbox = new Mailbox(roster, id, side);
      mailbox.empty();
      mailbox.close();
    }
    const output = roster.open(GHOST_LOG, constants.O_WRONLY | constants.O_APPEND);
    try {
      onHost(id, () => startInBackground(command, { cwd: process.cwd(), output, passed: seat.descriptor }));
    } finally {
      closeSync(output);
    }
  } finally {
    seat.leave();
  }
}

/** Returns once the ghost has gone, with its locks. Asking, unlike a signal, lets it finish its statement and close. */
export function releaseGhost(roster: Roster, id: string): void {
  if (!roster.isTaken(id)) return;
  const flag = roster.pathOf(releaseFlag(id));
  closeSync(roster.open(releaseFlag(id), constants.O_RDONLY));
  // The flag goes when another ghost starts under the id.
  const hasGone = () => retry(RELEASE_WAIT_MS, () => !roster.isTaken(id) || !existsSync(flag) || undefined);
  if (hasGone()) return;
  const processId = noteOf(roster, id)?.processId ?? 0;
  try {
    if (processId > 1) process.kill(processId, "SIGKILL");
  } catch {
    // Either it has just ended, or it is another user's. The wait tells which.
  }
  if (!hasGone()) throw new BasicError(Err.access, `the ghost ${id} does not answer, and cannot be ended from here`);
}

/** The file whose presence asks a ghost to end. */
export function releaseFlag(id: string): string {
  return `${fileNameOf(id)}.release`;
}
