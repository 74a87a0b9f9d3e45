import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { TerminalError } from "../terminal-error.ts";
import { LineFault, only, settingLines } from "./settings.ts";

/** What sets terminal tables and printer tables apart. */
export interface TableKind<Table> {
  readonly noun: string;
  readonly suffix: string;
  /** Beside this module, in the source and in the bundle alike. */
  readonly shippedFolder: string;
  empty(name: string): Table;
  /** Takes one line, or throws a LineFault. */
  apply(table: Table, word: string, values: string[]): void;
  /** The settings that the table needs and does not have. */
  lacking?(table: Table): readonly string[];
}

interface TableFile {
  readonly path: string;
  readonly text: string;
  /** In capitals: the file's own name, then those on its `names` line. */
  readonly names: readonly string[];
}

/** A site's tables of one kind, then the shipped ones. Names match in either case. */
export class TableFiles<Table> {
  private readonly siteFiles: readonly TableFile[];
  private readonly files: readonly TableFile[];

  constructor(
    private readonly kind: TableKind<Table>,
    siteDirectory?: string,
  ) {
    const shipped = fileURLToPath(new URL(kind.shippedFolder, import.meta.url));
    const hasOwn = siteDirectory !== undefined && existsSync(siteDirectory);
    this.siteFiles = hasOwn ? readTableFiles(siteDirectory, kind.suffix) : [];
    this.files = [...this.siteFiles, ...readTableFiles(shipped, kind.suffix)];
  }

  /** What is wrong with the site's tables. A task reads only those that it uses. */
  faults(): string[] {
    return this.siteFiles.flatMap((file) => {
      try {
        this.parse(file, file.names[0]!, this.files);
        return [];
      } catch (error) {
        if (!(error instanceof TerminalError)) throw error;
        return [error.message];
      }
    });
  }

  has(name: string): boolean {
    return this.files.some((file) => file.names.includes(name.toUpperCase()));
  }

  named(name: string): Table {
    return this.load(name, this.files);
  }

  private load(name: string, files: readonly TableFile[]): Table {
    const wanted = name.trim().toUpperCase();
    const file = files.find((each) => each.names.includes(wanted));
    if (!file) {
      const known = [...new Set(files.map((each) => each.names[0]))].join(", ");
      throw new TerminalError("unknownTable", `there is no ${this.kind.noun} called "${name}"; there are ${known}`);
    }
    return this.parse(file, wanted, files);
  }

  private parse({ path, text }: TableFile, name: string, files: readonly TableFile[]): Table {
    // A table cannot be like itself, so a site's VT100 may be like the shipped VT100, and no chain is a circle.
    const bases = files.filter((each) => each.path !== path);
    let table = this.kind.empty(name);
    const faults: string[] = [];
    const settings = [...settingLines(text)].filter(({ word }) => word !== "names");
    settings.forEach(({ word, values, lineNumber }, index) => {
      try {
        if (word !== "like") this.kind.apply(table, word, values);
        else if (index === 0) table = { ...this.load(only(values), bases), name };
        else throw new LineFault('"like" must come before the settings that change it');
      } catch (error) {
        if (!(error instanceof LineFault || error instanceof TerminalError)) throw error;
        faults.push(`${path}:${lineNumber}: ${error.message}`);
      }
    });
    const missing = this.kind.lacking?.(table) ?? [];
    if (faults.length === 0 && missing.length > 0) faults.push(`${path}:1: the table lacks ${missing.join(", ")}`);
    if (faults.length > 0) throw new TerminalError("faultyTable", faults.join("\n"));
    return table;
  }
}

function readTableFiles(directory: string, suffix: string): TableFile[] {
  const fileNames = readdirSync(directory).filter((name) => name.endsWith(suffix));
  return fileNames.sort().map((fileName) => {
    const path = join(directory, fileName);
    const text = readFileSync(path, "utf8");
    const aliases = [...settingLines(text)].flatMap(({ word, values }) => (word === "names" ? values : []));
    return { path, text, names: [basename(fileName, suffix), ...aliases].map((name) => name.toUpperCase()) };
  });
}
