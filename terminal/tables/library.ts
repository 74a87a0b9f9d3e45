import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { TerminalError } from "../terminal-error.ts";
import { parseTable, settingLines } from "./parse.ts";
import type { TerminalTable } from "./table.ts";

const SUFFIX = ".term";
const DEFAULT_TABLE = "XTERM";

interface TableFile {
  readonly path: string;
  readonly text: string;
  /** In capitals: the file's own name, then those on its `names` line. */
  readonly names: readonly string[];
}

/** A site's terminal tables, then the shipped ones. Names match in either case. */
export class TableLibrary {
  private readonly files: readonly TableFile[];

  constructor(siteDirectory?: string) {
    const shipped = fileURLToPath(new URL("terminals", import.meta.url));
    const directories = siteDirectory !== undefined && existsSync(siteDirectory) ? [siteDirectory, shipped] : [shipped];
    this.files = directories.flatMap(readTableFiles);
  }

  named(name: string): TerminalTable {
    return this.load(name, this.files);
  }

  /** The table for a TERM value: "xterm-256color" falls back to "xterm", and any unknown value to the default. */
  forHostName(term: string): TerminalTable {
    for (const parts = term.toUpperCase().split("-"); parts.length > 0; parts.pop()) {
      const name = parts.join("-");
      if (this.files.some((file) => file.names.includes(name))) return this.named(name);
    }
    return this.named(DEFAULT_TABLE);
  }

  private load(name: string, files: readonly TableFile[]): TerminalTable {
    const wanted = name.trim().toUpperCase();
    const file = files.find((each) => each.names.includes(wanted));
    if (!file) {
      const known = [...new Set(files.map((each) => each.names[0]))].join(", ");
      throw new TerminalError("unknownTable", `there is no terminal table called "${name}"; there are ${known}`);
    }
    // A table cannot be like itself, so a site's VT100 may be like the shipped VT100, and no chain is a circle.
    const others = files.filter((each) => each !== file);
    return parseTable(file.text, file.path, wanted, (base) => this.load(base, others));
  }
}

function readTableFiles(directory: string): TableFile[] {
  const fileNames = readdirSync(directory).filter((name) => name.endsWith(SUFFIX));
  return fileNames.sort().map((fileName) => {
    const path = join(directory, fileName);
    const text = readFileSync(path, "utf8");
    const aliases = [...settingLines(text)].flatMap(({ word, values }) => (word === "names" ? values : []));
    return { path, text, names: [basename(fileName, SUFFIX), ...aliases].map((name) => name.toUpperCase()) };
  });
}
