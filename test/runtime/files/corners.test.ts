// Rules that the manuals give in one sentence, or only in the chapter of error codes.
import { describe, expect, test } from "vitest";
import { run } from "../../support/basic.ts";
import { iplFile } from "../../support/ipl-file.ts";

const dev = ["D0,1,,,,,,.", "D1,1,,,,,,DATA", "T0,7,,,,,,tty", "LP,4,,,,1,,cat", "G0,8"];
const files = { IPLINPUT: iplFile({ dev }), "DATA/NOTE": "text\n", "SUB.bas": "10 END\n" };

/** The output, or else the error. */
function outcome(statements) {
  const { output, error } = run(`10 ${statements}`, { files });
  return error === undefined ? output.trim() : `ERR=${error}`;
}

describe.each(["LP", "G0", "D1"])("the configured name %s is error 12", (name) => {
  test.each(["DIRECT N$,2,0,10,0,0", "TEXT N$", 'RENAME "NOTE",N$', "SAVE N$"])("in %s", (statement) => {
    expect(outcome(`N$="${name}"; ${statement}`)).toBe("ERR=12");
  });
});

test.each([
  ["a device's name is free where it is not configured", 'TEXT "P7"; PRINT "MADE"', "MADE"],
  ["an added program cannot be saved", 'ADD "SUB"; SAVE "SUB"', "ERR=0"],
  ["a dropped program can be saved", 'ADD "SUB"; DROP "SUB"; SAVE "SUB"; PRINT "SAVED"', "SAVED"],
  ["no file is open under an empty name", 'PRINT UNT("")', "0"],
  ["a program has one record", 'OPEN (1) "SUB.bas"; OPEN (2) "NOTE"; PRINT DEC(XFD(1,10)),DEC(XFD(2,10))', "1-1"],
  ["FID of a disk has its number", 'OPEN (1) "D1"; F$=FID(1); PRINT HTA(F$(10,1)+F$(20,1))', "0A01"],
  ["a disk that is open cannot be disabled", 'OPEN (1) "D1"; DISABLE 1', "ERR=0"],
  [
    "an EXTRACT past the end frees the record before it",
    'INDEXED "F",2,8,0,0; OPEN (1) "F"; OPEN (2) "F"; WRITE (1) "A"; EXTRACT (1,IND=0); EXTRACT (1,IND=2,ERC=1); ' +
      "READ (2) A$; PRINT A$",
    "A",
  ],
])("%s", (_rule, statements, expected) => {
  expect(outcome(statements)).toBe(expected);
});

describe("a file's channel that is closed in a transaction", () => {
  const closed = 'SORT "F",2,0,0,0; OPEN (1) "F"; TRANSACTION BEGIN; WRITE (1,KEY="A"); CLOSE (1)';
  test.each([
    ["PRINT UNT", "1"],
    ['OPEN (1) "F"; PRINT KEY(1)', "A"],
    ['COMMIT; OPEN (1) "F"; PRINT KEY(1)', "A"],
    ['ROLLBACK; OPEN (1) "F"; PRINT KEY(1)', "ERR=2"],
  ])("then %s", (statements, expected) => {
    expect(outcome(`${closed}; ${statements}`)).toBe(expected);
  });
});

describe("a TISAM record", () => {
  const written = 'TISAM "F",[1:1],[2:1]:"U",1,3,0,0; OPEN (1) "F"; WRITE RECORD (1) "1Ax"';
  test.each([
    ["is replaced by one with its primary key", 'WRITE RECORD (1) "1Ay"; READ RECORD (1,KEY="1") R$; PRINT R$', "1Ay"],
    ["is not replaced under DOM=", 'WRITE RECORD (1,DOM=20) "1Ay"; STOP\n20 PRINT ERR', "11"],
    ["keeps its unique secondary key to itself", 'WRITE RECORD (1) "2Ay"', "ERR=11"],
  ])("%s", (_rule, statements, expected) => {
    expect(outcome(`${written}; ${statements}`)).toBe(expected);
  });
});
