// What belongs to a site: all that is in its folder, and in the folders of its disks. In a backup they form one tree, in
// which a disk from elsewhere is a subfolder of the site.
import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { PlacedDisk } from "../disks/placement.ts";
import { FileError, hostErrorCode, onHost } from "../file-error.ts";
import { STORE_FOLDER } from "../store/store-folder.ts";
import { type BytePath, bytePathOf, type DiskLine, isWorkingName, raw, readable } from "./archive/format.ts";

/** Paths are absolute. */
export interface Site {
  readonly directory: string;
  /** Its name, within the folder. */
  readonly iplFile?: string;
  readonly disks: readonly (DiskLine & PlacedDisk)[];
  /** System files that the site takes from the machine, having none of its own. */
  readonly borrowedFiles: readonly string[];
  readonly excluded: readonly string[];
}

export interface Member {
  readonly hostPath: BytePath;
  /** In the backup. */
  readonly path: BytePath;
  readonly status: fs.Stats;
}

/** The host keeps this at the top of a file system, and lets only root read it. */
export const LOST_AND_FOUND = "lost+found";

const isWithin = (path: string, folder: string): boolean => !/^\.\.(\/|$)/.test(relative(folder, path));

/** Undefined if nothing is there, as when a task has just erased it. */
export function ifPresent<T>(path: BytePath, call: (path: Buffer) => T): T | undefined {
  return onHost(readable(path), () => {
    try {
      return call(raw(path));
    } catch (error) {
      if (["ENOENT", "ENOTDIR", "ELOOP"].includes(hostErrorCode(error) ?? "")) return undefined;
      throw error;
    }
  });
}

const realPathOf = (path: BytePath): BytePath | undefined =>
  ifPresent(path, (at) => fs.realpathSync.native(at, "latin1"));

function canonical(path: string): BytePath {
  const bytes = bytePathOf(path);
  return realPathOf(bytes) ?? join(canonical(dirname(path)), basename(bytes));
}

export class SiteTree {
  /** From the real path of each top folder to its path in the backup. */
  private readonly roots = new Map<BytePath, BytePath>();
  private readonly excluded: readonly BytePath[];

  constructor(readonly site: Site) {
    this.excluded = site.excluded.flatMap((path) => [
      canonical(path),
      join(canonical(dirname(path)), bytePathOf(basename(path))),
    ]);
    this.roots.set(canonical(site.directory), ".");
    for (const { id, directory } of site.disks.toSorted((a, b) => a.directory.length - b.directory.length)) {
      const hostPath = canonical(directory);
      if (!fs.existsSync(directory) && !this.isExcluded(hostPath)) {
        throw new FileError("missingFile", `the folder of disk ${id} is not there: ${directory}`);
      }
      if (this.placeOf(hostPath) !== undefined) continue;
      let name = `disk-${id}`;
      while (fs.lstatSync(join(site.directory, name), { throwIfNoEntry: false })) name += "_";
      this.roots.set(hostPath, name);
    }
  }

  /** Where a disk's folder is in the backup. */
  folderOf(directory: string): string {
    return readable(this.placeOf(canonical(directory))!);
  }

  /** Each folder comes before what is in it. The site's own is first. */
  *members(): Generator<Member> {
    for (const [hostPath, path] of this.roots) yield* this.membersFrom(hostPath, path);
    for (const file of this.site.borrowedFiles) yield* this.membersFrom(canonical(file), basename(file));
  }

  /** The folders that have a store. */
  storeFolders(): Member[] {
    const onServers = this.site.disks.flatMap(({ directory, server }) => (server ? canonical(directory) : []));
    const hasStore = (path: BytePath): boolean =>
      onServers.includes(path) || fs.existsSync(raw(join(path, STORE_FOLDER)));
    const found: Member[] = [];
    for (const member of this.members())
      if (member.status.isDirectory() && hasStore(member.hostPath)) found.push(member);
    return found;
  }

  /** What a link must say in a restored site to lead to that site's own copy, if the backup has one. */
  retarget({ hostPath, path }: Member, target: BytePath): BytePath | undefined {
    const real = realPathOf(hostPath) ?? resolve(dirname(hostPath), target);
    const place = this.placeOf(real);
    return place && (relative(join("/", dirname(path)), join("/", place)) || ".");
  }

  private placeOf(hostPath: BytePath): BytePath | undefined {
    const homes = [...this.roots].filter(([root]) => isWithin(hostPath, root));
    const [nearest] = homes.sort(([left], [right]) => right.length - left.length);
    return nearest && join(nearest[1], relative(nearest[0], hostPath));
  }

  private isExcluded(hostPath: BytePath): boolean {
    return this.excluded.some((path) => hostPath === path || hostPath.startsWith(`${path}/`));
  }

  private *membersFrom(hostPath: BytePath, path: BytePath): Generator<Member> {
    const status = this.isExcluded(hostPath) ? undefined : ifPresent(hostPath, (at) => fs.lstatSync(at));
    if (status === undefined) return;
    yield { hostPath, path, status };
    const names = status.isDirectory() ? ifPresent(hostPath, (at) => fs.readdirSync(at, "latin1")) : undefined;
    for (const name of names?.sort() ?? []) {
      const inner = join(hostPath, name);
      if (isWorkingName(name) || name === LOST_AND_FOUND || this.roots.has(inner)) continue;
      yield* this.membersFrom(inner, join(path, name));
    }
  }
}
