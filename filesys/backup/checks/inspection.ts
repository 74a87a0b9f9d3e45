// Reading a snapshot that may be damaged.
import type { Entry, Reader } from "../../store/store.ts";

/** The store is not as it should be. */
export class Damage extends Error {}

export class Inspection {
  /** How many entries the walks have passed. */
  entryCount = 0;

  constructor(
    private readonly snapshot: Reader,
    private readonly onEntry: (entry: Entry, entryCount: number) => void,
  ) {}

  get(key: string): string | undefined {
    try {
      return this.snapshot.get(key);
    } catch (error) {
      throw asDamage(error);
    }
  }

  /** Visits each entry under a prefix, having checked its checksum, its order and that its key leads to it. */
  walk(prefix: string, visit?: (entry: Entry) => void): number {
    let count = 0;
    for (let from = prefix, entry; (entry = this.next(prefix, from)) !== undefined; from = entry.key, count++) {
      if (entry.key <= from) throw new Damage("its keys are out of order");
      if (this.get(entry.key) !== entry.value) throw new Damage("an entry cannot be found by its key");
      visit?.(entry);
      this.onEntry(entry, ++this.entryCount);
    }
    return count;
  }

  private next(prefix: string, from: string): Entry | undefined {
    try {
      return this.snapshot.seek(prefix, from, "forward");
    } catch (error) {
      throw asDamage(error);
    }
  }
}

/** A wild length in a page can make lmdb's JavaScript fail in any way. */
function asDamage(error: unknown): Damage {
  return new Damage(error instanceof Error ? error.message : String(error));
}

/** Gives what is damaged, if `check` finds anything. */
export function damageIn(check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Damage) return error.message;
    throw error;
  }
}
