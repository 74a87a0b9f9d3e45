import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/basic.ts";
import { furlong } from "../support/command.ts";

const text = (...rows) => `${rows.join("\n")}\n`;

describe("furlong format", () => {
  const rows = [
    ["   ! Totals.  ", "! Totals."],
    ["total=-1+a[1]*(2- -b)   !why", "TOTAL = -1 + A[1] * (2 - -B) !why"],
    ["read(1,key=k$,dom=*next)iol=row", "READ (1, KEY=K$, DOM=*NEXT) IOL=ROW"],
    ['print @(1,2),total : "#0.00",#item.on-hand,"a  ,b",', 'PRINT @(1, 2), TOTAL:"#0.00", #ITEM.ON-HAND, "a  ,b",'],
    ["IFA=1THENPRINT2", "IF A = 1 THEN PRINT 2"],
    ["  ", ""],
    ["while a", "WHILE A"],
    ["refused:", "REFUSED:"],
    ["a=0", "    A = 0"],
    ["wend", "WEND"],
    ["    ! About this.", "! About this."],
    ["  work :", "WORK:"],
    ["for i=1 to-n step 2", "    FOR I = 1 TO -N STEP 2"],
    ['if(a$=all"0")and(len(a$)>1)then', '        IF (A$ =ALL "0") AND (LEN(A$) > 1) THEN'],
    ["x=max(1, ! first", "            X = MAX(1, ! first"],
    ["2)+\\", "                2) + \\"],
    ["3", "                3"],
    ["! Last in its branch.", "            ! Last in its branch."],
    ["else", "        ELSE"],
    ["rem Keeps  its,text", "            REM Keeps  its,text"],
    ["fi", "        FI"],
    ["next i", "    NEXT I"],
    ["this is ( wrong )", "    this is ( wrong )"],
    ["row:iolist a,b", "ROW: IOLIST A, B"],
    ["  def fnhalf(n)", "DEF FNHALF(N)"],
    ["return n/2", "    RETURN N / 2"],
    ["fnend", "FNEND"],
  ];
  const [untidy, tidy] = [0, 1].map((side) => rows.map((row) => row[side]));

  test("lays out every row, once and for all", () => {
    const folder = folderWith({ "A.bas": untidy.join("\r\n") });
    expect(furlong(["format", "."], folder)).toEqual({
      output: "A.bas\n1 of 1 program changed.\n",
      message: "",
      status: 0,
    });
    expect(readFileSync(join(folder, "A.bas"), "utf8").split("\n")).toEqual([...tidy, ""]);
    expect(furlong(["format", "--check", "."], folder).status).toBe(0);
  });

  test("with --check only reports", () => {
    const folder = folderWith({ "A.bas": "x=1\n" });
    expect(furlong(["format", "--check", "A.bas"], folder)).toMatchObject({
      output: expect.stringMatching(/^A\.bas\n/),
      status: 1,
    });
    expect(readFileSync(join(folder, "A.bas"), "utf8")).toBe("x=1\n");
  });

  test("keeps a listing's title, numbers, continued lines and accents", () => {
    const listing = ["Payroll listing", '0010   print "é",1+1', '0020 PRINT "AB', '0020:C"'];
    const folder = folderWith({ OLD: Buffer.from(text(...listing), "latin1") });
    furlong(["format", "OLD"], folder);
    expect(readFileSync(join(folder, "OLD"), "utf8")).toBe(text(...listing.with(1, '0010 PRINT "é", 1 + 1')));
  });
});

describe("furlong test", () => {
  const files = {
    "programs/TAX.bas": text("ENTER AMOUNT, TAX", "PRECISION 14", "TAX = AMOUNT * .0825", "EXIT"),
    "tests/TAX_TEST.bas": text(
      'SET_UP: DIRECT "LOG", 1, 0, 9, 0, 0; EXIT',
      'TEST_RATE: CALL "TAX", 200, TAX; ASSERT EQUAL TAX, 16.5; ASSERT TAX > 16; OPEN (1) "LOG"; EXIT',
      'TEST_CENTS: SETERR 9; CALL "TAX", 1, TAX; PRINT "so far"; ASSERT EQUAL TAX, .08, "tax on 1"; EXIT',
      "TEST_CONDITION: ASSERT 1 > 2; EXIT",
      'TEST_ERROR: OPEN (1) "ABSENT"; EXIT',
      "TEST_LEAVES: RELEASE",
    ),
  };

  test("lends each test the site's XCALL modules", () => {
    const folder = folderWith({
      IPLINPUT: text(
        "CNF 1,2,1,60",
        "PTN 1,1000000",
        "PRM XCALL=twice.ts",
        "DEV D0,1,,,,,,.",
        "DEV T0,5,,,,,,tty",
        "IPL 1,2,T0",
        "END",
      ),
      "twice.ts":
        'export default (register: any) => register("TWICE", { n: "inout number" }, ({ n }) => ({ n: 2 * n }));',
      "TWICE_TEST.bas": 'TEST_TWICE: N = 21; XCALL "TWICE", N; ASSERT EQUAL N, 42; EXIT',
    });
    expect(furlong(["test"], folder).output).toBe("ok    TWICE_TEST.bas::TEST_TWICE\n1 test, 0 failed.\n");
  });

  test("runs each test in a site of its own, and explains each failure", () => {
    const folder = folderWith(files);
    const { output, status } = furlong(["test"], folder);
    const [passed, cents, condition, error, leaves, total] = output.split(/^(?! )/m);
    expect(passed).toBe("ok    tests/TAX_TEST.bas::TEST_RATE\n");
    expect(cents).toContain("FAIL  tests/TAX_TEST.bas::TEST_CENTS\n      | so far\n");
    expect(cents).toContain("      tests/TAX_TEST.bas:3: ASSERT failed: tax on 1: expected 0.08, and got 0.0825\n");
    expect(condition).toContain("TAX_TEST.bas:4: ASSERT failed: the condition is false");
    expect(error).toContain("TAX_TEST.bas:5: ERR=12");
    expect(error).not.toContain("TEST_RUNNER");
    expect(leaves).toContain("should end with EXIT");
    expect([total, status]).toEqual(["5 tests, 4 failed.\n", 1]);
    expect(readdirSync(folder).sort()).toEqual(["programs", "tests"]);
  });

  test("--only picks tests, and finding none is a failure", () => {
    const folder = folderWith(files);
    expect(furlong(["test", "--only", "rate"], folder)).toMatchObject({
      output: expect.stringMatching(/1 test, 0 failed/),
      status: 0,
    });
    expect(furlong(["test", "programs"], folder)).toMatchObject({
      output: expect.stringMatching(/^There are no tests/),
      status: 1,
    });
  });

  test("stops a test that does not end", () => {
    const folder = folderWith({ "LOOP_TEST.bas": "TEST_LOOP: GOTO TEST_LOOP" });
    expect(furlong(["test", "--timeout", "1"], folder).output).toContain("it did not end within 1 second");
  });
});
