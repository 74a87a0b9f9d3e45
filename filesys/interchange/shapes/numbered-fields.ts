// The shape of a file that has no format: FIELD1, FIELD2 and so on, as WRITE left them. A record that does not end
// with a field separator, such as one from WRITE RECORD, goes whole into the column RECORD.
import type { Definition } from "../../stored/definition.ts";
import type { StoredRecord } from "../records.ts";
import type { Column, Values } from "../tables/column.ts";
import type { CellText } from "./cell-text.ts";
import { converting, type RecordShape, type Refuse } from "./record-shape.ts";

/** For a SERIAL file, whose records have no size to bound their fields. */
const MOST_SERIAL_FIELDS = 32_767;

interface Extent {
  readonly fieldCount: number;
  readonly hasWholeRecords: boolean;
}

export class NumberedFields implements RecordShape {
  readonly columns: Column[];
  readonly outerPrefix = "";
  readonly keyColumns: readonly number[];
  private readonly fieldCount: number;

  /** With `records`, it has just the columns that they need. Without, it has all that a record could. */
  constructor(
    private readonly definition: Definition,
    private readonly text: CellText,
    records?: Iterable<StoredRecord>,
  ) {
    const { type, recordSize, sorts } = definition;
    const { fieldCount, hasWholeRecords } = records
      ? this.extentOf(records)
      : { fieldCount: type === "serial" ? MOST_SERIAL_FIELDS : recordSize, hasWholeRecords: type !== "sort" };
    this.fieldCount = fieldCount;
    this.columns = Array.from({ length: fieldCount }, (_, index) => ({ name: `FIELD${index + 1}`, kind: "exact" }));
    if (hasWholeRecords) this.columns.push({ name: "RECORD", kind: "exact" });
    // A key that is cut from the whole record could lie in any field.
    const fields = sorts[0]?.segments.map(({ field }) => field - 1) ?? [];
    const isInFields = records === undefined && fields.length > 0 && !fields.includes(-1);
    this.keyColumns = isInFields ? [...fields, fieldCount] : [];
  }

  valuesOf(bytes: string): Values {
    const fields = this.fieldsOf(bytes);
    if (fields !== undefined) return fields.map((field) => this.text.textOf(field));
    const values: Values = [];
    values[this.fieldCount] = this.text.textOf(this.unpadded(bytes));
    return values;
  }

  bytesOf(values: Values, refuse: Refuse, old = ""): string {
    const { fieldCount, text } = this;
    const whole = values[fieldCount];
    const fields = this.fieldsOf(old) ?? [];
    // Unlike a counting loop, forEach passes over the columns that the table lacks.
    values.forEach((value, column) => {
      if (value === undefined || column === fieldCount) return;
      if (whole && value !== "") refuse(column, "a row has either fields or a RECORD, not both");
      fields[column] = converting(column, refuse, () => text.bytesOf(value)) ?? "";
      if (fields[column].includes(text.separator)) refuse(column, "a field cannot hold the field separator");
    });
    if (whole) return converting(fieldCount, refuse, () => text.bytesOf(whole)) ?? "";
    if (this.fieldsOf(old) === undefined) refuse(undefined, "the record is not made of fields, so it needs a RECORD");
    return fields.length === 0 ? "" : fields.join(text.separator) + text.separator;
  }

  private extentOf(records: Iterable<StoredRecord>): Extent {
    let fieldCount = 0;
    let hasWholeRecords = false;
    for (const { bytes } of records) {
      const fields = this.fieldsOf(bytes);
      if (fields === undefined) hasWholeRecords = true;
      else fieldCount = Math.max(fieldCount, fields.length);
    }
    // An empty file still needs a header.
    return { fieldCount: fieldCount || Number(!hasWholeRecords && this.definition.type !== "sort"), hasWholeRecords };
  }

  private fieldsOf(bytes: string): string[] | undefined {
    const fields = this.unpadded(bytes).split(this.text.separator);
    return fields.pop() === "" ? fields : undefined;
  }

  private unpadded(bytes: string): string {
    let { length } = bytes;
    while (this.definition.type !== "serial" && bytes[length - 1] === "\0") length--;
    return bytes.slice(0, length);
  }
}
