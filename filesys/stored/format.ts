// The version of the stored format, and the way up from each earlier one.
import { FileError } from "../file-error.ts";
import type { Store, Writer } from "../store/store.ts";
import { STORE_ID_KEY, VERSION_KEY } from "./key-layout.ts";

function giveId(writer: Writer): void {
  writer.put(STORE_ID_KEY, `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`);
}

/** The first takes a store from version 1 to 2, and so on. A change to the keys, values or locks must add one. */
const MIGRATIONS: readonly ((writer: Writer) => void)[] = [giveId];

const FORMAT_VERSION = MIGRATIONS.length + 1;

export function initialise(writer: Writer): void {
  migrate(writer, 1);
}

/** All steps are one commit, so a crash leaves the old version whole. */
export function bringUpToDate(store: Store): void {
  const path = store.place;
  if (store.get(VERSION_KEY) === String(FORMAT_VERSION)) return;
  store.withGate(() => {
    const version = Number(store.get(VERSION_KEY));
    if (version === FORMAT_VERSION) return;
    if (!(version >= 1)) throw new FileError("corrupt", `${path} has no format version; restore it from a backup`);
    const state = `${path} has format ${version}, and this furlong uses format ${FORMAT_VERSION}`;
    if (version > FORMAT_VERSION) throw new FileError("access", `${state}; install a later furlong`);
    // Tasks of an earlier furlong would go on locking and writing in the old way.
    if (store.locks.whileUnused(() => store.update((writer) => migrate(writer, version)))) return;
    throw new FileError("busy", `${state}; it will be converted once the tasks that are using it have ended`);
  });
}

function migrate(writer: Writer, version: number): void {
  for (const step of MIGRATIONS.slice(version - 1)) step(writer);
  writer.put(VERSION_KEY, String(FORMAT_VERSION));
}
