import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/basic.ts";
import { furlong } from "../support/command.ts";

const text = (...rows) => `${rows.join("\n")}\n`;

function report(folder, ...words) {
  const { output, message, status } = furlong(["check", "--json", ...words, "."], folder);
  expect(message).toBe("");
  return { ...JSON.parse(output), status };
}

const briefly = ({ findings }) =>
  findings.map(({ line, column, severity, kind, subject }) =>
    `${line}:${column} ${severity} ${kind} ${subject ?? ""}`.trim(),
  );

describe("furlong check", () => {
  const PRICING = text("DISCOUNT:", "ENTER AMOUNT, CODE$, RATES[ALL]", "EXIT", "ANY:", "ENTER X, ERR=*NEXT", "EXIT");

  test("names each fault by file and row", () => {
    const faults = [
      ["GOSUB NOWHERE", "there is no label NOWHERE"],
      ['OPEN (1, ERR=GONE) "X"', "there is no label GONE"],
      ["ON 1 GOTO LOST", "there is no label LOST"],
      ["PRINT FNTAX(1)", "this program has no DEF FNTAX"],
      ["READ (1) IOL=START", "line START is not an IOLIST"],
      ['CALL "ABSENT"', 'warning: there is no program "ABSENT"'],
      ['RUN "ABSENT"', 'warning: there is no program "ABSENT"'],
      ['CALL "OPTIONAL", ERR=*NEXT', 'warning: there is no program "OPTIONAL"'],
      ['CALL "PRICING::REBATE"', 'CALL "PRICING::REBATE": there is no label REBATE'],
      [
        'CALL "PRICING::DISCOUNT", 1',
        'CALL "PRICING::DISCOUNT": the CALL gives 1 argument(s), and ENTER takes 3: AMOUNT, CODE$, RATES[ALL]',
      ],
      ['CALL "PRICING", 1, 2, R[ALL]', 'CALL "PRICING": argument 2 is a number, and CODE$ is a string'],
      [
        'CALL "PRICING", 1, "", R$[ALL]',
        'CALL "PRICING": argument 3 is a string array, and RATES[ALL] is a numeric array',
      ],
      ["PRINT #ITEM.PRISE", expect.stringContaining("PRISE")],
      ["PRINT #ITEM.PRICE(2)", "ITEM.PRICE has no occurrences"],
      ["FORMAT INCLUDE #ORDER", expect.stringContaining("warning: there is no format ORDER")],
      ["PRINT TOTLA, TOTLA", "warning: TOTLA is read, and this program never sets it"],
      ["SALES[1] = 2", "warning: the array SALES is used, and this program never dimensions it"],
      ["IF 1 THEN", "this IF has no FI"],
    ];
    const source = text("START: FORMAT INCLUDE #ITEM", ...faults.map(([row]) => row));
    const folder = folderWith({ "a/MAIN.bas": source, "b/PRICING.bas": PRICING, "c/ITEM.format": "PRICE number 5" });
    const { output, message, status } = furlong(["check", "a", "b", "c"], folder);
    const reported = message.trimEnd().split("\n");
    expect(reported.map((line) => /^a\/MAIN\.bas:(\d+):\d+: (.*?)[.?] [A-Z].*\.$/.exec(line)?.slice(1))).toEqual(
      faults.map(([, cause], index) => [String(index + 2), cause]),
    );
    expect(output).toContain("Checked 2 programs: 12 errors, 6 warnings.\n1 of them has no error.\n");
    expect(status).toBe(1);
  });

  test("warns of a passed procedure that is missing, and of a transaction that is never committed", () => {
    const MAIN = text(
      'CALL "PRICING::ANY", "PRICING::DISCOUNT"',
      'CALL "PRICING::ANY", "PRICING::REBATE"',
      'LOST: ENTER A; TRANSACTION BEGIN, OPT="LOCAL"',
      "EXIT",
      'KEPT: ENTER B; TRANSACTION BEGIN, OPT="LOCAL"',
      "COMMIT; EXIT",
    );
    const findings = briefly(report(folderWith({ "MAIN.bas": MAIN, "PRICING.bas": PRICING })));
    expect(findings).toEqual(["2:22 warning reference", "3:16 warning transaction"]);
  });

  test("names a line number that comes twice, and a file that is nearly a missing program's", () => {
    const folder = folderWith({ MAIN: text("10 PRINT 1", '20 CALL "DATES"', "10 PRINT 2"), "dates.LST": "10 EXIT" });
    const hint = "dates.LST is like it, but the file must be named DATES or DATES.bas";
    expect(report(folder).findings.map(({ cause }) => cause)).toEqual([
      `there is no program "DATES"; ${hint}`,
      "line 10 is also at row 1, and only this one counts",
    ]);
    expect(furlong(["run", "DATES"], folder).message).toContain(hint);
  });

  test("names a faulty format once in each program that uses it", () => {
    const files = { "ITEM.format": "PRICE numbr 5", "MAIN.bas": text("%ITEM.PRICE = 1", "PRINT %ITEM.PRICE") };
    expect(
      report(folderWith(files))
        .findings.map(({ file }) => file)
        .toSorted(),
    ).toEqual(["ITEM.format", "MAIN.bas"]);
  });

  test.each([
    ["ENDIF", "an IF ends with FI"],
    ["IF 1 != 2 THEN PRINT 3", "write <> for not equal"],
    ["IF 1 == 2 THEN PRINT 3", "one = compares"],
    ["COUNT += 1", "as in TOTAL = TOTAL + 1"],
    ['NAME = "Bob"', "the name of a string ends in $"],
    ['PRINT LEFT$("hello", 2)', "TEXT$(start, length)"],
    ["PRINT 7 MOD 2", "MOD(dividend, divisor)"],
    ["PRINT %A.BACK-%B.OUT", "put a space before the minus"],
  ])("gives the BASIC for %s, as running it does", (line, hint) => {
    const folder = folderWith({ "MAIN.bas": line });
    expect(report(folder).findings[0].cause).toContain(hint);
    expect(furlong(["run", "MAIN"], folder).message).toContain(hint);
  });

  test("passes what is correct, however its variables are set", () => {
    const MAIN = text(
      "RECORD: IOLIST NAME$",
      "DIM BUFFER$(9), RATES[3]",
      "DEF FNTWICE(N) = 2 * N",
      'CALL "PRICING::DISCOUNT", NET, "A", RATES[ALL]',
      'CALL "PRICING::ANY"',
      'CALL "*LPSD"',
      'INPUT "Age? ", AGE',
      "FOR I = 1 TO AGE; PRINT NAME$, BUFFER$(I), FNTWICE(NET); NEXT I",
    );
    const OLD = text("10 GOTO 30", "30 ENTER", "40 PRINT SHARED$");
    const folder = folderWith({ "MAIN.bas": MAIN, "PRICING.bas": PRICING, OLD, "notes.txt": "Not a program." });
    expect(furlong(["check", "--strict", "."], folder)).toEqual({
      output: "Checked 3 programs: 0 errors, 0 warnings.\n",
      message: "",
      status: 0,
    });
  });

  test("goes on past a syntax error and a file that is no program", () => {
    const folder = folderWith({ "A.bas": "\0\x01\x02", "B.bas": text("10 PRINT (", "20 GOTO AWAY") });
    const { message, output } = furlong(["check", "."], folder);
    expect(message).toMatch(
      /^A\.bas:1:1: skipped: this is a binary.*\nB\.bas:1:11: .*\nB\.bas:2:9: there is no label AWAY\..*\n$/,
    );
    expect(output).toContain("3 errors");
  });

  test("fails on a warning only if it is strict, and refuses a path that is not there", () => {
    const folder = folderWith({ "A.bas": "PRINT X" });
    const statusOf = (...words) => furlong(["check", ...words], folder).status;
    expect([statusOf("A.bas"), statusOf("--strict", "A.bas"), statusOf("B.bas")]).toEqual([0, 1, 2]);
  });
});

describe("the porting report", () => {
  test("places what is unsupported, and warns of what is legal", () => {
    const OLD = text(
      '10 SYSTEM "lp X"',
      '20 OPEN (1,OPT="SHELL") "ls"',
      '30 OPEN (1,ISZ=512) "CUST"',
      '40 OPEN (1,OPT="TEXT") "STOCK"; OPEN (2,OPT="TEXT") "NOTES"',
      '50 OPEN (1,OPT="DDE") "EXCEL"',
      '60 LET A=API("USER","Beep")',
      '70 FROB "X"',
      "80 READ (1,ZAP=1) A$",
      '90 PRINT WIBBLE("A")',
      "100 PRINT 125; GOTO 125",
      '110 XCALL "TAX"',
      '120 DROP "X",OPT="IOT"',
      '130 CALL "ELSEWHERE"',
      '140 LET START=1,PREFIX=2,KEY$="A"',
    );
    const found = report(folderWith({ OLD, SETUP: '10 DIRECT "STOCK",4,9,9,0,0\n' }));
    expect(briefly(found)).toEqual([
      "1:4 warning host-command SYSTEM",
      '2:4 warning host-command OPT="SHELL"',
      "3:4 warning raw-open",
      "4:4 warning raw-open",
      '5:4 error unsupported OPT="DDE"',
      "6:10 error unsupported API",
      "7:4 error unsupported FROB",
      "8:12 error unsupported ZAP=",
      "9:10 error unsupported WIBBLE",
      "10:21 warning missing-line",
      "11:5 warning xcall TAX",
      '12:5 error unsupported OPT="IOT"',
      "13:10 warning missing-program ELSEWHERE",
    ]);
    expect(found).toMatchObject({ programs: 2, clean: 1, errors: 6, warnings: 7, status: 1 });
    expect(found.findings[9]).toMatchObject({ file: "OLD", lineNumber: 100, cause: expect.stringContaining("130") });
    expect(found.findings.filter(({ advice }) => !/ .*\.$/.test(advice))).toEqual([]);
  });

  test("names an option of any length, and a directive of two words", () => {
    const A = text('10 OPEN (1,STYLE="X") "F"', "20 READ (1,KEY=A$,SPEED=2)", "30 WINDOW FROB (1)", "40 RENUMBER");
    expect(briefly(report(folderWith({ "A.bas": A })))).toEqual([
      "1:12 error unsupported STYLE=",
      "2:19 error unsupported SPEED=",
      "3:4 error unsupported WINDOW FROB",
      "4:4 error syntax",
    ]);
  });

  test("counts columns in the row that a continued line has reached", () => {
    const files = {
      A: text("Title", '0010 PRINT "AB', '0010:C"; GOTO AWAY', "0020 IF 1 THEN", "       GOSUB GONE"),
      "B.bas": text("X = MAX(1,", "    FNLOST(2))"),
    };
    expect(briefly(report(folderWith(files)))).toEqual([
      "3:15 error reference",
      "5:14 error reference",
      "2:5 error reference",
    ]);
  });

  test("names the other dialect, and what that one lacks", () => {
    const folder = folderWith({
      A: text('10 PRINT CVS("a",4),FILL(3)', "20 PRINT JUL(0,0,0)", "30 SQLCLOSE (1)", "40 PRINT ADJN(1)"),
    });
    expect(briefly(report(folder)).slice(0, 2)).toEqual(["1:10 error dialect bbx", "2:10 warning dialect bbx"]);
    expect(briefly(report(folder, "--dialect", "bbx"))).toEqual([
      "3:4 error unsupported SQLCLOSE",
      "4:10 error unsupported ADJN",
    ]);
  });

  test("ranks by programs, not by findings", () => {
    const files = {
      A: text("10 SETDRIVE 1", "20 SETDRIVE 2", "30 SETDRIVE 3"),
      B: "10 PRINT DSK(0)",
      C: "10 PRINT DSK(1)",
    };
    expect(furlong(["check", "."], folderWith(files)).output).toBe(
      text(
        "Programs  Findings  Blocked by",
        "       2         2  unsupported: DSK",
        "       1         3  unsupported: SETDRIVE",
        "",
        "Checked 3 programs: 5 errors, 0 warnings.",
        "0 of them have no error.",
      ),
    );
  });

  test("allows for what RUN and MERGE bring", () => {
    const files = {
      A: text("10 PRINT TOTAL"),
      B: text("10 LET TOTAL=1", '20 RUN "A"'),
      C: text("10 MERGE (1)", "20 READ (1) IOL=900"),
    };
    expect(report(folderWith(files))).toMatchObject({ clean: 3, status: 0, findings: [{ file: "C" }, { file: "C" }] });
  });

  test("knows a program by what it holds, and skips what it cannot read", () => {
    const folder = folderWith({
      "ar/TITLED.01": "\xef\xbb\xbfReceivables    PAGE 1\r\n\r\n  0010 PRINT 1\r\n  0020 END\r\n\x1a",
      "ar/FAULTY": text("10 PRINT (", "20 END"),
      WIDE: Buffer.from("\ufeff10 END\r\n", "utf16le"),
      PLAIN: text("! New source.", "PRINT 1"),
      "chores.txt": text("1 buy some milk", "2 print the cheques"),
      "settings.ini": text("A=1", "B=2"),
      TOKENS: "\0\x01\x02\x03",
      EMPTY: "",
      CHART: text("1000 PRINTING", "2000 INPUTS", "3000 RENT"),
    });
    symlinkSync("nowhere", join(folder, "BROKEN"));
    const found = report(folder);
    expect(found).toMatchObject({ programs: 4, clean: 3, errors: 1, otherFiles: ["chores.txt", "settings.ini"] });
    expect(found.findings.filter(({ kind }) => kind === "file").map(({ file, cause }) => `${file} ${cause}`)).toEqual([
      "CHART skipped: its numbered lines do not read as BASIC",
      "BROKEN skipped: it cannot be read (ENOENT)",
      "EMPTY skipped: the program is empty",
      expect.stringMatching(/^TOKENS skipped: this is a binary/),
    ]);
  });
});
