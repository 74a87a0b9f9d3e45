// What the lines of an IPL file do to a running program.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../support/basic.ts";
import { iplFile } from "../../support/ipl-file.ts";

/** The output, or else the error. */
function outcome(source, parts, options = {}) {
  const { output, error } = run(source, { ...options, files: { ...options.files, IPLINPUT: iplFile(parts) } });
  return error === undefined ? output.trimEnd() : `ERR=${error}`;
}

test.each([
  ["BASE-YEAR=1800", 'PRINT NTD(DTN("010225","MMDDYY"),"YYYY")', "2025", "1825"],
  ['CMASK ",\xa3"', 'PRINT 1234.5:"$#,##0.00"', "$1,234.50", "£1.234,50"],
  ["ERRMASK", 'PRINT 123:"0"', "123", "ERR=43"],
  ["FULL-COMPARE", 'IF 1.001=1.002 THEN PRINT "SAME" ELSE PRINT "APART"', "SAME", "APART"],
  ["IF47", 'IF A$(2,1)="X" THEN PRINT "YES" ELSE PRINT "NO"', "ERR=47", "NO"],
  ["INPUTVER", "INPUT A:(9.9); PRINT A", " 1.25", "ERR=48"],
  ["NOROUND", "PRINT 1/3*3", " .99", " 1"],
  ["NUMERR26", 'PRINT NUM("1 2")', " 12", "ERR=26"],
  [
    "SEP=1C",
    'INDEXED "F",1,4,0,0; OPEN (1) "F"; WRITE (1) "A"; READ RECORD (1,IND=0) R$; PRINT HTA(R$(2,1)+SEP)',
    "8A8A",
    "1C1C",
  ],
  ["SHORTVAR", "PRINT TCB(30)", " 0", " 1"],
  ["VAR-NOTSET-ERR", "PRINT X", " 0", "ERR=22"],
])("PRM %s", (prm, statements, without, withIt) => {
  const results = [[], [prm]].map((lines) => outcome(`10 ${statements}`, { prm: lines }, { input: "1.25\n" }));
  expect(results).toEqual([without, withIt]);
});

test("PRM EDITPUBLICS keeps an error from the caller's trap", () => {
  const source = '10 CALL "SUB",ERR=20; STOP\n20 PRINT "TRAPPED"';
  const files = { "SUB.bas": "10 PRINT 1/0" };
  expect([[], ["EDITPUBLICS"]].map((prm) => outcome(source, { prm }, { files }))).toEqual(["TRAPPED", "ERR=40"]);
});

test("CNF gives the form of DAY, and the figures that FDT, PTN, DSZ and BSZ report", () => {
  const source = '10 SETDAY "31.01.25"; PRINT DAY, FDT, PTN, DSZ, BSZ(1)';
  expect(outcome(source, { cnf: ",,,,D,." })).toBe("31.01.25 40 500000 500000 500000");
});

test("the size on the PTN line limits nothing", () => {
  expect(outcome("10 DIM A$[19](60000); PRINT LEN(A$[19])", {})).toBe(" 60000");
});

describe("DSD and SSZ", () => {
  const dev = ["D0,1,,,,,,.", "D1,1,,,3,,,.", "D2,1,,,,1", "T0,7,,,,,,tty", "P1,4,,,,1,,cat", "G0,8"];
  test.each([
    ['A$=DSD("D0"); PRINT LEN(A$), A$(1,2), HTA(A$(6,1)), "[", A$(11,1), "]", A$(23)', " 86D000[ ]."],
    ['A$=DSD("D1"), B$=DSD("D2"); PRINT HTA(A$(6,1)+B$(6,1))', "0103"],
    [
      'DISABLE 0; DISABLE 1,LOCAL; RESERVE 2; A$=DSD("D0"), B$=DSD("D1"), C$=DSD("D2"); PRINT A$(11,1),B$(11,1),C$(11,1)',
      "DLR",
    ],
    ['A$=DSD("P1"); PRINT A$(4,1), HTA(A$(5,2))', "P0901"],
    ['A$=DSD("G0"), B$=DSD(FID(0)); PRINT A$(4,1), B$(1,2), B$(4,1)', "GT0T"],
    ['PRINT DSD("D9")', "ERR=17"],
    ["PRINT SSZ(9)", "ERR=17"],
  ])("%s", (statements, expected) => {
    expect(outcome(`10 ${statements}`, { dev })).toBe(expected);
  });

  test("SSZ is the host's block size", () => {
    const { output, folder } = run("10 PRINT SSZ(0)");
    expect(Number(output)).toBe(Number(execFileSync("stat", ["-f", "-c", "%s", folder])));
  });
});

describe("disks", () => {
  const namesIn = (folder, path) => readdirSync(join(folder, path)).sort();
  const site = (dev, files) => ({ files: { ...files, IPLINPUT: iplFile({ dev: [...dev, "T0,7,,,,,,tty"] }) } });

  test("are searched in the order of their lines", () => {
    const files = { "a/P.bas": '10 PRINT "A"; EXIT', "b/P.bas": '10 PRINT "B"; EXIT' };
    const source = '10 CALL "P"; DISABLE 5; CALL "P"; TEXT "NEW",1,0';
    const { output, folder } = run(source, site(["D5,1,,,,,,b", "D1,1,,,,,,a"], files));
    expect([output, namesIn(folder, "a")]).toEqual(["B\nA\n", ["NEW", "P.bas"]]);
  });

  describe("with subdirectories", () => {
    const files = { "d/PAY/PAYRUN.bas": '10 PRINT "PAY"; EXIT', "d/USR/GO.bas": '10 PRINT "GO"; EXIT' };
    const subdivided = site(["D0,1,,,1,,,d"], files);

    test("a file is in the one that its name starts with, or else in USR", () => {
      const source = '10 CALL "PAYRUN"; CALL "GO"; TEXT "PAYSLIP",0,0; TEXT "NOTE",0,0; TEXT "PAYOLD",0,0';
      const { output, folder } = run(`${source}; RENAME "PAYOLD","OLD"; OPEN (1) "OLD"`, subdivided);
      expect(output).toBe("PAY\nGO\n");
      expect(namesIn(folder, "d/PAY")).toEqual(["PAYRUN.bas", "PAYSLIP"]);
      expect(namesIn(folder, "d/USR")).toEqual(["GO.bas", "NOTE", "OLD"]);
    });

    test("a keyed file may take any new name that the disk does not have", () => {
      const source = '10 DIRECT "TEMP",1,0,9,0,0; OPEN (1) "TEMP"; WRITE (1,KEY="A") 7; CLOSE (1)\n';
      const renamed = '20 RENAME "TEMP","PAYFILE"; OPEN (1) "PAYFILE"; READ (1) N; PRINT N';
      expect(run(source + renamed, subdivided).output).toBe(" 7\n");
      expect(run(`${source}20 RENAME "TEMP","GO.bas"`, subdivided).error).toBe(12);
      expect(run(`${source}20 TEXT "X",0,0; RENAME "X","TEMP"`, subdivided).error).toBe(12);
    });

    test("USR must be there", () => {
      const { error, message } = run('10 TEXT "NOTE",0,0', site(["D0,1,,,1,,,d"], { "d/PAY/X": "" }));
      expect([error, message]).toEqual([12, expect.stringMatching(/no folder .*USR/)]);
    });
  });

  test("SET DIR and SET PREFIX move the hierarchical one, and no other", () => {
    const files = { "sub/P.bas": '10 PRINT "SUB"; EXIT', "lib/Q.bas": '10 PRINT "LIB"; EXIT' };
    const source = '10 SET DIR "sub"; SET PREFIX "../lib"; CALL "P"; CALL "Q"; TEXT "NEW",0,0; SYSTEM "touch HERE"';
    const { output, folder } = run(source, site(["D0,1,,,,1"], files));
    expect([output, namesIn(folder, "sub")]).toEqual(["SUB\nLIB\n", ["HERE", "NEW", "P.bas"]]);
    expect(run(source, site(["D0,1,,,,,,."], files)).error).toBe(12);
  });
});
