// Files that all the users of a site must be able to use. They take the group and permissions of their folder, whatever
// the umask and the login group of the user who happens to make them.
import * as fs from "node:fs";
import { dirname } from "node:path";
import { hostErrorCode } from "../file-error.ts";

const STICKY = 0o1000;
const OTHERS_MAY_WRITE = 0o002;

/** Gives a new file or folder the owner, group and permissions of the folder that it is in, as far as this user may. */
export function takeAfterFolder(path: string): void {
  const folder = fs.statSync(dirname(path));
  // A sticky folder such as /tmp lets anybody add files, but not change those of others.
  const mode = folder.mode & STICKY ? folder.mode & ~OTHERS_MAY_WRITE : folder.mode;
  const owner = process.getuid?.() === 0 ? folder.uid : -1;
  ifPermitted(() => fs.lchownSync(path, owner, folder.gid));
  ifPermitted(() =>
    fs.chmodSync(path, fs.statSync(path).isDirectory() ? (mode & 0o2777) | 0o700 : (mode & 0o666) | 0o600),
  );
}

/** Makes a file unless it exists. No other user ever sees it without its contents or its permissions. */
export function ensureSharedFile(path: string, contents: Uint8Array | string = ""): void {
  if (fs.existsSync(path)) return;
  const draft = draftOf(path);
  try {
    fs.writeFileSync(draft, contents, { flag: "wx" });
    takeAfterFolder(draft);
    fs.linkSync(draft, path);
  } catch (error) {
    // A file system with no hard links has no permissions either.
    if (hostErrorCode(error) === "EPERM") fs.writeFileSync(path, contents, { flag: "a" });
    else if (hostErrorCode(error) !== "EEXIST") throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export function openSharedFile(path: string, contents?: Uint8Array): number {
  ensureSharedFile(path, contents);
  return fs.openSync(path, fs.constants.O_RDWR | fs.constants.O_NOFOLLOW);
}

/** A name beside `path` that no other task will choose. */
export function draftOf(path: string): string {
  return `${path}-${process.pid}-${Math.random().toString(36).slice(2)}`;
}

export function ifPermitted(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!["EPERM", "EINVAL", "ENOTSUP"].includes(hostErrorCode(error) ?? "")) throw error;
  }
}
