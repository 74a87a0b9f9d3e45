// One order in which a keyed file can be read: how its keys are cut from records, and how they are stored.
import { type Definition, keySizeOf, type Segment, type Sort } from "./definition.ts";
import type { FileKeys } from "./key-layout.ts";

export class SortOrder {
  readonly name: string;
  readonly isPrimary: boolean;
  readonly unique: boolean;
  readonly keySize: number;
  /** Of this order's entries in the store. */
  readonly prefix: string;
  private readonly segments: readonly Segment[];
  private readonly separator: string;
  private readonly hasDescending: boolean;

  /** Without a sort, this is the order of a key that is kept outside the record. */
  constructor(keys: FileKeys, definition: Definition, sort?: Sort) {
    this.name = sort?.name ?? "0";
    this.isPrimary = (sort?.id ?? 0) === 0;
    this.unique = sort?.unique ?? true;
    this.segments = sort?.segments ?? [];
    this.keySize = sort === undefined ? definition.keySize : keySizeOf(sort.segments);
    this.prefix = keys.sort(sort?.id ?? 0);
    this.separator = definition.separator;
    this.hasDescending = this.segments.some((segment) => segment.descending);
  }

  /** The record's key in stored form, or undefined if the record lacks one of the fields. */
  cut(record: string): string | undefined {
    let key = "";
    for (const { field, offset, length } of this.segments) {
      const source = field === 0 ? record : this.fieldOf(record, field);
      if (source === undefined) return undefined;
      key += source.slice(offset, offset + length).padEnd(length, "\0");
    }
    return this.flip(key);
  }

  /** The stored form of a key that a program gave. */
  encode(key: string): string {
    return this.flip(key.padEnd(this.keySize, "\0"));
  }

  /** Inverts the descending segments, which turns a key into its stored form and back. */
  flip(key: string): string {
    if (!this.hasDescending) return key;
    const bytes = Buffer.from(key, "latin1");
    let start = 0;
    for (const { length, descending } of this.segments) {
      if (descending) bytes.subarray(start, start + length).forEach((byte, index, part) => (part[index] = ~byte));
      start += length;
    }
    return bytes.toString("latin1");
  }

  /** The last field needs no separator after it, but padding alone is not a field. */
  private fieldOf(record: string, field: number): string | undefined {
    let start = 0;
    for (let skipped = 1; skipped < field; skipped++) {
      start = record.indexOf(this.separator, start) + 1;
      if (start === 0) return undefined;
    }
    const end = record.indexOf(this.separator, start);
    if (end >= 0) return record.slice(start, end);
    const rest = record.slice(start);
    return field === 1 || /[^\0]/.test(rest) ? rest : undefined;
  }
}

/** A key in a message: quoted if it is plain text, else in hexadecimal. */
export function showKey(key: string): string {
  const text = key.replace(/\0+$/, "").replace(/ {8,}$/, "");
  return /^[ -~]*$/.test(text) ? `"${text}"` : `$${Buffer.from(key, "latin1").toString("hex").toUpperCase()}$`;
}
