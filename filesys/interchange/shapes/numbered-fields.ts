// The shape of a file that has no format: FIELD1, FIELD2 and so on, as WRITE left them. A record that does not end
// with a field separator, such as one from WRITE RECORD, goes whole into the column RECORD.
import { type Definition, holdsItems } from "../../stored/definition.ts";
import { InterchangeError, shown } from "../faults.ts";
import { hasOuterKey, type StoredRecord } from "../records.ts";
import type { Column, Values } from "../tables/column.ts";
import type { CellText } from "./cell-text.ts";
import { converting, type RecordShape, type Refuse } from "./record-shape.ts";

/** For a SERIAL file, whose records have no size to bound their fields. */
const MOST_SERIAL_FIELDS = 32_767;

/** What an import may be told of fields, which have no types of their own. */
export interface FieldOptions {
  /** The fields that programs read as numbers. */
  readonly numbers?: readonly string[] | undefined;
  /** The field that is also the record's key. */
  readonly key?: string | undefined;
}

interface Extent {
  readonly fieldCount: number;
  readonly hasWholeRecords: boolean;
}

export class NumberedFields implements RecordShape {
  readonly columns: readonly Column[];
  readonly outerPrefix = "";
  readonly keyColumns: readonly number[];
  readonly keyOf: RecordShape["keyOf"];
  /** The column of FIELD1, which follows RECORD if there is one. */
  private readonly first: number;

  /** An export has just the columns that its records need. An import has all that a record could. */
  constructor(
    private readonly definition: Definition,
    private readonly text: CellText,
    use: { readonly records: Iterable<StoredRecord> } | ({ readonly hasHeader: boolean } & FieldOptions),
  ) {
    const { type, recordSize, sorts } = definition;
    const isExport = "records" in use;
    const { fieldCount, hasWholeRecords } = isExport
      ? this.extentOf(use.records)
      : {
          fieldCount: type === "serial" || holdsItems(definition) ? MOST_SERIAL_FIELDS : recordSize,
          hasWholeRecords: type !== "sort" && use.hasHeader,
        };
    const wholes = hasWholeRecords ? ["RECORD"] : [];
    const fields = Array.from({ length: fieldCount }, (_, index) => `FIELD${index + 1}`);
    this.first = wholes.length;
    const fieldNamed = (name: string, option: string): number => {
      const index = fields.indexOf(name.trim().toUpperCase());
      if (index >= 0) return index;
      throw new InterchangeError(`${option} takes fields such as FIELD1, not ${shown(name)}`);
    };
    const { numbers = [], key } = isExport ? {} : use;
    const numeric = numbers.map((name) => fields[fieldNamed(name, "--numbers")]);
    this.columns = [...wholes, ...fields].map((name) => ({ name, kind: numeric.includes(name) ? "number" : "exact" }));
    if (key !== undefined) {
      if (!hasOuterKey(definition))
        throw new InterchangeError("--key is for a DIRECT file, whose key is outside its record");
      const field = fieldNamed(key, "--key");
      this.keyOf = (bytes) => bytes.split(text.separator)[field] ?? "";
      this.keyColumns = [field + this.first];
      return;
    }
    // A key that is cut from the whole record could lie in any field.
    const keyFields = sorts[0]?.segments.map(({ field }) => field) ?? [0];
    const isInFields = !isExport && !keyFields.includes(0);
    this.keyColumns = isInFields ? [...keyFields.map((field) => field - 1 + this.first), ...wholes.keys()] : [];
  }

  valuesOf(bytes: string): Values {
    const fields = this.fieldsOf(bytes)?.map((field) => this.text.textOf(field));
    if (fields === undefined) return [this.text.textOf(this.unpadded(bytes))];
    return this.first === 0 ? fields : [undefined, ...fields];
  }

  bytesOf(values: Values, refuse: Refuse, old = ""): string {
    const { first, text } = this;
    const whole = first === 0 ? undefined : values[0];
    const oldFields = this.fieldsOf(old);
    const fields = oldFields ?? [];
    for (let column = first; column < values.length; column++) {
      const value = values[column];
      if (value === undefined) continue;
      if (whole && value !== "") refuse(column, "a row has either fields or a RECORD, not both");
      const field = converting(column, refuse, () => text.bytesOf(value)) ?? "";
      if (field.includes(text.separator)) refuse(column, "a field cannot hold the field separator");
      fields[column - first] = field;
    }
    if (whole) return converting(0, refuse, () => text.bytesOf(whole)) ?? "";
    if (oldFields === undefined) refuse(undefined, "the stored record is not made of fields, so it needs a RECORD");
    if (holdsItems(this.definition)) return this.itemOf(fields, refuse);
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

  /** Marks part an item's attributes, and do not end them. */
  private itemOf(attributes: readonly string[], refuse: Refuse): string {
    const { separator } = this.definition;
    const split = attributes.findIndex((attribute) => attribute?.includes(separator));
    if (split >= 0) refuse(split + this.first, "an attribute cannot hold the attribute mark");
    return attributes.slice(0, attributes.findLastIndex(Boolean) + 1).join(separator);
  }

  private fieldsOf(bytes: string): string[] | undefined {
    if (holdsItems(this.definition)) return bytes.split(this.definition.separator);
    const fields = this.unpadded(bytes).split(this.text.separator);
    return fields.pop() === "" ? fields : undefined;
  }

  private unpadded(bytes: string): string {
    let { length } = bytes;
    while (this.definition.type !== "serial" && bytes[length - 1] === "\0") length--;
    return bytes.slice(0, length);
  }
}
