// Decides when a task's changes are stored. Outside a transaction they form a batch, which is stored when it is
// old or large or the task is about to wait. Inside one, nothing is stored and no lock is freed until it ends.
import { FileError } from "../file-error.ts";
import type { Sharing } from "../open/sharing.ts";
import type { LockStrength } from "../store/store.ts";
import type { Volume } from "./volume.ts";
import { giveWay } from "./waiting.ts";

/** Leaves time to store the batch within the promised 50 ms. */
const BATCH_AGE_MS = 40;
/** Each lock makes the next one slower to take. */
const BATCH_LOCKS = 8192;
const BATCH_BYTES = 8 * 2 ** 20;
/** A loop that removes a file's first record again and again would otherwise take quadratic time. */
const BATCH_REMOVALS_SKIPPED = 4096;

/** `nested` is a savepoint if a transaction is open; `snapshot` only reads. */
export type TransactionKind = "plain" | "nested" | "snapshot";

export class Journal {
  private readonly volumes: Volume[] = [];
  /** The files in which the batch or the transaction has changes or locks. */
  private readonly files = new Map<Sharing, Volume>();
  private dueMs = Infinity;
  private transaction: "writing" | "snapshot" | undefined;
  /** For each savepoint, innermost last, what undoes it on each volume. */
  private savepoints: (() => void)[][] = [];
  /** Once a batch is lost, every flush fails, so that no output can report those writes as done. */
  private loss: FileError | undefined;

  get hasPendingWrites(): boolean {
    return this.dueMs !== Infinity;
  }

  get inTransaction(): boolean {
    return this.transaction !== undefined;
  }

  get inSnapshot(): boolean {
    return this.transaction === "snapshot";
  }

  get claimStrength(): LockStrength {
    return this.transaction === "writing" ? "held" : "brief";
  }

  add(volume: Volume): void {
    this.volumes.push(volume);
    if (this.inSnapshot) volume.freeze();
    for (const savepoint of this.savepoints) savepoint.push(volume.changes.savepoint());
  }

  /** Rolls back the transaction or stores the batch, and forgets the volumes. */
  close(): void {
    this.abandon();
    try {
      this.flush();
    } finally {
      this.volumes.length = 0;
      this.loss = undefined;
    }
  }

  /** Notes that a file has new changes or claims. */
  enlist(file: Sharing, volume: Volume): void {
    if (!this.files.has(file)) {
      this.files.set(file, volume);
      file.retain();
    }
    if (this.inTransaction) return;
    const { changes, locks } = volume;
    if (
      locks.claimCount >= BATCH_LOCKS ||
      changes.bytes >= BATCH_BYTES ||
      changes.removalsSkipped >= BATCH_REMOVALS_SKIPPED
    ) {
      this.dueMs = 0;
    } else if (!this.hasPendingWrites) this.dueMs = performance.now() + BATCH_AGE_MS;
  }

  flushIfDue(): void {
    if (this.hasPendingWrites && performance.now() >= this.dueMs) this.storeBatch(true);
  }

  flush(): void {
    if (this.loss !== undefined) throw this.loss;
    if (this.hasPendingWrites) this.storeBatch(false);
  }

  /** A read transaction left open would stop every other task from reusing the store's free pages. */
  idle(): void {
    this.flush();
    for (const volume of this.volumes) volume.store.refresh();
  }

  begin(kind: TransactionKind): void {
    if (this.inTransaction) {
      if (kind !== "nested") throw new FileError("inTransaction", "a transaction is already in progress");
      this.savepoints.push(this.volumes.map((volume) => volume.changes.savepoint()));
      return;
    }
    this.flush();
    this.transaction = kind === "snapshot" ? "snapshot" : "writing";
    if (this.inSnapshot) for (const volume of this.volumes) volume.freeze();
  }

  /** A commit that fails has ended the transaction all the same. */
  commit(): void {
    this.requireTransaction();
    if (this.savepoints.pop() === undefined) this.storeAll(true);
  }

  rollback(): void {
    this.requireTransaction();
    const savepoint = this.savepoints.pop();
    if (savepoint === undefined) this.finish();
    else for (const undo of savepoint) undo();
  }

  /** Rolls back the whole transaction, if there is one. */
  abandon(): void {
    if (this.inTransaction) this.finish();
  }

  private requireTransaction(): void {
    if (!this.inTransaction) throw new FileError("noTransaction", "no transaction has been started");
  }

  private storeBatch(letWaitersIn: boolean): void {
    const names = Array.from(this.files.keys(), (file) => file.name);
    try {
      this.storeAll(letWaitersIn);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const message = `the latest writes to ${names.join(", ")} were not stored: ${error.message}`;
      throw (this.loss = new FileError("unstored", message));
    }
  }

  private storeAll(letWaitersIn: boolean): void {
    const changed = new Set(this.files.values());
    try {
      for (const volume of changed) volume.storeChanges();
    } finally {
      this.finish();
    }
    if (letWaitersIn) for (const volume of changed) giveWay(volume.store.locks);
  }

  private finish(): void {
    for (const volume of this.volumes) {
      if (this.inTransaction) volume.locks.dropClaimedExtracts();
      volume.reset();
    }
    for (const file of this.files.keys()) file.letGo();
    this.files.clear();
    this.dueMs = Infinity;
    this.transaction = undefined;
    this.savepoints = [];
  }
}
