import { closeSync, copyFileSync, fsyncSync, openSync, renameSync, rmSync } from "node:fs";
import { crc32 } from "node:zlib";
import { FileError, onHost } from "../file-error.ts";
import type { FileSystem } from "../file-system.ts";
import type { OpenFile } from "../open/open-file.ts";
import { syncFolder } from "../store/store-folder.ts";
import { type Definition, type DefinitionRequest, makeDefinition } from "../stored/definition.ts";
import { definitionOf, inTransaction, pathOf, type Progress, recordsOf, RecordWriter, withFile } from "./records.ts";

/** A file to be made: a new name on a disk, or the place of a file that this task has locked. */
export type Destination = { readonly name: string; readonly disk: number } | { readonly replacing: OpenFile };

/**
 * Makes a file that appears whole or not at all. `fill` writes a draft under another name, which takes its true name in
 * one step. A draft that a killed process left behind is erased by the next attempt.
 */
export function buildFile<T>(
  files: FileSystem,
  destination: Destination,
  request: DefinitionRequest,
  fill: (draft: OpenFile) => T,
  beforeAppearing?: () => void,
): T {
  const isNew = "name" in destination;
  const place = isNew ? files.placeForNew(destination.name, destination.disk) : destination.replacing.place;
  makeDefinition(place.name, request);
  const draftName = draftNameFor(place.name);
  const draft = pathOf({ ...place, name: draftName });
  for (const name of files.namesIn(place.directory)) {
    if (name.startsWith(draftPrefixFor(place.name))) discard(files, pathOf({ ...place, name }));
  }
  files.define(draft, place.disk, request);
  try {
    // One transaction stores its keys in order, where thousands of batches would each scatter theirs over the disk.
    const result = withFile(files, draft, true, (file) => inTransaction(files, () => fill(file)));
    beforeAppearing?.();
    if (isNew) files.rename(draft, place.name);
    else files.replace(destination.replacing, draftName);
    return result;
  } catch (error) {
    discard(files, draft);
    throw error instanceof FileError ? new FileError(error.kind, withTrueName(error.message, place.name)) : error;
  }
}

/** A message about a draft must name the file that the user knows. */
export function withTrueName(message: string, name: string): string {
  return message.replaceAll(draftNameFor(name), () => name);
}

function draftPrefixFor(name: string): string {
  return `~draft-${crc32(name).toString(16)}-`;
}

/** Two processes that make the same file must never take each other's drafts for their own. */
function draftNameFor(name: string): string {
  return draftPrefixFor(name) + process.pid;
}

/** Leaves a draft that is in use, or that a full disk will not let go: neither is the error to report. */
function discard(files: FileSystem, draft: string): void {
  try {
    files.erase(draft);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
}

/** Copies a stored file as it stood at one moment, and gives the number of records. Nobody else may have it open. */
export function copyFile(files: FileSystem, name: string, destination: Destination, progress?: Progress): number {
  return withFile(files, name, true, (source) =>
    buildFile(files, destination, definitionOf(source), (draft) => copyRecords(source, draft, progress)),
  );
}

/** Leaves the file as it was if any record or key would not fit. The key size of an MSORT or TISAM file is its own. */
export function resizeFile(
  files: FileSystem,
  name: string,
  sizes: Pick<Definition, "keySize" | "capacity" | "recordSize">,
): void {
  withFile(files, name, true, (source) =>
    buildFile(files, { replacing: source }, { ...definitionOf(source), ...sizes }, (draft) =>
      copyRecords(source, draft),
    ),
  );
}

function copyRecords(source: OpenFile, draft: OpenFile, progress?: Progress): number {
  const writer = new RecordWriter(draft);
  let count = 0;
  for (const record of recordsOf(source, progress)) {
    // Padding that was written with a record is no reason for it not to fit.
    const isPadded = draft.recordSize > 0 && /^\0+$/.test(record.bytes.slice(draft.recordSize));
    writer.write(isPadded ? { ...record, bytes: record.bytes.slice(0, draft.recordSize) } : record, false);
    count++;
  }
  return count;
}

/** The copy is on disk before it has its name, so the original may then be erased. */
export function copyOrdinaryFile(files: FileSystem, name: string, destination: { name: string; disk: number }): void {
  const source = files.open(name);
  try {
    if (source.type === "directory") throw new FileError("parameter", `${name} is a folder`);
    const place = files.searchPath.inSubdirectory(
      destination.name,
      files.placeForNew(destination.name, destination.disk),
    );
    const draft = pathOf({ ...place, name: draftNameFor(place.name) });
    onHost(destination.name, () => {
      try {
        copyFileSync(source.hostPath, draft);
        const descriptor = openSync(draft, "r");
        fsyncSync(descriptor);
        closeSync(descriptor);
        renameSync(draft, pathOf(place));
        syncFolder(place.directory);
      } finally {
        rmSync(draft, { force: true });
      }
    });
  } finally {
    source.close();
  }
}
