// A backup file. Numbers are unsigned, high byte first.
//
//   "FURLONG BACKUP 1" LF
//   blocks, each:   its kind (1 byte), its length (4 bytes), and that many bytes of raw deflate
//   "Z", 4 zero bytes, and the SHA-256 of everything before it
//
//   kind   inflates to
//   "I"    JSON: an Item. The first is the site, and a folder comes before whatever is in it
//   "B"    more bytes of the latest file
//   "E"    more entries of the latest store, in order: key length (2 bytes), value length (4 bytes), key, value
//
// Entries are those of key-layout.ts, without their checksums. They include the store's format version, so a later
// furlong converts a restored store as it would any other.
import type { Entry } from "../../store/store.ts";
import { STORE_FOLDER } from "../../store/store-folder.ts";

export const SIGNATURE = "FURLONG BACKUP ";
export const HEADING = `${SIGNATURE}1\n`;
export const Block = { item: "I", bytes: "B", entries: "E", end: "Z" } as const;
export const BLOCK_HEAD_BYTES = 5;
export const DIGEST_BYTES = 32;
/** A block is ended once it has this much. Restoring commits one at a time. */
export const BLOCK_BYTES = 2 ** 20;
/** Leaves room for the entry that crosses BLOCK_BYTES. */
export const MAX_BLOCK_BYTES = 16 * BLOCK_BYTES;
const ENTRY_HEAD_BYTES = 6;

/** A host path as its bytes, in a latin1 string, since old systems have names that are not UTF-8. */
export type BytePath = string;

export const bytePathOf = (path: string): BytePath => Buffer.from(path).toString("latin1");
export const raw = (path: BytePath): Buffer => Buffer.from(path, "latin1");
export const readable = (path: BytePath): string => raw(path).toString();

export interface Ownership {
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
}

/** A disk as the IPL file names it. */
export interface DiskLine {
  readonly id: string;
  readonly name: string;
  readonly line: number;
}

export interface SiteItem extends Ownership {
  readonly kind: "site";
  /** In ISO form. */
  readonly madeAt: string;
  readonly directory: string;
  readonly iplFile?: string;
  /** With the folder that each has in the backup. */
  readonly disks: readonly (DiskLine & { readonly folder: string })[];
}

/** Paths are from the site's folder, which is ".". */
export type PathItem = { readonly path: BytePath } & (
  | ({ readonly kind: "folder" } & Ownership)
  | ({ readonly kind: "file"; readonly modifiedMs: number } & Ownership)
  | { readonly kind: "link"; readonly target: BytePath }
  | { readonly kind: "store" }
);

export interface Totals {
  storedFileCount: number;
  recordCount: number;
  ordinaryFileCount: number;
}

/** The totals come last. */
export type Item = SiteItem | PathItem | ({ readonly kind: "totals" } & Totals);

/** A block, decoded. */
export type Part =
  | Item
  | { readonly kind: "bytes"; readonly bytes: Buffer }
  | { readonly kind: "entries"; readonly entries: readonly Entry[] };

export const sizeOfEntry = ({ key, value }: Entry): number => ENTRY_HEAD_BYTES + key.length + value.length;

export function encodeEntries(entries: readonly Entry[]): Buffer {
  const bytes = Buffer.allocUnsafe(entries.reduce((total, entry) => total + sizeOfEntry(entry), 0));
  let offset = 0;
  for (const { key, value } of entries) {
    offset = bytes.writeUInt32BE(value.length, bytes.writeUInt16BE(key.length, offset));
    offset += bytes.write(key + value, offset, "latin1");
  }
  return bytes;
}

/** Undefined if the bytes are not whole entries. */
export function decodeEntries(bytes: Buffer): Entry[] | undefined {
  const entries: Entry[] = [];
  let offset = 0;
  while (offset + ENTRY_HEAD_BYTES <= bytes.length) {
    const keyStart = offset + ENTRY_HEAD_BYTES;
    const valueStart = keyStart + bytes.readUInt16BE(offset);
    offset = valueStart + bytes.readUInt32BE(offset + 2);
    entries.push({
      key: bytes.toString("latin1", keyStart, valueStart),
      value: bytes.toString("latin1", valueStart, offset),
    });
  }
  return offset === bytes.length ? entries : undefined;
}

/** A store is read through lmdb. The other names that start like its folder's are locks and drafts, but for the hold queue. */
export const isWorkingName = (name: string): boolean =>
  name.startsWith(STORE_FOLDER) && name !== `${STORE_FOLDER}-spool`;
