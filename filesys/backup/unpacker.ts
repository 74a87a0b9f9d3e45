// Writes the parts of a backup into a new folder, and syncs them. archive/outline.ts has vouched for their paths.
import * as fs from "node:fs";
import { join } from "node:path";
import { onHost } from "../file-error.ts";
import { ifPermitted } from "../store/shared-files.ts";
import { createStore, openStore, syncFolder } from "../store/store-folder.ts";
import type { Entry, Store, Writer } from "../store/store.ts";
import {
  type BytePath,
  bytePathOf,
  type Ownership,
  type Part,
  type PathItem,
  raw,
  readable,
} from "./archive/format.ts";

/** As tar does: only root gives files away, and nothing becomes set-user-id. A folder's owner can always fill it. */
export function applyOwnership(path: fs.PathLike, { mode, uid, gid }: Ownership, kind: "file" | "folder"): void {
  ifPermitted(() => fs.chownSync(path, process.getuid?.() === 0 ? uid : -1, gid));
  ifPermitted(() => fs.chmodSync(path, kind === "file" ? mode & 0o777 : (mode & 0o3777) | 0o700));
}

export class Unpacker {
  private readonly root: BytePath;
  private readonly folders: BytePath[];
  /** Where the latest item went. */
  private path: BytePath;
  private file: { readonly descriptor: number; readonly modifiedMs: number } | undefined;
  private store: Store | undefined;

  constructor(folder: string) {
    this.path = this.root = bytePathOf(folder);
    this.folders = [this.root];
  }

  add(part: Part): void {
    if (part.kind !== "bytes" && part.kind !== "entries") this.close();
    if ("path" in part) this.path = join(this.root, part.path);
    onHost(readable(this.path), () => {
      if (part.kind === "bytes") fs.writeFileSync(this.file!.descriptor, part.bytes);
      else if (part.kind === "entries") this.addEntries(part.entries);
      else if (part.kind === "site") applyOwnership(raw(this.root), part, "folder");
      else if (part.kind === "totals") for (const folder of this.folders) syncFolder(raw(folder));
      else this.make(part, raw(this.path));
    });
  }

  /** Finishes the latest item. */
  close(): void {
    const { file, store } = this;
    this.file = this.store = undefined;
    store?.close();
    if (file === undefined) return;
    onHost(readable(this.path), () => {
      try {
        fs.futimesSync(file.descriptor, new Date(), new Date(file.modifiedMs));
        fs.fsyncSync(file.descriptor);
      } finally {
        fs.closeSync(file.descriptor);
      }
    });
  }

  private make(item: PathItem, path: Buffer): void {
    if (item.kind === "link") fs.symlinkSync(raw(item.target), path);
    if (item.kind === "file") this.file = { descriptor: fs.openSync(path, "wx", 0o600), modifiedMs: item.modifiedMs };
    if (item.kind === "folder") {
      fs.mkdirSync(path, 0o700);
      this.folders.push(this.path);
    }
    if (item.kind === "file" || item.kind === "folder") applyOwnership(path, item, item.kind);
  }

  private addEntries(entries: readonly Entry[]): void {
    const putAll = (writer: Writer): void => entries.forEach(({ key, value }) => writer.put(key, value));
    if (this.store !== undefined) return this.store.update(putAll);
    createStore(readable(this.path), putAll);
    this.store = openStore(readable(this.path));
  }
}
