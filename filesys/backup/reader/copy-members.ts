// Puts a site's folders, ordinary files and links into a backup.
import * as fs from "node:fs";
import { onHost } from "../../file-error.ts";
import { startsLikeBackup } from "../archive/archive-reader.ts";
import type { ArchiveWriter } from "../archive/archive-writer.ts";
import { BLOCK_BYTES, type Ownership, readable } from "../archive/format.ts";
import { ifPresent, type Member, type SiteTree } from "../site-tree.ts";
import { progressOf, send } from "./reporter.ts";

/** An ordinary file has no snapshot, so one that changes while it is read is read again. */
const MOST_READINGS = 3;

export const ownershipOf = ({ mode, uid, gid }: fs.Stats): Ownership => ({ mode: mode & 0o7777, uid, gid });

const warn = ({ hostPath }: Member, predicate: string): void =>
  send({ kind: "warning", text: `${readable(hostPath)} ${predicate}` });

export class MemberCopier {
  fileCount = 0;
  private readonly buffer = Buffer.allocUnsafe(BLOCK_BYTES);
  private readonly progress = progressOf("Backing up ordinary files");
  private totalBytes = 1;
  private copiedBytes = 0;

  constructor(
    private readonly tree: SiteTree,
    private readonly archive: ArchiveWriter,
  ) {}

  copyAll(): void {
    for (const { status } of this.tree.members()) this.totalBytes += status.isFile() ? status.size : 0;
    for (const member of this.tree.members()) {
      const { path, status } = member;
      if (path === ".") continue;
      if (status.isDirectory()) this.archive.addItem({ kind: "folder", path, ...ownershipOf(status) });
      else if (status.isFile()) this.copyFile(member);
      else if (status.isSymbolicLink()) this.copyLink(member);
      else warn(member, "is a device, pipe or socket, and is left out");
    }
  }

  private copyLink(member: Member): void {
    const { hostPath, path } = member;
    const target = ifPresent(hostPath, (at) => fs.readlinkSync(at, "latin1"));
    if (target === undefined) return;
    const inside = this.tree.retarget(member, target);
    if (inside === undefined) {
      if (ifPresent(hostPath, (at) => fs.statSync(at))?.isFile()) return this.copyFile(member);
      warn(member, `is a link to ${readable(target)}, which is outside the site and is not backed up`);
    }
    this.archive.addItem({ kind: "link", path, target: inside ?? target });
  }

  private copyFile(member: Member): void {
    const descriptor = ifPresent(member.hostPath, (at) => fs.openSync(at, "r"));
    if (descriptor === undefined) return;
    try {
      onHost(readable(member.hostPath), () => this.copyOpenFile(member, descriptor));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private copyOpenFile(member: Member, descriptor: number): void {
    // Otherwise each backup that is kept in the site would hold all those before it.
    if (startsLikeBackup(descriptor)) return;
    this.fileCount++;
    for (let reading = 1; ; reading++) {
      const takeBack = this.archive.mark();
      if (this.copyOnce(member, descriptor)) return;
      if (reading === MOST_READINGS) return warn(member, "kept changing while it was read, so its copy may be mixed");
      takeBack();
    }
  }

  /** Returns whether the file stayed as it was. */
  private copyOnce({ path }: Member, descriptor: number): boolean {
    const before = fs.fstatSync(descriptor);
    this.archive.addItem({ kind: "file", path, modifiedMs: before.mtimeMs, ...ownershipOf(before) });
    for (let offset = 0; offset < before.size;) {
      const count = fs.readSync(descriptor, this.buffer, 0, Math.min(BLOCK_BYTES, before.size - offset), offset);
      if (count === 0) break;
      this.archive.addBytes(this.buffer.subarray(0, count));
      offset += count;
      this.progress(Math.min((this.copiedBytes += count) / this.totalBytes, 1));
    }
    const after = fs.fstatSync(descriptor);
    return after.size === before.size && after.mtimeMs === before.mtimeMs;
  }
}
