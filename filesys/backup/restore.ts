// A backup is read through once before anything is written. It is then unpacked into a hidden folder inside the target,
// and only when that is whole does its content move up. Whatever the target held is moved aside, and never erased.
import * as fs from "node:fs";
import { join } from "node:path";
import { FileError, onHost } from "../file-error.ts";
import type { Progress } from "../interchange/records.ts";
import { fileLockAt } from "../store/byte-locks.ts";
import { LOCK_FILE } from "../store/lmdb-store.ts";
import { STORE_FOLDER, syncFolder } from "../store/store-folder.ts";
import { partsOf } from "./archive/archive-reader.ts";
import { bytePathOf, raw, readable, type SiteItem, type Totals } from "./archive/format.ts";
import { LOST_AND_FOUND, SiteTree } from "./site-tree.ts";
import type { Watcher } from "./supervisor.ts";
import { applyOwnership, Unpacker } from "./unpacker.ts";

/** Both start like a store's folder, so that programs and backups pass them over. */
const DRAFT_FOLDER = `${STORE_FOLDER}-restoring`;
const ASIDE_FOLDER = `${STORE_FOLDER}-replaced`;
/** No backup has the remote users or the host key, so they stay where they are. */
const SERVER_FOLDER = `${STORE_FOLDER}-server`;

export interface Contents {
  readonly site: SiteItem;
  readonly totals: Totals;
}

export interface RestoreRequest {
  readonly file: string;
  readonly directory: string;
  readonly mayReplace: boolean;
  /** Whether any task is signed on to the site that is there. */
  readonly hasTasks: () => boolean;
  /** May change the unpacked site before it takes its place. */
  readonly adjust: (draft: string, site: SiteItem) => void;
  readonly watcher: Watcher;
}

export function checkBackup(file: string, watcher: Watcher): Contents {
  return readThrough(file, watcher.progressOf(`Checking ${file}`));
}

/** `aside` is the folder that now holds what the target had. */
export function restore(request: RestoreRequest): Contents & { readonly aside: string | undefined } {
  const { file, directory, watcher } = request;
  checkTarget(request);
  checkBackup(file, watcher);
  const draft = join(directory, DRAFT_FOLDER);
  return onHost(directory, () => {
    const isNew = !fs.existsSync(directory);
    if (isNew) fs.mkdirSync(directory);
    try {
      const contents = unpack(request, draft);
      checkTarget(request);
      const aside = setAside(directory);
      move(draft, namesIn(draft), directory);
      if (isNew) applyOwnership(directory, contents.site, "folder");
      return { ...contents, aside };
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
      if (isNew && namesIn(directory).length === 0) fs.rmdirSync(directory);
    }
  });
}

function readThrough(file: string, progress: Progress, unpacker?: Unpacker): Contents {
  const found: { site?: SiteItem; totals?: Totals } = {};
  for (const part of partsOf(file, progress)) {
    if (part.kind === "site") found.site = part;
    if (part.kind === "totals") found.totals = part;
    unpacker?.add(part);
  }
  return { site: found.site!, totals: found.totals! };
}

function unpack({ file, watcher, adjust }: RestoreRequest, draft: string): Contents {
  // One that is there already was left by a restore that was killed.
  fs.rmSync(draft, { recursive: true, force: true });
  fs.mkdirSync(draft);
  const unpacker = new Unpacker(fs.realpathSync.native(draft));
  try {
    const contents = readThrough(file, watcher.progressOf(`Restoring ${file}`), unpacker);
    adjust(draft, contents.site);
    return contents;
  } finally {
    unpacker.close();
  }
}

function checkTarget({ directory, mayReplace, hasTasks }: RestoreRequest): void {
  if (!fs.existsSync(directory) || onHost(directory, () => occupantsOf(directory)).length === 0) return;
  if (!mayReplace) {
    throw new FileError("duplicateFile", `${directory} is not empty; name a new folder, or add --replace`);
  }
  const tree = new SiteTree({ directory: fs.realpathSync(directory), disks: [], borrowedFiles: [], excluded: [] });
  // lmdb locks the first byte of its lock file for as long as a process has the store open.
  const storeLocks = tree.storeFolders().map(({ hostPath }) => join(readable(hostPath), STORE_FOLDER, LOCK_FILE));
  if (!hasTasks() && !storeLocks.some(isLocked)) return;
  throw new FileError("busy", `tasks are using ${directory}; end them all before you replace it`);
}

function isLocked(path: string): boolean {
  if (!fs.existsSync(path)) return false;
  const descriptor = onHost(path, () => fs.openSync(path, "r+"));
  try {
    return !fileLockAt(descriptor, 0)("exclusive");
  } finally {
    fs.closeSync(descriptor);
  }
}

const namesIn = (directory: string): string[] => fs.readdirSync(directory, "latin1");

function occupantsOf(directory: string): string[] {
  return namesIn(directory).filter(
    (name) => ![DRAFT_FOLDER, SERVER_FOLDER, LOST_AND_FOUND].includes(name) && !name.startsWith(ASIDE_FOLDER),
  );
}

function setAside(directory: string): string | undefined {
  const names = occupantsOf(directory);
  if (names.length === 0) return undefined;
  const aside = fs.mkdtempSync(join(directory, `${ASIDE_FOLDER}-${new Date().toISOString().slice(0, 10)}-`));
  move(directory, names, aside);
  return aside;
}

/** All or none: a folder that is a mount point, for one, cannot be moved. */
function move(source: string, names: readonly string[], destination: string): void {
  const [from, to] = [bytePathOf(source), bytePathOf(destination)];
  const moved: string[] = [];
  try {
    for (const name of names) {
      onHost(readable(join(from, name)), () => fs.renameSync(raw(join(from, name)), raw(join(to, name))));
      moved.push(name);
    }
  } catch (error) {
    for (const name of moved) fs.renameSync(raw(join(to, name)), raw(join(from, name)));
    throw error;
  }
  syncFolder(destination);
}
