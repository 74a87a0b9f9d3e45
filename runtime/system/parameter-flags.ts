// The on/off PRMs as the bits of a string.
import type { FlagName } from "../../iplinput/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { fromBytes } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";

/** A row for each byte, from its highest bit down. */
// prettier-ignore
const BITS: readonly (readonly FlagName[])[] = [
  ["UPPER", "DISABLE", "ALLOC", "ERRMASK", "FULL-COMPARE", "IF47", "LONG-PROMPT", "NOROUND"],
  ["READONLY", "OFF-ERR127", "SERIAL-EOF", "LISTPAREN", "DONTCHECKTEXT", "SLEEPLOCK", "SHORT-ERROR", "VAR-NOTSET-ERR"],
  ["NOTRANS", "IEEESWAP", "CREATWDBATTR", "LOCKBYCHANNEL", "ORA_NVLNULLS", "ORA_DONTWRITENULLS", "SMPLOCK", "JOURNALING"],
  ["EDITPUBLICS", "CVTSTRIP", "UNIQUE-KEYS", "SQL_NUMERIC_NULLS", "PIPE_FSTAT_OK", "NUMERR26"],
];

export const parameterFlagKeywords: readonly Keyword[] = [
  {
    syntax: "PRM",
    returns: "string",
    summary: "The on/off PRMs, as the bits of four bytes.",
    run: ({ settings: { flags } }) =>
      fromBytes(BITS.map((row) => row.reduce((byte, name, bit) => (flags.has(name) ? byte | (0x80 >> bit) : byte), 0))),
  },
  {
    syntax: "SET PRM bits$",
    summary: "Turns every on/off PRM on or off, from four bytes like those that PRM gives.",
    differs: "Turning VAR-NOTSET-ERR on affects only the programs that are loaded afterwards.",
    run: setFlags,
  },
];

function setFlags(task: Task, bits: string): void {
  if (bits.length !== BITS.length) {
    throw new BasicError(Err.parameter, `SET PRM takes ${BITS.length} bytes, not ${bits.length}`);
  }
  const { flags } = task.settings;
  for (const [index, row] of BITS.entries()) {
    for (const [bit, name] of row.entries()) {
      if (bits.charCodeAt(index) & (0x80 >> bit)) flags.add(name);
      else flags.delete(name);
    }
  }
  task.setPrecision(task.rounding.precision);
  task.programs.recheck();
}
