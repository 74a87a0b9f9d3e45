// Seeks in one unchanging state of a table. Placing a cursor costs several times as much as moving it, so when each seek
// starts where the last one ended, entries are fetched in ever longer runs.
import type { Direction, Entry } from "./store.ts";

const LONGEST_RUN = 128;

/** Up to `limit` entries beyond `from`. It may give fewer, and gives none only if there are none. */
export type Scan = (prefix: string, from: string, direction: Direction, limit: number) => Entry[];

export class ReadAhead {
  private readonly scan: Scan;
  /** Undefined if nothing has been fetched. */
  private prefix: string | undefined;
  private direction: Direction = "forward";
  /** The last seek started here, and gave `run[index]`. */
  private from = "";
  private run: readonly Entry[] = [];
  private index = 0;

  constructor(scan: Scan) {
    this.scan = scan;
  }

  seek(prefix: string, from: string, direction: Direction): Entry | undefined {
    const isSameWalk = prefix === this.prefix && direction === this.direction;
    if (isSameWalk && from === this.from) return this.run[this.index];
    const goesOn = isSameWalk && from === this.run[this.index]?.key;
    if (goesOn && this.index + 1 < this.run.length) this.index++;
    else {
      this.run = this.scan(prefix, from, direction, goesOn ? Math.min(2 * this.run.length, LONGEST_RUN) : 1);
      this.index = 0;
      this.prefix = prefix;
      this.direction = direction;
    }
    this.from = from;
    return this.run[this.index];
  }

  forget(): void {
    this.prefix = undefined;
  }
}
