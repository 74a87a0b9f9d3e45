// One task's view of one store: what is stored, the task's own changes laid over it, and the locks that guard them.
import type { Direction, Entry, Reader, Snapshot, Store } from "../store/store.ts";
import { ChangeSet } from "./change-set.ts";
import { RecordLocks } from "./record-locks.ts";

export class Volume implements Reader {
  readonly store: Store;
  readonly locks: RecordLocks;
  changes = new ChangeSet();
  private snapshot: Snapshot | undefined;

  constructor(store: Store) {
    this.store = store;
    this.locks = new RecordLocks(store.locks);
  }

  get(key: string): string | undefined {
    return this.changes.get(this.snapshot ?? this.store, key);
  }

  seek(prefix: string, from: string, direction: Direction): Entry | undefined {
    return this.changes.seek(this.snapshot ?? this.store, prefix, from, direction);
  }

  counter(key: string): number {
    return this.changes.counter(this.snapshot ?? this.store, key);
  }

  /** Lets the next read see what other tasks have stored. */
  refresh(): void {
    if (this.snapshot === undefined) this.store.refresh();
  }

  freeze(): void {
    this.snapshot = this.store.snapshot();
  }

  storeChanges(): void {
    if (!this.changes.isEmpty) this.store.update((writer) => this.changes.applyTo(writer));
  }

  /** Forgets the changes, stored or not, and frees their locks and the snapshot. */
  reset(): void {
    this.changes = new ChangeSet();
    this.locks.releaseClaims();
    this.snapshot?.release();
    this.snapshot = undefined;
    this.store.refresh();
  }
}
