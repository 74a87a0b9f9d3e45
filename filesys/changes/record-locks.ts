// The record locks that one task has in one store. The store's locks keep tasks apart; this table keeps the task's
// own channels apart, and knows why each lock is there:
//
//   extracted   a channel holds it until its next operation
//   claimed     the batch or the transaction holds it until its changes are stored or undone
//
// A lock is `held` while it is extracted or a transaction claims it, and `brief` while only the batch does.
import type { Locks, LockStrength } from "../store/store.ts";

/** Thrown to abandon an operation, before it has changed anything, because a lock is taken. */
export class Contention {
  readonly lockName: string;
  /** Waiting cannot help when the holder is another channel of this task. */
  readonly isOwnTask: boolean;

  constructor(lockName: string, isOwnTask: boolean) {
    this.lockName = lockName;
    this.isOwnTask = isOwnTask;
  }
}

export class RecordLocks {
  private readonly locks: Locks;
  private readonly extracted = new Map<string, object>();
  private claimed = new Set<string>();
  /** The claims of the operation under way, which are given back if it fails. */
  private tentative: string[] = [];

  constructor(locks: Locks) {
    this.locks = locks;
  }

  get claimCount(): number {
    return this.claimed.size;
  }

  isClaimed(name: string): boolean {
    return this.claimed.has(name);
  }

  isExtractedBy(name: string, channel: object): boolean {
    return this.extracted.get(name) === channel;
  }

  /** Throws unless `channel` may use the record now. */
  checkFree(name: string, channel: object): void {
    if (!this.isOurs(name, channel) && this.locks.probe(name) !== undefined) throw new Contention(name, false);
  }

  claim(name: string, channel: object, strength: LockStrength): void {
    if (!this.isOurs(name, channel) && !this.locks.tryLock(name, strength)) throw new Contention(name, false);
    const countBefore = this.claimed.size;
    if (this.claimed.add(name).size > countBefore) this.tentative.push(name);
  }

  extract(name: string, channel: object): void {
    this.checkChannels(name, channel);
    if (!this.locks.tryLock(name, "held")) throw new Contention(name, false);
    this.extracted.set(name, channel);
  }

  claimExtracted(name: string): void {
    this.claimed.add(name);
  }

  /** A claim on the record stays, with the strength that claims have at present. */
  release(name: string, channel: object, claimStrength: LockStrength): void {
    if (!this.isExtractedBy(name, channel)) return;
    this.extracted.delete(name);
    if (!this.claimed.has(name)) this.locks.unlock(name);
    else if (claimStrength === "brief") this.locks.weaken(name);
  }

  confirmClaims(): void {
    if (this.tentative.length > 0) this.tentative = [];
  }

  withdrawClaims(): void {
    for (const name of this.tentative.splice(0)) {
      this.claimed.delete(name);
      if (!this.extracted.has(name)) this.locks.unlock(name);
    }
  }

  /** The end of a transaction also frees the records that it extracted. */
  dropClaimedExtracts(): void {
    for (const name of this.extracted.keys()) if (this.claimed.has(name)) this.extracted.delete(name);
  }

  releaseClaims(): void {
    this.claimed = new Set();
    this.locks.unlockAllBut(this.extracted.keys());
  }

  private isOurs(name: string, channel: object): boolean {
    return this.checkChannels(name, channel) || (this.claimed.size > 0 && this.claimed.has(name));
  }

  /** Throws if another channel has extracted the record, and tells whether this one has. */
  private checkChannels(name: string, channel: object): boolean {
    const holder = this.extracted.size === 0 ? undefined : this.extracted.get(name);
    if (holder !== undefined && holder !== channel) throw new Contention(name, true);
    return holder === channel;
  }
}
