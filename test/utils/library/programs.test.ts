import { describe, expect, test } from "vitest";
import { siteWith } from "./site.ts";

const LOOP = '5 x=x+1\n7 if x<3 goto 5\n9 print "X IS",x\n';
const FREE = '! A greeting.\nFOR I = 1 TO 2\n    print (0) "café"\nNEXT I\n';
const PROGRAMS = { "first/LOOP": LOOP, "first/FREE.bas": Buffer.from(FREE), "first/DATA": "100 widgets\n" };
const PROTECT = '10 PRINT "secret"\n100 PRINT "very"\n';

test("listing takes only programs, and numbers their lines", () => {
  const output = siteWith(PROGRAMS).output("H", ["*"]);
  expect(output).toContain('00003     print (0) "café"\n');
  expect(output).toContain("00005 LET X=X+1\n");
  expect(output).not.toContain("widgets");
});

test("a protected program is neither listed nor changed", () => {
  const site = siteWith({ "first/OPEN": PROTECT }, 'ENCRYPT "OPEN", "SHUT", PWD="WORD"\nERASE "OPEN"');
  const before = site.text("first/SHUT");
  for (const [letter, answers] of [
    ["H", []],
    ["P", ["", "", "y"]],
    ["Q", ["very", "y", "x", "y"]],
  ]) {
    expect(site.use(letter, ["*", ...answers]).output).toContain("Skipped SHUT: SHUT is protected");
  }
  expect(site.text("first/SHUT")).toBe(before);
});

describe("comparing", () => {
  const compare = (one, other) =>
    siteWith({ "first/P": one, "second/P": other }).output("C", ["D0:P", "D1:P", ""]).split("-\n")[1];

  test("ignores how a listing was typed", () => {
    expect(compare("10 x=1\n", "0010 LET X = 1\r\n")).toBe("Found 0 differences.\n");
  });

  test("shows lines that are changed, added and gone", () => {
    expect(compare("A=1\nB=2\nC=3\nD=4\n", "A=1\nB=5\nX=0\nC=3\n")).toBe(
      "< 00002 B=2\n> 00002 B=5\n> 00003 X=0\n\n< 00004 D=4\nFound 2 differences.\n",
    );
  });
});

describe("renumbering", () => {
  test("changes the references", () => {
    const site = siteWith(PROGRAMS);
    site.output("P", ["LOOP", "100", "20", "y"]);
    expect(site.text("first/LOOP")).toMatch(/^00100 LET X=X\+1\n00120 IF X<3 .*GOTO 00100\n00140 PRINT/);
    expect(site.basic('RUN "LOOP"')).toBe("X IS 3\n");
  });

  test.each([[["", "", ""]], [["65000", "500", "y"]]])("with %j changes nothing", (answers) => {
    const site = siteWith(PROGRAMS);
    site.use("P", ["*", ...answers]);
    expect([site.text("first/LOOP"), site.text("first/FREE.bas")]).toEqual([LOOP, FREE]);
  });
});

describe("searching", () => {
  test("passes over line numbers", () => {
    expect(siteWith(PROGRAMS).output("Q", ["", "9", ""])).toContain("Found it in 0 lines.");
  });

  test("replaces in the programs that are agreed to, and keeps their form", () => {
    const site = siteWith(PROGRAMS);
    site.output("Q", ["", "I", "y", "INDEX", "y", ""]);
    expect(site.text("first/FREE.bas")).toBe(FREE.replaceAll("I", "INDEX"));
    expect(site.text("first/LOOP")).toBe(LOOP);
  });

  test("warns of a change that breaks a line", () => {
    expect(siteWith(PROGRAMS).output("Q", ["LOOP", "X+1", "y", "X+", ""])).toContain("That is a syntax error.");
  });
});

test("channels are listed in order, and not from strings or remarks", () => {
  const program = `10 OPEN (10) "A"; OPEN (2,ERR=50) "B"
20 READ RECORD (C[1,2],KEY=KEY(2)) A$
30 PRINT "READ (7)"; REM CLOSE (8)
50 CLOSE (10); LET MONKEY(3)=1\n`;
  const output = siteWith({ "first/P": program }).output("X", ["P", ""]).split("-\n")[1];
  expect(output.replace(/(\d{5}) .*/g, "$1")).toBe(
    "Channel 2\n  00010\n  00020\nChannel 10\n  00010\n  00050\nChannel C[1,2]\n  00020\n",
  );
});

describe("an object library", () => {
  test("is made, changed, and called from", () => {
    const site = siteWith({ ...PROGRAMS, "first/HI.bas": Buffer.from('PRINT "hi" ! Ê') });
    site.output("R", ["LIB", "y", "add", "*", "remove", "loop", "y", ""]);
    expect(site.text("first/LIB")).toBe(`#PROGRAM FREE\n${FREE}#PROGRAM HI\nPRINT "hi" ! Ê\n`);
    expect(site.output("R", ["LIB", "list", "extract", "FREE", "COPY", ""])).toContain("  FREE\n  HI\nIt holds 2");
    expect(site.text("first/COPY")).toBe(FREE);
    site.output("R", ["LIB", "add", "FREE", "y", ""]);
    expect(site.text("first/LIB")).toBe(`#PROGRAM HI\nPRINT "hi" ! Ê\n#PROGRAM FREE\n${FREE}`);
    expect(site.basic('ERASE "HI.bas"\nOPEN (1, OPT="OLIB") "LIB"\nCALL "HI"')).toBe("hi\n");
  });

  test("takes no UTF-16 text, which it would cut apart", () => {
    const site = siteWith({ "first/WIDE.bas": Buffer.from("10 END\r\n", "utf16le") });
    expect(site.use("R", ["LIB", "y", "add", "WIDE", ""]).output).toContain("Skipped D0:WIDE: it is binary or UTF-16");
    expect(site.text("first/LIB")).toBe("");
  });

  test("cannot be some other file", () => {
    const site = siteWith(PROGRAMS);
    expect(site.use("R", ["DATA", "add", "LOOP", ""]).output).toContain("DATA is not an object library.");
    expect(site.text("first/DATA")).toBe("100 widgets\n");
  });
});
