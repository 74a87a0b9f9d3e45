/** The keys that a table may name, apart from F1 to F99. */
export const KEY_NAMES = [
  "enter",
  "escape",
  "right",
  "left",
  "down",
  "up",
  "backspace",
  "delete",
  "insert",
  "insert-line",
  "delete-line",
  "erase-line",
  "erase-page",
  "tab",
  "back-tab",
  "home",
  "end",
  "print",
  "page-down",
  "page-up",
  "screen-down",
  "screen-up",
  "boundary-down",
  "boundary-up",
] as const;

export type TableKeyName = (typeof KEY_NAMES)[number] | `F${number}`;

/**
 * Besides the table's keys: "text" is a character, "foreign" a character that has no byte, "control" any other
 * control byte, and "unknown" a sequence that the table lacks.
 */
export type KeyName = TableKeyName | "text" | "foreign" | "control" | "unknown";

export interface Key {
  readonly name: KeyName;
  /** What the terminal sent. */
  readonly sent: string;
  /** The task's byte for "text"; the Unicode character for "foreign". */
  readonly character?: string;
}

export function isTableKeyName(name: string): name is TableKeyName {
  return /^F[1-9]\d?$/.test(name) || (KEY_NAMES as readonly string[]).includes(name);
}

export function functionKeyNumber(name: KeyName): number | undefined {
  return name[0] === "F" ? Number(name.slice(1)) : undefined;
}
