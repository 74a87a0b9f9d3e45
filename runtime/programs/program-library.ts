// Finds, compiles and remembers a task's programs.
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { compileFile, SourceError, Vocabulary } from "../../compiler/index.ts";
import type { CompiledProgram, CompileOptions, Environment } from "../../compiler/index.ts";
import { type Dialect, keywordWithId } from "../dialects/dialect.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { withoutPadding } from "../files/names.ts";
import { FormatSite } from "../formats/format-site.ts";
import { describeKeyword, implementationOf } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { displayed } from "./displayed.ts";
import { type InstalledLibrary, ordinaryName } from "./installed-library.ts";
import type { ProgramCache } from "./program-cache.ts";
import { Program, type ProgramOrigin } from "./program.ts";
import { isProtected, unprotect } from "./protection.ts";

export const MAX_PROGRAM_BYTES = 5 * 2 ** 20;

/** Looking at the disk would cost several times as much as a CALL, so a name is trusted for this long. */
const RECHECK_AFTER_MS = 250;

/** More than it takes to draw a menu. */
const MANY_PROGRAMS = 16;

interface Loaded {
  readonly program: Program;
  /** Changes whenever the file, or the way to compile it, does. */
  readonly version: string;
}

export class ProgramLibrary {
  readonly environment: Environment;
  /** What ADDR keeps in memory, and the object libraries that are open. Call `recheck` after changing them. */
  readonly resident = new Map<string, Program>();
  readonly libraries = new Set<{ readonly name: string; readonly members: ReadonlyMap<string, Buffer> }>();
  /** What an editor holds, by path, which stands in for the file. Call `recheck` after changing it. */
  readonly unsaved = new Map<string, Program>();
  /** For a tool that will read the trees of the programs that it loads. */
  keepsTrees = false;
  private readonly members = new WeakMap<Buffer, Program>();
  private readonly byPath = new Map<string, Loaded>();
  private readonly byName = new Map<string, Program>();
  private checkedAtMs = 0;
  private epoch = 0;
  private readonly vocabularies = new Map<Dialect, Vocabulary>();

  constructor(
    private readonly task: Task,
    private readonly cache: ProgramCache | undefined,
    readonly installed: InstalledLibrary,
    private readonly onManyPrograms: (() => void) | undefined,
  ) {
    this.environment = {
      task,
      support: task.dialect.support,
      keyword: (id) => implementationOf(keywordWithId(task.dialect, id)),
      formatSite: (name) => new FormatSite(name),
    };
  }

  make(origin: ProgramOrigin, compiled: CompiledProgram): Program {
    const { support } = this.dialectOf(origin);
    return new Program(origin, compiled, { ...this.environment, support });
  }

  private dialectOf({ path }: ProgramOrigin): Dialect {
    const { dialect } = this.task;
    return dialect.base !== undefined && this.installed.ships(path) ? dialect.base : dialect;
  }

  empty(): Program {
    return this.make({ name: "", displayPath: "furlong" }, { numbered: true, lines: [], ownNames: [] });
  }

  /** A resident program, one in an open library, or the one in the file NAME or NAME.bas. */
  named(name: string): Program {
    this.currentEpoch();
    let program = this.byName.get(name);
    if (program === undefined)
      this.byName.set(name, (program = this.inMemory(withoutPadding(name)) ?? this.at(this.pathOf(name))));
    return program;
  }

  private inMemory(name: string): Program | undefined {
    const library = [...this.libraries].find(({ members }) => members.has(name));
    if (library === undefined || this.resident.has(name)) return this.resident.get(name);
    const file = library.members.get(name)!;
    const displayPath = `${library.name}(${name})`;
    const program = this.members.get(file) ?? loading(displayPath, () => this.fromFile({ name, displayPath }, file));
    this.members.set(file, program);
    return program;
  }

  /** Changes whenever what was found under a name must be sought again. */
  currentEpoch(): number {
    const nowMs = performance.now();
    if (nowMs - this.checkedAtMs > RECHECK_AFTER_MS) {
      this.recheck();
      this.checkedAtMs = nowMs;
    }
    return this.epoch;
  }

  /** Call this when the task itself may have changed a program's file, or where programs are sought. */
  recheck(): void {
    this.byName.clear();
    this.epoch++;
  }

  /** On the site's disks, and then in the installed library. */
  find(name: string): string | undefined {
    const fileName = ordinaryName(this.fileNameOf(name));
    return this.findOnSite(name) ?? this.installed.find(fileName) ?? this.installed.find(`${fileName}.bas`);
  }

  /** Only these files may be replaced. */
  findOnSite(name: string): string | undefined {
    const { files } = this.task;
    const fileName = this.fileNameOf(name);
    for (const each of new Set([fileName, ordinaryName(fileName)])) {
      const path = files.findHostFile(each) ?? files.findHostFile(`${each}.bas`);
      if (path !== undefined) return path;
    }
    return undefined;
  }

  private fileNameOf(name: string): string {
    // Names are often kept in fixed fields.
    const fileName = this.task.codec.toUnicode(withoutPadding(name));
    if (fileName === "") throw new BasicError(Err.fileName, "a program's name cannot be empty");
    return fileName;
  }

  pathOf(name: string): string {
    const path = this.find(name);
    if (path !== undefined) return path;
    const other = this.task.files.status(this.task.codec.toUnicode(withoutPadding(name)));
    if (other !== undefined) throw new BasicError(Err.parameter, `${name} is not a program; its type is ${other.type}`);
    throw new BasicError(Err.missingOrDuplicateFile, `there is no program "${name}"`);
  }

  at(path: string): Program {
    const unsaved = this.unsaved.get(path);
    if (unsaved !== undefined) return unsaved;
    const origin = originAt(this.task, path);
    return loading(origin.displayPath, () => {
      const { size, mtimeMs, ino } = statSync(path);
      if (size > MAX_PROGRAM_BYTES) {
        throw new SourceError(Err.programFormat, `a program may have ${MAX_PROGRAM_BYTES} bytes`);
      }
      const version = `${ino} ${size} ${mtimeMs} ${this.optionsKey()}`;
      const loaded = this.byPath.get(path);
      if (loaded?.version === version) return loaded.program;
      const program = this.fromFile(origin, readFileSync(path));
      if (this.byPath.set(path, { program, version }).size === MANY_PROGRAMS) this.onManyPrograms?.();
      return program;
    });
  }

  /** A protected program, open to listing and change. */
  unlocked(path: string, password: string): Program {
    const origin = originAt(this.task, path);
    return loading(origin.displayPath, () => this.fromFile(origin, readFileSync(path), password));
  }

  /** A program that has no file. */
  fromText(name: string, text: string): Program {
    const compiled = (): CompiledProgram => compileFile(Buffer.from(text), this.task.codec, this.compileOptions());
    return loading(name, () => this.make({ name, displayPath: name }, compiled()));
  }

  /** Whether trouble in a called program stops the task inside it. Installed programs rely on their callers' traps. */
  stopsInside({ origin }: Program): boolean {
    return this.task.settings.flags.has("EDITPUBLICS") && !this.installed.holds(origin.path);
  }

  compileOptions(dialect = this.task.dialect): CompileOptions {
    const firstId = dialect === this.task.dialect ? 0 : this.task.dialect.keywords.length;
    const vocabulary = this.vocabularies.get(dialect) ?? new Vocabulary(dialect.keywords.map(describeKeyword), firstId);
    this.vocabularies.set(dialect, vocabulary);
    return { vocabulary, checkUnset: this.task.settings.flags.has("VAR-NOTSET-ERR"), keepsTrees: this.keepsTrees };
  }

  private optionsKey(): string {
    const { separator, flags } = this.task.settings;
    return `${this.task.dialect.name} ${separator.charCodeAt(0)} ${flags.has("VAR-NOTSET-ERR")}`;
  }

  private fromFile(origin: ProgramOrigin, file: Buffer, password?: string): Program {
    const dialect = this.dialectOf(origin);
    const compile = (text: Buffer): CompiledProgram => compileFile(text, this.task.codec, this.compileOptions(dialect));
    if (isProtected(file)) {
      // Never cached, since the cache holds source in the clear.
      return this.make(
        { ...origin, isProtected: password === undefined },
        compile(unprotect(file, origin.name, password)),
      );
    }
    const key = this.optionsKey() + (dialect === this.task.dialect ? "" : " installed");
    return this.make(origin, this.cache?.obtain(file, key, () => compile(file)) ?? compile(file));
  }
}

export function originAt({ codec }: Task, path: string): ProgramOrigin {
  const name = codec.toBytesWherePossible(basename(path).replace(/\.bas$/i, ""));
  return { name, displayPath: displayed(path), path };
}

function loading(file: string, load: () => Program): Program {
  try {
    return load();
  } catch (error) {
    throw loadingError(error, file);
  }
}

function loadingError(error: unknown, file: string): unknown {
  if (error instanceof SourceError) {
    return new BasicError(error.code, `${file}${error.row === undefined ? "" : `:${error.row}`}: ${error.message}`);
  }
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  if (code === "EISDIR") return new BasicError(Err.parameter, `${file} is a folder, not a program`);
  return new BasicError(
    code === "ENOENT" ? Err.missingOrDuplicateFile : Err.access,
    `${file} cannot be read (${code})`,
  );
}
