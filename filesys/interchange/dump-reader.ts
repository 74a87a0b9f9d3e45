// Loads the format that dump.ts describes.
import type { FileSystem } from "../file-system.ts";
import type { OpenFile } from "../open/open-file.ts";
import type { Definition, DefinitionRequest, SortRequest } from "../stored/definition.ts";
import { buildFile, type Destination, withTrueName } from "./drafts.ts";
import { Checksum, type DumpSummary, SIGNATURE, VERSION } from "./dump.ts";
import { type InterchangeError, shown } from "./faults.ts";
import { hasOuterKey, isRefusal, type Progress, RecordWriter, type StoredRecord } from "./records.ts";
import { MAX_ROW_CHARACTERS, type TextSource } from "./text/text-source.ts";

const TYPES: readonly Definition["type"][] = ["direct", "sort", "msort", "tisam", "indexed", "serial"];

export function isDump(source: TextSource): boolean {
  const [start = ""] = source.pieces();
  return start.trimStart().startsWith(SIGNATURE);
}

/** A line, with those that carry it on. */
interface Entry {
  readonly lineNumber: number;
  readonly word: string;
  value: string;
}

/** Reads a dump's definition when it is made, and its records when it is loaded. */
export class DumpReader {
  /** In bytes. */
  readonly name: string;
  readonly definition: DefinitionRequest;
  private readonly checksum = new Checksum();
  private readonly entries: Iterator<Entry, undefined>;
  private next: Entry | undefined;
  private lineNumber = 1;

  constructor(private readonly source: TextSource) {
    if (!isDump(source)) throw this.error(`this is not a dump, which starts with ${SIGNATURE}`);
    this.entries = this.readEntries();
    this.next = this.entries.next().value;
    const version = this.take("FURLONG");
    if (version !== `DUMP ${VERSION}`) throw this.error(`this furlong reads DUMP ${VERSION}, not ${shown(version)}`);
    this.name = this.bytes(this.take("NAME"));
    this.definition = this.readDefinition();
  }

  /** Makes the file, which appears only if the count and the checksum are right. */
  load(files: FileSystem, destination: Destination, progress?: Progress): DumpSummary {
    const { name } = "name" in destination ? destination : destination.replacing.place;
    return buildFile(files, destination, this.definition, (draft) => this.into(draft, name, progress));
  }

  /** Fills the draft of the file `name`, and throws unless the dump is whole. */
  into(draft: OpenFile, name: string, progress?: Progress): DumpSummary {
    const writer = new RecordWriter(draft);
    let count = 0;
    for (; this.next?.word !== "END"; count++) {
      try {
        writer.write(this.readRecord(), true);
      } catch (error) {
        throw isRefusal(error) ? this.error(withTrueName(error.message, name)) : error;
      }
      progress?.(this.source.fractionRead);
    }
    return this.readEnd(count);
  }

  private readDefinition(): DefinitionRequest {
    const written = this.take("TYPE");
    const type = TYPES.find((each) => each === written.toLowerCase());
    if (type === undefined) throw this.error(`${shown(written)} is not a type of file`);
    const [capacity, recordSize, keySize] = ["CAPACITY", "RECORD-SIZE", "KEY-SIZE"].map((word) =>
      this.optional(word, (text) => this.number(text)),
    );
    const separator = this.optional("SEPARATOR", (text) => this.bytes(text));
    if (separator !== undefined && separator.length !== 1) throw this.error("the separator must be one byte");
    const sorts: SortRequest[] = [];
    while (this.next?.word === "SORT") sorts.push(this.sort(this.take("SORT")));
    const layout = this.optional("LAYOUT", (text) => this.bytes(text));
    return { type, capacity, recordSize, keySize, separator, sorts, layout };
  }

  private readRecord(): StoredRecord {
    const { type } = this.definition;
    return {
      key: hasOuterKey(this.definition) ? this.bytes(this.take("KEY")) : undefined,
      index: type === "indexed" ? this.number(this.take("INDEX")) : undefined,
      bytes: type === "sort" ? "" : this.bytes(this.take("RECORD")),
    };
  }

  private readEnd(count: number): DumpSummary {
    const checksum = String(this.checksum);
    const [statedCount = "", statedChecksum = ""] = this.take("END").split(/ +/);
    if (this.next !== undefined) throw this.error("more follows END, and a dump holds one file");
    if (this.number(statedCount) !== count)
      throw this.error(`END counts ${statedCount} records, and there are ${count}`);
    if (statedChecksum.toUpperCase() !== checksum) {
      throw this.error(`the dump has been changed: its checksum is ${checksum}, and END has ${shown(statedChecksum)}`);
    }
    return { count, checksum };
  }

  private sort(text: string): SortRequest {
    const [, name, mode, parts] = /^(\S*?) *([UN])((?: +\d+:\d+:\d+:[AD])+)$/.exec(text) ?? [];
    if (parts === undefined) throw this.error(`${shown(text)} is not a sort, such as 4E414D45 N 2:1:30:A`);
    const segments = parts
      .trim()
      .split(/ +/)
      .map((part) => {
        const [field, position, length, order] = part.split(":");
        return {
          field: Number(field),
          offset: Number(position) - 1,
          length: Number(length),
          descending: order === "D",
        };
      });
    return { name: this.bytes(name!), unique: mode === "U", segments };
  }

  private bytes(digits: string): string {
    const bytes = Buffer.from(digits, "hex");
    if (bytes.length * 2 !== digits.length) throw this.error(`${shown(digits)} is not pairs of hexadecimal digits`);
    return bytes.toString("latin1");
  }

  private number(digits: string): number {
    if (!/^\d{1,15}$/.test(digits)) throw this.error(`${shown(digits)} is not a whole number`);
    return Number(digits);
  }

  private optional<T>(word: string, read: (text: string) => T): T | undefined {
    return this.next?.word === word ? read(this.take(word)) : undefined;
  }

  private take(word: string): string {
    const entry = this.next;
    if (entry === undefined) throw this.error("the dump is cut short: it has no END line");
    this.lineNumber = entry.lineNumber;
    if (entry.word !== word) throw this.error(`${word} belongs here, not ${shown(entry.word)}`);
    this.next = this.entries.next().value;
    return entry.value;
  }

  private *readEntries(): Generator<Entry, undefined> {
    let entry: Entry | undefined;
    let lineNumber = 0;
    for (const text of this.source.lines()) {
      lineNumber++;
      const line = text.trimEnd();
      if (line === "") continue;
      const [word] = line.split(" ", 1) as [string];
      const value = line.slice(word.length).trimStart();
      if (word !== "END") this.checksum.add(line);
      if (word === "+" && entry !== undefined) {
        if ((entry.value += value).length > MAX_ROW_CHARACTERS) throw this.error("a record is longer than any can be");
        continue;
      }
      if (entry !== undefined) yield entry;
      entry = { lineNumber, word, value };
    }
    if (entry !== undefined) yield entry;
  }

  private error(cause: string): InterchangeError {
    return this.source.error(`line ${this.lineNumber}: ${cause}`);
  }
}
