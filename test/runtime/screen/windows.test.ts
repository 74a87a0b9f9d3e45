// Over plain streams, the window keywords work on a screen that nobody sees.
import { expect, test } from "vitest";
import { evaluate, folderWith, run } from "../../support/basic.ts";
import { furlong } from "../../support/command.ts";

const GRAPHICS = "─│┌┐└┘├┤┬┴┼";
const MARK = "=>";

/** The value of an expression, apart from anything that `setup` prints. */
const after = (setup, expression, options = {}) =>
  evaluate(`"${MARK}",${expression}`, setup, options).split(MARK).at(-1);

function screenAfter(setup) {
  const text = after(setup, "WIN(GETSCREEN)(7,1920)").replace(/[À-Ê]/g, (byte) => GRAPHICS[byte.charCodeAt(0) - 0xc0]);
  return text
    .replace(/.{80}/g, (row) => `${row.trimEnd()}\n`)
    .trimEnd()
    .split("\n");
}

const BOX = 'WINDOW CREATE (5,4,1,0) "BORDER=LG|NAME=A"';
const GRID = 'WINDOW CREATE (3,3,0,0); PRINT "abcdefghi",';
const TWO = 'WINDOW CREATE (3,1,0,0) "NAME=A|INIT=CHAR a"; WINDOW CREATE (3,1,1,0) "NAME=B|INIT=CHAR b"';
const PANELS =
  'WINDOW CREATE (9,3,0,0) "PANELCOUNT=2"; WINDOW PANEL (CREATE,4,3,0,0,"P"); WINDOW PANEL (CREATE,2,1,5,1,"Q") "BORDER=NONE|INIT=CHAR ."';

test.each([
  [`${BOX}; PRINT "abcdefg",`, [" ┌───┐", " │def│", " │g  │", " └───┘"]],
  [`${BOX},"WRAP=NO"; PRINT "abcdefg",`, [" ┌───┐", " │abc│", " │   │", " └───┘"]],
  [`${BOX}; WINDOW SCROLL (OFF); PRINT "abcdefg",`, [" ┌───┐", " │gbc│", " │def│", " └───┘"]],
  [`${BOX}; PRINT @(BOTTOMBORDER,1),"xy",@(RIGHTBORDER,1),"12",; PRINT "a",`, [" ┌───┐", " │a  1", " │   2", " └xy─┘"]],
  [
    `${BOX}; WINDOW SHAPE (LINE,HORIZONTAL,0,1,5); WINDOW SHAPE (LINE,VERTICAL,2,0,4)`,
    [" ┌─┬─┐", " ├─┼─┤", " │ │ │", " └─┴─┘"],
  ],
  ['WINDOW CREATE (7,3,0,0) "SEP= ! BORDER=CHAR | ! TITLE=abc! TITLEAT=CENTER"', ["||abc||", "|     |", "|||||||"]],
  [
    'WINDOW SHAPE (BOX,5,3,0,0) "TITLE=a|TITLEAT=RIGHT|INIT=CHAR ."; WINDOW SHAPE (BOX,0,2,6,0)',
    ["┌──a┐ │", "│...│ │", "└───┘"],
  ],
  ['PRINT "abcde",; WINDOW CREATE (3,1,1,0) "INIT=NONE"; WINDOW MOVE (0,1)', ["abcde", "bcd"]],
  [`${GRID}; M$=WIN(GET); WINDOW POP; WINDOW CREATE (3,3,1,0) "CONTENTS="+M$`, [" abc", " def", " ghi"]],
  [`${GRID}; WINDOW SCROLL (LEFT,1); WINDOW SCROLL (DOWN,1)`, ["", "bc", "ef"]],
  [`${GRID}; WINDOW SCROLL (RIGHT,2); WINDOW SCROLL (UP,2)`, ["  g"]],
  [`${GRID}; WINDOW RESIZE (2,2)`, ["ab", "de"]],
  [`${GRID}; WINDOW RESIZE (2,2) "UPDOWN=DOWN","LEFTRIGHT=RIGHT"`, ["", " ef", " hi"]],
  [`${BOX}; PRINT "a",; WINDOW RESIZE (6,3) "A","LEFTRIGHT=LEFT"`, ["┌────┐", "│ a  │", "└────┘"]],
  [
    `${GRID}; WINDOW IOREGION (CREATE,2,1,1,1); PRINT 'CS',"x",; WINDOW IOREGION (DELETE); PRINT @(0,0),"y",`,
    ["ybc", "dx", "ghi"],
  ],
  [`${GRID}; WINDOW PUSH; PRINT "x",; WINDOW MOVE (4,0)`, ["abc xbc", "def def", "ghi ghi"]],
  [`${GRID}; WINDOW PUT TEXT ROW (-2,"12"); WINDOW PUT TEXT CHAR (2,1,2,"3"+$07$)`, ["12c", "de3", "*hi"]],
  [`${GRID}; WINDOW PUT ROW (0,WIN(GET ROW,2)); WINDOW PUT TEXT CHAR (-1,-1,-4,$E9C0$)`, ["ghi", "def", "*─i"]],
  [
    `${PANELS}; PRINT "q",; WINDOW PANEL (SELECT,"P"); PRINT "p",; WINDOW PANEL (OFF); PRINT @(8,0),"w",`,
    ["┌──┐    w", "│p │ q.", "└──┘"],
  ],
  [`${GRID}; WINDOW PUT CHAR (0,2,2,WIN(GET CHAR,1,0,2))`, ["abc", "def", "bci"]],
  [`${BOX}; WINDOW WRAP (OFF); PRINT "abcde"; WINDOW WRAP (ON); PRINT "f",`, [" ┌───┐", " │abc│", " │f  │", " └───┘"]],
  [TWO, ["abbb"]],
  [`${TWO}; WINDOW SELECT ("A")`, ["aaab"]],
  [`${TWO}; WINDOW SELECT (NOUPDATE,"A"); PRINT "12",`, ["1bbb"]],
  [`${TWO}; WINDOW SWAP; PRINT 'SWAP','POP',`, ["aaa"]],
  [`${TWO}; WINDOW DELETE ("A")`, [" bbb"]],
  [`${TWO}; WINDOW MOVE (2,0) "NAME=0"`, ["bb"]],
  [`${TWO}; PRINT 'WO',@(5,0),"main",'WN',"x",`, ["axbb main"]],
  [`PRINT "main",; ${TWO}; WINDOW DELETE (ALL)`, ["main"]],
  [`PRINT "main",; ${TWO}; WINDOW DELETE (ALLCLEAR)`, [""]],
  [`${TWO}; WINDOW SAVE (POP,"S")`, ["aaa"]],
  [`${TWO}; PRINT "1",; WINDOW SAVE ("S"); PRINT 'CS',; WINDOW RESTORE ("S"); PRINT "2",`, ["a12b"]],
])("%s", (setup, rows) => {
  expect(screenAfter(setup)).toEqual(rows);
});

test.each([
  ["", "HTA(WIN(GETLIST))", "00013020202020202020"],
  [TWO, "WIN(GETLIST)(3)", "B       A       0       "],
  ["", "HTA(WIN(GETSAVEDLIST))", "0000"],
  ['WINDOW SAVE ("X"); WINDOW SAVE ("Y")', "WIN(GETSAVEDLIST)(3)", "Y       X       "],
  ["PRINT @(5,3),", "HTA(WIN(GETCURSOR))", "00050003"],
  [`${BOX}; PRINT @(1,1),`, "HTA(WIN(GETCURSOR)+WIN(GETCURSOR,PHYSICAL))", "0001000100030002"],
  [
    'WINDOW CREATE (2,1,0,0); WINDOW ATTR (6); WINDOW COLOR (144+12); PRINT "A",',
    "HTA(WIN(GET))",
    "0003000200004120000106010002" + "9C0F",
  ],
  [
    "WINDOW CREATE (2,1,0,0); WINDOW COLOR ($1E$); PRINT 'G1',",
    "HTA(WIN(GET TEXT)+WIN(GET ATTR)+WIN(GET COLOR ROW,-1))",
    "C12021011E0F",
  ],
  [
    `${GRID}; WINDOW PUT ATTR ROW (1,$020202$); WINDOW PUT ATTR CHAR (1,1,1,$03$); WINDOW PUT COLOR CHAR (2,1,1,$44$)`,
    "HTA(WIN(GET ATTR ROW,1)+WIN(GET COLOR CHAR,2,1,1))",
    "02030244",
  ],
  [GRID, "WIN(GET TEXT CHAR,1,1,-1)+WIN(GET TEXT CHAR,1,1,-2)+WIN(GET TEXT CHAR,1,1,-3)", "efghiabcdeef"],
  [
    `${GRID}; WINDOW PUT ATTR ($0203$); WINDOW PUT COLOR ROW (0,$44$)`,
    "HTA(WIN(GET CHAR,0,0,1))",
    "00030001000061000102000244",
  ],
  [
    `${BOX},"SELECTATR=RV+BL+BG"; A$=WIN(GETSCREEN); WINDOW PUSH; WINDOW MOVE (9,9)`,
    "HTA(A$(1930,1)+WIN(GETSCREEN)(1930,1))",
    "2A21",
  ],
  [
    `${BOX}; WINDOW GETINFO (I$[ALL])`,
    "I$[1]+HTA(I$[0]+I$[4]+I$[5]+I$[8]+I$[10]+I$[16]+I$[18])",
    "A       " + "001980" + "00010000" + "0005" + "0003" + "0050" + "E000" + "0002",
  ],
  [`${BOX}; DIM I$[1]; WINDOW GETINFO (I$[ALL]) "NAME=0"`, "HTA(I$[0])+I$[1]", "0001000       "],
  [`${GRID}; INPUT @(1,1),'RP',A$`, "A$", "efghi"],
  ["", "HTA(PGCHARBASE)", "C0"],
  ["PRINT @(5,3),", "HTA(XFD(0,1)(1,11))", "07" + "5430" + "0003" + "0005" + "0050" + "0018"],
  ['SET TERM "WY60"', "SGN(POS($06000401430D$=XFD(0,2))*POS($05FFF01B4B$=XFD(0,2)))", " 1"],
  ['SET TERM "W60E"', "DSD(FID(0))(11,8)", "W60E    "],
  ["SET CTL -12", "CTL", "-12"],
  ["", 'HTA(MNE("LF"))', "0A0D"],
  ['SET TERM "WY60"', 'HTA(MNE("CS")+MNE("G0"))', "1B2B44"],
])("after %s, %s", (setup, expression, value) => {
  expect(after(setup, expression)).toBe(value);
});

test.each([
  ['SET TERM "NONE"', 11],
  ["FINPUT (0,ATR=$0501$) A$", 17],
  ['SET HOTKEY "AB","P"', 17],
  ["PRINT 'ZZ'", 29],
  ['A$=MNE("ZZ")', 29],
  ["SET CTL 1.5", 41],
  ["FOR I=1 TO 50; WINDOW PUSH; NEXT I", 71],
  ['WINDOW PANEL (CREATE,5,5,0,0,"P")', 71],
  ["WINDOW POP", 72],
  ['WINDOW SAVE (POP,"X")', 72],
  ["WINDOW PUT ATTR ($40$)", 73],
  ["PRINT 'WO',; WINDOW REFRESH", 74],
  ['WINDOW PUSH "NAME=NINECHARS"', 75],
  ['WINDOW FKEYS ($0109$+"AB")', 76],
  ["WINDOW CREATE (1001,1,0,0)", 77],
  ["WINDOW ATTR (16)", 77],
  ['WINDOW PUSH "NAME"', 78],
  ['WINDOW PUSH "COLOUR=RED"', 79],
  [`${BOX},"NAME=B"`, 80],
  [`${BOX},"WRAP=MAYBE"`, 82],
  ['WINDOW CREATE (5,5,0,0) "BORDER=CHAR "+$07$', 83],
  [`${BOX},"BORDERATR=XX"`, 84],
  ['WINDOW PUSH "TITLE=A"', 86],
  [`${BOX}; WINDOW IOREGION (CREATE,4,1,0,0)`, 87],
  ['WINDOW CREATE (2,2,0,0) "BORDER=LG"', 87],
  ["WINDOW RESIZE (10,10)", 87],
  [`${BOX}; ${BOX}`, 88],
  [`${BOX}; WINDOW SAVE ("0")`, 88],
  ['WINDOW SELECT ("ALL")', 88],
  [`${PANELS}; WINDOW PANEL (DELETE,"P"); WINDOW PANEL (SELECT,"P")`, 88],
  ['WINDOW PUT ("text")', 89],
  [`${GRID}; WINDOW PUT TEXT ROW (0,"1234")`, 90],
  ["WINDOW PUT ($00010001000741$)", 91],
  ["WINDOW IOREGION (CREATE,0,1,0,0)", 93],
  ["A$=WIN(GET ROW,24)", 94],
  ["A$=WIN(GET CHAR,79,23,2)", 94],
  ['WINDOW FKEYS ($6301$+"A")', 95],
])("%s is error %d", (statement, error) => {
  expect(run(`10 ${statement}`).error).toBe(error);
});

test("FINPUT takes a line of piped input, and an empty one keeps the value", () => {
  const setup = 'A$="old",B$="old"; FINPUT (0,ATR=$0500000303$) A$; FINPUT (0,ATR=$0500000303$) B$';
  expect(after(setup, "A$,B$", { input: "\nnewer\n" })).toBe("oldnew");
});

test.each([
  ["", 7, "WINDOW PUSH", "ERR=70"],
  ["PRM WINDOWCOUNT=5", 5, "FOR I=1 TO 5; WINDOW PUSH; NEXT I", "already 5 windows"],
  ["PRM PGCHARBASE=B", 5, "PRINT $B1C1$,; PRINT HTA(PGCHARBASE+WIN(GET ATTR)(1,2))", "B02101"],
  ["PRM PGCHARBASE=NONE", 5, "PRINT $C1$,'G1',; PRINT HTA(WIN(GET ATTR)(1,2))", "0121"],
  ["PRM DONTCHECKTEXT", 5, "WINDOW PUT TEXT ($E9$); PRINT HTA(WIN(GET TEXT)(1,1))", "E9"],
])("with %j and a terminal of type %d, %s", (parameter, type, P, shown) => {
  const IPLINPUT = `CNF 1,2,1,80\nPTN 1,60000\n${parameter}\nDEV D0,1,,,,,,.\nDEV T0,${type},,,,,tty\nIPL 1,2,T0\nEND`;
  const { output, message } = furlong(["run", "P"], folderWith({ IPLINPUT, P }));
  expect(output + message).toContain(shown);
});
