// A stored file to CSV or JSON Lines.
import type { FileSystem } from "../file-system.ts";
import type { OpenFile } from "../open/open-file.ts";
import type { Faults } from "./faults.ts";
import {
  definitionOf,
  hasOuterKey,
  pathOf,
  type Progress,
  recordsOf,
  RecordWriter,
  type StoredRecord,
  withFile,
} from "./records.ts";
import type { CellText } from "./shapes/cell-text.ts";
import { NumberedFields } from "./shapes/numbered-fields.ts";
import { type RecordShape, RecordTable } from "./shapes/record-shape.ts";
import type { Column, Values } from "./tables/column.ts";
import { csvLine, guarded } from "./tables/csv-rows.ts";
import { jsonLine } from "./tables/json-table.ts";
import type { TableForm } from "./tables/table-reader.ts";
import type { WriteText } from "./text/text-sink.ts";

/** What an import and an export both need. */
export interface Transfer {
  readonly form: TableForm;
  /** Without one, the columns are numbered fields. */
  readonly shape: RecordShape | undefined;
  readonly text: CellText;
  readonly faults: Faults;
  readonly progress?: Progress | undefined;
}

/** Gives the number of records. The file is read twice, so the caller must hold a snapshot. */
export function exportTable(files: FileSystem, file: OpenFile, transfer: Transfer, write: WriteText): number {
  const { form, faults, progress } = transfer;
  const table = withFile(files, pathOf(file.place), false, (again) => tableFor(again, transfer));
  const { columns } = table;
  const namer = new RecordWriter(file);
  if (form === "csv") write(csvLine(columns.map(({ name }) => name)));
  let count = 0;
  for (const record of recordsOf(file, progress)) {
    const values = table.valuesOf(record, (column, cause) =>
      faults.add(namer.placeOf(record) + (column === undefined ? "" : `, ${columns[column]!.name}`), cause),
    );
    write(form === "csv" ? csvRecord(columns, values) : jsonLine(columns, values));
    count++;
  }
  faults.requireNone("the export failed; --fields or a dump takes the records as they are");
  return count;
}

function tableFor(file: OpenFile, { shape, text }: Transfer): RecordTable {
  const definition = definitionOf(file);
  const records = recordsOf(file);
  const omitsKey = hasOuterKey(definition) && shape?.keyOf !== undefined && keysFollow(records, shape.keyOf);
  return new RecordTable(definition, shape ?? new NumberedFields(definition, text, { records }), text, omitsKey);
}

function keysFollow(records: Iterable<StoredRecord>, keyOf: (bytes: string) => string): boolean {
  for (const { key, bytes } of records) if (key !== keyOf(bytes)) return false;
  return true;
}

function csvRecord(columns: readonly Column[], values: Values): string {
  const cells = columns.map(({ kind }, index) => guarded(values[index] ?? "", kind === "exact"));
  // A row of nothing but spaces would be passed over as empty.
  if (cells[0] !== "" && cells.every((cell) => cell.trim() === "")) cells[0] = `'${cells[0]}`;
  return csvLine(cells);
}
