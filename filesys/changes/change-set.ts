// A task's changes to one store that are not stored yet. Reads through the set see them laid over the store.
import type { Direction, Entry, Reader, Writer } from "../store/store.ts";

/** With more new keys than this, sorting afresh is quicker than inserting each. */
const MOST_INSERTIONS = 16;

/** Null marks a removed key. */
type Change = string | null;

export class ChangeSet {
  /** Roughly the memory that the changes take. */
  bytes = 0;
  /** How many removed keys seeks have had to step over. */
  removalsSkipped = 0;
  private readonly changes = new Map<string, Change>();
  /** Counters are kept as differences, so that tasks need no lock to change one. */
  private readonly deltas = new Map<string, number>();
  /** Keys are put in order only when a seek needs it. Either list may hold keys whose change was undone. */
  private sorted: string[] = [];
  private unsorted: string[] = [];
  /** Kept only while there is a savepoint. */
  private undoLog: (() => void)[] | undefined;

  get isEmpty(): boolean {
    return this.changes.size === 0 && this.deltas.size === 0;
  }

  get(base: Reader, key: string): string | undefined {
    const change = this.changes.size === 0 ? undefined : this.changes.get(key);
    return change === undefined ? base.get(key) : (change ?? undefined);
  }

  seek(base: Reader, prefix: string, from: string, direction: Direction): Entry | undefined {
    let stored = base.seek(prefix, from, direction);
    if (this.changes.size === 0) return stored;
    const forward = direction === "forward";
    this.sort();
    let index = this.countBefore(from);
    if (!forward) index--;
    for (; ; index += forward ? 1 : -1) {
      const key = this.sorted[index];
      if (key === from) continue;
      if (key === undefined || !key.startsWith(prefix)) return stored;
      if (stored !== undefined && (forward ? stored.key < key : stored.key > key)) return stored;
      const value = this.changes.get(key);
      if (typeof value === "string") return { key, value };
      this.removalsSkipped++;
      if (value === null && stored?.key === key) stored = base.seek(prefix, key, direction);
    }
  }

  counter(base: Reader, key: string): number {
    return Number(base.get(key) ?? 0) + (this.deltas.get(key) ?? 0);
  }

  set(key: string, change: Change): void {
    const { changes } = this;
    if (this.undoLog !== undefined) {
      const previous = changes.get(key);
      this.undoLog.push(() => (previous === undefined ? changes.delete(key) : changes.set(key, previous)));
    }
    const sizeBefore = changes.size;
    changes.set(key, change);
    if (changes.size === sizeBefore) return;
    this.unsorted.push(key);
    this.bytes += key.length + (change?.length ?? 0);
  }

  add(key: string, amount: number): void {
    const previous = this.deltas.get(key) ?? 0;
    this.undoLog?.push(() => this.deltas.set(key, previous));
    this.deltas.set(key, previous + amount);
  }

  /** Returns a function that undoes every change made from now on. */
  savepoint(): () => void {
    const log = (this.undoLog ??= []);
    const { length } = log;
    return () => {
      while (log.length > length) log.pop()?.();
    };
  }

  applyTo(writer: Writer): void {
    for (const [key, change] of this.changes) {
      if (change === null) writer.remove(key);
      else writer.put(key, change);
    }
    for (const key of this.deltas.keys()) writer.put(key, String(this.counter(writer, key)));
  }

  private sort(): void {
    if (this.unsorted.length === 0) return;
    if (this.unsorted.length > MOST_INSERTIONS) this.sorted = this.sorted.concat(this.unsorted).sort();
    else for (const key of this.unsorted) this.sorted.splice(this.countBefore(key), 0, key);
    this.unsorted = [];
  }

  private countBefore(key: string): number {
    let low = 0;
    let high = this.sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.sorted[middle] ?? key) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
