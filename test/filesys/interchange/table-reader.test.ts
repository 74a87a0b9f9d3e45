import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvLine, Faults, guarded, TableReader, TextSource } from "../../../filesys/index.ts";
import { Codec } from "../../../runtime/index.ts";
import { folderWith } from "../../support/basic.ts";

const COLUMNS = [
  { name: "CODE", kind: "text", required: true },
  { name: "FULL_NAME", kind: "text", heading: "Customer" },
  { name: "BALANCE", kind: "number", places: 2 },
  { name: "OPENED", kind: "date" },
];

function read(contents, options = {}, columns = COLUMNS, form = "csv", folder = folderWith()) {
  const path = join(folder, "in");
  writeFileSync(path, contents);
  const faults = [];
  const source = new TextSource(path, new Codec("\x8a"), options.encoding);
  try {
    const log = new Faults(({ place, cause }) => faults.push(`${place}: ${cause}`));
    const rows = Array.from(new TableReader(source, form, columns, options, log).rows(), ({ values }) => values);
    return { rows, faults };
  } finally {
    source.close();
  }
}

/** The values of one column, or else its faults. */
function column(kind, cells, options = {}, places = 2) {
  const text = `A;B\n${cells.map((cell) => `x;${cell}\n`).join("")}`;
  const columns = [
    { name: "A", kind: "text" },
    { name: "B", kind, places },
  ];
  const { rows, faults } = read(text, options, columns);
  return faults.length > 0 ? faults.join("\n") : rows.map((row) => row[1]);
}

describe("a file as people save it gives the clean file's rows", () => {
  const HEADER = "CODE,FULL_NAME,BALANCE,OPENED\n";
  const [FIRST, SECOND] = ['A1,"Müller, €",-1234.50,2024-01-31\n', 'B2,"5"" nail",7,2023-02-01\n'];
  const CLEAN = HEADER + FIRST + SECOND;
  const divided = (mark) => CLEAN.replace(/,(?! )/g, mark);

  test.each(
    Object.entries({
      clean: CLEAN,
      "a byte-order mark": `\ufeff${CLEAN}`,
      "UTF-16": Buffer.from(`\ufeff${divided("\t")}`, "utf16le"),
      "UTF-16 with no mark": Buffer.from(CLEAN, "utf16le"),
      "UTF-16, high byte first": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
      "Windows-1252": Buffer.from(CLEAN.replace("€", "\x80"), "latin1"),
      "CR LF and Ctrl-Z": `${CLEAN.replaceAll("\n", "\r\n")}\x1a`,
      "CR alone": CLEAN.replaceAll("\n", "\r"),
      "no last line end": CLEAN.trimEnd(),
      semicolons: divided(";"),
      "a sep= line": `sep=;\n${divided(";")}`,
      bars: divided("|"),
      "spaces after the commas": divided(", "),
      "blank rows": `\n${HEADER},,,\n${FIRST}  \n${SECOND}\n\n`,
      "a title": `Customer,,,\nAs of 1 May; draft\n\n${CLEAN}`,
      "the header again": HEADER + FIRST + HEADER + SECOND,
      "empty columns": CLEAN.replace(/^(?=.)/gm, ",").replaceAll("\n", ",,\n"),
      "header case and spacing": ` code ,Full Name,balance,Opened\n${FIRST}${SECOND}`,
      "headings for names": `Code,Customer,Balance,Opened\n${FIRST}${SECOND}`,
      "another order and other spellings":
        'OPENED;BALANCE;CODE;FULL_NAME\n31.01.2024;(1.234,50 €);="A1";Müller, €\n01.02.2023; 7,00 ;B2 ;5" nail\n',
    }),
  )("%s", (_, contents) => {
    expect(read(contents)).toEqual({
      rows: [
        ["A1", "Müller, €", "-1234.5", "2024-01-31"],
        ["B2", '5" nail', "7", "2023-02-01"],
      ],
      faults: [],
    });
  });

  test("rows, letters and line ends may straddle the pieces in which a file is read", () => {
    const expected = Array.from({ length: 9000 }, (_, index) => [`K${index}`, `é€ "${index}"\nx`]);
    const text = `CODE,FULL_NAME\n${expected.map(csvLine).join("")}`.replaceAll("\n", "\r\n");
    expect(read(text).rows).toEqual(expected);
    expect(read(Buffer.from(text, "utf16le")).rows).toEqual(expected);
  });

  test("the only Windows-1252 letter may be far down", () => {
    const { rows } = read(Buffer.from(`CODE\n${"plain\n".repeat(20_000)}café\n`, "latin1"));
    expect(rows.at(-1)).toEqual(["café"]);
  });
});

describe("numbers", () => {
  test.each([
    ["1,234.50", "1234.5"],
    ["1.234,5", "1234.5"],
    ["1 234,50", "1234.5"],
    ["1\u202f234\u00a0567", "1234567"],
    ["1’234.50", "1234.5"],
    ["12,34,567.00", "1234567"],
    ["1,234,567", "1234567"],
    ["$1,234.50", "1234.5"],
    ["-$5.25", "-5.25"],
    ["$-5.25", "-5.25"],
    ["($5.25)", "-5.25"],
    ["$ (5.25)", "-5.25"],
    ["5,25- EUR", "-5.25"],
    ["R$ 5,25", "5.25"],
    ["−5", "-5"],
    ["+.5", "0.5"],
    ["007", "7"],
    ["100.00", "100"],
    ["-0.00", "0"],
    ["$ -", "0"],
    ["1.5E+3", "1500"],
    ["0.30000000000000004", "0.3"],
    ["19.989999999999998", "19.99"],
  ])("%s is %s", (text, value) => expect(column("number", [text])).toEqual([value]));

  test.each([
    ["1,234", "it may be 1234 (--decimal point) or 1.234 (--decimal comma)"],
    ["1.234", "it may be 1.234 (--decimal point) or 1234 (--decimal comma)"],
    ["0.125", "has more than 2 decimals"],
    ["1,23,4", "is not a number"],
    ["1.2.3", "is not a number"],
    ["(-5)", "is not a number"],
    ["5 BOX", "is not a number"],
    ["50¢", "is not a number"],
    ["#N/A", "is not a number"],
    ["5%", "without the % sign"],
    ["5.00 CR", "a credit or a debit"],
    ["1.23457E+11", "has lost digits"],
  ])("%s is refused", (text, cause) => expect(column("number", [text])).toContain(cause));

  test("a later cell, another column or an option settles the decimal mark", () => {
    expect(column("number", ["1.234", "0,5"])).toEqual(["1234", "0.5"]);
    expect(column("number", ["1,234", "0.5"])).toEqual(["1234", "0.5"]);
    expect(column("number", ["1,234", "0.5", "0,5"])).toContain("ambiguous");
    expect(column("number", ["1.234"], { decimal: "comma" })).toEqual(["1234"]);
    expect(column("number", ["1.5"], { decimal: "comma" })).toContain("cannot be read with --decimal comma");
    const two = ["A", "B"].map((name) => ({ name, kind: "number" }));
    expect(read("A;B\n1.234;2,50\n", {}, two).rows).toEqual([["1234", "2.5"]]);
  });

  test("three decimals, as an export writes them, need no option", () => {
    expect(
      read("A,B\n1.234,\n", {}, [
        { name: "A", kind: "number", places: 3 },
        { name: "B", kind: "text" },
      ]).rows,
    ).toEqual([["1.234", ""]]);
  });
});

describe("dates and times", () => {
  test.each([
    "2024-01-31",
    "2024/1/31",
    "20240131",
    "1/31/2024",
    "31/01/2024",
    "31.1.24",
    "31-Jan-24",
    "31JAN2024",
    "January 31st, 2024",
    "Wednesday, 31 January 2024",
    "31. Januar 2024",
    "31 de enero de 2024",
    "2024-01-31T00:00:00.000Z",
    "1/31/2024 12:00:00 AM",
  ])("%s", (text) => expect(column("date", [text], { firstYear: 1950 })).toEqual(["2024-01-31"]));

  test.each([
    ["01/02/2024", "it may be 2024-01-02 (--dates mdy) or 2024-02-01 (--dates dmy)"],
    ["2023-02-29", "is not a date"],
    ["13/13/2024", "is not a date"],
    ["Jan 2024", "is not a date"],
    ["2024-01-31 09:30", "has a time of day"],
    ["45322", "number for 2024-01-31; if so, use --dates serial"],
  ])("%s is refused", (text, cause) => expect(column("date", [text])).toContain(cause));

  test("another cell or an option settles the order", () => {
    expect(column("date", ["01/02/2024", "13/02/2024"])).toEqual(["2024-02-01", "2024-02-13"]);
    expect(column("date", ["01/02/2024", "2024-02-13"])).toContain("ambiguous");
    expect(column("date", ["01/02/2024"], { dates: "mdy" })).toEqual(["2024-01-02"]);
    expect(column("date", ["24/01/02"], { dates: "ymd", firstYear: 1950 })).toEqual(["2024-01-02"]);
    expect(column("date", ["45322"], { dates: "serial" })).toEqual(["2024-01-31"]);
  });

  test("a short year that is far from the present needs --first-year", () => {
    const year = new Date().getFullYear() - 75;
    const text = `12/31/${String(year).slice(2)}`;
    expect(column("date", [text])).toContain(`may be in ${year} or ${year + 100}`);
    expect(column("date", [text], { firstYear: year - 5 })).toEqual([`${year}-12-31`]);
  });

  test("times and flags", () => {
    expect(column("time", ["9:05", "12:30 am", "1:02:03 PM"])).toEqual(["09:05:00", "00:30:00", "13:02:03"]);
    expect(column("time", ["24:00"])).toContain("is not a time of day");
    expect(column("datetime", ["Jan 31, 2024 2:30 PM"])).toEqual(["2024-01-31 14:30:00"]);
    expect(column("datetime", ["2024-01-31T14:30:00+02:00"])).toContain("has a time zone");
    expect(column("yesno", ["yes", "FALSE", "1", "n"])).toEqual(["Y", "N", "Y", "N"]);
    expect(column("yesno", ["ja", "WAHR", "VRAI", "Sí", "VERDADEIRO"])).toEqual(["Y", "Y", "Y", "Y", "Y"]);
    expect(column("yesno", ["nein", "ONWAAR", "FAUX", "NÃO", "FALSO"])).toEqual(["N", "N", "N", "N", "N"]);
  });
});

describe("faults", () => {
  test("each has its row and column, counting the title and blank rows", () => {
    const text = 'Title\n\nOPENED,CODE,BALANCE\nsoon,A,lots\n\n,"two\nlines",1\n,C,1,2\n,D\n,"E,1\n';
    expect(read(text).faults).toEqual([
      'row 4, column 3 (BALANCE): "lots" is not a number',
      'row 4, column 1 (OPENED): "soon" is not a date, such as 2024-01-31',
      'row 7: column 4 has "2" and no heading; a cell that holds "," needs quotes',
      "row 8: it has 2 cells, not 3, and may be cut short; if the rest are meant to be empty, use --short-rows",
      "row 9: a quote is never closed",
    ]);
  });

  test("a header's unknown, repeated and missing columns", () => {
    expect(read("BALANCE,Fax,balance\n").faults).toEqual([
      expect.stringMatching(/^row 1, column 2: "Fax" is not one of the columns .*--map "Fax=NAME".*--ignore-unknown/),
      "row 1, column 3: column 1 is already BALANCE",
      "row 1: there is no column CODE, which is required",
    ]);
  });

  test("a column too many is left out with a warning, if none is missing", () => {
    const rows = [["A", "", "", ""]];
    expect(read("CODE,FULL_NAME,BALANCE,OPENED,Fax\nA,,,,1\n")).toEqual({
      rows,
      faults: [expect.stringMatching(/^row 1, column 5: warning: "Fax"/)],
    });
    const line = '{"CODE":"A","FULL_NAME":"","BALANCE":null,"OPENED":null,"Fax":1}\n';
    expect(read(line + line, {}, COLUMNS, "jsonl").faults).toEqual([expect.stringMatching(/^line 1: warning: "Fax"/)]);
  });

  test("a record that was sorted above the header is not taken for a title", () => {
    const sorted = "A,Al,1.50\nCODE,FULL_NAME,BALANCE\nD,Di,2\n";
    expect(read(sorted).faults).toEqual([expect.stringMatching(/^row 1: this looks like a record.*--header-row 2/)]);
    expect(read(sorted, { headerRow: 2 })).toEqual({ rows: [["D", "Di", "2"]], faults: [] });
  });

  test("each remedy that a message names works", () => {
    expect(read("No.,Fax\nA,1\n", { map: [["No.", "code"]], ignoreUnknown: true })).toEqual({
      rows: [["A"]],
      faults: [],
    });
    expect(read("CODE,FULL_NAME\nA\n", { shortRows: true }).rows).toEqual([["A", ""]]);
    expect(read("A;Al;1,5\n", { header: false, delimiter: ";" }).rows).toEqual([["A", "Al", "1.5"]]);
    const totalled = "CODE,BALANCE\nA,1\nTotal,1\n";
    expect(read(totalled).faults).toEqual([expect.stringMatching(/^row 3: .*--totals keep or --totals skip/)]);
    expect(read(totalled, { totals: "skip" }).rows).toHaveLength(1);
    expect(read(totalled, { totals: "keep" }).rows).toHaveLength(2);
  });

  test.each([
    ["", "it is empty"],
    ["A1,Al\n", "--no-header"],
    ["PK\x03\x04...", "save the sheet as CSV"],
    ["CODE\n\xc3\xa9\n\xe9\n", "line 2 looks like UTF-8 and line 3 like Windows-1252; say which with --encoding"],
  ])("%j is refused as a whole", (bytes, cause) => expect(() => read(Buffer.from(bytes, "latin1"))).toThrow(cause));

  test("a stray quote does not swallow a large file", () => {
    expect(read(`CODE\n"A\n${"B\n".repeat(600_000)}`).faults).toEqual([
      expect.stringMatching(/^row 2: .*never closed/),
    ]);
  });
});

describe("JSON Lines", () => {
  const readJson = (text) => read(text, {}, COLUMNS, "jsonl");

  test("takes numbers, strings and null", () => {
    expect(readJson('{"code":7,"BALANCE":1e3,"OPENED":null}\r\n\n{"CODE":"B","BALANCE":"(1,5)"}')).toEqual({
      rows: [
        ["7", undefined, "1000", ""],
        ["B", undefined, "-1.5"],
      ],
      faults: [],
    });
  });

  test("keeps the spaces before text, and says so once", () => {
    expect(readJson('{"CODE":" A"}\n{"CODE":" B"}')).toEqual({
      rows: [[" A"], [" B"]],
      faults: ["line 1, CODE: warning: spaces at the start of CODE are kept"],
    });
  });

  test("names each bad line", () => {
    expect(readJson('{"CODE":"A"\n5\n{"CODE":[1]}\n{"CODE":"A","CODE":"B"}\n{"BALANCE":1.234}\n').faults).toEqual([
      expect.stringMatching(/^line 1: this is not JSON/),
      'line 2: "5" is not a JSON object',
      "line 3, CODE: it must be one value, not a list or object",
      'line 4: "CODE" is given twice',
      'line 5, BALANCE: "1.234" has more than 2 decimals',
    ]);
  });
});

describe("cells that start like a formula", () => {
  test.each(["=1+1", "+1", "-A1", "@SUM(A1)", "\t=1", " =1"])("%j gets an apostrophe", (text) => {
    expect([guarded(text, false), guarded(text, true)]).toEqual([`'${text}`, `'${text}`]);
  });

  test("a negative number and an ordinary apostrophe are left alone", () => {
    expect(["-12.50", "'tis"].map((text) => guarded(text, true))).toEqual(["-12.50", "'tis"]);
  });

  test("any text reads back as it was written", () => {
    const folder = folderWith();
    const text = fc.string({ unit: fc.constantFrom(..."=+-@'\" \t\n,;1a") });
    const columns = ["exact", "text", "exact"].map((kind, index) => ({ name: `C${index}`, kind }));
    fc.assert(
      fc.property(fc.array(fc.tuple(text, text), { maxLength: 5 }), (pairs) => {
        const rows = pairs.map(([padded, exact]) => ["key", padded.replace(/ +$/, ""), exact]);
        const lines = rows.map((row) => csvLine(row.map((cell, index) => guarded(cell, index !== 1))));
        expect(read(`C0,C1,C2\n${lines.join("")}`, {}, columns, "csv", folder)).toEqual({ rows, faults: [] });
      }),
      { numRuns: 500 },
    );
  });
});
