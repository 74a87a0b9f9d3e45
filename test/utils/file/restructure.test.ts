import { expect, test } from "vitest";
import { CUSTOMER, customers, HEADER, ROWS, siteWith } from "./site.ts";

const OPEN = 'FORMAT INCLUDE #CUSTOMER; OPEN (1,OPT="DLINK") "CUSTOMER"\n';

function changed(...pairs: string[][]) {
  const site = customers();
  site.write({
    "CUSTOMER.format": pairs.reduce((text, [from, to]) => text.replace(from, to), CUSTOMER["CUSTOMER.format"]),
  });
  return site;
}

test("the error for a changed format names the command that mends it", () => {
  const site = changed(
    ["CODE text 4", "ZONE text 1 default=N\nCODE text 6"],
    ["number 9.2", "number 6.3*2 type=3"],
    ["OPENED date", "OPENED date type=6"],
  );
  expect(site.basic(OPEN)).toContain("furlong file restructure CUSTOMER");
  expect(site.refused("import CUSTOMER -", "CODE\nC3\n")).toContain("furlong file restructure CUSTOMER");
  expect(site.ok("export CUSTOMER")).toBe(HEADER + ROWS);

  expect(site.ok("restructure CUSTOMER")).toBe("Restructured 2 records of CUSTOMER.\n");
  const show = 'PRINT #CUSTOMER.ZONE,#CUSTOMER.CODE,#CUSTOMER.BALANCE(1),#CUSTOMER.BALANCE(2)," ",#CUSTOMER.OPENED';
  expect(site.basic(`${OPEN}PRINT LKY(1,SRT="NAME"); READ (1,KEY="A1    ") #CUSTOMER; ${show}`)).toBe(
    "Zoë, €      \nNA1    -1234.5 0 01312024\n",
  );
  expect(site.ok("restructure CUSTOMER")).toBe("CUSTOMER already suits its format.\n");
});

test("it lists what would be lost, and loses it only when told", () => {
  const site = changed(["text 12", "text 4"], ["number 9.2", "number 9"], ["TERMS text 2 default=30", ""]);
  const before = site.ok("export CUSTOMER --as dump");
  expect(site.refused("restructure CUSTOMER").split("\n")).toEqual([
    'TERMS: 2 values, first in record "A1  ": the format no longer has this element',
    'NAME: 1 value, first in record "A1  ": "Zoë, €" does not fit: it takes up to 4 characters',
    expect.stringMatching(/^BALANCE: 1 value, first in record "A1  ": "-1234.50" does not fit/),
    expect.stringMatching(/^CUSTOMER was not changed.*--allow-loss$/),
    "",
  ]);
  expect(site.ok("export CUSTOMER --as dump")).toBe(before);
  expect(site.ok("restructure CUSTOMER --allow-loss")).toContain("Lost TERMS: 2 values");
  expect(site.ok("export CUSTOMER")).toBe('CODE,NAME,BALANCE,OPENED\nA1,"Zoë,",-1235,2024-01-31\nB2,\'=1+1,0,\n');
});

test("--rename keeps an element's values", () => {
  const site = changed(["TERMS", "DAYS"]);
  expect(site.refused("restructure CUSTOMER --rename TERM=DAYS")).toContain("no element TERM");
  site.ok("restructure CUSTOMER --rename terms=days");
  expect(site.ok("export CUSTOMER")).toBe(HEADER.replace("TERMS", "DAYS") + ROWS);
});

test("two records never become one, even when loss is allowed", () => {
  const site = changed(["CODE text 4", "CODE text 1"]);
  site.ok("import CUSTOMER - --fields", `RECORD\n${"A2".padEnd(33)}\n`);
  expect(site.refused("restructure CUSTOMER --allow-loss")).toBe(
    'CUSTOMER: record "A2  ": once converted, CUSTOMER already has the key "A"\n1 error, so CUSTOMER was not changed\n',
  );
});

test("it follows a link's new sorts", () => {
  const site = customers();
  site.write({ "CUSTOMER.link": "sort NAME = NAME\nsort TERMS = TERMS descending\n" });
  expect(site.basic(OPEN)).toContain("furlong file restructure CUSTOMER");
  site.ok("restructure CUSTOMER");
  expect(site.basic(`${OPEN}READ (1,SRT="TERMS") #CUSTOMER; PRINT #CUSTOMER.CODE`)).toBe("B2  \n");
});

test("a file that was not made through a link needs --from, and keeps its keys", () => {
  const setup = 'DIRECT "F",2,0,4,0,0; OPEN (1) "F"; WRITE RECORD (1,KEY="K") "ab12"';
  const site = siteWith({ "OLD.format": "A text 2\nN text 2", "F.format": "N number 5.1\nA text 3" }, setup);
  expect(site.refused("restructure F")).toContain("--from FORMAT");
  site.ok("restructure F --from OLD");
  expect(site.ok("export F")).toBe("RECORD_KEY,N,A\nK,12.0,ab\n");
});
