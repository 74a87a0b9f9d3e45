import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { siteWith, TWO_DISKS } from "./site.ts";

const CUSTOMERS = `DIRECT "CUST", 4, 3, 20, 0, 0
OPEN (1) "CUST"
WRITE (1, KEY="A") "Ada", 1
WRITE (1, KEY="B") "Bartholomew", 2
WRITE (1, KEY="C") "Cy", 3`;
const INVOICES = `MSORT "INV", "NUMBER":[1:1:4], "WHO":[2:1:3]+[1:1:4:"D"], 0, 30, 1, 0
OPEN (2) "INV"
WRITE (2) "0001", "Zed"
WRITE (2) "0002", "Ann"`;
const READ_CUSTOMERS = (options = "") => `OPEN (1${options}) "CUST"
WHILE 1
K$ = KEY(1, END=*BREAK)
READ (1) N$, X
PRINT K$, N$, X
WEND`;
const ALL_CUSTOMERS = "AAda 1\nBBartholomew 2\nCCy 3\n";
const PROGRAMS = { "first/AR1.bas": "10 END\n", "first/AR2": "10 END\n", "second/notes.txt": "hello\n" };

describe("the directory", () => {
  test("has each file's disk, type and sizes", () => {
    const output = siteWith(PROGRAMS, `${CUSTOMERS}\n${INVOICES}`).output("L", [""]);
    const rows = output.split("\n").filter((row) => /^D\d/.test(row));
    expect(rows.map((row) => row.replace(/ +/g, " "))).toEqual([
      "D0 AR1.bas PROGRAM 7",
      "D0 AR2 PROGRAM 7",
      "D0 CUST DIRECT 4 20 3 3",
      "D1 INV MSORT 4 30 2",
      "D1 notes.txt TEXT 6",
    ]);
  });

  test.each([
    ["AR*", 2],
    ["ar1", 1],
    ["D1:", 1],
    ["0:*, notes.txt", 3],
    ["AR1, AR?", 2],
  ])("of %s has %i", (answer, count) => {
    expect(siteWith(PROGRAMS).output("L", [answer])).toContain(`Listed ${count} file`);
  });

  test.each(["ZZ*", "AR1, ZZ", "D1:AR1", ",", "[", "@NONE", ":"])("of %s is refused", (answer) => {
    const { output, status, message } = siteWith(PROGRAMS).use("L", [answer]);
    expect([status, message]).toEqual([1, ""]);
    expect(output).toMatch(/No file matches|There is no list/);
  });

  test("of an empty site says so", () => {
    expect(siteWith().use("L", [""]).output).toContain("There are no files.");
  });

  test("reaches into a disk's subdirectories", () => {
    const dev = ["D0,1,,,2,,,first", ...TWO_DISKS.slice(1)];
    expect(siteWith({ "first/AR/AR1": "10 END\n" }, "", dev).output("L", [""])).toMatch(/D0 +AR1 +PROGRAM/);
  });
});

test("a list that is built serves another utility", () => {
  const site = siteWith(PROGRAMS);
  site.output("B", ["old", "*", "AR2", ""]);
  expect(site.text("first/OLD.list")).toBe("D0:AR1.bas\nD1:notes.txt\n");
  site.output("E", ["@old", "y"]);
  expect([site.names("D0"), site.names("D1")]).toEqual([["AR2", "OLD.list"], []]);
  site.output("B", ["old", "AR2", "", ""]);
  expect(site.text("first/OLD.list")).toContain("AR1");
  site.output("B", ["old", "AR2", "", "yes"]);
  expect(site.text("first/OLD.list")).toBe("D0:AR2\n");
});

describe("renaming", () => {
  test("keeps a program's suffix and a file's records", () => {
    const site = siteWith(PROGRAMS, CUSTOMERS.replaceAll('"CUST"', '"OLD"'));
    site.output("D", ["AR*, OLD", "AP1", "", "CUST"]);
    expect(site.names("D0")).toEqual(["AP1.bas", "AR2", "CUST"]);
    expect(site.basic(READ_CUSTOMERS())).toBe(ALL_CUSTOMERS);
  });

  test.each(["notes.txt", "AR1", "../X", "D1", "X".repeat(65)])("to %s is refused", (name) => {
    const site = siteWith(PROGRAMS);
    expect(site.use("D", ["AR2", name]).status).toBe(1);
    expect(site.names("D0")).toEqual(["AR1.bas", "AR2"]);
  });
});

describe("erasing", () => {
  test.each([
    [[""], ["AR1.bas", "AR2"]],
    [["sure"], ["AR1.bas", "AR2"]],
    [[], ["AR1.bas", "AR2"]],
    [["a", "", "y"], ["AR1.bas"]],
    [["Y"], []],
  ])("after %j leaves %j", (answers, left) => {
    const site = siteWith(PROGRAMS);
    site.use("E", ["AR*", ...answers]);
    expect(site.names("D0")).toEqual(left);
  });

  test("passes over a file that is open, and takes the right one of two namesakes", () => {
    const site = siteWith({ "first/X": "1", "second/X": "2" }, CUSTOMERS);
    const { output, status } = site.use("E", ["CUST, D1:X", "y"], 'OPEN (1) "CUST"');
    expect(output).toMatch(/Skipped CUST: .*\nErased 1 file\./);
    expect([status, site.names("D0"), site.names("D1")]).toEqual([1, ["CUST", "X"], []]);
  });
});

test("parameters include the sorts", () => {
  const output = siteWith(PROGRAMS, `${CUSTOMERS}\n${INVOICES}`).output("F", ["CUST,INV,AR1"]).replace(/ +/g, " ");
  expect(output).toContain("Key size 4\nRecord size 20\nRecords in use 3\nLimit 3 (100% full)\n");
  expect(output).toContain("Limit none\nSort NUMBER 1:1:4, unique\nSort WHO 2:1:3+1:1:4:D\n");
  expect(output).toMatch(/Bytes 7\nChanged \d{4}-\d\d-\d\d /);
});

describe("the hex dump", () => {
  test.each([
    ["", "ABC"],
    ["B", "BC"],
    ["Bb", "C"],
    ["Too long for a key", ""],
  ])("from key %j has %j", (key, keys) => {
    const output = siteWith({}, CUSTOMERS).output("I", ["CUST", key, ""]);
    expect([...output.matchAll(/^Key "(.)"/gm)].map((match) => match[1]).join("")).toBe(keys);
  });

  test("shows a record without its padding", () => {
    expect(siteWith({}, CUSTOMERS).output("I", ["CUST", "C", ""])).toMatch(/ 0 {2}43 79 8A 33 8A +Cy\.3\.\n$/);
  });

  test("shows an ordinary file from an offset, and the used records of an INDEXED one", () => {
    const site = siteWith(
      { "first/RAW": "0123456789abcdefgh\x1b\0" },
      'INDEXED "IX", 5, 8, 0, 0\nOPEN (1) "IX"\nWRITE RECORD (1, IND=3) "x"',
    );
    expect(site.output("I", ["RAW", "1", ""])).toMatch(
      / 1 {2}31 32 .* 67 +123456789abcdefg\n +17 {2}68 1B 00 +h\.\.\n$/,
    );
    expect(site.output("I", ["IX", "", ""])).toMatch(/--\nRecord 3\n +0 {2}78 +x\n$/);
  });
});

describe("defining", () => {
  test.each([
    [["d", "", "6", "50", "40"], "D0 NEW DIRECT 6 40 0 50"],
    [["so", "1", "6", ""], "D1 NEW SORT 6 0"],
    [["i", "", "7", "8"], "D0 NEW INDEXED 8 7"],
    [["se", "", "7", "8"], "D0 NEW SERIAL 8 7"],
    [["te", ""], "D0 NEW TEXT 0"],
    [["ti", "", "30", "3:5", "", ""], "D0 NEW TISAM 5 30 0"],
  ])("with %j", (answers, row) => {
    const site = siteWith();
    site.output("O", ["NEW", ...answers]);
    expect(site.output("L", [""]).replace(/ +/g, " ")).toContain(`${row}\n`);
  });

  test("an MSORT file gives it its sorts, whatever they are called", () => {
    const site = siteWith();
    site.output("O", ["NEW", "m", "", "", "30", "1:1:4", "", "2:1:3 + 1:1:4:d", 'A";END', "y", ""]);
    expect(site.output("F", ["NEW"])).toMatch(/Sort 0 +1:1:4, unique\nSort A";END +2:1:3\+1:1:4:D, unique/);
  });

  test.each([
    [["s"]],
    [["d", "9"]],
    ...["0", "145", "1.5", "six", "1E99"].map((size) => [["d", "", size]]),
    ...["1", "1:1:4:5", "1:31:4", "1:1:4];END", "+", "a:b"].map((key) => [["m", "", "", "30", key, "", ""]]),
  ])("with %j makes nothing", (answers) => {
    const site = siteWith();
    const { status, message, output } = site.use("O", ["NEW", ...answers]);
    expect([status, message, site.names("D0")]).toEqual([1, "", []]);
    expect(output).not.toContain("Stopped");
  });
});

describe("a transfer", () => {
  test("copies programs and records", () => {
    const site = siteWith(PROGRAMS, CUSTOMERS);
    site.output("S", ["D0:*", "1", ""]);
    expect(site.names("D0")).toEqual(["AR1.bas", "AR2", "CUST"]);
    expect(site.names("D1")).toEqual(["AR1.bas", "AR2", "CUST", "notes.txt"]);
    expect(site.basic(READ_CUSTOMERS(', OPT="DISK=D1"'))).toBe(ALL_CUSTOMERS);
    expect(site.text("second/AR2")).toBe("10 END\n");
  });

  test("moves a file with its secondary keys", () => {
    const site = siteWith({}, INVOICES);
    site.output("S", ["INV", "D0", "y"]);
    expect([site.names("D0"), site.names("D1")]).toEqual([["INV"], []]);
    expect(site.basic('OPEN (1) "INV"\nREAD (1, SRT="WHO") N$\nPRINT N$')).toBe("0002\n");
  });

  test("replaces only when told to", () => {
    const site = siteWith({ "first/X": "new", "second/X": "old" });
    site.output("S", ["D0:X", "1", "y", ""]);
    expect([site.text("first/X"), site.text("second/X")]).toEqual(["new", "old"]);
    site.output("S", ["D0:X", "1", "y", "y"]);
    expect([site.names("D0"), site.names("D1"), site.text("second/X")]).toEqual([[], ["X"], "new"]);
  });

  test("that fails leaves both files as they were", () => {
    const site = siteWith({ "first/X": "new", "second/X": "old" });
    const { output } = site.use("S", ["D0:X", "1", "y", "y"], 'OPEN (1, OPT="DISK=D1") "X"');
    expect(output).toMatch(/Skipped X: .*(open|in use)/);
    expect([site.names("D0"), site.names("D1")]).toEqual([["X"], ["X"]]);
    expect([site.text("first/X"), site.text("second/X")]).toEqual(["new", "old"]);
  });

  test("to the same folder under another name does nothing", () => {
    const site = siteWith({}, CUSTOMERS);
    symlinkSync("first", join(site.folder, "again"));
    const twin = siteWith({}, "", [`D0,1,,,,,,${site.folder}/first`, `D1,1,,,,,,${site.folder}/again`, TWO_DISKS[2]]);
    expect(twin.output("S", ["D0:CUST", "1", "y"])).toContain("CUST is already on D1.");
    expect(site.basic(READ_CUSTOMERS())).toBe(ALL_CUSTOMERS);
  });
});

describe("an expansion", () => {
  test("makes room, and may move the file", () => {
    const site = siteWith({}, CUSTOMERS);
    site.output("T", ["CUST", "8", "10", "40", "1", "y"]);
    expect([site.names("D0"), site.names("D1")]).toEqual([[], ["CUST"]]);
    site.basic('OPEN (1) "CUST"\nWRITE (1, KEY="DOROTHEA") "Dorothea of the long name", 4');
    expect(site.basic(READ_CUSTOMERS())).toBe(`${ALL_CUSTOMERS}DOROTHEADorothea of the long name 4\n`);
  });

  test.each([
    [["", "2", "", "", "y"], 1],
    [["", "", "10", "", "y"], 1],
    [["", "9", "", "", ""], 0],
  ])("with %j changes nothing", (answers, status) => {
    const site = siteWith({}, CUSTOMERS);
    expect(site.use("T", ["CUST", ...answers]).status).toBe(status);
    expect(site.output("L", [""])).toMatch(/CUST +DIRECT +4 +20 +3 +3\nListed 1 file/);
    expect(site.basic(READ_CUSTOMERS())).toBe(ALL_CUSTOMERS);
  });
});

test("a disabled disk hides its files until it is enabled", () => {
  const site = siteWith(PROGRAMS);
  const { output } = site.use("L", ["d0", "", "*"], 'CALL "*JPSD"');
  expect(output).toMatch(/D0 +disabled[^]*Listed 1 file/);
  expect(site.use("L", ["0", "0", "", "*"], 'CALL "*JPSD"').output).toContain("Listed 3 files");
});
