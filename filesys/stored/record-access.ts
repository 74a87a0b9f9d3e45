// One channel's way to the records of a stored file: it takes the locks, waits for other tasks, and tells the journal.
import type { Journal } from "../changes/journal.ts";
import { Contention, type RecordLocks } from "../changes/record-locks.ts";
import type { Volume } from "../changes/volume.ts";
import { type Refusal, Wait } from "../changes/waiting.ts";
import { FileError } from "../file-error.ts";
import type { RecordsInUse } from "../open/open-file.ts";
import type { Sharing } from "../open/sharing.ts";

const DEFAULT_LOCK_WAIT_MS = 15_000;
/** Long enough for other tasks' batches and short transactions to end. After that, a transaction does without. */
const WHOLE_FILE_WAIT_MS = 200;

/** Each is looked up when it is needed, so it may change while files are open. */
export interface AccessRules {
  /** How long to wait for a record that another task holds. */
  readonly lockWaitMs?: number;
  /** Called before such a wait. */
  readonly beforeWaiting?: () => void;
  /** Called every few milliseconds during it, and may throw to end it. */
  readonly whileWaiting?: () => void;
  /** Whether the caller undertakes to call `flushIfDue` and `idle` even when it has only been reading. It gains leases. */
  readonly pollsOften?: boolean;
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
  private readonly locks: RecordLocks;
  private lastExtracted: string | undefined;
  private awaited: string | undefined;

  constructor(volume: Volume, journal: Journal, sharing: Sharing, filePrefix: string, rules: AccessRules) {
    this.volume = volume;
    this.journal = journal;
    this.sharing = sharing;
    this.locks = volume.locksIn(sharing, filePrefix);
    this.rules = rules;
  }

  /** The store key of the record that this channel has extracted. The end of a transaction may have freed it. */
  get extracted(): string | undefined {
    const key = this.lastExtracted;
    return key !== undefined && this.locks.isExtractedBy(key, this) ? key : undefined;
  }

  get hasWholeFile(): boolean {
    return this.locks.hasWholeFile;
  }

  recordsInUse(describe: (lockName: string) => string): RecordsInUse {
    const { extracted, awaited } = this;
    const inWords = (name: string): string => (name === this.locks.prefix ? "every record" : describe(name));
    const holder = awaited && this.volume.store.locks.holderOf(awaited)?.name;
    return { extracted: extracted && inWords(extracted), awaited: awaited && inWords(awaited), holder };
  }

  /** Runs `operation` on the latest data, and again from its start whenever it had to wait for a lock. */
  attempt<T>(operation: () => T): T {
    const { locks } = this;
    let wait: Wait | undefined;
    try {
      for (;;) {
        try {
          if (!locks.hasWholeFile) this.prepare(wait === undefined);
          const result = operation();
          locks.confirmClaims();
          return result;
        } catch (error) {
          locks.withdrawClaims();
          if (!(error instanceof Contention)) throw this.named(error);
          if (error.isOwnTask) throw this.busy(error.lockName, "another channel");
          wait ??= new Wait(this.volume.store, this.journal, this.rules.lockWaitMs ?? DEFAULT_LOCK_WAIT_MS);
          this.waitFor(error.lockName, wait);
        }
      }
    } finally {
      wait?.end();
    }
  }

  /** As `attempt`. The operation must make every check, and every claim, before its first change. */
  change<T>(operation: () => T): T {
    if (this.journal.inSnapshot) {
      throw new FileError("access", `${this.sharing.name} cannot be changed in a transaction that only reads`);
    }
    if (this.journal.inTransaction) this.volume.changes.makeRoom();
    const result = this.attempt(operation);
    this.volume.writeCount++;
    this.journal.enlist(this.sharing, this.volume);
    return result;
  }

  /** Ends a change. The lock stays with the channel only if `keptKey` names the record. */
  finishChange(keptKey?: string): void {
    if (keptKey === undefined || keptKey !== this.extracted) this.release();
    if (keptKey !== undefined) this.attempt(() => this.extract(keptKey));
    this.journal.flushIfDue();
  }

  isClaimed(name: string): boolean {
    return this.locks.isClaimed(name);
  }

  /** Locks a name until the changes are stored. What is read afterwards is up to date. */
  claim(name: string): void {
    if (this.locks.claim(name, this, this.journal.claimStrength)) this.refresh();
  }

  /** Returns true if what was read before this call may be out of date. What is read afterwards is not. */
  checkReadable(key: string): boolean {
    const wasOpenToOthers =
      !this.rules.readLockedRecords && !this.journal.inSnapshot && this.locks.checkFree(key, this);
    if (wasOpenToOthers) this.refresh();
    return wasOpenToOthers;
  }

  /** Takes the place of the channel's previous extract. What is read afterwards is up to date. */
  extract(key: string): void {
    if (this.journal.inSnapshot) return;
    if (key !== this.lastExtracted) this.release();
    this.locks.extract(key, this);
    this.lastExtracted = key;
    if (!this.locks.hasWholeFile) this.refresh();
    this.giveToTransaction(key);
  }

  release(): void {
    const key = this.extracted;
    this.lastExtracted = undefined;
    if (key === undefined) return;
    this.giveToTransaction(key);
    this.locks.release(key, this.journal.claimStrength);
  }

  /** Gives up the extracted record, and stores the batch. */
  settle(): void {
    this.release();
    this.journal.flush();
  }

  private refresh(): void {
    this.volume.refresh(this.locks.prefix);
  }

  private prepare(isFirstTry: boolean): void {
    if (isFirstTry && this.tryTakeWholeFile()) this.journal.enlist(this.sharing, this.volume);
    try {
      this.refresh();
    } catch (error) {
      // With the whole file, later operations would not look again.
      if (this.locks.hasWholeFile) this.locks.giveUpWholeFile();
      throw error;
    }
  }

  private tryTakeWholeFile(): boolean {
    const { locks, journal } = this;
    if (!journal.inTransaction) return this.rules.pollsOften === true && locks.tryLease();
    if (!locks.isTimeToAskForWholeFile()) return false;
    const wait = new Wait(this.volume.store, journal, WHOLE_FILE_WAIT_MS);
    try {
      return wait.forSharers(locks.prefix, () => locks.tryTakeWholeFile("held"));
    } finally {
      wait.end();
    }
  }

  private giveToTransaction(key: string): void {
    if (this.journal.claimStrength !== "held") return;
    this.locks.giveToTransaction(key);
    this.journal.enlist(this.sharing, this.volume);
  }

  private waitFor(lockName: string, wait: Wait): void {
    // Storing the batch frees its locks, so two batches never wait for each other.
    this.journal.idle();
    let refusal: Refusal | undefined;
    this.awaited = lockName;
    try {
      this.rules.beforeWaiting?.();
      refusal = wait.forLock(lockName, this.rules.whileWaiting);
    } finally {
      this.awaited = undefined;
    }
    if (refusal === undefined) return;
    const holder = refusal.holder?.name ?? "another task";
    throw this.busy(lockName, refusal.isDeadlock ? `${holder}, which is waiting for this task: a deadlock` : holder);
  }

  private busy(lockName: string, holder: string): FileError {
    const subject = lockName === this.locks.prefix ? "every record" : "a record";
    return new FileError("busy", `${subject} of ${this.sharing.name} is locked by ${holder}`);
  }

  /** The store cannot tell which file a damaged value belongs to. */
  private named(error: unknown): unknown {
    if (!(error instanceof FileError && error.kind === "corrupt")) return error;
    return new FileError("corrupt", `${this.sharing.name} is damaged: ${error.message}`);
  }
}
