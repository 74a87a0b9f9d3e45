// A link to a DIRECT file, whose secondary keys are in a SORT file beside it. The two cannot change in one step, so an
// entry is added before its record is written and removed after, and reading passes over an entry that does not agree
// with its record. A task that dies in between therefore hides nothing and shows nothing twice.
import { FileError, type KeyChoice } from "../../../filesys/index.ts";
import type { OpenFile, ReadMode, Selector, WriteOptions } from "../../../filesys/index.ts";
import { unless } from "../../errors/attempt.ts";
import { BasicError } from "../../errors/basic-error.ts";
import { Err } from "../../errors/codes.ts";
import { NEXT } from "../../files/file-channel.ts";
import { quoted } from "../../strings/bytes.ts";
import type { Task } from "../../task/task.ts";
import { LinkChannel, type LinkOpening } from "./link-channel.ts";
import { SortEntries } from "./sort-entries.ts";

const EXTRACT: ReadMode = { ...NEXT, extract: true, stayIfMissing: true };

export class SortFileChannel extends LinkChannel {
  private readonly entries: SortEntries;
  /** The sort that reading follows. */
  private sortNumber = 0;
  /** Where reading stands in the sort file. Writing there moves that file's own pointer. */
  private place = "";
  private extracted: string | undefined;

  constructor(
    task: Task,
    file: OpenFile,
    readonly sortFile: OpenFile,
    opening: LinkOpening,
  ) {
    super(task, file, opening);
    this.entries = new SortEntries(opening.link);
  }

  /** Gives a new sort file the entries of the records that are already there. */
  fillSortFile(): void {
    for (let record; (record = unless("endOfFile", () => this.file.read({}, NEXT))) !== undefined;) {
      for (const key of this.entries.of(this.formatted(record))) this.sortFile.write("", { key });
    }
    this.rewind();
  }

  /** A secondary key is given without the byte that numbers its sort. */
  override key(choice: KeyChoice, sort?: string): string {
    const wanted = this.numberOf(sort);
    const followed = choice === "first" || choice === "last" ? wanted : this.sortNumber;
    const key = followed === 0 ? this.file.key(choice) : this.entryAt(choice, followed).slice(1);
    if (wanted === followed) return key;
    const primaryKey = key.slice(-this.opening.link.keySize);
    return wanted === 0 ? primaryKey : this.entries.of(this.recordWithKey(primaryKey))[wanted - 1]!.slice(1);
  }

  /** The key is always the primary one. */
  override remove(key: string | undefined): void {
    const old = key === undefined ? this.extracted : this.file.read({ key }, EXTRACT);
    this.file.remove(key);
    this.extracted = undefined;
    if (old !== undefined) this.removeEntries(this.entries.of(old));
  }

  override close(): void {
    try {
      super.close();
    } finally {
      this.sortFile.close();
    }
  }

  protected override take({ key, index, sort }: Selector, mode: ReadMode): string {
    const wanted = this.numberOf(sort);
    if (wanted !== this.sortNumber) {
      this.sortNumber = wanted;
      this.rewind();
    }
    this.extracted = undefined;
    const record =
      wanted === 0 || index !== undefined ? this.file.read({ key, index }, mode) : this.takeSorted(key, mode);
    if (mode.extract) this.extracted = record;
    return record;
  }

  protected override put(record: string, given: WriteOptions): void {
    const options = this.keyed(record, given);
    const entries = this.entries.of(record);
    let old: string | undefined;
    let isWritten: boolean | undefined;
    // Another task may add the record after it is found to be missing; its entries must then be replaced too.
    while (!isWritten) {
      old = unless("missingKey", () => this.file.read({ key: options.key }, EXTRACT));
      if (old !== undefined && options.mustBeNew) return this.file.write(record, options);
      const kept = old === undefined ? [] : this.entries.of(old);
      this.keepingPlace(() => entries.forEach((key) => kept.includes(key) || this.sortFile.write("", { key })));
      const mustBeNew = old === undefined;
      isWritten = unless("duplicateKey", () => (this.file.write(record, { ...options, mustBeNew }), true));
    }
    this.extracted = options.keepLocked ? record : undefined;
    if (old !== undefined) this.removeEntries(this.entries.of(old).filter((key) => !entries.includes(key)));
  }

  private takeSorted(key: string | undefined, mode: ReadMode): string {
    const mark = String.fromCharCode(this.sortNumber);
    const sought = key === undefined || key.startsWith(mark) ? key : mark + key;
    for (;;) {
      const entry = sought ?? this.entryAt(mode.backward ? "previous" : "next", this.sortNumber);
      const primaryKey = entry.slice(-this.opening.link.keySize);
      // The record comes first, so that the position stays where it was if the record is busy.
      const record = unless("missingKey", () => this.file.read({ key: primaryKey }, mode));
      const agrees = record !== undefined && this.entries.of(record)[this.sortNumber - 1] === entry;
      if (agrees || !mode.stayIfMissing || key === undefined) this.moveTo(entry);
      if (agrees) return record;
      if (key !== undefined) throw new FileError("missingKey", `${this.name} has no key ${quoted(key)} in this sort`);
    }
  }

  private moveTo(entry: string): void {
    this.place = entry;
    unless("missingKey", () => this.sortFile.read({ key: entry }, NEXT));
  }

  private keepingPlace(action: () => void): void {
    action();
    if (this.sortNumber !== 0) this.moveTo(this.place);
  }

  private removeEntries(keys: readonly string[]): void {
    this.keepingPlace(() => keys.forEach((key) => unless("missingKey", () => this.sortFile.remove(key))));
  }

  private rewind(): void {
    if (this.sortNumber === 0) unless("missingKey", () => this.file.read({ key: "" }, NEXT));
    else this.moveTo(String.fromCharCode(this.sortNumber));
  }

  private entryAt(choice: KeyChoice, sortNumber: number): string {
    const { sortFile } = this;
    let entry: string | undefined;
    if (choice === "next" || choice === "previous") entry = unless("endOfFile", () => sortFile.key(choice));
    else {
      const isFirst = choice === "first";
      this.keepingPlace(() => {
        unless("missingKey", () => sortFile.read({ key: String.fromCharCode(sortNumber + (isFirst ? 0 : 1)) }, NEXT));
        entry = unless("endOfFile", () => sortFile.key(isFirst ? "next" : "previous"));
      });
    }
    if (entry?.charCodeAt(0) === sortNumber) return entry;
    throw new FileError("endOfFile", `${this.name} has no more records`);
  }

  /** Through a second opening, so that this channel keeps its position and its lock. */
  private recordWithKey(key: string): string {
    if (this.extracted !== undefined && this.opening.link.primaryKeyOf(this.extracted) === key) return this.extracted;
    const { directory, name } = this.file.place;
    const view = this.task.files.open(`${directory}/${name}`);
    try {
      return view.read({ key }, NEXT);
    } finally {
      view.close();
    }
  }

  private numberOf(sort: string | undefined): number {
    if (sort === undefined) return this.sortNumber;
    const { keys, name: link } = this.opening.link;
    const named = keys.findIndex(({ name }) => name === sort);
    const number = named < 0 && /^\d+$/.test(sort) ? Number(sort) : named;
    if (number >= 0 && number < keys.length) return number;
    throw new BasicError(Err.linkKeys, `the link ${link} has no sort ${quoted(sort)}`);
  }
}
