// Finds, compiles and remembers a task's programs.
import { readFileSync, statSync } from "node:fs";
import { basename, relative } from "node:path";
import { compileFile, SourceError, Vocabulary } from "../../compiler/index.ts";
import type { CompiledProgram, CompileOptions, Environment } from "../../compiler/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { FormatSite } from "../formats/format-site.ts";
import { describeKeyword, implementationOf } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import type { ProgramCache } from "./program-cache.ts";
import { Program } from "./program.ts";

const MAX_PROGRAM_BYTES = 5 * 2 ** 20;

/** Looking at the disk would cost several times as much as a CALL, so a name is trusted for this long. */
const RECHECK_AFTER_MS = 250;

interface Loaded {
  readonly program: Program;
  /** Changes whenever the file, or the way to compile it, does. */
  readonly version: string;
}

export class ProgramLibrary {
  readonly environment: Environment;
  private readonly byPath = new Map<string, Loaded>();
  private readonly byName = new Map<string, Program>();
  private checkedAtMs = 0;
  private vocabulary: Vocabulary | undefined;

  constructor(
    private readonly task: Task,
    private readonly cache: ProgramCache | undefined,
  ) {
    this.environment = {
      task,
      support: task.dialect.support,
      keyword: (id) => implementationOf(task.dialect.keywords[id]!),
      formatSite: (name) => new FormatSite(name),
    };
  }

  empty(): Program {
    return new Program(
      { name: "", displayPath: "furlong" },
      { numbered: true, lines: [], ownNames: [] },
      this.environment,
    );
  }

  /** The program in the file NAME or NAME.bas. */
  named(name: string): Program {
    const nowMs = performance.now();
    if (nowMs - this.checkedAtMs > RECHECK_AFTER_MS) {
      this.recheck();
      this.checkedAtMs = nowMs;
    }
    let program = this.byName.get(name);
    if (program === undefined) this.byName.set(name, (program = this.at(this.pathOf(name))));
    return program;
  }

  /** Call this when the task itself may have changed a program's file, or where programs are sought. */
  recheck(): void {
    this.byName.clear();
  }

  find(name: string): string | undefined {
    const { files, codec } = this.task;
    // Names are often kept in fixed fields.
    const fileName = codec.toUnicode(name).replace(/[ \0]+$/, "");
    if (fileName === "") throw new BasicError(Err.fileName, "a program's name cannot be empty");
    return files.findHostFile(fileName) ?? files.findHostFile(`${fileName}.bas`);
  }

  pathOf(name: string): string {
    const path = this.find(name);
    if (path === undefined) throw new BasicError(Err.missingOrDuplicateFile, `there is no program "${name}"`);
    return path;
  }

  at(path: string): Program {
    const displayPath = displayed(path);
    try {
      const { size, mtimeMs, ino } = statSync(path);
      if (size > MAX_PROGRAM_BYTES)
        throw new SourceError(Err.programFormat, `a program may have ${MAX_PROGRAM_BYTES} bytes`);
      const version = `${ino} ${size} ${mtimeMs} ${this.optionsKey()}`;
      const loaded = this.byPath.get(path);
      if (loaded?.version === version) return loaded.program;
      const name = this.task.codec.toBytesWherePossible(basename(path).replace(/\.bas$/i, ""));
      const program = new Program({ name, displayPath, path }, this.compile(readFileSync(path)), this.environment);
      this.byPath.set(path, { program, version });
      return program;
    } catch (error) {
      throw loadingError(error, displayPath);
    }
  }

  compileOptions(): CompileOptions {
    this.vocabulary ??= new Vocabulary(this.task.dialect.keywords.map(describeKeyword));
    return { vocabulary: this.vocabulary, checkUnset: this.task.settings.flags.has("VAR-NOTSET-ERR") };
  }

  private optionsKey(): string {
    const { separator, flags } = this.task.settings;
    return `${separator.charCodeAt(0)} ${flags.has("VAR-NOTSET-ERR")}`;
  }

  private compile(file: Buffer): CompiledProgram {
    const compile = (): CompiledProgram => compileFile(file, this.task.codec, this.compileOptions());
    return this.cache?.obtain(file, this.optionsKey(), compile) ?? compile();
  }
}

function displayed(path: string): string {
  const nearby = relative("", path);
  return nearby.startsWith("..") ? path : nearby;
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
