import type { TerminalTable } from "../tables/table.ts";
import { TerminalError } from "../terminal-error.ts";
import type { Window } from "./window.ts";

export function checkFunctionKey(table: TerminalTable, number: number): number {
  if ([...table.keys.values()].includes(`F${number}`)) return number;
  throw new TerminalError("functionKey", `the terminal table ${table.name} has no key F${number}`);
}

/** Each definition is a key's number, a length, and the text to type. No text resets the key; no definitions, all. */
export function loadFunctionKeys(window: Window, definitions: string, table: TerminalTable): void {
  if (/^ *$/.test(definitions)) return window.functionKeys.clear();
  const changes = new Map<number, string>();
  for (let at = 0; at < definitions.length;) {
    const end = at + 2 + definitions.charCodeAt(at + 1);
    if (!(end <= definitions.length))
      throw new TerminalError("stringLength", "a function key's definition is cut short");
    changes.set(checkFunctionKey(table, definitions.charCodeAt(at)), definitions.slice(at + 2, end));
    at = end;
  }
  for (const [number, text] of changes) {
    if (text === "") window.functionKeys.delete(number);
    else window.functionKeys.set(number, text);
  }
}
