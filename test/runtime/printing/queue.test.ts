// The hold queue and the PDF printer, from BASIC and from the shell.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../support/basic.ts";
import { furlong } from "../../support/command.ts";
import { contents, jobsIn, printersOf, runWith } from "./site.ts";

const REPORT = `OPEN (1,TITLE="Aged debts, März") "LP"
PRINT (1) 'FF',"Café",'CR',"____",@(6),'G1','LF'
PRINT (1) "Total",'FF','FF',"Last",'FF'
JOB=SPOOLJOB(1); CLOSE (1)
`;

test("a program lists and views the jobs that LP has held", () => {
  const { output } = run(
    Buffer.from(`${REPORT}OPEN (1,OPT="SPOOL") ""
READ (1) NUMBER,TITLE$,STATE$,PAGES,PRINTER$,WHEN$,TASK$,*,CAUSE$
PRINT NUMBER,"|",TITLE$,"|",STATE$,PAGES,"|",PRINTER$,LEN(WHEN$),"|",TASK$,"|",CAUSE$
OPEN (2,OPT="SPOOL") STR(JOB)
WHILE 1
  READ (2,END=*BREAK) LINE$,PAGE
  PRINT PAGE,":",LINE$
WEND
READ (2,IND=2) LINE$
PRINT LINE$`),
  );
  expect(output).toBe(" 1|Aged debts, März|HELD 2|LP 16|T0|\n 1:Café  |\n 1:\n 1:Total\n 2:Last\nTotal\n");
});

test("a program reprints, saves and deletes a job, whose number is not used again", () => {
  const { folder, message } = runWith(
    ["P1,4,,,,4,,out"],
    `${REPORT}SPOOL PRINT JOB,"P1"\nSPOOL SAVE JOB,ARG(1)+"/aged.pdf"\nSPOOL DELETE JOB\nOPEN (1) "HOLD"\nPRINT (1) "A"`,
  );
  expect(message).toBe("");
  expect(contents(folder, "out")).toBe("\fCafé\r____  │\r\n\r\nTotal\f\fLast\f\r\n");
  expect(contents(folder, "aged.pdf")).toMatch(/^%PDF-.*%%EOF\n$/s);
  expect(jobsIn(folder)).toMatchObject([{ number: 2, title: "MAIN", printer: "HOLD" }]);
});

test.each([
  ["SPOOL DELETE 7", 11],
  ['OPEN (1,OPT="SPOOL") "7"', 11],
  ['OPEN (1,OPT="SPOOL") "../x"', 17],
  ["SPOOL PRINT JOB", 17],
  ['SPOOL PRINT JOB,"P9"', 12],
  ['SPOOL SAVE JOB,"no/such.pdf"', 12],
  ['SPOOL SAVE JOB,""', 10],
  ["PRINT SPOOLJOB(0)", 17],
])("%s is error %i, and the job stays", (statement, number) => {
  const { error, folder } = run(Buffer.from(REPORT + statement));
  expect([error, jobsIn(folder)[0].state]).toEqual([number, "held"]);
});

test("a page ends after 66 lines, with or without a form feed", () => {
  const { folder } = run(`10 OPEN (1) "LP"; FOR I=1 TO 133; PRINT (1) I; IF I=66 THEN PRINT (1) 'FF',\n20 NEXT I`);
  expect(
    printersOf(folder)
      .view(1)
      .map((page) => [page[0], page.length]),
  ).toEqual([
    [" 1", 66],
    [" 67", 66],
    [" 133", 1],
  ]);
});

test("an old program keeps its file called PDF, and its variables called SPOOL and SPOOLJOB", () => {
  const source = '10 OPEN (1) "PDF"; READ (1) A$; SPOOL=1; DIM SPOOLJOB(2); PRINT A$,SPOOL,SPOOLJOB(1)';
  expect(run(source, { files: { PDF: "mine\n" } }).output).toBe("mine 1 0\n");
});

test("a PDF that cannot be written is an error, and the job is kept", () => {
  const { error, folder } = run('10 OPEN (1,FILE="no/such.pdf") "PDF"; PRINT (1) "A"; CLOSE (1)');
  expect([error, jobsIn(folder)[0].state]).toEqual([12, "failed"]);
});

test("the shell lists, views, saves, reprints and deletes", () => {
  const { folder } = runWith(["P1,4,,,,1,,cat > out"], REPORT);
  const spool = (...words: string[]) => furlong(["spool", ...words], folder);
  expect(spool().output).toMatch(/^Job +State +Pages +Printer.*\n1 +held +2 +LP .* Aged debts, März\n$/);
  expect(spool("view", "1").output).toBe("Café  │\n\nTotal\n\fLast\n");
  expect(spool("pdf", "1").output).toBe("Aged-debts-März-1.pdf\n");
  expect(existsSync(join(folder, "Aged-debts-März-1.pdf"))).toBe(true);
  expect(spool("print", "1", "P1").status).toBe(0);
  expect(contents(folder, "out")).toContain("Total");
  expect(spool("delete", "1", "2")).toMatchObject({
    status: 1,
    message: "furlong: there is no job 2 in the hold queue\n",
  });
  expect(spool("delete", "one").status).toBe(2);
  expect(JSON.parse(spool("list", "--json").output)).toMatchObject([{ number: 1, state: "printed" }]);
  spool("delete", "1");
  expect(spool().output).toBe("The hold queue is empty.\n");
});

describe.runIf(spawnSync("pdftotext", ["-v"]).status === 0)("as poppler reads it, a PDF", () => {
  function wordsOf(statements: string, option = "") {
    const { folder } = run(Buffer.from(`10 OPEN (1,OPT="${option}",FILE="a.pdf") "PDF"; ${statements}`));
    const html = execFileSync("pdftotext", ["-bbox", join(folder, "a.pdf"), "-"], { encoding: "utf8" });
    const pages = [...html.matchAll(/<page width="(.*?)" height="(.*?)"/g)].map((page) => page.slice(1).map(Number));
    const found = html.matchAll(/<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g);
    const words = [...found].map(([, left, top, right, bottom, text]) => ({
      text,
      left: +left,
      top: +top,
      right: +right,
      bottom: +bottom,
    }));
    return { pages, words, bytes: contents(folder, "a.pdf", "latin1") };
  }

  test("has the accents, the bold and the pages", () => {
    const { pages, words, bytes } = wordsOf(`PRINT (1) "Éœ€ß ",'BOLDON',"bold",'FF',"(next)\\"`);
    expect(words.map(({ text }) => text)).toEqual(["Éœ€ß", "bold", "(next)\\"]);
    expect(pages).toHaveLength(2);
    expect(bytes).toContain("/Courier-Bold");
  });

  test.each([
    [80, "", [612, 792]],
    [132, "", [792, 612]],
    [255, "", [792, 612]],
    [80, "TABLE=A4", [595.28, 841.89]],
  ])("fits %i columns and 66 lines inside its margins %s", (columns, option, size) => {
    const { pages, words } = wordsOf(`DIM A$(${columns},"x"); FOR I=1 TO 66; PRINT (1) A$; NEXT I`, option);
    expect([pages, words.length]).toEqual([[size], 66]);
    expect(
      Math.min(words[0].left, words[0].top, size[0] - words[65].right, size[1] - words[65].bottom),
    ).toBeGreaterThan(20);
  });

  test("under EXACT has ten columns and six lines to the inch", () => {
    const { words } = wordsOf(`PRINT (1) "A",'LF','LF','LF','LF','LF','LF',@(70),"B"`, "EXACT");
    expect(words[0].left).toBeCloseTo(18);
    expect(words[1].left - words[0].left).toBeCloseTo(7 * 72);
    expect(words[1].top - words[0].top).toBeCloseTo(72);
  });

  test("goes to a printer whose table asks for one", () => {
    const files = { "printers/P1.printer": "like PDF" };
    const { folder } = runWith(["P1,4,,,,1,,pdftotext - out"], '10 OPEN (1) "P1"; PRINT (1) "INVOICE"', files);
    expect(contents(folder, "out").trim()).toBe("INVOICE");
  });
});
