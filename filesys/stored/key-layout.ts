// The stored format, version 2: every key in a store, and its value. Numbers inside keys and record headers are
// unsigned, high byte first; a value that is only a number is decimal text.
//
//   00 "version"                       the format version
//   00 "id"                            tells this store from others
//   00 "prepared"                      JSON: a commit across stores that is part way through this one (two-phase.ts)
//   00 "prepared" 00 key               its change to that key: "=" and a value, "-" to remove it, or "+" and a difference
//   00 "decided" hash (decimal)        the last such commit that this store decided for the store with that hash
//   00 "lastFileId"                    the highest file id given out; ids are never used twice
//   01 name (UTF-8)                    JSON: { id, definition }
//
// and for each file, under the prefix 02 + its id (4 bytes):
//
//   00 "records"                       how many records are in use (not kept for an indexed file)
//   00 "bytes"                         serial: the total length of its records
//   00 "additions"                     keyed: rises whenever a key is added to any of its sorts
//   00 "nextNumber"                    keyed: where the search for a free record number starts
//   01 number (6 bytes)                keyed: the primary key of that record. Indexed and serial: the record
//   10 primary key                     keyed: its number (6 bytes), the key's length as written (1 byte), the record
//   10+id secondary key, primary key   empty: one entry for each record in each secondary sort
//
// Keys are padded with zero bytes to their full size, and the bytes of a descending segment are inverted.
// Records are stored without their padding.
//
// Locks (see record-locks.ts) are named after keys. A writer must have:
//
//   the record's key                   to change or remove a record, with its number and its secondary entries
//   10+id secondary key                to give a record that value in a unique sort
//   02 block (6 bytes)                 to take a record number from that block (see record-numbers.ts)
//   the file's prefix                  shared, before any of those; or alone, in place of them all
//   the file's lock                    to append to a serial file, or to change or remove a catalog entry
//
// Counts need no lock, since they are stored as differences, and "nextNumber" is only a hint.

export const STORE_PREFIX = "\x00";
export const VERSION_KEY = "\x00version";
export const STORE_ID_KEY = "\x00id";
export const PREPARED_KEY = "\x00prepared";
export const PREPARED_PREFIX = "\x00prepared\x00";
export const DECISION_PREFIX = "\x00decided";
export const LAST_FILE_ID_KEY = "\x00lastFileId";
export const CATALOG_PREFIX = "\x01";
export const NUMBER_BYTES = 6;

const FIRST_SORT_SPACE = 0x10;

export function encodeNumber(number: number): string {
  const high = Math.floor(number / 2 ** 32);
  return String.fromCharCode(
    high >>> 8,
    high & 255,
    number >>> 24,
    (number >>> 16) & 255,
    (number >>> 8) & 255,
    number & 255,
  );
}

export function decodeNumber(bytes: string, start: number): number {
  let number = 0;
  for (let index = start; index < start + NUMBER_BYTES; index++) number = number * 256 + bytes.charCodeAt(index);
  return number;
}

export function catalogKey(name: string): string {
  return CATALOG_PREFIX + Buffer.from(name).toString("latin1");
}

export function nameInCatalogKey(key: string): string {
  return Buffer.from(key.slice(CATALOG_PREFIX.length), "latin1").toString();
}

/** The keys of one file. */
export class FileKeys {
  readonly prefix: string;
  readonly counters: string;
  readonly recordCount: string;
  readonly byteCount: string;
  readonly additions: string;
  readonly nextNumber: string;
  readonly numbers: string;

  constructor(fileId: number) {
    this.prefix = `\x02${encodeNumber(fileId).slice(-4)}`;
    this.counters = `${this.prefix}\x00`;
    this.recordCount = `${this.prefix}\x00records`;
    this.byteCount = `${this.prefix}\x00bytes`;
    this.additions = `${this.prefix}\x00additions`;
    this.nextNumber = `${this.prefix}\x00nextNumber`;
    this.numbers = `${this.prefix}\x01`;
  }

  number(number: number): string {
    return this.numbers + encodeNumber(number);
  }

  numberBlock(block: number): string {
    return `${this.prefix}\x02${encodeNumber(block)}`;
  }

  sort(sortId: number): string {
    return this.prefix + String.fromCharCode(FIRST_SORT_SPACE + sortId);
  }
}

// The value under a primary key.

export const RECORD_OFFSET = NUMBER_BYTES + 1;
/** `join` makes one string, where `+` would keep each field's as a piece for the collector to copy until it is stored. */
export const packRecord = (number: number, keyLength: number, record: string): string =>
  [encodeNumber(number), String.fromCharCode(keyLength), record].join("");
export const numberIn = (value: string): number => decodeNumber(value, 0);
export const keyLengthIn = (value: string): number => value.charCodeAt(NUMBER_BYTES);
export const recordIn = (value: string): string => value.slice(RECORD_OFFSET);
