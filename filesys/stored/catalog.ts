// The files in one store, and the operations on a file as a whole. Each is stored at once, atomically, and is no part
// of any transaction. The keys and locks are in key-layout.ts.
import { join } from "node:path";
import { type Reach, settle } from "../changes/two-phase.ts";
import { Volume } from "../changes/volume.ts";
import { FileError } from "../file-error.ts";
import { Sharing } from "../open/sharing.ts";
import { createStore, hasStore, openStore, STORE_FOLDER } from "../store/store-folder.ts";
import { entriesOf, type Reader, type Store, type Writer } from "../store/store.ts";
import { type Definition, findSort, type SortRequest, withSort } from "./definition.ts";
import { bringUpToDate, initialise } from "./format.ts";
import { CATALOG_PREFIX, catalogKey, FileKeys, LAST_FILE_ID_KEY, nameInCatalogKey, recordIn } from "./key-layout.ts";
import { showKey, SortOrder } from "./sort-order.ts";

export interface CatalogEntry {
  readonly id: number;
  readonly definition: Definition;
}

export class Catalog {
  readonly volume: Volume;
  readonly hostPath: string;
  private readonly store: Store;
  private readonly inUse = new Map<string, Sharing>();

  /** Makes the directory's store if it has none. */
  constructor(directory: string, reach: Reach) {
    if (!hasStore(directory)) createStore(directory, initialise);
    this.hostPath = join(directory, STORE_FOLDER, "data.mdb");
    this.store = openStore(directory);
    this.volume = new Volume(this.store, reach);
    try {
      bringUpToDate(this.store, this.hostPath);
    } catch (error) {
      this.store.close();
      throw error;
    }
  }

  has(name: string): boolean {
    this.store.refresh();
    return this.store.get(catalogKey(name)) !== undefined;
  }

  /** Stays true only while the task has the file's lock. */
  entry(name: string): CatalogEntry {
    this.store.refresh();
    return readEntry(this.store, name);
  }

  names(): string[] {
    this.store.refresh();
    return Array.from(entriesOf(this.store, CATALOG_PREFIX), ({ key }) => nameInCatalogKey(key));
  }

  sharing(name: string): Sharing {
    const known = this.inUse.get(name);
    if (known !== undefined) return known;
    const sharing = new Sharing(name, this.store.locks.fileLock(catalogKey(name)), () => {
      this.inUse.delete(name);
      this.volume.forget(sharing);
    });
    this.inUse.set(name, sharing);
    return sharing;
  }

  define(name: string, definition: Definition): void {
    this.store.update((writer) => {
      const id = Number(writer.get(LAST_FILE_ID_KEY) ?? 0) + 1;
      writer.put(LAST_FILE_ID_KEY, String(id));
      addEntry(writer, name, { id, definition });
    });
  }

  erase(name: string): void {
    this.alter(name, (writer, { id }) => {
      writer.removeAll(new FileKeys(id).prefix);
      writer.remove(catalogKey(name));
    });
  }

  empty(name: string): void {
    this.alter(name, (writer, { id }) => writer.removeAll(new FileKeys(id).prefix));
  }

  rename(name: string, newName: string): void {
    this.alter(name, (writer, entry) => {
      addEntry(writer, newName, entry);
      writer.remove(catalogKey(name));
    });
  }

  replace(name: string, successor: string): void {
    this.settle(name);
    this.alter(successor, (writer, entry) => {
      writer.removeAll(new FileKeys(readEntry(writer, name).id).prefix);
      putEntry(writer, name, entry);
      writer.remove(catalogKey(successor));
    });
  }

  addSort(name: string, request: SortRequest): void {
    this.alter(name, (writer, entry) => {
      const definition = withSort(name, entry.definition, request);
      const keys = new FileKeys(entry.id);
      buildSort(writer, name, keys.sort(0), new SortOrder(keys, definition, definition.sorts.at(-1)));
      putEntry(writer, name, { ...entry, definition });
    });
  }

  removeSort(name: string, sortName: string): void {
    this.alter(name, (writer, { id, definition }) => {
      const sort = findSort(name, definition, sortName);
      if (sort.id === 0) throw new FileError("primarySortRemoved", `the primary sort of ${name} cannot be removed`);
      writer.removeAll(new FileKeys(id).sort(sort.id));
      const sorts = definition.sorts.filter((each) => each !== sort);
      putEntry(writer, name, { id, definition: { ...definition, sorts } });
    });
  }

  rebuildSorts(name: string): void {
    this.alter(name, (writer, { id, definition }) => {
      const keys = new FileKeys(id);
      const sorts = definition.sorts.slice(1);
      for (const sort of sorts) writer.removeAll(keys.sort(sort.id));
      for (const sort of sorts) buildSort(writer, name, keys.sort(0), new SortOrder(keys, definition, sort));
    });
  }

  private alter(name: string, work: (writer: Writer, entry: CatalogEntry) => void): void {
    this.sharing(name).alone(() => {
      this.settle(name);
      this.store.update((writer) => work(writer, readEntry(writer, name)));
    });
  }

  private settle(name: string): void {
    settle(this.store, this.volume.reach, new FileKeys(this.entry(name).id).prefix);
  }
}

function readEntry(reader: Reader, name: string): CatalogEntry {
  const json = reader.get(catalogKey(name));
  if (json === undefined) throw new FileError("missingFile", `there is no file named ${name}`);
  return decodeEntry(json);
}

export function decodeEntry(json: string): CatalogEntry {
  return JSON.parse(Buffer.from(json, "latin1").toString()) as CatalogEntry;
}

function putEntry(writer: Writer, name: string, entry: CatalogEntry): void {
  writer.put(catalogKey(name), Buffer.from(JSON.stringify(entry)).toString("latin1"));
}

function addEntry(writer: Writer, name: string, entry: CatalogEntry): void {
  if (writer.get(catalogKey(name)) !== undefined) throw new FileError("duplicateFile", `${name} already exists`);
  putEntry(writer, name, entry);
}

function buildSort(writer: Writer, name: string, recordPrefix: string, order: SortOrder): void {
  for (const { key, value } of entriesOf(writer, recordPrefix)) {
    const primaryKey = key.slice(recordPrefix.length);
    const sortKey = order.cut(recordIn(value));
    if (sortKey === undefined) {
      throw new FileError("sortFieldMissing", `record ${showKey(primaryKey)} of ${name} lacks a field of the new sort`);
    }
    const group = order.prefix + sortKey;
    if (order.unique && writer.seek(group, group, "forward") !== undefined) {
      throw new FileError("duplicateKey", `${name} has more than one record with ${showKey(order.flip(sortKey))}`);
    }
    writer.put(group + primaryKey, "");
  }
}
