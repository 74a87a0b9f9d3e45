import { describe, expect, test } from "vitest";
import { run } from "../../support/basic.ts";
import { lines } from "./support.ts";

const PART = "CODE text 2 key\nNAME text 4\nSALES number 10.2";
const FILES = { "PART.format": PART, "PART.link": "sort NAME = NAME\nsort TOP = SALES descending" };

const program = (option: string, body: string) => `FORMAT INCLUDE #PART
OPEN (1, OPT="${option}") "PART"
#PART = "A1nut       5.00"; WRITE (1) #PART
#PART = "B2Bolt     20.00"; WRITE (1) #PART
#PART = "C3axle      7.50"; WRITE (1, KEY="ZZ") #PART
${body}
END
SHOW: READ (1, SRT=S$, KEY="", DOM=*NEXT)
WHILE 1
  READ (1, END=*BREAK) #PART
  PRINT #PART.CODE,
WEND
PRINT
RETURN`;

describe("a format in a plain file", () => {
  const start = 'FORMAT INCLUDE #PART\nDIRECT "D",2,10,30,0,0\nOPEN (1) "D"\n';
  const after = (body: string, format = PART) => lines(start + body, { "PART.format": format });

  test("is written as its bytes alone, separators in them included", () => {
    const body = '#PART.N = 138; WRITE (1,KEY="A") #PART; READ RECORD (1,KEY="A",SIZ=3) R$; PRINT HTA(R$)';
    const back = '\nFORMAT INIT #PART; READ (1,KEY="A") #PART; PRINT #PART.N';
    expect(after(body + back, "N number 2 type=4")).toEqual(["008A00", " 138"]);
  });

  test("may share a list with variables, and its elements are fields", () => {
    const body = `#PART.CODE = "A1", #PART.SALES = 2; WRITE (1,KEY="A") "x", #PART, #PART.SALES
FORMAT INIT #PART; READ (1,KEY="A") A$, #PART, N; PRINT A$, #PART.CODE, N
WRITE (1,KEY="B") "z", 3.5; READ (1,KEY="B") #PART.CODE, #PART.SALES; PRINT #PART`;
    expect(after(body)).toEqual(["xA1 2", "z           3.50"]);
  });

  test.each([
    ['"A1nut       5.00"+SEP', " 5"],
    ['"A1nut       5.00"+$0000$', " 5"],
    ['"A1nut       5.0"', "ERR=1"],
    ['"A1nut       5.001"', "ERR=1"],
  ])("reads the record %s as %s", (record, expected) => {
    expect(after(`WRITE RECORD (1,KEY="A") ${record}; READ (1,KEY="A") #PART; PRINT #PART.SALES`)).toEqual([expected]);
  });

  test("refuses fields that are not of its widths", () => {
    const body = 'WRITE (1,KEY="A") "a","bcd"; READ (1,KEY="A") #PART';
    expect(after(body, "A text 2 separator\nB text 2 separator")).toEqual(["ERR=1"]);
  });

  test("keeps its values when the record is refused", () => {
    const body =
      '#PART.CODE="ok"; WRITE (1,KEY="A") "A1nut       5.001"; READ (1,KEY="A",ERR=*NEXT) #PART; PRINT #PART.CODE';
    expect(after(body)).toEqual(["ok"]);
  });

  test("is a line of a TEXT file", () => {
    const body = 'TEXT "T",0,0; OPEN (2) "T"; #PART.CODE="A1"; WRITE (2) #PART; READ (2,IND=0) A$; PRINT LEN(A$)';
    expect(after(body)).toEqual([" 16"]);
  });
});

describe.each(["msort", "direct"])("a DLINK to an %s file", (type) => {
  const files = { ...FILES, "PART.link": `type = ${type}\n${FILES["PART.link"]}` };
  const after = (body: string) => lines(program("DLINK|CREATE", body), files);

  test("takes the key from the record", () => {
    expect(after('READ (1, KEY="C3") #PART; PRINT #PART.NAME, FKY(1), LKY(1)')).toEqual(["axleA1C3"]);
    expect(after("WRITE (1, DOM=*NEXT) #PART\nPRINT ERR")).toEqual([" 11"]);
  });

  test("keeps its sorts as records change and go", () => {
    const body = `S$ = "TOP"; GOSUB SHOW
READ (1, SRT="0", KEY="A1") #PART; #PART.SALES = 99; WRITE (1) #PART
REMOVE (1, KEY="B2")
GOSUB SHOW
S$ = "0"; GOSUB SHOW`;
    expect(after(body)).toEqual(["B2C3A1", "A1C3", "A1C3"]);
  });

  test("refuses a record that is not the format's", () => {
    expect(after('WRITE (1) "D4", "cog", 1')).toEqual(["ERR=1"]);
  });
});

describe("a sort file", () => {
  const files = { ...FILES, "PART.link": `type = direct\n${FILES["PART.link"]}` };
  const after = (body: string) => lines(program("DLINK|CREATE", body), files);

  test("has the keys that the manual describes", () => {
    const body = `OPEN (2) "PARTsk"; PRINT KEY(2) = CHR(1) + "axleC3", UNT("PARTsk")
READ (2, KEY=CHR(2) + NOT(STR(10000000 + 20:"00000000.00")) + "B2")
READ (1, SRT="1", KEY=CHR(1) + CVT("Bolt",4096) + "B2") #PART; PRINT #PART.NAME, KEY(1), PKY(1), FKY(1), LKY(1)
READ (1, SRT="0", KEY="A1"); PRINT KEY(1, SRT="1"), KEY(1)
READ (1, SRT="1", KEY=CHR(1) + "BoltB2")`;
    expect(after(body)).toEqual([" 1 1", "Boltnut A1axleC3axleC3nut A1", "boltB2B2", "ERR=11"]);
  });

  test("lets a loop change records as it goes", () => {
    const body = `READ (1, SRT="NAME", KEY="", DOM=*NEXT)
WHILE 1
  EXTRACT (1, END=*BREAK) #PART
  #PART.SALES = -#PART.SALES; WRITE (1) #PART
WEND
S$ = "TOP"; GOSUB SHOW`;
    expect(after(body)).toEqual(["A1C3B2"]);
  });

  test("passes over an entry that its record does not bear out", () => {
    expect(after('OPEN (2) "PARTsk"; WRITE (2, KEY=CHR(1) + "cog A1"); S$ = "1"; GOSUB SHOW')).toEqual(["C3B2A1"]);
  });

  test("is rebuilt by CREATE", () => {
    const body = 'CLOSE (1); ERASE "PARTsk"; OPEN (1, OPT="DLINK|CREATE") "PART"; PRINT KEY(1); S$ = "1"; GOSUB SHOW';
    expect(after(body)).toEqual(["A1", "C3B2A1"]);
  });

  test("has only the link's sorts", () => expect(after('READ (1, SRT="3")')).toEqual(["ERR=107"]));
});

describe("OPEN of a link", () => {
  const after = (body: string) => lines(program("DLINK|CREATE", `CLOSE (1)\n${body}`), FILES);

  test('with "LINK" converts variables by the format', () => {
    const body = `OPEN (1, OPT="LINK") "PART"
READ (1, KEY="B2") C$, *, S; PRINT C$, S
WRITE (1) "D4", "cog", 1.5; READ RECORD (1, KEY="D4") R$; PRINT R$
WRITE (1, ERR=*NEXT) "D4", "sprocket", 2; PRINT ERR
READ (1, KEY="D4", ERR=*NEXT) A$, B$, C$, D$; PRINT ERR, B$, C$`;
    expect(after(body)).toEqual(["B2 20", "D4cog       1.50", " 167", " 1cog 1.5"]);
  });

  test("of a format with separators takes each field whole", () => {
    const files = { "F.format": "A text 1 key\nB text 2 separator\nN number 3 separator", "F.link": "" };
    const source = 'OPEN (1, OPT="LINK|CREATE") "F"; WRITE (1) "abc", 7; READ (1, KEY="a") K$, N; PRINT K$, N';
    expect(lines(source, files)).toEqual(["abc 7"]);
  });

  test.each([
    ['OPEN (1, OPT="LINK") "PART"; READ (1) #PART', 172],
    ['OPEN (1, OPT="LINK") "PART"; WRITE (1) #PART.CODE', 172],
    ['OPEN (1, OPT="LINK") "PART"; FORMAT DELETE #PART', 170],
    ['FORMAT DELETE #PART; OPEN (1, OPT="LINK") "PART"; FORMAT DELETE #PART', 170],
    ['OPEN (1, OPT="LINK") "NONE"', 171],
    ['OPEN (1, OPT="DLINK|DATA-FILE=NONE") "PART"', 12],
    ['OPEN (1, OPT="DLINK|CHECK") "PART"', 17],
    ['DIRECT "D",2,9,16,0,0; OPEN (1, OPT="DLINK|DATA-FILE=D|CHECK") "PART"', 17],
    ['MSORT "M",[1:1:3],0,16,0,0; OPEN (1, OPT="DLINK|DATA-FILE=M") "PART"', 17],
    ['OPEN (1, OPT="LINK|CTC=25") "PART"', 17],
    ['OPEN (1, OPT="LINK|ALIAS=#A") "PART"', 162],
    ['OPEN (1, OPT="LINK|TEXT") "PART"', -1],
  ])("%s is error %i", (body, error) => expect(after(body)).toEqual([`ERR=${error}`]));

  test("can name another file, and an alias to read through", () => {
    const body = `OPEN (1, OPT="DLINK|CREATE|DATA-FILE=OLD") "PART"; PRINT DEC(XFD(1,10))
FORMAT INCLUDE #PART, OPT="ALIAS=#A"; OPEN (2, OPT="LINK|ALIAS=#A") "PART"; READ (2) C$; PRINT #A.NAME`;
    expect(after(body)).toEqual([" 0", "nut "]);
  });

  test("shows in SFMTNL", () => {
    const body = `FORMAT INCLUDE #PART, OPT="ALIAS=#A"
OPEN (1, OPT="DLINK") "PART"; OPEN (2, OPT="LINK | ALIAS=#A") "PART"; OPEN (3, OPT="LINK | ALIAS=%PART") "PART"
PRINT SFMTNL; CLOSE (0); FORMAT DELETE ALL; PRINT SFMTNL`;
    expect(after(body)).toEqual(["A       %%%%%%%%PART    &&&&&&&&PART    ", ""]);
  });

  test("shows in XFD's option 4 and in ATR", () => {
    const body = `OPEN (1, OPT="DLINK|CREATE") "PART"; X$ = XFD(1,4)
PRINT X$(1,33), X$(68,1), HTA(X$(69,12)), X$(81,4), HTA(X$(85))
PRINT ATR("PART",0,"format"), ATR("PART",0,"sorts"), ATR("PART",2,"sort"), ATR("PART",2,"key")`;
    expect(after(body)).toEqual([
      `${"D C".padEnd(16)}PART    #PART    M0200100000000002000` + "30A04PART000000",
      "PART2TOPSALES",
    ]);
  });
});

describe("a format that has changed since its file was made", () => {
  const swapped = "CODE text 2 key\nLABEL text 4\nSALES number 10.2";

  test.each([
    'OPEN (1, OPT="DLINK") "PART"',
    'OPEN (1) "PART"; READ (1) #PART',
    'OPEN (1) "PART"; READ RECORD (1) #PART',
    'OPEN (1) "PART"; WRITE (1) #PART',
    'OPEN (1) "PART"; WRITE RECORD (1) #PART',
  ])("is refused by %s", (statement) => {
    const { folder } = run(program("DLINK|CREATE", ""), { files: FILES });
    const files = { "PART.format": swapped, "PART.link": "" };
    const { error, message } = run(`FORMAT INCLUDE #PART\n${statement}`, { folder, files });
    expect(error).toBe(169);
    expect(message).toContain(
      'the format PART does not match the file PART: as element 2 the file has "NAME text 4", and the format has "LABEL text 4"',
    );
  });

  test("is accepted if only its words for people have changed", () => {
    const { folder } = run(program("DLINK|CREATE", ""), { files: FILES });
    const files = { "PART.format": `${PART} heading="Sales" valid=0..99` };
    const source = 'FORMAT INCLUDE #PART; OPEN (1, OPT="DLINK") "PART"; READ (1) #PART; PRINT #PART.SALES';
    expect(lines(source, files, { folder })).toEqual([" 5"]);
  });
});
