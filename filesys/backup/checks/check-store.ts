import { counted } from "../../interchange/faults.ts";
import type { Progress } from "../../interchange/records.ts";
import type { Entry, Reader } from "../../store/store.ts";
import { type CatalogEntry, decodeEntry } from "../../stored/catalog.ts";
import { CATALOG_PREFIX, nameInCatalogKey, STORE_PREFIX } from "../../stored/key-layout.ts";
import { checkFile, type Verdict } from "./check-file.ts";
import { damageIn, Inspection } from "./inspection.ts";

/** A store as it stood at one moment. */
export interface StoreState {
  readonly snapshot: Reader;
  /** By lmdb's own count. */
  readonly entryCount: number;
}

export interface StoreCheck {
  readonly isWanted: (name: string) => boolean;
  readonly onStart: (name: string) => void;
  readonly onVerdict: (name: string, verdict: Verdict) => void;
  /** If the store is sound and every file is wanted, this gets every entry, in order. */
  readonly onEntry?: (entry: Entry) => void;
  readonly progress: Progress;
}

/** Gives what is wrong with the store apart from its files, if anything. */
export function checkStore({ snapshot, entryCount }: StoreState, check: StoreCheck): string | undefined {
  const inspection = new Inspection(snapshot, (entry, count) => {
    check.onEntry?.(entry);
    check.progress(count / entryCount);
  });
  const files: [name: string, entry: CatalogEntry][] = [];
  const ownFault = damageIn(() => inspection.walk(STORE_PREFIX));
  const listFault = damageIn(() =>
    inspection.walk(CATALOG_PREFIX, ({ key, value }) => files.push([nameInCatalogKey(key), decodeEntry(value)])),
  );

  let hasWalkedAll = true;
  for (const [name, entry] of files.sort(([, left], [, right]) => left.id - right.id)) {
    if (!check.isWanted(name)) {
      hasWalkedAll = false;
      continue;
    }
    check.onStart(name);
    const verdict = checkFile(inspection, entry);
    hasWalkedAll &&= verdict.faults.length === 0;
    check.onVerdict(name, verdict);
  }

  if (listFault !== undefined) return `its list of files cannot all be read: ${listFault}`;
  if (ownFault !== undefined || !hasWalkedAll || inspection.entryCount === entryCount) return ownFault;
  // Only this shows that records of an INDEXED file, or whole files, have dropped out of the tree.
  return `it should have ${counted(entryCount, "key")}, and its files have ${inspection.entryCount}`;
}
