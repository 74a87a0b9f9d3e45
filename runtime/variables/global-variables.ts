// CGV: strings that every program of the task shares, and that BEGIN and CLEAR leave alone.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";

const MAX_NAME_LENGTH = 32;
const MAX_ENTRY_BYTES = 64_997;
const MAX_ENTRIES = 65_000;

export class GlobalVariables {
  /** In the order in which they were last set, which !LIST and !CLEARTO depend on. */
  readonly values = new Map<string, string>();

  get(name: string | undefined): string {
    const value = name === undefined ? undefined : this.values.get(name);
    if (value === undefined) throw new BasicError(Err.globalVariable, `there is no global variable "${name ?? ""}"`);
    return value;
  }

  set(name: string, value: string): string {
    if (name === "") throw new BasicError(Err.globalVariable, "a global variable needs a name");
    if (name.length + value.length > MAX_ENTRY_BYTES || (this.values.size >= MAX_ENTRIES && !this.values.has(name))) {
      throw new BasicError(
        Err.buffer,
        `there may be ${MAX_ENTRIES} global variables, of ${MAX_ENTRY_BYTES} bytes each`,
      );
    }
    this.values.delete(name);
    this.values.set(name, value);
    return value;
  }

  /** A name that starts with "!" is protected. */
  clearUnprotected(from: number): string {
    for (const name of [...this.values.keys()].slice(from)) if (!name.startsWith("!")) this.values.delete(name);
    return "";
  }
}

const COMMANDS = new Map<string, (globals: GlobalVariables, name: string | undefined) => string>([
  ["!LIST", (globals) => [...globals.values.keys()].join("\0")],
  [
    "!CLEAR",
    (globals, name) => {
      globals.get(name);
      globals.values.delete(name!);
      return "";
    },
  ],
  [
    "!CLEARTO",
    (globals, name) => {
      globals.get(name);
      return globals.clearUnprotected([...globals.values.keys()].indexOf(name!));
    },
  ],
  [
    "!CLEARALL",
    (globals, name) => {
      if (name !== undefined) throw new BasicError(Err.globalVariable, "!CLEARALL takes no name");
      return globals.clearUnprotected(0);
    },
  ],
]);

export const globalVariableKeywords: readonly Keyword[] = [
  {
    syntax: "CGV(name$ [, value$])",
    returns: "string",
    summary: "Gets or sets a task-wide string; the names !LIST, !CLEAR, !CLEARTO and !CLEARALL are commands.",
    run(task, name: string, value: string | undefined) {
      if (name.length > MAX_NAME_LENGTH) {
        throw new BasicError(Err.stringSize, `a global variable's name may have ${MAX_NAME_LENGTH} characters`);
      }
      const globals = task.state(GlobalVariables);
      return (
        COMMANDS.get(name)?.(globals, value) ?? (value === undefined ? globals.get(name) : globals.set(name, value))
      );
    },
  },
];
