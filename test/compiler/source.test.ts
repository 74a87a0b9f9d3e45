import { describe, expect, test } from "vitest";
import { run } from "../support/basic.ts";

const CLEAN = '10 REM "Prices\n20 LET A$="5 €"\n30 PRINT A$,LEN(A$)\n';
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a program runs the same however it was saved", () => {
  test.each([
    ["UTF-8", utf8(CLEAN)],
    ["Windows-1252", CLEAN.replace("€", "\x80")],
    ["CR LF", utf8(CLEAN.replaceAll("\n", "\r\n"))],
    ["CR", utf8(CLEAN.replaceAll("\n", "\r"))],
    ["a byte-order mark", utf8(`\ufeff${CLEAN}`)],
    ["UTF-16", utf16(`\ufeff${CLEAN}`)],
    ["UTF-16, big-endian", utf16(`\ufeff${CLEAN}`).swap16()],
    ["UTF-16 with no mark", utf16(CLEAN)],
    ["tabs", utf8(CLEAN.replace(/^(\d+) /gm, "\t$1\t"))],
    ["a final Ctrl-Z", utf8(`${CLEAN}\x1a`)],
    ["no final line feed", utf8(CLEAN.trimEnd())],
    ["blank lines", utf8(`\n\n${CLEAN.replaceAll("\n", "\n  \n")}`)],
    ["lines out of order", utf8(CLEAN.split("\n").toReversed().join("\n"))],
    ["a line typed again", utf8(`30 PRINT "OLD"\n${CLEAN}`)],
    ["a title", utf8(`PRINT PRICES\nListed on 12/25/89\n------------\n${CLEAN}END OF LISTING\n`)],
    ["a dated title", utf8(`12/25/89 10:30 PRICES PAGE 1\n\n${CLEAN}`)],
    ["a title that starts with a year", utf8(`1989 PRICE LIST\n\n${CLEAN.replace("\n30", "\n\f1989 PRICE LIST\n30")}`)],
    ["page headings", utf8(CLEAN.replace(/^(\d)0/gm, "\f    PRICES     Page $1\n\n$10"))],
    ["a heading that starts with the day", utf8(CLEAN.replace("\n30", "\n\f20 DEC 1989  PRICES\n\n30"))],
    ["a wrapped remark", utf8(CLEAN.replace("Prices", "Prices\n(net, in euros)"))],
    ["a bare page number", utf8(`${CLEAN}\n                20\n\f`)],
    ["a page number in a continued line", utf8('0020 LET A$="5 \n\n2\n\f0020:€"\n0030 PRINT A$,LEN(A$)\n')],
    ["a heading under a rule", utf8(CLEAN.replace("\n30", "\n\n   PRICES\n   ======\n10:30 AM\n30"))],
    [
      "a repeated title that reads like a statement",
      utf8(`PRINT PRICES\n${CLEAN.replace("\n30", "\n\fPRINT PRICES\n30")}`),
    ],
    ["continued lines", utf8('0020 LET A$="5 \n0020 :€"\n0030 PRINT A$,LE\n\fPAGE 2\n0030:N(A$)\n')],
    ["a structured listing", utf8('00020 IF 1 THEN\n        A$="5 €"\n      FI;\n      PRINT A$,\n        3\n')],
  ])("%s", (_name, file) => {
    expect(run(file)).toMatchObject({ output: "5 € 3\n", message: "" });
  });
});

test("a statement that has lost its number is reported, not dropped", () => {
  const { error, message, output } = run('10 PRINT "A"\nTOTAL=5\n20 PRINT TOTAL\n');
  expect([error, output]).toEqual([21, ""]);
  expect(message).toContain("MAIN.bas:2: this statement has no line number: TOTAL=5");
});

test.each([
  ["10 LET T=100\n+5\n20 PRINT T\n", "this seems to be the rest of line 10"],
  ["10 LET T=10\n00+5\n20 PRINT T\n", "this seems to be the rest of line 10"],
  ["10 LET T=NET+FREI\nGHT*2\n20 PRINT T\n", "this seems to be the rest of line 10"],
  ["10 LET T=12\n      50\n20 PRINT T\n", "this seems to be the rest of line 10"],
  ['10 PRINT "CUSTOMER \n      NO"\n', "this seems to be the rest of line 10"],
  [`10 LET T=${"1250.".padStart(63)}\n75\n20 PRINT T\n`, "this seems to be the rest of line 10"],
  [`10 LET T=${"A+T".padStart(63)}\nAX\n20 PRINT T\n`, "this seems to be the rest of line 10"],
  ["10 PRINT 1\nT=5+\n20 PRINT T\n", "this statement has no line number"],
])("a stray piece of program is reported, not taken for a heading: %j", (file, cause) => {
  expect(run(file)).toMatchObject({ error: 21, output: "", message: expect.stringContaining(`MAIN.bas:2: ${cause}`) });
});

test.each([80, 132])("a capture %i columns wide runs as the listing does, wherever a line breaks", (width) => {
  const tail = 'T1=7;L=1250.75+T1;PRINT "NO. 5",L;GOTO 00100';
  for (let kept = 1; kept < tail.length; kept++) {
    for (const rows of [1, 2]) {
      const line = `00010 ${`X=${"0".repeat(rows * width - kept - 9)};`}${tail}`;
      const captured = line.match(new RegExp(`.{1,${width}}`, "g")).join("\n");
      const result = run(`${captured}\n00020 PRINT "passed over"\n00100 END\n`);
      expect(result, captured).toMatchObject({ output: "NO. 5 1257.75\n", message: "" });
    }
  }
});

test("a stray number does not turn source into a listing", () => {
  const { error, message, output } = run('PRINT "A"\nPRINT "B"\n10 PRINT "C"\n');
  expect([error, output]).toEqual([20, "A\nB\n"]);
  expect(message).toContain("MAIN.bas:3:");
});

test("a line number out of range is reported with its row", () => {
  expect(run("10 END\n70000 END\n").message).toContain("MAIN.bas:2: line numbers run from 1 to 65534, not 70000");
});

test("a tokenised file is named as such, with what to do", () => {
  const { status, message } = run(Buffer.from("00000001000a04f3025052494e5400ff1002", "hex"));
  expect(status).toBe(1);
  expect(message).toMatch(/MAIN.bas: this is a binary or tokenised file.*LIST the program/);
});

test("an empty file is error 19", () => {
  expect(run("\n").error).toBe(19);
});

test("a character with no byte is refused by name in a string, and allowed in a remark", () => {
  expect(run(utf8('10 REM ─── Ω\n20 PRINT "OK"\n30 PRINT "Ω"'))).toMatchObject({
    output: "OK\n",
    message: expect.stringContaining("U+03A9"),
  });
  expect(run(utf8('10 PRINT "Škoda"')).message).toContain("U+0160");
});

test("program text never reaches the generated code", () => {
  expect(run('10 PRINT "@0 `${process.exit(9)}` \\ */ \'); p0"').output).toBe("@0 `${process.exit(9)}` \\ */ '); p0\n");
});

test("a long program runs across many chunks", () => {
  const lines = Array.from({ length: 500 }, (_, index) => `${index + 10} T=T+${index}`);
  // 0 + 1 + ... + 499 = 124,750, three times.
  expect(run(["1 FOR I=1 TO 3", ...lines, "999 NEXT I; PRINT T"].join("\n")).output).toBe(" 374250\n");
});
