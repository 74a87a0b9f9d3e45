import { expect, test } from "vitest";
import { FileSystem } from "../../../filesys/index.ts";
import { siteWith } from "./site.ts";

const ITEMS = `DIRECT "ITEM",4,100,16,0,0
MSORT "PART","ID":[1:1:2],"BY":[2:1:3:"D"],0,20,0,0
OPEN (1) "ITEM"; WRITE (1,KEY="A1") "Bolt",5; WRITE (1,KEY="B2") "Nut",7`;

test("list and info show each file's definition", () => {
  const site = siteWith({}, ITEMS);
  expect(site.ok("list")).toBe(
    "Name  Type    Disk  Records  Capacity  Record size  Key size\n" +
      "ITEM  DIRECT     0        2       100           16         4\n" +
      "PART  MSORT      0        0                     20         2\n",
  );
  expect(JSON.parse(site.ok("list m*.b?s --all --json"))).toMatchObject([{ name: "MAIN.bas", type: "text" }]);
  expect(site.ok("info PART")).toContain('Sort         "ID":[1:1:2]:"U"\nSort         "BY":[2:1:3:"D"]\n');
  expect(site.refused("info NONE")).toBe("there is no file named NONE\n");
});

test("copy, rename and erase never lose a file unasked", () => {
  const site = siteWith({}, ITEMS);
  expect(site.ok("copy ITEM COPY")).toBe("Copied 2 records from ITEM to COPY.\n");
  expect(site.refused("copy ITEM PART")).toBe("PART already exists\n");
  expect(site.refused("rename COPY PART")).toBe("PART already exists\n");
  site.ok("rename COPY OLD");
  expect(site.basic('OPEN (1) "OLD"; READ (1,KEY="B2") A$,N; PRINT A$,N')).toBe("Nut 7\n");
  expect(site.refused("erase PART OLD")).toContain("OLD has 2 records, so nothing was erased; add --force");
  site.ok("erase PART OLD --force");
  expect(JSON.parse(site.ok("list --json")).map(({ name }) => name)).toEqual(["ITEM"]);
});

test("the disks are those of ./IPLINPUT", () => {
  const ipl = "CNF 1,3,1,20\nPTN 1,60000\nDEV D0,1,,,,,,one\nDEV D1,1,,,,,,two\nDEV T0,7,,,,,,tty\nIPL 1,1,T0\nEND\n";
  const site = siteWith({ IPLINPUT: ipl, "one/a": "", "two/b": "" }, ITEMS);
  site.ok("copy ITEM FAR --disk 1");
  expect(JSON.parse(site.ok("list --disk 1 --json"))).toMatchObject([{ name: "FAR", disk: 1, records: 2 }]);
});

test("a file that another task has open can be exported and added to, but not replaced", () => {
  const site = siteWith({}, ITEMS);
  const other = new FileSystem({ disks: [{ number: 0, directory: site.folder }] });
  try {
    other.open("ITEM").read({ key: "A1" }, { extract: true, backward: false, stayIfMissing: false });
    expect(site.ok("export ITEM")).toBe("KEY,FIELD1,FIELD2\nA1,Bolt,5\nB2,Nut,7\n");
    site.ok("import ITEM -", "KEY,FIELD1\nC3,Pin\n");
    expect(site.refused("import ITEM - --replace", "KEY,FIELD1\nC3,Pin\n")).toMatch(/^ITEM is open in /);
    other.open("PART").lock();
    expect(site.ok("list PART")).toContain("locked");
  } finally {
    other.close();
  }
});

test.each(["list", "info", "copy", "rename", "erase", "import", "export", "restructure"])(
  "%s has an example",
  (name) => {
    expect(siteWith().ok(`${name} --help`)).toMatch(new RegExp(`Examples?:\\n  furlong file ${name}`));
  },
);
