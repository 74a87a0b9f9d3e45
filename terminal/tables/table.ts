import type { TableKeyName } from "../keys/key.ts";
import { UTF8, type Charset } from "./charset.ts";

/** The settings that are one sequence each, by their names in a table file. */
export const SEQUENCE_NAMES = [
  "start",
  "finish",
  "position",
  "up",
  "clear",
  "erase-line",
  "hide-cursor",
  "show-cursor",
  "graphics-on",
  "graphics-off",
] as const;
export type SequenceName = (typeof SEQUENCE_NAMES)[number];

/** The settings that are sixteen sequences each. */
export const LIST_NAMES = ["attributes", "foregrounds", "backgrounds", "graphics"] as const;
export type ListName = (typeof LIST_NAMES)[number];

/** What one kind of terminal sends and obeys. docs/terminals.md describes the file that it is read from. */
export interface TerminalTable {
  name: string;
  charset: Charset;
  /** Whether the cursor stays on a row after its last column is written, as on DEC's terminals. */
  defersWrap: boolean;
  usesFlowControl: boolean;
  /** Whether keys send ANSI control sequences, whose end can be found even when they are unknown. */
  hasAnsiKeys: boolean;
  readonly sequences: Partial<Record<SequenceName, string>>;
  readonly lists: Partial<Record<ListName, readonly string[]>>;
  /** By the bytes that the terminal sends. */
  readonly keys: Map<string, TableKeyName>;
  readonly mnemonics: Map<string, string>;
}

export function emptyTable(name: string): TerminalTable {
  return {
    name,
    charset: UTF8,
    defersWrap: true,
    usesFlowControl: false,
    hasAnsiKeys: true,
    sequences: {},
    lists: {},
    keys: new Map(),
    mnemonics: new Map(),
  };
}

/** `{row+1}` is a number in digits, and `{row+32:byte}` one byte. */
export const POSITION_FIELD = /\{(row|column)(?:\+(\d+))?(:byte)?\}/g;

export function positionSequence(table: TerminalTable, column: number, row: number): string {
  return table.sequences.position!.replace(POSITION_FIELD, (_, axis: string, base?: string, asByte?: string) => {
    const value = (axis === "row" ? row : column) + Number(base ?? 0);
    return asByte ? String.fromCharCode(value) : String(value);
  });
}
