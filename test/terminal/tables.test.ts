import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { TableLibrary } from "../../terminal/index.ts";
import { positionSequence } from "../../terminal/tables/table.ts";
import { tables } from "./rig.ts";

function siteWith(name, text) {
  const directory = mkdtempSync(join(tmpdir(), "furlong-tables-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, name), text);
  return new TableLibrary(directory);
}

test.each([
  ["xterm-256color", "XTERM"],
  ["screen.xterm-256color", "XTERM"],
  ["wy60-25-w", "WY60"],
  ["vt220", "VT220"],
  ["", "XTERM"],
])("TERM=%s chooses %s", (term, name) => {
  expect(tables.forHostName(term).name).toBe(name);
});

test("an unknown name lists the tables", () => {
  expect(() => tables.named("ADM-3A")).toThrow('no terminal table called "ADM-3A"; there are LINUX, SCOANSI, VT100');
});

test("a site's table may change the shipped one of the same name", () => {
  const library = siteWith("VT100.term", "\ufeff# ours\r\n LIKE vt100 \r\n\r\nkey F1 $1B31\r\nmnemonic WS \\e[?3h");
  const table = library.named("vt100");
  expect([table.keys.get("\x1b1"), table.keys.get("\x1bOQ"), table.mnemonics.get("WS")]).toEqual([
    "F1",
    "F2",
    "\x1b[?3h",
  ]);
});

test("a table may be in either case, with any line ending", () => {
  const table = siteWith("a.term", "like vt100\rkey f2 \\\r x\rKEY PAGE-UP y\rmnemonic drawer z").named("A");
  expect([table.keys.get("x"), table.keys.get("y"), table.mnemonics.get("DRAWER")]).toEqual(["F2", "page-up", "z"]);
});

test("a position may put the column first", () => {
  const table = siteWith("hp.term", "like vt100\nposition \\e&a{column}c{row}Y").named("HP");
  expect(positionSequence(table, 10, 2)).toBe("\x1b&a10c2Y");
});

test("every fault is reported with its line", () => {
  const library = siteWith("bad.term", "like nothing\ngraphics a \\\n b\nkey F0 x\nup \\q\nposition x\nbeep ^G");
  let message = "";
  try {
    library.named("bad");
  } catch (error) {
    message = error.message.replaceAll(/^.*bad\.term/gm, "");
  }
  expect(message.split("\n")).toEqual([
    expect.stringContaining(':1: there is no terminal table called "nothing"'),
    ":2: expected 16 values, not 2",
    ':4: there is no key called "F0"',
    ':5: "\\q" is not an escape; write a backslash as \\\\',
    ":6: a position needs a {row} and a {column}",
    ':7: there is no setting called "beep"',
  ]);
});

test("a table must be able to place the cursor", () => {
  expect(() => siteWith("bare.term", "up ^K").named("bare")).toThrow("lacks position, clear, erase-line");
});
