// Data files to and from CSV, JSON Lines and the exact dump.
export { buildFile, copyFile, copyOrdinaryFile, type Destination, resizeFile, withTrueName } from "./drafts.ts";
export { Checksum, type DumpSummary, writeDump } from "./dump.ts";
export { DumpReader, isDump } from "./dump-reader.ts";
export { exportTable } from "./export-table.ts";
export { counted, type Fault, Faults, InterchangeError, shown, ValueFault } from "./faults.ts";
export { type Follower, type ImportCounts, type ImportOptions, TableImport } from "./import-table.ts";
export {
  definitionOf,
  inSnapshot,
  inTransaction,
  isRefusal,
  pathOf,
  type Progress,
  recordsOf,
  RecordWriter,
  type StoredRecord,
  withFile,
} from "./records.ts";
export { CellText } from "./shapes/cell-text.ts";
export { NumberedFields } from "./shapes/numbered-fields.ts";
export { converting, type RecordShape, RecordTable, type Refuse } from "./shapes/record-shape.ts";
export { DATE_ORDERS } from "./spelling/dates.ts";
export { DECIMAL_MARKS } from "./spelling/numbers.ts";
export type { Column, ColumnKind, Values } from "./tables/column.ts";
export { csvLine, guarded } from "./tables/csv-rows.ts";
export { type Row, type TableForm, type TableOptions, TableReader } from "./tables/table-reader.ts";
export { ReaderGone, writeAll, type WriteText, writingTo } from "./text/text-sink.ts";
export { type Encoding, ENCODINGS, type TextCodec, TextSource } from "./text/text-source.ts";
