// The data dictionary: NAME.format and NAME.link, sought wherever programs are.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { decodeSource, SourceError } from "../../../compiler/index.ts";
import { onHost } from "../../../filesys/index.ts";
import { BasicError } from "../../errors/basic-error.ts";
import { Err } from "../../errors/codes.ts";
import { displayed } from "../../programs/displayed.ts";
import type { Task } from "../../task/task.ts";
import { ElementInError } from "../format-data.ts";
import { Format } from "../format.ts";
import { Link } from "../links/link.ts";
import { readFormat } from "./format-text.ts";
import { readLink } from "./link-text.ts";
import { DefinitionFault } from "./words.ts";

/** Far more than 255 elements need, so anything larger is some other kind of file. */
const MAX_DEFINITION_BYTES = 1_000_000;

export class Dictionary {
  /** A CALL may include a format, so neither the disk nor the text is looked at each time. */
  private readonly byName = new Map<string, Format | undefined>();
  private readonly byPath = new Map<string, { readonly format: Format; readonly version: string }>();
  private readonly links = new Map<string, Link>();
  private epoch = -1;

  constructor(private readonly task: Task) {}

  /** `name` is in capitals, with no # or %. The answer may be as old as that for a program's name. */
  findFormat(name: string): Format | undefined {
    this.forgetIfStale();
    return this.byName.get(name) ?? (this.byName.has(name) ? undefined : this.seek(name));
  }

  format(name: string): Format {
    const format = this.findFormat(name) ?? this.seek(name);
    if (format !== undefined) return format;
    if (this.task.files.searchPath.placesFor(name).next().done) {
      throw new BasicError(Err.noDictionary, `there is no disk on which to seek ${name}.format`);
    }
    throw new BasicError(Err.formatUndefined, `there is no format ${name}: no disk has the file ${name}.format`);
  }

  link(name: string): Link {
    const path = this.task.programs.find(`${name}.link`);
    if (path === undefined) {
      throw new BasicError(
        Err.linkUndefined,
        `there is no link ${name}: no disk has the file ${name}.link, which may be empty`,
      );
    }
    const definition = this.interpret(path, Err.linkCorrupt, (rows) => readLink(rows, name));
    const format = this.format(definition.format);
    try {
      return new Link(name, definition, format);
    } catch (fault) {
      throw reported(fault, path, Err.linkSort);
    }
  }

  /** As `link`, but the answer may be as old as that for a format. */
  recentLink(name: string): Link {
    this.forgetIfStale();
    let link = this.links.get(name);
    if (link === undefined) this.links.set(name, (link = this.link(name)));
    return link;
  }

  /** Those on the site's disks and in the libraries, in order. */
  linkNames(): string[] {
    const { files, programs, codec } = this.task;
    const names = [...files.searchPath.folders(), ...programs.installed.folders]
      .flatMap((folder) => onHost(folder, () => readdirSync(folder)))
      .flatMap((fileName) => /^([^.].*)\.link$/.exec(fileName)?.[1] ?? []);
    return [...new Set(names)].map((name) => codec.toBytesWherePossible(name)).sort();
  }

  private forgetIfStale(): void {
    const epoch = this.task.programs.currentEpoch();
    if (epoch === this.epoch) return;
    this.byName.clear();
    this.links.clear();
    this.epoch = epoch;
  }

  private seek(name: string): Format | undefined {
    const path = this.task.programs.find(`${name}.format`);
    const format = path === undefined ? undefined : this.formatAt(path, name);
    this.byName.set(name, format);
    return format;
  }

  formatAt(path: string, name: string): Format {
    const status = statSync(path, { throwIfNoEntry: false });
    const version = `${status?.ino} ${status?.size} ${status?.mtimeMs}`;
    const known = this.byPath.get(path);
    if (known?.version === version) return known.format;
    const format = this.interpret(path, Err.formatCorrupt, (rows) => {
      try {
        return new Format(this.task, name, readFormat(rows));
      } catch (fault) {
        const element = fault instanceof DefinitionFault && fault.element ? `.${fault.element}` : "";
        this.task.state(ElementInError).name = `#${name}${element}`;
        throw fault;
      }
    });
    this.byPath.set(path, { format, version });
    return format;
  }

  /** Reads a definition's file, and gives its faults their place and this error number. */
  interpret<Result>(path: string, code: number, read: (rows: string[]) => Result): Result {
    try {
      if (statSync(path).size > MAX_DEFINITION_BYTES)
        throw new DefinitionFault(1, "this is too large for a definition");
      return read(decodeSource(readFileSync(path), this.task.codec));
    } catch (fault) {
      throw reported(fault, path, code);
    }
  }
}

function reported(fault: unknown, path: string, code: number): unknown {
  const file = displayed(path);
  if (fault instanceof DefinitionFault) return new BasicError(code, `${file}:${fault.line}: ${fault.message}`);
  if (fault instanceof SourceError) return new BasicError(code, `${file}:1: this is not a text file`);
  const { code: hostCode, syscall } = fault as NodeJS.ErrnoException;
  return syscall === undefined ? fault : new BasicError(Err.noDictionary, `${file} cannot be read (${hostCode})`);
}
