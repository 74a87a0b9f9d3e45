import { expect, test } from "vitest";
import { CUSTOMER, customers, HEADER, ROWS, siteWith } from "./site.ts";

const OPEN = 'FORMAT INCLUDE #CUSTOMER; OPEN (1,OPT="DLINK") "CUSTOMER"\n';

test("an import makes a link's file, and BASIC reads what was in the cells", () => {
  const site = customers();
  const show = 'PRINT "[",#CUSTOMER.NAME,"]",#CUSTOMER.BALANCE," ",#CUSTOMER.OPENED:"DD.MM.YYYY"\n';
  expect(site.basic(`${OPEN}READ (1,SRT="NAME") #CUSTOMER; ${show}READ (1) #CUSTOMER; ${show}`)).toBe(
    `[=1+1        ] 0 ${" ".repeat(10)}\n[Zoë, €      ]-1234.5 31.01.2024\n`,
  );
});

test("an export has names and types, and a file of it starts with a byte-order mark", () => {
  const site = customers();
  expect(site.ok("export CUSTOMER out.csv")).toBe("Exported 2 records from CUSTOMER to out.csv.\n");
  expect(site.read("out.csv")).toBe(`\ufeff${HEADER}${ROWS}`);
  expect(site.ok("export CUSTOMER --as jsonl")).toBe(
    '{"CODE":"A1","NAME":"Zoë, €","BALANCE":-1234.50,"OPENED":"2024-01-31","TERMS":"10"}\n' +
      '{"CODE":"B2","NAME":"=1+1","BALANCE":0.00,"OPENED":null,"TERMS":"30"}\n',
  );
});

test("every kind of element comes back as it went", () => {
  const format = `ID number 4 type=3 key\nRATE number 6.3\nWHEN datetime\nAT time\nOLD date type=1\nOK yesno
    TEL phone\nTAX ssn\nCODE text 5 right separator\nQTY number 3*2`;
  const table =
    "ID,RATE,WHEN,AT,OLD,OK,TEL,TAX,CODE,QTY(1),QTY(2)\n" +
    "1,1.234,2024-02-29 23:59:59,08:30:01,2020-12-31,Y,5551234,012345678,ab,1,-2\n" +
    "2,1.000,,00:00:00,,,,,,0,0\n";
  const site = siteWith({ "ALL.format": format, "ALL.link": "type = direct" });
  site.ok("import ALL -", table);
  site.ok("import ALL - --replace", site.ok("export ALL --as jsonl"));
  expect(site.ok("export ALL")).toBe(table);
});

test("an import with errors lists them all and changes nothing", () => {
  const site = customers();
  const rows =
    "C3,Fine,1\nD4,A name that is too long,0.999\nA1,Again,1\n,Keyless,1\nE5,Šimon,10000000\nF6,漢,1\nC3,Twice,1\n";
  site.write({ "in.csv": Buffer.from(`code,name,balance\n${rows}`) });
  expect(site.refused("import CUSTOMER in.csv").split("\n")).toEqual([
    'in.csv: row 3, column 3 (BALANCE): "0.999" has more than 2 decimals',
    'in.csv: row 3, column 2 (NAME): "A name that is too long" does not fit: it takes up to 12 characters',
    expect.stringMatching(/^in.csv: row 4, column 1 \(CODE\): CUSTOMER already has the key "A1  ".*--update/),
    "in.csv: row 5, column 1 (CODE): the record has no key",
    'in.csv: row 6, column 2 (NAME): the character "Š" (U+0160) is the field separator',
    expect.stringMatching(/^in.csv: row 6, column 3 \(BALANCE\): "10000000" does not fit/),
    'in.csv: row 7, column 2 (NAME): the character "漢" (U+6F22) is not in Windows-1252',
    expect.stringMatching(/^in.csv: row 8, column 1 \(CODE\): CUSTOMER already has the key "C3  "/),
    "8 errors, so nothing was imported",
    "",
  ]);
  expect(site.refused("import CUSTOMER in.csv --replace")).toContain("7 errors");
  expect(site.ok("export CUSTOMER")).toBe(HEADER + ROWS);
  expect(JSON.parse(site.ok("list --json"))).toHaveLength(1);
});

test("a cell is reported once, however many rules it breaks", () => {
  const site = siteWith({ "PART.format": "CODE text 4 key required\nNAME text 9", "PART.link": "" });
  expect(site.refused("import PART -", "CODE,NAME\n,Bolt\n")).toMatch(/^[^\n]*has no key\n1 error, /);
});

test("a key that is given twice is reported even if its first row has another error", () => {
  expect(customers().refused("import CUSTOMER -", "CODE,BALANCE\nC3,x\nC3,1\n")).toContain("2 errors");
});

test("--update keeps the columns that are not given, and a new record gets their defaults", () => {
  const site = customers();
  expect(site.ok("import CUSTOMER - --update", "code;balance\na1;5,5\nc3;1\n")).toContain("1 added, 1 updated");
  expect(site.ok("export CUSTOMER")).toBe(`${HEADER}${ROWS.replace("-1234.50", "5.50")}C3,,1.00,,30\n`);
  expect(site.refused("import CUSTOMER - --update", "CODE,NAME\nA1,x\nA1,y\n")).toContain("row 2 has the same key");
});

test("a DIRECT file's sort file follows imports, under whichever name the file is reached", () => {
  const site = customers({ "CUSTOMER.link": "file = CMAST\ntype = direct\nsort NAME = NAME\n" });
  const byName = `${OPEN}READ (1,SRT="NAME") #CUSTOMER\nMORE: PRINT #CUSTOMER.CODE,; READ (1,END=DONE) #CUSTOMER; GOTO MORE\nDONE: END`;
  expect(site.basic(byName)).toBe("B2  A1  ");
  site.ok("import CMAST - --update", "CODE,NAME\nB2,Zz\nC3,Al\n");
  expect(site.basic(byName)).toBe("C3  A1  B2  ");
  site.ok("import CMAST - --replace", "CODE,NAME\nD4,b\nE5,a\n");
  expect(site.basic(byName)).toBe("E5  D4  ");
});

test("without a format, the columns are the key and numbered fields, with their spaces", () => {
  const setup = `DIRECT "F",4,0,20,0,0; DIRECT "G",4,0,20,0,0; OPEN (1) "F"
WRITE (1,KEY="A   ") " x ",-1.5; WRITE (1,KEY=$0001$) "@y",""; WRITE RECORD (1,KEY="R") "raw"`;
  const site = siteWith({}, setup);
  const table = 'KEY,RECORD,FIELD1,FIELD2\n$0001$,,\'@y,\n"A   ",," x ",-1.5\nR,raw,,\n';
  expect(site.ok("export F")).toBe(table);
  site.ok("import G -", table);
  expect(site.basic('OPEN (1) "G"; READ (1,KEY="A   ") A$,N; PRINT "[",A$,"]",N*2')).toBe("[ x ]-3\n");
  expect(site.refused("import G -", "KEY,FIELD1\nLONGER,a\nB,this is more than twenty\n")).toMatch(
    /row 2, column 1 \(KEY\): G has keys of 4 bytes.*\n.*row 3: G has records of 20 bytes/,
  );
});

test("a record whose key is truly blank comes back", () => {
  const site = customers();
  site.basic(`${OPEN}#CUSTOMER.NAME="Control"; WRITE (1) #CUSTOMER`);
  expect(site.ok("import CUSTOMER - --replace", site.ok("export CUSTOMER"))).toContain("3 records");
});

test("a format that is not the file's is refused, and an earlier export stays", () => {
  const setup = 'DIRECT "CUSTOMER",4,0,40,0,0; OPEN (1) "CUSTOMER"; WRITE (1,KEY="A") "x"';
  const site = siteWith({ "CUSTOMER.format": CUSTOMER["CUSTOMER.format"], "out.csv": "earlier" }, setup);
  expect(site.refused("export CUSTOMER out.csv")).toMatch(/^CUSTOMER: record "A": the format .*\n.*--fields/);
  expect(site.read("out.csv")).toBe("earlier");
  expect(site.refused("import CUSTOMER -", "CODE\nB\n")).toContain("does not match");
  expect(site.ok("export CUSTOMER --fields")).toBe("KEY,FIELD1\nA,x\n");
});

test("an empty file, as a failed export leaves, replaces nothing", () => {
  expect(customers({ "in.jsonl": "" }).refused("import CUSTOMER in.jsonl --replace")).toBe("in.jsonl: it is empty\n");
});

test("with no header, the cells are the key and then the fields", () => {
  const site = siteWith({}, 'DIRECT "F",4,0,20,0,0');
  site.ok("import F - --no-header", "A;x\nB;y\n");
  expect(site.ok("export F")).toBe("KEY,FIELD1\nA,x\nB,y\n");
});

test("a full file takes none of the rows", () => {
  const site = siteWith({}, 'DIRECT "F",4,2,20,0,0');
  expect(site.refused("import F -", "KEY\nA\nB\nC\n")).toBe("F is full, at 2 records\n");
  expect(site.ok("export F")).toBe("KEY,FIELD1\n");
});

test("a missing file or path is named", () => {
  const site = siteWith();
  expect(site.refused("import F none.csv")).toBe("none.csv: no such file or folder\n");
  expect(site.refused("import F -", "KEY\n")).toContain("there is no file named F; define it first");
  expect(site.file("export F F.format").status).toBe(2);
});

test("a spreadsheet goes into a file with no format, as its old programs would have written it", () => {
  const site = siteWith({}, 'DIRECT "CUST", 6, 0, 60, 0, 0');
  const csv = 'FIELD1,FIELD2,FIELD3\n300,Ash,"1,180.50"\n41,Elm,(45.25)\nA7,Oak, $-   \n';
  site.ok("import CUST - --key FIELD1 --zeros FIELD1=6 --numbers FIELD3", csv);
  const list =
    'OPEN (1) "CUST"\nWHILE 1\nK$ = KEY(1, END=*BREAK)\nREAD (1) C$, N$, B\nPRINT K$, " ", C$, " ", N$, B\nWEND';
  expect(site.basic(list)).toBe("000041 000041 Elm-45.25\n000300 000300 Ash 1180.5\nA7 A7 Oak 0\n");

  const { message } = site.file("import CUST - --key FIELD1 --replace", csv);
  expect(message.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/row 2.*warning: "1,180.50".*--numbers FIELD3/),
  ]);
  expect(site.refused("import CUST - --map No=KEY --map No=FIELD1", "No\n1\n")).toContain("use --key");
  expect(site.refused("import CUST - --numbers BALANCE", csv)).toContain('such as FIELD1, not "BALANCE"');
  expect(site.refused("import CUST - --key FIELD1 --numbers FIELD2", csv)).toContain('"Ash"');
});
