// CSV or JSON Lines into a stored file. Every row is tried, so that one run lists every error.
import type { FileError } from "../file-error.ts";
import type { OpenFile } from "../open/open-file.ts";
import type { Definition } from "../stored/definition.ts";
import { withTrueName } from "./drafts.ts";
import type { Transfer } from "./export-table.ts";
import { InterchangeError } from "./faults.ts";
import { isRefusal, RecordWriter, type StoredRecord } from "./records.ts";
import { type FieldOptions, NumberedFields } from "./shapes/numbered-fields.ts";
import { RecordTable, type Refuse } from "./shapes/record-shape.ts";
import { type Row, type TableOptions, TableReader } from "./tables/table-reader.ts";
import type { TextSource } from "./text/text-source.ts";

export interface ImportOptions extends TableOptions, FieldOptions {
  /** Lets a row change the record that has its key. */
  readonly update?: boolean | undefined;
}

export interface ImportCounts {
  added: number;
  updated: number;
}

/** A record that has been removed has only its `old`. */
export type Follower = (record: string | undefined, old?: string) => void;

const OUTCOME = "nothing was imported";

/** Throws if there was any fault, so the caller must write to a draft or in a transaction. */
export class TableImport {
  private readonly counts: ImportCounts = { added: 0, updated: 0 };
  private readonly table: RecordTable;
  private readonly reader: TableReader;
  /** In an update, the row that gave each key: a second row for it would silently undo the first. */
  private readonly rowsByKey = new Map<string, number>();

  /** Reads the header, so that a wrong file is refused before anything is touched. */
  constructor(
    private readonly name: string,
    private readonly definition: Definition,
    private readonly source: TextSource,
    private readonly transfer: Transfer,
    private readonly options: ImportOptions,
  ) {
    const { form, shape, text, faults } = transfer;
    if (shape !== undefined && (options.numbers ?? options.key) !== undefined) {
      throw new InterchangeError(`${name} has a format, so --numbers and --key need --fields`);
    }
    const hasHeader = options.header !== false;
    this.table = new RecordTable(
      definition,
      shape ?? new NumberedFields(definition, text, { ...options, hasHeader }),
      text,
      !hasHeader || options.key !== undefined,
    );
    this.reader = new TableReader(source, form, this.table.columns, options, faults);
    faults.requireNone(OUTCOME);
  }

  /** `follow` learns of each record, and of the one that it replaces. */
  into(file: OpenFile, follow?: Follower): ImportCounts {
    const writer = new RecordWriter(file);
    for (const row of this.reader.rows()) {
      try {
        this.importRow(writer, row, follow);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        this.refuseRecord(row, error);
      }
      this.transfer.progress?.(this.source.fractionRead);
    }
    this.transfer.faults.requireNone(OUTCOME);
    return this.counts;
  }

  private importRow(writer: RecordWriter, row: Row, follow: Follower | undefined): void {
    const { table, counts } = this;
    let hasKey = !row.unread.some((column) => table.keyColumns.includes(column));
    let isSound = row.unread.length === 0;
    const reported = [...row.unread];
    const refuse: Refuse = (column, cause) => {
      if (column === undefined || !reported.includes(column)) this.reader.refuse(row.number, column, cause);
      if (column !== undefined) reported.push(column);
      if (column === undefined || table.keyColumns.includes(column)) hasKey = false;
      isSound = false;
    };
    const old = this.options.update ? this.recordToUpdate(writer, row, refuse) : undefined;
    const record = table.recordOf(row.values, refuse, old);
    if (!isSound) {
      if (hasKey && old === undefined) this.holdKey(writer, record);
      return;
    }
    writer.write(record, old === undefined);
    follow?.(record.bytes, old);
    counts[old === undefined ? "added" : "updated"]++;
  }

  /** The import has failed, but this row's key may be a duplicate too. Its blanked cells must raise no false alarm. */
  private holdKey(writer: RecordWriter, record: StoredRecord): void {
    try {
      writer.write(record, true);
    } catch (error) {
      if (!isRefusal(error) || (error.kind === "duplicateKey" && !this.isAboutSort(error))) throw error;
    }
  }

  private isAboutSort({ message }: FileError): boolean {
    return this.definition.sorts.some(({ name }) => message.endsWith(` in sort ${name}`));
  }

  private recordToUpdate(writer: RecordWriter, row: Row, refuse: Refuse): string | undefined {
    const { table, rowsByKey } = this;
    let hasKey = !row.unread.some((column) => table.keyColumns.includes(column));
    const sketch: StoredRecord = table.recordOf(row.values, (column) => {
      if (table.keyColumns.includes(column!)) hasKey = false;
    });
    const key = hasKey ? writer.identify(sketch) : undefined;
    if (key === undefined) return undefined;
    const earlier = rowsByKey.get(key);
    if (earlier === undefined) rowsByKey.set(key, row.number);
    else refuse(table.keyColumns[0], `row ${earlier} has the same key`);
    return writer.existing(sketch);
  }

  private refuseRecord({ number }: Row, error: FileError): void {
    const { kind, message } = error;
    const isKey = !this.isAboutSort(error) && kind !== "recordTooLong";
    const remedy =
      kind === "duplicateKey" && isKey ? ", stored or from an earlier row; --update changes stored records" : "";
    this.reader.refuse(number, isKey ? this.table.keyColumns[0] : undefined, withTrueName(message, this.name) + remedy);
  }
}
