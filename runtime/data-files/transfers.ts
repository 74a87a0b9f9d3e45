// Import and export: chooses the format, and the way to make an import all or nothing.
import {
  definitionOf,
  type Destination,
  DumpReader,
  type DumpSummary,
  exportTable,
  type Faults,
  FileError,
  type ImportCounts,
  type ImportOptions,
  inSnapshot,
  inTransaction,
  makeDefinition,
  type OpenFile,
  pathOf,
  type Progress,
  recordsOf,
  type TableForm,
  TableImport,
  type TextSource,
  withFile,
  writeDump,
  type WriteText,
} from "../../filesys/index.ts";
import type { Format } from "../formats/format.ts";
import { checkLayout, wholeRecordFor } from "../formats/stored-records.ts";
import type { Task } from "../task/task.ts";
import { DataFile, type DictionaryOptions } from "./data-file.ts";

export interface Reporting {
  readonly faults: Faults;
  readonly progress?: Progress | undefined;
}

export interface TableRequest extends DictionaryOptions, Reporting {
  readonly form: TableForm;
}

export interface Placing {
  /** Puts the records in the place of all that the file has. */
  readonly replace?: boolean | undefined;
  /** For a file that has to be made. */
  readonly disk?: number | undefined;
}

export function exportDump({ files, codec }: Task, name: string, write: WriteText, progress?: Progress): DumpSummary {
  return withFile(files, name, false, (file) =>
    inSnapshot(files, () => writeDump(file, codec.toBytes(file.place.name), write, progress)),
  );
}

/** A file whose format has changed is exported as it was made. Gives the number of records. */
export function exportRecords(task: Task, name: string, request: TableRequest, write: WriteText): number {
  const data = new DataFile(task, name, request);
  const { files } = task;
  return withFile(files, data.name, false, (file) => {
    const definition = definitionOf(file);
    const current = request.fields ? undefined : data.currentFormat();
    if (current !== undefined && request.format !== undefined) checkLayout(current, file);
    const isStale = !request.fields && definition.layout !== undefined && definition.layout !== current?.layout;
    const shape = data.shapeFor(definition, isStale ? data.storedFormat(definition) : current);
    return inSnapshot(files, () => exportTable(files, file, { ...request, shape, text: data.text }, write));
  });
}

export function importDump(
  task: Task,
  name: string,
  source: TextSource,
  request: Placing & DictionaryOptions & Reporting,
): DumpSummary {
  const dump = new DumpReader(source);
  const data = new DataFile(task, name, request);
  const load = (destination: Destination): DumpSummary =>
    data.build(destination, dump.definition, (draft) => dump.into(draft, data.name, request.progress));
  if (task.files.status(data.name) === undefined) return load(newPlace(data, request));
  if (request.replace) return withFile(task.files, data.name, true, (replacing) => load({ replacing }));
  throw new FileError("duplicateFile", `${data.name} already exists; give another name, or use --replace`);
}

export function importRecords(
  task: Task,
  name: string,
  source: TextSource,
  request: TableRequest & ImportOptions & Placing,
): ImportCounts {
  const data = new DataFile(task, name, request);
  const { files } = task;
  const status = files.status(data.name);
  function prepare(file: OpenFile | undefined): TableImport {
    const definition = file === undefined ? makeDefinition(data.name, data.link!.fileRequest) : definitionOf(file);
    const format = request.fields ? undefined : (data.currentFormat() ?? data.storedFormat(definition));
    if (format !== undefined && file !== undefined) checkSuits(task, format, file);
    const transfer = { ...request, shape: data.shapeFor(definition, format), text: data.text };
    return new TableImport(data.name, definition, source, transfer, request);
  }
  if (status === undefined) {
    if (data.link === undefined) {
      throw new FileError("missingFile", `there is no file named ${name}; define it first, or write ${name}.link`);
    }
    const rows = prepare(undefined);
    return data.build(newPlace(data, request), data.link.fileRequest, (draft) => rows.into(draft));
  }
  return withFile(files, data.name, request.replace === true || status.type === "serial", (file) => {
    const rows = prepare(file);
    if (request.replace) return data.build({ replacing: file }, definitionOf(file), (draft) => rows.into(draft));
    return data.keepingSorts((follow) => inTransaction(files, () => rows.into(file, follow)));
  });
}

/** A file that does not remember its format is judged by its first record. */
function checkSuits({ files }: Task, format: Format, file: OpenFile): void {
  checkLayout(format, file);
  if (file.type === "sort" || file.definition?.layout !== undefined) return;
  const first = inSnapshot(files, () =>
    withFile(files, pathOf(file.place), false, (again) => recordsOf(again).next().value),
  );
  if (first !== undefined) wholeRecordFor(format, first.bytes, file.place.name);
}

function newPlace({ task, name, link }: DataFile, { disk }: Placing): Destination {
  return { name, disk: disk ?? link?.definition.disk ?? task.files.searchPath.disks[0]?.number ?? 0 };
}
