// A growing set of keys that can be walked in order. They are put in order only when a seek needs it, and are kept in
// short runs, so that adding one never moves many.
import type { Direction } from "../store/store.ts";

const LONGEST_RUN = 256;

export class SortedKeys {
  private readonly runs: string[][] = [[]];
  /** The first key of each run but the first. */
  private readonly starts: string[] = [];
  private unsorted: string[] = [];

  /** The key must be new. */
  add(key: string): void {
    this.unsorted.push(key);
  }

  /** The nearest key strictly beyond `from`. */
  beyond(from: string, direction: Direction): string | undefined {
    if (this.unsorted.length > 0) for (const key of this.unsorted.splice(0)) this.insert(key);
    const runIndex = countBefore(this.starts, from);
    const run = this.runs[runIndex]!;
    const index = countBefore(run, from);
    if (direction === "backward") return run[index - 1];
    const keyAt = (place: number) => run[place] ?? this.runs[runIndex + 1]?.[place - run.length];
    return keyAt(index) === from ? keyAt(index + 1) : keyAt(index);
  }

  private insert(key: string): void {
    const runIndex = countBefore(this.starts, key);
    const run = this.runs[runIndex]!;
    run.splice(countBefore(run, key), 0, key);
    if (run.length < LONGEST_RUN) return;
    const upperHalf = run.splice(LONGEST_RUN / 2);
    this.runs.splice(runIndex + 1, 0, upperHalf);
    this.starts.splice(runIndex, 0, upperHalf[0]!);
  }
}

function countBefore(sorted: readonly string[], key: string): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
