// Opens a file that has been found, as the type that it is or that the opener asks for.
import type { Journal } from "../changes/journal.ts";
import type { Located, Locator } from "../disks/locator.ts";
import type { Disk } from "../disks/search-path.ts";
import { FileError } from "../file-error.ts";
import { BlockFile, bytesOfIndexedFile } from "../host/block-file.ts";
import { DirectoryFile } from "../host/directory-file.ts";
import type { HostFiles } from "../host/host-file.ts";
import { TextFile } from "../host/text-file.ts";
import type { Catalog } from "../stored/catalog.ts";
import { FileKeys } from "../stored/key-layout.ts";
import { KeyedFile } from "../stored/keyed-file.ts";
import { IndexedFile, SerialFile } from "../stored/numbered-file.ts";
import { type AccessRules, RecordAccess } from "../stored/record-access.ts";
import type { OpenFile, Opening, Place } from "./open-file.ts";
import { Sharing } from "./sharing.ts";

export interface OpenOptions {
  /** Opens an ordinary file as a stream of bytes; `append` puts every write at its end. */
  readonly as?: "text" | "append" | undefined;
  /** Cuts an ordinary or INDEXED file into records of this size. */
  readonly recordSize?: number | undefined;
  /** Limits the search to these disks. */
  readonly disks?: readonly Disk[] | undefined;
}

export interface OpenRules extends AccessRules {
  /** Whether a file lock also keeps out the task's own other channels. */
  readonly lockByChannel?: boolean;
}

export class Opener {
  readonly files = new Set<OpenFile>();
  private readonly locator: Locator;
  private readonly hostFiles: HostFiles;
  private readonly journal: Journal;
  private readonly rules: OpenRules;

  constructor(locator: Locator, hostFiles: HostFiles, journal: Journal, rules: OpenRules) {
    this.locator = locator;
    this.hostFiles = hostFiles;
    this.journal = journal;
    this.rules = rules;
  }

  open(located: Located, options: OpenOptions): OpenFile {
    const file = this.openByKind(located, options);
    this.files.add(file);
    return file;
  }

  private openByKind(located: Located, options: OpenOptions): OpenFile {
    const { place, path } = located;
    if (located.kind === "stored") return this.openStored(place, located.catalog, options);
    if (located.kind === "directory") {
      const names = this.locator.namesIn(path);
      // A folder cannot be locked against other tasks.
      const sharing = new Sharing(
        place.name,
        (level) => level !== "exclusive",
        () => {},
      );
      return new DirectoryFile(this.join(place, sharing), names);
    }
    const file = this.hostFiles.get(path);
    const opening = this.join(place, file.sharing);
    if (options.as === undefined && options.recordSize !== undefined)
      return new BlockFile(opening, file, options.recordSize);
    return new TextFile(opening, file, options.as ?? "system");
  }

  private openStored(place: Place, catalog: Catalog, { as, recordSize }: OpenOptions): OpenFile {
    const sharing = catalog.sharing(place.name);
    const opening = this.join(place, sharing);
    try {
      // Only now that the file is ours can no other task erase it or change its sorts.
      const entry = catalog.entry(place.name);
      const { type, capacity } = entry.definition;
      if (as !== undefined || (recordSize !== undefined && type !== "indexed")) {
        throw new FileError("parameter", `the ${type.toUpperCase()} file ${place.name} cannot be opened as raw bytes`);
      }
      const access = new RecordAccess(catalog.volume, this.journal, sharing, new FileKeys(entry.id).prefix, this.rules);
      const Stored = type === "indexed" ? IndexedFile : type === "serial" ? SerialFile : KeyedFile;
      const file = new Stored(opening, catalog.hostPath, entry, access);
      if (recordSize === undefined) return file;
      return new BlockFile(
        opening,
        bytesOfIndexedFile(file, capacity, () => access.settle()),
        recordSize,
      );
    } catch (error) {
      sharing.leave(opening);
      throw error;
    }
  }

  private join(place: Place, sharing: Sharing): Opening {
    const { lockByChannel = false } = this.rules;
    sharing.join(lockByChannel);
    return { place, sharing, lockByChannel, onClose: (file) => this.files.delete(file) };
  }
}
