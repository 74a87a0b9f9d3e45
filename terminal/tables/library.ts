import { TERMINAL_TABLES } from "./parse.ts";
import { TableFiles } from "./table-files.ts";
import type { TerminalTable } from "./table.ts";

const DEFAULT_TABLE = "XTERM";

export class TableLibrary extends TableFiles<TerminalTable> {
  constructor(siteDirectory?: string) {
    super(TERMINAL_TABLES, siteDirectory);
  }

  /** The table for a TERM value: "xterm-256color" falls back to "xterm", and any unknown value to the default. */
  forHostName(term: string): TerminalTable {
    for (const parts = term.split("-"); parts.length > 0; parts.pop()) {
      const name = parts.join("-");
      if (this.has(name)) return this.named(name);
    }
    return this.named(DEFAULT_TABLE);
  }
}
