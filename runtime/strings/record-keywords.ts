// RTD and DTR, between a record of separated fields and fixed-width data. Their table has four bytes for each field:
// its start in the data, from 1, and its width. A first entry of zeros makes RTD cut and pad where it would refuse.
import { BasicError } from "../errors/basic-error.ts";
import { limitLength } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { wordAt } from "./bytes.ts";

const ENTRY_BYTES = 4;
const LENIENT_ENTRY = "\0\0\0\0";

interface Options {
  readonly separator?: string;
}

function fieldsOf(table: string): { offset: number; width: number }[] {
  if (table.length % ENTRY_BYTES !== 0) {
    throw new BasicError(Err.parameter, `a field table has 4 bytes for each field, and this one has ${table.length}`);
  }
  const fields = [];
  for (let entry = table.startsWith(LENIENT_ENTRY) ? ENTRY_BYTES : 0; entry < table.length; entry += ENTRY_BYTES) {
    const offset = wordAt(table, entry) - 1;
    if (offset < 0) throw new BasicError(Err.parameter, `field ${fields.length + 1} starts at 0; the first byte is 1`);
    fields.push({ offset, width: wordAt(table, entry + 2) });
  }
  return fields;
}

function separatorOf(task: Task, { separator = task.settings.separator }: Options): string {
  if (separator.length === 1) return separator;
  throw new BasicError(Err.parameter, `SEP= takes one character, not ${separator.length}`);
}

function recordToData(task: Task, record: string, table: string, options: Options): string {
  const values = record.split(separatorOf(task, options));
  // What follows the last separator is the record's padding, unless it is a field that lacks its own.
  const [last = ""] = values.pop()!.split("\0", 1);
  if (last !== "") values.push(last);
  let data = "";
  for (const [index, { offset, width }] of fieldsOf(table).entries()) {
    const value = values[index];
    if ((value === undefined || value.length > width) && !table.startsWith(LENIENT_ENTRY)) {
      const fault =
        value === undefined ? "is missing from the record" : `has ${value.length} bytes, and room for ${width}`;
      throw new BasicError(Err.endOfRecord, `field ${index + 1} ${fault}`);
    }
    const field = (value ?? "").slice(0, width).padEnd(width);
    data = limitLength(data.slice(0, offset).padEnd(offset) + field + data.slice(offset + width));
  }
  return data;
}

function dataToRecord(task: Task, data: string, table: string, options: Options): string {
  const separator = separatorOf(task, options);
  return fieldsOf(table).reduce(
    (record, { offset, width }) => limitLength(record + data.slice(offset, offset + width) + separator),
    "",
  );
}

export const recordKeywords: readonly Keyword[] = [
  {
    syntax: "RTD(record$, table$ [, SEP=separator$])",
    returns: "string",
    summary: "The separated fields of a record, laid out at the fixed places that a table gives.",
    run: recordToData,
  },
  {
    syntax: "DTR(data$, table$ [, SEP=separator$])",
    returns: "string",
    summary: "A record of separated fields, cut from the fixed places that a table gives.",
    run: dataToRecord,
  },
];
