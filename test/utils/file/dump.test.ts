import { expect, test } from "vitest";
import { customers, HEADER, ROWS, siteWith } from "./site.ts";

// The checksum was worked out apart from furlong.
const DUMP = `FURLONG DUMP 1
NAME 4954454D
TYPE DIRECT
CAPACITY 0
RECORD-SIZE 16
KEY-SIZE 4
SEPARATOR 8A
KEY 4131
RECORD 426F6C748A358A
END 1 4F58
`;

test("a dump is as documented", () => {
  const site = siteWith({}, 'DIRECT "ITEM",4,0,16,0,0; OPEN (1) "ITEM"; WRITE (1,KEY="A1") "Bolt",5');
  expect(site.ok("export ITEM --as dump")).toBe(DUMP);
});

test("a BASIC program can write one, with its own line lengths and line ends", () => {
  const site = siteWith();
  const dump = site.basic(`10 C$=$0000$
20 L$="FURLONG DUMP 1"; GOSUB 100; L$="NAME "+HTA("X"); GOSUB 100; L$="TYPE SERIAL"; GOSUB 100
30 L$="CAPACITY 9"; GOSUB 100; L$="RECORD "+HTA("AB"); GOSUB 100; L$="+ "+HTA($00FF$); GOSUB 100
40 PRINT "END 1 ",HTA(C$); END
100 PRINT L$; C$=CRC(L$,C$); RETURN`);
  site.ok("import X -", dump.replaceAll("\n", " \r\n"));
  expect(site.basic('OPEN (1) "X"; READ RECORD (1) R$; PRINT HTA(R$)')).toBe("414200FF\n");
});

test.each([
  ['DIRECT "F",3,0,256,0,0', "WRITE RECORD (1,KEY=$008AFF$) B$", "READ RECORD (1,KEY=$008AFF$) R$"],
  ['INDEXED "F",9,256,0,0', "WRITE RECORD (1,IND=7) B$", "READ RECORD (1,IND=7) R$"],
  ['SERIAL "F",9,20,0,0', 'LOCK (1); WRITE RECORD (1) ""; WRITE RECORD (1) B$', "READ RECORD (1,IND=1) R$"],
  ['MSORT "F",[0:1:2],"BY":[0:66:2:"D"],0,256,0,0', "WRITE RECORD (1) B$", 'READ RECORD (1,KEY="AB",SRT="BY") R$'],
  ['SORT "F",3,0,0,0', "WRITE (1,KEY=$0D0A$)", "IF KEY(1)=$0D0A$ THEN R$=B$"],
])("every byte survives each form: %s", (define, write, read) => {
  const bytes = 'B$=""; FOR I=0 TO 255; B$=B$+CHR(I); NEXT I\n';
  const site = siteWith({}, `${bytes}${define}; OPEN (1) "F"; ${write}`);
  const check = `${bytes}OPEN (1) "F"; ${read}\nIF R$=B$ THEN PRINT "same"`;
  const dump = site.ok("export F --as dump");
  for (const form of ["dump", "csv", "jsonl"]) {
    site.ok("import F - --replace", site.ok(`export F --as ${form}`));
    expect(site.basic(check)).toBe("same\n");
  }
  expect(site.ok("export F --as dump")).toBe(dump);
});

test("a dump carries the layout, so its columns keep their names with no format at hand", () => {
  const site = siteWith();
  site.ok("import ELSEWHERE -", customers().ok("export CUSTOMER --as dump"));
  expect(site.ok("export ELSEWHERE")).toBe(HEADER + ROWS);
});

test.each([
  [DUMP.replace("426F", "426E"), "line 10: the dump has been changed"],
  [DUMP.replace("END 1", "END 2"), "line 10: END counts 2 records, and there are 1"],
  [DUMP.replace(/END.*\n/, ""), "the dump is cut short"],
  [DUMP.replace("4131", "413"), 'line 8: "413" is not pairs of hexadecimal digits'],
  [DUMP.replace("4131", "4131313131"), 'line 9: ITEM has keys of 4 bytes, and "A1111" has 5'],
  [DUMP.replace("DUMP 1", "DUMP 2"), "this furlong reads DUMP 1"],
  [DUMP + DUMP, "more follows END"],
])("a damaged dump leaves no file behind (%#)", (dump, cause) => {
  const site = siteWith();
  expect(site.refused("import ITEM -", dump)).toContain(cause);
  expect(site.ok("list --json")).toBe("[]\n");
});

test("a dump does not overwrite a file unasked", () => {
  const site = siteWith({}, 'DIRECT "ITEM",4,0,16,0,0');
  expect(site.refused("import ITEM -", DUMP)).toContain("--replace");
});
