import type { Findings, Source } from "../reading/findings.ts";
import type { ValueReader } from "../reading/values.ts";

/** The comma-separated fields of one statement. A bad field is noted and the rest are still read. */
export class Fields {
  /** As written, but for empty fields at the end. */
  readonly raw: string[];

  constructor(
    text: string,
    readonly source: Source,
    readonly findings: Findings,
  ) {
    this.raw = text.split(",");
    while (this.raw.at(-1)?.trim() === "") this.raw.pop();
  }

  text(index: number): string {
    return this.raw[index]?.trim() ?? "";
  }

  /** Undefined if the field is faulty. The configuration is then refused, so any stand-in will do. */
  read<Value>(index: number, what: string, reader: ValueReader<Value>): Value | undefined {
    return this.findings.attempt(this.source, () => reader(this.text(index), what));
  }

  limit(count: number, statement: string): void {
    if (this.raw.length > count) this.fault(`${statement} has ${count} fields, and this one has ${this.raw.length}`);
  }

  fault(cause: string): void {
    this.findings.fault(this.source, cause);
  }
}
