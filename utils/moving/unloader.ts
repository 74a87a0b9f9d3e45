// Puts the files of a shipment on a site's disks. Each appears whole or not at all.
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  buildFile,
  counted,
  DumpReader,
  InterchangeError,
  onHost,
  pathOf,
  TextSource,
  withFile,
} from "../../filesys/index.ts";
import type { Destination, Progress } from "../../filesys/index.ts";
import { Dictionary, type Task } from "../../runtime/index.ts";
import { checked, checkedLinesOf, type Note, type Part, requireChecksum } from "./shipment.ts";

/** These would change how the new site starts, and they name the old machine's folders and devices. */
const SYSTEM_FILES = ["IPLINPUT", "IPLPRM", "TERMINAL", "TERM.MAP", "SERVER.MAP", "TSI.INI"];

export interface Unloaded {
  readonly disk: string;
  readonly name: string;
  readonly type: string;
  /** Such as "12 records". */
  readonly size: string;
  readonly checksum: string;
}

interface Target {
  readonly name: string;
  readonly disk: number;
}

export class Unloader {
  /** What this run has loaded, by the path that it was given. */
  private readonly made = new Map<string, Note>();

  constructor(
    private readonly task: Task,
    private readonly mayReplace: boolean,
  ) {}

  /** A file goes to the disk with the same id if the site has one, and else to the first. */
  unload(note: Note, part: Part, progress?: Progress): Unloaded {
    const { files, settings } = this.task;
    const disks = settings.configuration.devices.filter((device) => device.kind === "disk");
    const home = disks.find(({ id }) => id === note.disk) ?? disks[0];
    if (home === undefined) throw new InterchangeError("the site has no disk");
    // Old sites keep files of one name on several disks, and choose between them with DISABLE.
    for (const disk of disks) files.searchPath.setEnabled(disk.number, disk === home);
    const target = { name: this.nameFor(note), disk: home.number };
    const path = pathOf(files.searchPath.placeForNew(target.name, target.disk));
    const earlier = this.made.get(path);
    if (earlier !== undefined) throw new InterchangeError(clashOf(note, earlier, target.name));
    if (!this.mayReplace && files.status(target.name) !== undefined) {
      throw new InterchangeError("the site already has it; add --replace to load it again");
    }
    const description =
      note.kind === "DATA" ? this.addData(target, part, progress) : this.addOrdinary(note, target, part);
    this.made.set(path, note);
    return { disk: home.id, name: target.name, checksum: part.checksum, ...description };
  }

  private nameFor({ kind, name: bytes }: Note): string {
    const name = this.task.codec.toUnicode(bytes);
    if (/^\.*$|\/|^\.furlong/.test(name)) throw new InterchangeError("that is not the name of a file on a disk");
    if (kind === "FORMAT") return `${name}.format`;
    if (kind === "PROGRAM") return `${name.replace(/\.bas$/, "")}.bas`;
    return SYSTEM_FILES.includes(name) ? `${name}.old` : name;
  }

  private addData(target: Target, part: Part, progress?: Progress): Pick<Unloaded, "type" | "size"> {
    const { files } = this.task;
    return this.withSource(part, (source) => {
      const dump = new DumpReader(source);
      const build = (destination: Destination): void =>
        buildFile(files, destination, dump.definition, (draft) =>
          requireChecksum(dump.into(draft, target.name, progress).checksum, part),
        );
      if (files.status(target.name) === undefined) build(target);
      else withFile(files, target.name, true, (replacing) => build({ replacing }));
      return { type: dump.definition.type.toUpperCase(), size: counted(part.count, "record") };
    });
  }

  private addOrdinary({ kind, name }: Note, target: Target, part: Part): Pick<Unloaded, "type" | "size"> {
    if (kind === "TEXT") {
      this.withSource(part, (source) => this.write(target, decoded(checked(source.lines(), part))));
      return { type: "TEXT", size: counted(part.count, "byte") };
    }
    this.write(target, [this.sourceText(checkedLinesOf(part))]);
    if (kind === "PROGRAM") return { type: "program", size: counted(part.count, "line") };
    this.task.programs.recheck();
    const { size } = this.task.state(Dictionary).format(name);
    if (size === part.count) return { type: "format", size: counted(size, "byte") };
    throw new InterchangeError(`it had ${part.count} bytes, and ${target.name} describes ${size}; mend that by hand`);
  }

  /** UTF-8, unless the text holds the field separator, which only source in single bytes can. */
  private sourceText(lines: readonly string[]): Buffer {
    const { codec, settings } = this.task;
    const bytes = lines.map((line) => `${line}\n`).join("");
    return bytes.includes(settings.separator) ? Buffer.from(bytes, "latin1") : Buffer.from(codec.toUnicode(bytes));
  }

  private write({ name, disk }: Target, pieces: Iterable<Buffer>): void {
    const { files } = this.task;
    const { searchPath } = files;
    if (![undefined, "system"].includes(files.status(name)?.type)) {
      throw new InterchangeError("the site has another kind of file by that name");
    }
    const place = searchPath.inSubdirectory(name, searchPath.placeForNew(name, disk));
    const draft = join(place.directory, `.${name}.${process.pid}`);
    onHost(pathOf(place), () => {
      const descriptor = openSync(draft, "wx");
      try {
        for (const piece of pieces) writeFileSync(descriptor, piece);
        fsyncSync(descriptor);
        renameSync(draft, pathOf(place));
      } finally {
        closeSync(descriptor);
        rmSync(draft, { force: true });
      }
    });
  }

  private withSource<T>({ path }: Part, read: (source: TextSource) => T): T {
    const source = new TextSource(path, this.task.codec);
    try {
      return read(source);
    } finally {
      source.close();
    }
  }
}

/** Two files of one name from different disks, or two whose names became the same by gaining an ending. */
function clashOf(note: Note, earlier: Note, name: string): string {
  if (note.disk !== earlier.disk && note.disk !== "" && earlier.disk !== "") {
    return `it has a namesake from another disk; give the site the disks ${earlier.disk} and ${note.disk}`;
  }
  return `another file has been loaded as ${name}; rename one of them on the old system`;
}

function* decoded(lines: Iterable<string>): Generator<Buffer> {
  for (const line of lines) yield Buffer.from(line, "hex");
}
