// What makes a backup safe to unpack, whoever made it: every path is a plain name in a folder that the backup has itself
// made. So none can climb out of the target, or pass through a link.
import { isWorkingName, type Part } from "./format.ts";

const isPlainName = (name: unknown): boolean =>
  typeof name === "string" && /^(?!\.\.?$)[^/\0]+$/.test(name) && !isWorkingName(name);
const areNumbers = (...values: unknown[]): boolean => values.every((value) => Number.isFinite(value));

export class Outline {
  private readonly folders = new Set(["."]);
  private latest: Part["kind"] | undefined;

  get isComplete(): boolean {
    return this.latest === "totals";
  }

  /** Gives the reason if a part cannot come next. */
  admit(part: Part): string | undefined {
    const { latest } = this;
    this.latest = part.kind;
    const isInPlace =
      (latest === undefined) === (part.kind === "site") &&
      latest !== "totals" &&
      (part.kind !== "bytes" || latest === "file" || latest === "bytes") &&
      (part.kind !== "entries" || latest === "store" || latest === "entries");
    if (!isInPlace) return "is out of place";
    if ("path" in part && !this.isInside(part.kind, part.path)) {
      return `names ${JSON.stringify(part.path)}, which is not inside the site`;
    }
    if (part.kind === "folder") this.folders.add(part.path);
    return isWellFormed(part) ? undefined : "cannot be read";
  }

  private isInside(kind: Part["kind"], path: unknown): boolean {
    if (typeof path !== "string") return false;
    if (kind === "store") return this.folders.has(path);
    const cut = path.lastIndexOf("/");
    return (cut < 0 || this.folders.has(path.slice(0, cut))) && isPlainName(path.slice(cut + 1));
  }
}

function isWellFormed(part: Part): boolean {
  switch (part.kind) {
    case "site":
      return (
        areNumbers(part.mode, part.uid, part.gid) &&
        (part.iplFile === undefined || isPlainName(part.iplFile)) &&
        Array.isArray(part.disks) &&
        part.disks.every((disk) => typeof disk?.name === "string" && typeof disk.folder === "string")
      );
    case "folder":
      return "path" in part && areNumbers(part.mode, part.uid, part.gid);
    case "file":
      return "path" in part && areNumbers(part.mode, part.uid, part.gid, part.modifiedMs);
    case "link":
      return "path" in part && typeof part.target === "string";
    case "store":
      return "path" in part;
    case "bytes":
      return Buffer.isBuffer(part.bytes);
    case "entries":
      return Array.isArray(part.entries);
    case "totals":
      return areNumbers(part.storedFileCount, part.recordCount, part.ordinaryFileCount);
    default:
      return false;
  }
}
