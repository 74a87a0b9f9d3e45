// A stored file as a plain run of records, whatever its type.
import { FileError, type FileErrorKind } from "../file-error.ts";
import type { FileSystem } from "../file-system.ts";
import type { OpenFile, Place, ReadMode } from "../open/open-file.ts";
import type { Definition, DefinitionRequest } from "../stored/definition.ts";
import { FileKeys } from "../stored/key-layout.ts";
import { showKey, SortOrder } from "../stored/sort-order.ts";

export interface StoredRecord {
  /** In a DIRECT or SORT file. */
  readonly key?: string | undefined;
  /** In an INDEXED or SERIAL file. */
  readonly index?: number | undefined;
  readonly bytes: string;
}

/** Called for each record, so it must be cheap. `fraction` is how much of the work is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

const NEXT: ReadMode = { backward: false, extract: false, stayIfMissing: false };
const EXTRACT: ReadMode = { backward: false, extract: true, stayIfMissing: true };

/** The errors that one record earns. Any other concerns the whole file. */
const REFUSALS: ReadonlySet<FileErrorKind> = new Set([
  "duplicateKey",
  "endOfFile",
  "keyFieldMissing",
  "keyTooLong",
  "recordTooLong",
]);

export const hasOuterKey = ({ type }: DefinitionRequest): boolean => type === "direct" || type === "sort";
export const isNumbered = ({ type }: DefinitionRequest): boolean => type === "indexed" || type === "serial";
export const isRefusal = (error: unknown): error is FileError => error instanceof FileError && REFUSALS.has(error.kind);

export const pathOf = ({ directory, name }: Place): string => `${directory}/${name}`;

export function definitionOf({ definition, place }: OpenFile): Definition {
  if (definition !== undefined) return definition;
  throw new FileError("parameter", `${place.name} is not a keyed, INDEXED or SERIAL file`);
}

/** Runs `work` on a file, and closes it. A locked file is one that no other task has open. */
export function withFile<T>(files: FileSystem, name: string, locked: boolean, work: (file: OpenFile) => T): T {
  const file = files.open(name);
  try {
    definitionOf(file);
    if (locked) file.lock();
    return work(file);
  } finally {
    file.close();
  }
}

/** Runs `work`, which sees the files as they stood at one moment, and is not held up by record locks. */
export function inSnapshot<T>(files: FileSystem, work: () => T): T {
  files.begin("snapshot");
  try {
    return work();
  } finally {
    files.abandonTransaction();
  }
}

/** Runs `work` as one transaction, which is rolled back if it throws. */
export function inTransaction<T>(files: FileSystem, work: () => T): T {
  files.begin();
  try {
    const result = work();
    files.commit();
    return result;
  } finally {
    files.abandonTransaction();
  }
}

/** Every record of a file that has just been opened, in order. An INDEXED file's empty records are left out. */
export function* recordsOf(file: OpenFile, progress?: Progress): Generator<StoredRecord, undefined> {
  const definition = definitionOf(file);
  const total = file.recordCount() ?? definition.capacity;
  for (let index = 0; ; index++) {
    let record: StoredRecord;
    try {
      const key = hasOuterKey(definition) ? file.key("next") : undefined;
      const bytes = file.read({}, NEXT);
      record = { key, index: isNumbered(definition) ? index : undefined, bytes: file.type === "sort" ? "" : bytes };
    } catch (error) {
      if (!(error instanceof FileError && error.kind === "endOfFile")) throw error;
      if (index === total) return;
      throw new FileError("corrupt", `${file.place.name} is damaged: it counts ${total} records, and has ${index}`);
    }
    progress?.(index / total);
    if (file.type !== "indexed" || /[^\0]/.test(record.bytes)) yield record;
  }
}

/** Writes whole records to a file of any type. A SERIAL file must be locked. */
export class RecordWriter {
  private readonly primary: SortOrder | undefined;

  constructor(private readonly file: OpenFile) {
    const definition = definitionOf(file);
    this.primary = definition.sorts[0] && new SortOrder(new FileKeys(0), definition, definition.sorts[0]);
  }

  /** The same for two records if one would replace the other. */
  identify({ key, index, bytes }: StoredRecord): string | undefined {
    const { primary, file } = this;
    if (file.type === "serial") return undefined;
    if (file.type === "indexed") return index?.toString();
    const cut = primary?.cut(bytes);
    return cut === undefined ? key?.replace(/\0+$/, "") : primary!.flip(cut);
  }

  /** The record that this one would replace, locked until it does. */
  existing(record: StoredRecord): string | undefined {
    const identity = this.identify(record);
    if (identity === undefined) return undefined;
    const isIndexed = this.file.type === "indexed";
    try {
      const bytes = this.file.read(isIndexed ? { index: record.index } : { key: identity }, EXTRACT);
      return isIndexed && !/[^\0]/.test(bytes) ? undefined : bytes;
    } catch (error) {
      if (error instanceof FileError && (error.kind === "missingKey" || error.kind === "endOfFile")) return undefined;
      throw error;
    }
  }

  write(record: StoredRecord, mustBeNew: boolean): void {
    const { file } = this;
    const { key, index, bytes } = record;
    if (file.type === "indexed") {
      const { capacity } = definitionOf(file);
      if (index! >= capacity) throw new FileError("endOfFile", `the file's last index is ${capacity - 1}`);
      if (mustBeNew && this.existing(record) !== undefined) {
        throw new FileError("duplicateKey", `${file.place.name} already has a record with the index ${index}`);
      }
    }
    file.write(bytes, { key, index: file.type === "indexed" ? index : undefined, mustBeNew });
  }

  /** Such as `record "C100"`. */
  placeOf(record: StoredRecord): string {
    return `record ${record.index ?? showKey(this.identify(record) ?? "")}`;
  }
}
