// Checks that the entries of one file (see key-layout.ts) agree with each other. It walks each of them exactly once.
import { counted } from "../../interchange/faults.ts";
import type { CatalogEntry } from "../../stored/catalog.ts";
import type { Definition } from "../../stored/definition.ts";
import { decodeNumber, FileKeys, numberIn, recordIn } from "../../stored/key-layout.ts";
import { showKey, SortOrder } from "../../stored/sort-order.ts";
import { Damage, damageIn, type Inspection } from "./inspection.ts";

export interface Verdict {
  /** Those that could be read. */
  readonly recordCount: number;
  readonly faults: readonly string[];
  /** Whether it has secondary keys, and all that they are made from is sound. */
  readonly canRebuild: boolean;
}

export function checkFile(inspection: Inspection, entry: CatalogEntry): Verdict {
  return new FileCheck(inspection, entry).run();
}

class FileCheck {
  private readonly keys: FileKeys;
  private readonly definition: Definition;
  private readonly primary: SortOrder;
  private readonly secondaries: readonly SortOrder[];
  /** The first fault of each secondary sort. */
  private readonly sortFaults = new Map<SortOrder, string>();
  private recordCount = 0;
  /** Names the last record that was sound. */
  private describeLatest: (() => string) | undefined;

  constructor(
    private readonly inspection: Inspection,
    { id, definition }: CatalogEntry,
  ) {
    this.keys = new FileKeys(id);
    this.definition = definition;
    this.primary = new SortOrder(this.keys, definition, definition.sorts[0]);
    this.secondaries = definition.sorts.slice(1).map((sort) => new SortOrder(this.keys, definition, sort));
  }

  run(): Verdict {
    const { type } = this.definition;
    const fault = damageIn(() => {
      this.inspection.walk(this.keys.counters);
      if (type === "indexed" || type === "serial") this.checkNumbered();
      else this.checkKeyed();
    });
    const { recordCount, describeLatest } = this;
    if (fault !== undefined) {
      const where = describeLatest === undefined ? "" : `after record ${describeLatest()}, `;
      return { recordCount, faults: [where + fault], canRebuild: false };
    }
    for (const order of this.secondaries) this.inSort(order, () => this.checkSort(order));
    const faults = Array.from(this.sortFaults, ([{ name }, cause]) => `sort ${name}: ${cause}`);
    return { recordCount, faults, canRebuild: this.secondaries.length > 0 };
  }

  private checkNumbered(): void {
    const { keys } = this;
    const isSerial = this.definition.type === "serial";
    let byteCount = 0;
    this.inspection.walk(keys.numbers, ({ key, value }) => {
      const index = decodeNumber(key, keys.numbers.length);
      if (isSerial && index !== this.recordCount) throw new Damage(`record ${this.recordCount} is missing`);
      this.recordCount++;
      byteCount += value.length;
      this.describeLatest = () => String(index);
    });
    this.describeLatest = undefined;
    if (!isSerial) return;
    this.checkCounter(keys.recordCount, this.recordCount, "record");
    this.checkCounter(keys.byteCount, byteCount, "byte");
  }

  private checkKeyed(): void {
    const { inspection, keys, primary } = this;
    const numberCount = inspection.walk(keys.numbers);
    inspection.walk(primary.prefix, ({ key, value }) => {
      const primaryKey = key.slice(primary.prefix.length);
      this.checkRecord(primaryKey, value);
      this.recordCount++;
      this.describeLatest = () => this.show(primaryKey);
    });
    this.describeLatest = undefined;
    this.checkCounter(keys.recordCount, this.recordCount, "record");
    this.checkCounter(keys.recordCount, numberCount, "record number");
  }

  private checkRecord(primaryKey: string, value: string): void {
    const { inspection } = this;
    const record = recordIn(value);
    if (inspection.get(this.keys.number(numberIn(value))) !== primaryKey) {
      throw new Damage(`record ${this.show(primaryKey)} cannot be found by its number`);
    }
    if (this.definition.sorts.length > 0 && this.primary.cut(record) !== primaryKey) {
      throw new Damage(`record ${this.show(primaryKey)} does not hold its own key`);
    }
    for (const order of this.secondaries) {
      this.inSort(order, () => {
        const sortKey = order.cut(record);
        if (sortKey !== undefined && inspection.get(order.prefix + sortKey + primaryKey) !== undefined) return;
        throw new Damage(`it lacks record ${this.show(primaryKey)}`);
      });
    }
  }

  /** Every record has been found in the sort, so the right count means that it has nothing else. */
  private checkSort(order: SortOrder): void {
    let previous: string | undefined;
    const count = this.inspection.walk(order.prefix, ({ key }) => {
      const sortKey = key.slice(order.prefix.length, order.prefix.length + order.keySize);
      if (order.unique && sortKey === previous) throw new Damage(`it has ${showKey(order.flip(sortKey))} twice`);
      previous = sortKey;
    });
    if (count === this.recordCount) return;
    throw new Damage(`it has ${counted(count, "key")} for ${counted(this.recordCount, "record")}`);
  }

  private inSort(order: SortOrder, check: () => void): void {
    const fault = this.sortFaults.has(order) ? undefined : damageIn(check);
    if (fault !== undefined) this.sortFaults.set(order, fault);
  }

  private checkCounter(key: string, found: number, noun: string): void {
    const stated = Number(this.inspection.get(key) ?? 0);
    if (stated !== found) throw new Damage(`it should have ${counted(stated, noun)}, and ${found} can be read`);
  }

  private show(primaryKey: string): string {
    return showKey(this.primary.flip(primaryKey));
  }
}
