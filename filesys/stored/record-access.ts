// One channel's way to the records of a stored file: it takes the locks, waits for other tasks, and tells the journal.
import type { Journal } from "../changes/journal.ts";
import { Contention } from "../changes/record-locks.ts";
import type { Volume } from "../changes/volume.ts";
import { waitUntilFree } from "../changes/waiting.ts";
import { FileError } from "../file-error.ts";
import type { Sharing } from "../open/sharing.ts";

const DEFAULT_LOCK_WAIT_MS = 15_000;

/** Each is looked up when it is needed, so it may change while files are open. */
export interface AccessRules {
  /** How long to wait for a record that another task holds. */
  readonly lockWaitMs?: number;
  /** Called before such a wait. */
  readonly beforeWaiting?: () => void;
  /** Whether a plain read may pass a record lock. */
  readonly readLockedRecords?: boolean;
  /** Whether a serial file stops at its defined size. */
  readonly limitSerialFiles?: boolean;
}

export class RecordAccess {
  readonly volume: Volume;
  readonly rules: AccessRules;
  private readonly journal: Journal;
  private readonly sharing: Sharing;
  private lastExtracted: string | undefined;

  constructor(volume: Volume, journal: Journal, sharing: Sharing, rules: AccessRules) {
    this.volume = volume;
    this.journal = journal;
    this.sharing = sharing;
    this.rules = rules;
  }

  /** The store key of the record that this channel has extracted. The end of a transaction may have freed it. */
  get extracted(): string | undefined {
    const key = this.lastExtracted;
    return key !== undefined && this.volume.locks.isExtractedBy(key, this) ? key : undefined;
  }

  /** Runs `operation` on the latest data, and again from its start whenever it had to wait for a lock. */
  attempt<T>(operation: () => T): T {
    const { volume } = this;
    let deadlineMs: number | undefined;
    for (;;) {
      try {
        volume.refresh();
        const result = operation();
        volume.locks.confirmClaims();
        return result;
      } catch (error) {
        volume.locks.withdrawClaims();
        if (!(error instanceof Contention)) throw this.named(error);
        deadlineMs ??= performance.now() + (this.rules.lockWaitMs ?? DEFAULT_LOCK_WAIT_MS);
        this.waitOut(error, deadlineMs);
      }
    }
  }

  /** As `attempt`. The operation must make every check, and every claim, before its first change. */
  change<T>(operation: () => T): T {
    if (this.journal.inSnapshot) {
      throw new FileError("access", `${this.sharing.name} cannot be changed in a transaction that only reads`);
    }
    const result = this.attempt(operation);
    this.journal.enlist(this.sharing, this.volume);
    return result;
  }

  /** Ends a change. The lock stays with the channel only if `keptKey` names the record. */
  finishChange(keptKey?: string): void {
    if (keptKey === undefined || keptKey !== this.extracted) this.release();
    if (keptKey !== undefined) this.attempt(() => this.extract(keptKey));
    this.journal.flushIfDue();
  }

  /** Locks a name until the changes are stored. What is read afterwards is up to date. */
  claim(name: string): void {
    this.volume.locks.claim(name, this, this.journal.claimStrength);
    this.volume.refresh();
  }

  checkReadable(key: string): void {
    if (!this.rules.readLockedRecords && !this.journal.inSnapshot) this.volume.locks.checkFree(key, this);
  }

  /** Takes the place of the channel's previous extract. What is read afterwards is up to date. */
  extract(key: string): void {
    if (this.journal.inSnapshot) return;
    if (key !== this.lastExtracted) this.release();
    this.volume.locks.extract(key, this);
    this.lastExtracted = key;
    this.volume.refresh();
    this.giveToTransaction(key);
  }

  release(): void {
    const key = this.extracted;
    this.lastExtracted = undefined;
    if (key === undefined) return;
    this.giveToTransaction(key);
    this.volume.locks.release(key, this, this.journal.claimStrength);
  }

  /** Gives up the extracted record, and stores the batch. */
  settle(): void {
    this.release();
    this.journal.flush();
  }

  /** A transaction keeps every record that it has extracted until it ends. */
  private giveToTransaction(key: string): void {
    if (this.journal.claimStrength !== "held") return;
    this.volume.locks.claimExtracted(key);
    this.journal.enlist(this.sharing, this.volume);
  }

  private waitOut({ lockName, isOwnTask }: Contention, deadlineMs: number): void {
    if (!isOwnTask) {
      // Storing the batch frees its locks, so two batches never wait for each other.
      this.journal.idle();
      this.rules.beforeWaiting?.();
      if (waitUntilFree(this.volume.store.locks, lockName, deadlineMs)) return;
    }
    const holder = isOwnTask ? "another channel" : "another task";
    throw new FileError("busy", `a record of ${this.sharing.name} is locked by ${holder}`);
  }

  /** The store cannot tell which file a damaged value belongs to. */
  private named(error: unknown): unknown {
    if (!(error instanceof FileError && error.kind === "corrupt")) return error;
    return new FileError("corrupt", `${this.sharing.name} is damaged: ${error.message}`);
  }
}
