// A task owns its id by locking a file that is named for it. The operating system frees the lock when the task ends,
// however it ends, so the files themselves mean nothing and are never removed.
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  mkdirSync,
  openSync,
  readlinkSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileLockAt } from "../../filesys/index.ts";
import { type Configuration, ConfigurationError, taskIdsFor } from "../../iplinput/index.ts";

const LOCK_FOLDER = ".furlong-tasks";

/** Takes `wanted`, or else the best id that is free, until this process ends. */
export function claimTaskId(configuration: Configuration, wanted?: string): string {
  const refuse = (cause: string) => new ConfigurationError([{ source: { file: "furlong" }, cause }]);
  const candidates = wanted ? [wanted] : taskIdsFor(configuration, configuration.ports.length > 0 ? port() : undefined);
  let claimed: string | undefined;
  try {
    const folder = lockFolder(configuration.siteDirectory);
    claimed = candidates.find((id) => tryToLock(folder, id));
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    if (path === undefined) throw error;
    throw refuse(`a task id cannot be claimed, since ${path} cannot be written (${code})`);
  }
  if (claimed !== undefined) return claimed;
  throw refuse(wanted ? `another task has the id ${wanted}` : "every task id is in use, or kept for another port");
}

/** In the site's own folder, unless nobody has been able to make it there. */
function lockFolder(siteDirectory: string): string {
  const { mode, dev, ino } = statSync(siteDirectory);
  try {
    return sharedFolder(join(siteDirectory, LOCK_FOLDER), mode & 0o2777);
  } catch {
    return sharedFolder(join(tmpdir(), `${LOCK_FOLDER}-${dev}-${ino}`), 0o777);
  }
}

/** The first user's umask must not shut out the others. */
function sharedFolder(path: string, mode: number): string {
  if (mkdirSync(path, { recursive: true }) !== undefined) chmodSync(path, mode);
  return path;
}

function tryToLock(folder: string, id: string): boolean {
  // In hexadecimal, since TA and Ta are two ids even where they would be one file.
  const path = join(folder, Buffer.from(id).toString("hex"));
  if (!existsSync(path)) createShared(path, statSync(folder).mode & 0o666);
  const descriptor = openSync(path, constants.O_RDWR | constants.O_NOFOLLOW);
  if (fileLockAt(descriptor, 0)("exclusive")) return true;
  closeSync(descriptor);
  return false;
}

function createShared(path: string, mode: number): void {
  try {
    const descriptor = openSync(path, constants.O_CREAT | constants.O_EXCL, mode);
    // A worker cannot change the umask.
    fchmodSync(descriptor, mode);
    closeSync(descriptor);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

/** The device of standard input. Only Linux can tell without another process. */
function port(): string | undefined {
  if (existsSync("/proc/self/fd/0")) return readlinkSync("/proc/self/fd/0");
  const { status, stdout } = spawnSync("tty", { stdio: ["inherit", "pipe", "ignore"], encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}
