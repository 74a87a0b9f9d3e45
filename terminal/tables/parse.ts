// The settings of a terminal table.
import { isTableKeyName } from "../keys/key.ts";
import { bytesOf, charsetOf, isFirstOf, LineFault, mnemonicOf, only } from "./settings.ts";
import type { TableKind } from "./table-files.ts";
import { emptyTable, LIST_NAMES, POSITION_FIELD, SEQUENCE_NAMES, type TerminalTable } from "./table.ts";

type Setting = (table: TerminalTable, values: string[]) => void;

const REQUIRED_SEQUENCES = ["position", "up", "clear", "erase-line"] as const;

const SETTINGS: Record<string, Setting> = {
  charset: (table, values) => (table.charset = charsetOf(only(values))),
  wrap: (table, values) => (table.defersWrap = isFirstOf(values, "deferred", "immediate")),
  "flow-control": (table, values) => (table.usesFlowControl = isFirstOf(values, "yes", "no")),
  "ansi-keys": (table, values) => (table.hasAnsiKeys = isFirstOf(values, "yes", "no")),
  key(table, [written = "", ...sequences]) {
    const name = written.toLowerCase().replace(/^f(?=\d)/, "F");
    if (!isTableKeyName(name)) throw new LineFault(`there is no key called "${written}"`);
    if (sequences.length === 0) throw new LineFault(`say what ${name} sends`);
    for (const sequence of sequences) table.keys.set(bytesOf(sequence), name);
  },
  "function-keys"(table, sequences) {
    sequences.forEach((sequence, index) => table.keys.set(bytesOf(sequence), `F${index + 1}`));
  },
  mnemonic: (table, values) => table.mnemonics.set(...mnemonicOf(values)),
};

export const TERMINAL_TABLES: TableKind<TerminalTable> = {
  noun: "terminal table",
  suffix: ".term",
  shippedFolder: "terminals",
  empty: emptyTable,
  apply,
  lacking: (table) => REQUIRED_SEQUENCES.filter((required) => !table.sequences[required]),
};

function apply(table: TerminalTable, word: string, values: string[]): void {
  const sequenceName = SEQUENCE_NAMES.find((name) => name === word);
  const listName = LIST_NAMES.find((name) => name === word);
  if (sequenceName) {
    table.sequences[sequenceName] = values.length === 0 ? "" : bytesOf(only(values));
    if (word === "position" && table.sequences.position!.match(POSITION_FIELD)?.length !== 2) {
      throw new LineFault("a position needs a {row} and a {column}");
    }
  } else if (listName) {
    if (values.length !== 0 && values.length !== 16) throw new LineFault(`expected 16 values, not ${values.length}`);
    table.lists[listName] = values.length === 0 ? undefined : values.map(bytesOf);
  } else if (Object.hasOwn(SETTINGS, word)) {
    SETTINGS[word]!(table, values);
  } else {
    throw new LineFault(`there is no setting called "${word}"`);
  }
}
