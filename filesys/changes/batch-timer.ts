// When a batch of plain writes is due. It must be on disk within 50 ms of its first write, and storing it takes longer
// the more it holds and the larger its files are. So the time that one batch took decides how long the next may gather.

const TARGET_MS = 45;
const MOST_GATHERING_MS = 35;
/** On a disk too slow for the target, still smaller batches would only fall further behind. */
const LEAST_GATHERING_MS = 5;
/** Growing slowly keeps one quick commit from making the next batch late. */
const MOST_GROWTH = 1.25;
/** A batch that holds up another task is stored early, but not before it has done enough to be worth a sync. */
const TURN_MS = 5;

export class BatchTimer {
  private startMs = Infinity;
  private gatheringMs = 15;
  private isHurried = false;

  get isRunning(): boolean {
    return this.startMs !== Infinity;
  }

  start(): void {
    if (!this.isRunning) this.startMs = performance.now();
  }

  hurry(): void {
    this.isHurried = true;
  }

  /** Calls `store` if the batch is due. */
  check(holdsUpOthers: () => boolean, store: () => void): void {
    const { startMs, gatheringMs } = this;
    const ageMs = performance.now() - startMs;
    if (!this.isHurried && ageMs < gatheringMs && (ageMs < TURN_MS || !holdsUpOthers())) return;
    store();
    if (ageMs < gatheringMs) return;
    const fittingMs = gatheringMs * Math.min(TARGET_MS / (performance.now() - startMs), MOST_GROWTH);
    this.gatheringMs = Math.min(Math.max(fittingMs, LEAST_GATHERING_MS), MOST_GATHERING_MS);
  }

  stop(): void {
    this.startMs = Infinity;
    this.isHurried = false;
  }
}
