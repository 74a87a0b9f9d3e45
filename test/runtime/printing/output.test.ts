// What reaches a printer.
import { expect, test } from "vitest";
import { contents, runWith } from "./site.ts";

const APPENDED = ["P1,4,,20,,4,,out"];

function printed(statements: string, { option = "", files = {}, encoding = "utf8" } = {}) {
  const { error, folder } = runWith(APPENDED, `10 OPEN (1,OPT="${option}") "P1"\n20 ${statements}`, files);
  return error === undefined ? contents(folder, "out", encoding) : `ERR=${error}`;
}

test.each([
  ['PRINT (1) "A",12; PRINT (1) "B",; PRINT (1) -1', "A 12\r\nB-1\r\n"],
  [`PRINT (1) "A",'LF',"B",'CR',"_",'FF','RB',`, "A\r\nB\r_\f\x07"],
  ['WRITE (1) "A",12; WRITE RECORD (1) "B"', "A\r\n12\r\nB"],
  ['PRINT (1) "AB",@(5),"C",@(1),"D"', "AB   C\r D\r\n"],
  ['PRINT (1) "A",$09$,"B",$08$,"C",$0A$,"D",$0C$,', "A       B\r        C\r\nD\f"],
  ['PRINT (1) "É€ß"', "É€ß\r\n"],
  [`PRINT (1) 'G2','BG',"qk",$C1$,"Z",'EG',"q"`, "┌─┐│Zq\r\n"],
  [`PRINT (1) 'EP','BU','BOLDON',"A",'BOLDOFF','EU'`, "A\r\n"],
  ['PRINT (1) "A",$00070E1B$,"[2J",$7F81$,"B"', "A[2JB\r\n"],
  [`PRINT (1) 'ES',"x",$01$; PRINT (1) $01$`, "\x1bx\x01\r\n\r\n"],
  [`PRINT (1) 'BO',$1B70000A$,'EO',$01$`, "\x1bp\0\n\r\n"],
  ['DIM A$(20,"x"); PRINT (1) A$', `${"x".repeat(20)}\r\n`],
  ['DIM A$(20,"x"); PRINT (1) A$,; PRINT (1) "y"', "ERR=1"],
  ["PRINT (1) @(21)", "ERR=1"],
  ['DIM A$(21); PRINT (1,ERR=30) "lost",A$\n30 PRINT (1) @(2),"B"', "  B\r\n"],
  ["PRINT (1) 'CS'", "ERR=29"],
  ['PRINT (1) @(1,1),"A"', "ERR=29"],
  ["READ (1) A$", "ERR=13"],
  [`PRINT (1) 'LT',"0102",'LE'`, "ERR=17"],
  // Channel 4 is on the third line of this form, the vertical tab on its fourth, and the form has six.
  [`PRINT (1) 'SL',"104600",'EL'; PRINT (1) "A",'S4',"B",'VT',"C",'FF',"D",`, "A\r\n\r\nB\r\nC\r\n\r\n\r\nD"],
  ["PRINT (1) 'S4'", "ERR=29"],
])("%s", (statements, expected) => expect(printed(statements)).toBe(expected));

test("a table gives the sequences, what starts and ends a job, and the character set", () => {
  const files = {
    "printers/old.printer": "like TEXT\r\ncharset latin1\r\nmnemonic OPEN <\nmnemonic CLOSE >\nmnemonic RED $1B72$",
  };
  const output = printed(`PRINT (1) 'RED',"É",'G2','G0'`, { option: "TABLE=old", files, encoding: "latin1" });
  expect(output).toBe("<\x1br\xc9+-\n>");
});

test("the Epson and PCL tables use code page 437", () => {
  const statements = `PRINT (1) 'BOLDON',"é",'G0',`;
  expect(printed(statements, { option: "TABLE=EPSON", encoding: "latin1" })).toMatch(/^\x1b@.*\x1bE\x82\xc4$/);
  expect(printed(statements, { option: "TABLE=HPLJ+", encoding: "latin1" })).toMatch(/\x1b\(s3B\x82\xc4\x1bE$/);
});

test("a printer starts with the table of its name, and keeps another until INITTAB", () => {
  const { output } = runWith(
    APPENDED,
    `10 OPEN (1) "P1"; GOSUB 90
     20 OPEN (1,OPT="TABLE=EPSON") "P1"; GOSUB 90
     30 OPEN (1) "P1"; PRINT HTA(MNE("BU",1)); PRINT (1) 'LT','LE'; GOSUB 90
     40 OPEN (1,OPT="INITTAB") "P1"; GOSUB 90; END
     90 D$=DSD("P1"); PRINT D$(11,8),HTA(MNE("BU",1)),"/",HTA(MNE("LF",1)); CLOSE (1); RETURN`.replace(/^ +/gm, ""),
    { "printers/P1.printer": "mnemonic BU _" },
  );
  expect(output).toBe("P1      5F/0D0A\nEPSON   1B2D31/0D0A\n1B2D31\nEPSON   5F/0D0A\nP1      5F/0D0A\n");
});

test.each([
  ['OPEN (1,OPT="TABLE=NONE") "P1"', 11],
  ['OPEN (1,OPT="TABLE=TOOLONG") "P1"', 20],
  ['OPEN (1,OPT="TABLE=EPSON") "IPLINPUT"', 17],
  ['OPEN (1,DEV="80") "IPLINPUT"', 17],
  ['OPEN (1,DEV="wide") "P1"', 17],
  ['OPEN (1,DEV=",,1") "LP"', 17],
  ['OPEN (1) "P1"; OPEN (2,DEV="80") "P1"', 17],
  ['OPEN (1,FILE="a.pdf") "P1"', 17],
  ['OPEN (1) "P2"', 12],
  ['OPEN (1) "P1"; PRINT MNE("CS",1)', 29],
])("%s is error %i", (statements, number) => expect(runWith(APPENDED, `10 ${statements}`).error).toBe(number));

test("every fault in a table is reported with its line", () => {
  const { error, message } = runWith(APPENDED, '10 OPEN (1) "P1"', { "printers/P1.printer": "lines 0\n\npaper b9\n" });
  expect(error).toBe(17);
  expect(message).toMatch(/P1.printer:1: expected 1 to 999 lines.*P1.printer:3: expected letter/s);
});

test("FID and XFD describe the printer and the place of its head", () => {
  const source = `10 OPEN (1) "P1"; PRINT (1) 'LF',"ABC",; X$=XFD(1,1); PRINT FID(1)," ",HTA(X$(1,15))," ",X$(44)`;
  expect(runWith(APPENDED, source).output).toBe("P1 04503100010003001400420400000F out\n");
});
