// The records of a damaged file that can still be trusted. They are fetched by number (see key-layout.ts): a walk ends
// at the first damage, and lmdb aborts if it walks onto a blank page, where a look-up merely fails.
import { counted } from "../../interchange/faults.ts";
import { hasOuterKey, isNumbered, type Progress, type StoredRecord } from "../../interchange/records.ts";
import type { Snapshot } from "../../store/store.ts";
import type { CatalogEntry } from "../../stored/catalog.ts";
import type { Definition } from "../../stored/definition.ts";
import { FileKeys, keyLengthIn, recordIn } from "../../stored/key-layout.ts";
import { showKey, SortOrder } from "../../stored/sort-order.ts";

const UNREADABLE = Symbol("unreadable");
/** Record numbers have no known end, so the search for the next one must give up somewhere. */
const LONGEST_GAP = 100_000;

export class SoundRecords {
  /** What is missing, in words, once the records have been read. */
  readonly losses: string[] = [];
  private readonly keys: FileKeys;
  private readonly definition: Definition;
  private snapshot: Snapshot;
  private readonly statedCount: number | undefined;
  /** The records that have been given, or named as lost. */
  private knownCount = 0;

  constructor(
    private readonly takeSnapshot: () => Snapshot,
    { id, definition }: CatalogEntry,
    private readonly progress: Progress,
  ) {
    this.keys = new FileKeys(id);
    this.definition = definition;
    this.snapshot = takeSnapshot();
    const count = this.get(this.keys.recordCount) ?? "0";
    this.statedCount = count === UNREADABLE || definition.type === "indexed" ? undefined : Number(count);
    if (count === UNREADABLE) this.losses.push("its count of records is lost, so others may be missing unnoticed");
  }

  *[Symbol.iterator](): Generator<StoredRecord> {
    const { definition, statedCount } = this;
    try {
      for (const record of isNumbered(definition) ? this.numberedRecords() : this.keyedRecords()) {
        this.progress(++this.knownCount / (statedCount ?? definition.capacity));
        yield record;
      }
    } finally {
      this.snapshot.release();
    }
    const hiddenCount = (statedCount ?? 0) - this.knownCount;
    if (hiddenCount > 0) this.losses.push(`${counted(hiddenCount, "record")} cannot be found`);
  }

  private *numberedRecords(): Generator<StoredRecord> {
    for (const [index, bytes] of this.numberedEntries()) {
      if (bytes === UNREADABLE) this.lose(String(index));
      else yield { index, bytes };
    }
  }

  private *keyedRecords(): Generator<StoredRecord> {
    const { definition } = this;
    const primary = new SortOrder(this.keys, definition, definition.sorts[0]);
    const { prefix } = primary;
    const seen = new Set<string>();
    for (const key of this.candidateKeys(prefix)) {
      if (seen.has(key)) continue;
      seen.add(key);
      const value = this.get(prefix + key);
      if (value === undefined || value === UNREADABLE) this.lose(showKey(primary.flip(key)));
      else
        yield { key: hasOuterKey(definition) ? key.slice(0, keyLengthIn(value)) : undefined, bytes: recordIn(value) };
    }
  }

  /** Primary keys, perhaps twice. Walks find those whose numbers are lost. */
  private *candidateKeys(prefix: string): Generator<string> {
    const starts: string[] = [];
    for (const [, key] of this.numberedEntries()) {
      if (key === UNREADABLE) continue;
      if (this.get(prefix + key) !== UNREADABLE) starts.push(prefix + key);
      yield key;
    }
    // No read succeeds after a walk that starts on a broken page, so the one from an unknown place goes last.
    let reached = prefix;
    for (const start of starts.sort()) if (start > reached) reached = yield* this.keysAfter(prefix, start);
    yield* this.keysAfter(prefix, prefix);
  }

  /** Returns how far it got. */
  private *keysAfter(prefix: string, start: string): Generator<string, string> {
    let from = start;
    while (this.knownCount !== this.statedCount) {
      const entry = this.attempt(() => this.snapshot.seek(prefix, from, "forward"));
      if (entry === undefined || entry === UNREADABLE || entry.key <= from) break;
      from = entry.key;
      yield from.slice(prefix.length);
    }
    return from;
  }

  private *numberedEntries(): Generator<[number, string | typeof UNREADABLE]> {
    const { type, capacity } = this.definition;
    const isIndexed = type === "indexed";
    let end = isIndexed ? capacity : LONGEST_GAP;
    for (let number = 0; number < end && this.knownCount !== this.statedCount; number++) {
      const value = this.get(this.keys.number(number));
      if (value !== undefined) yield [number, value];
      if (typeof value === "string" && !isIndexed) end = number + LONGEST_GAP;
    }
  }

  private lose(record: string): void {
    this.losses.push(`record ${record} is lost`);
    this.knownCount++;
  }

  private get(key: string): string | undefined | typeof UNREADABLE {
    return this.attempt(() => this.snapshot.get(key));
  }

  /** A wild page can make lmdb fail in any way, and refuse every later read of that snapshot. */
  private attempt<T>(read: () => T): T | typeof UNREADABLE {
    try {
      return read();
    } catch {
      this.snapshot.release();
      this.snapshot = this.takeSnapshot();
      return UNREADABLE;
    }
  }
}
