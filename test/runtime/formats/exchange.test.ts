import { describe, expect, test } from "vitest";
import { withFormat } from "./support.ts";

const ORDER = `ITEM-CODE text 8 heading="Item Code"
QUANTITY number 3
PRICE number 8.2*2
ORDERED date
AT time
PHONE phone*2 heading="Supplier Contacts"
RUSH yesno`;

const FILL =
  '#F.ITEM-CODE="A&B", #F.QUANTITY=2, #F.PRICE(2)=.5, #F.ORDERED=DTN("060708","MMDDYY"), #F.AT=.999999, ' +
  '#F.PHONE(1)="8885551111", #F.PHONE(2)="5552222", #F.RUSH="Y"';

const literal = (text: string) => `"${text.replaceAll('"', '""')}"`;
const tff = (...operands: string[]) => `TFF("#F",${operands.map(literal).join(",")})`;

describe("TFF's output", () => {
  test.each([
    [
      ["XO"],
      "<ITEM_CODE>A&B</ITEM_CODE><QUANTITY>2</QUANTITY><ORDERED>06/07/08</ORDERED><AT>23:59:59</AT>" +
        "<PHONE>888 555-1111</PHONE><RUSH>Y</RUSH>",
    ],
    [
      ["ORDERED".padEnd(20) + "ITEM-CODE", "XO, C, D, E"],
      "<ORDERED>06/07/2008</ORDERED><Item_Code>A&amp;B</Item_Code>",
    ],
    [["ITEM-CODE", "XOe"], "<ITEM_CODE>A&ampB</ITEM_CODE>"],
    [["ITEM-CODE NONE", "XOR/&B/+/V"], "<ITEM_CODE>A+</ITEM_CODE>"],
    [["PHONE(2)", "XOVD"], "<Supplier_Contacts OC=2>    555-2222</Supplier_Contacts>"],
    [["PRICE", "XOY"], "<PRICE>0.00</PRICE>"],
    [["PRICE", "XOS"], "<PRICE/>"],
    [["XOQ"], "ERR=17"],
    [
      ["JO"],
      '{ "ITEM_CODE": "A&B", "QUANTITY": 2, "PRICE": [0.00, 0.50], "ORDERED": "06/07/08", "AT": "23:59:59", ' +
        '"PHONE": ["888 555-1111", "    555-2222"], "RUSH": "Y" }',
    ],
    [["PRICE(ALL) RUSH", "JOVB"], '{ "PRICE_OC2": 0.50, "RUSH": true }'],
    [
      ["PRICE (ALL)".padEnd(25) + "ITEM-CODE", "JOWSYD"],
      '{ "PRICE_OC1": "0.00", "PRICE_OC2": "0.50", "Item_Code": "A&B" }',
    ],
    [["ORDERED AT", "DM=DD-MON-YYYY|TM=HH:MI PM", "JOVM"], '{ "ORDERED": "07-JUN-2008", "AT": "11:59 PM" }'],
    [["ORDERED", "DM=YY|OM=YYYY [ORDERED]", "JOM"], '{ "ORDERED": "2008" }'],
    [["DM=YY|DM=MM", "JOM"], "ERR=17"],
    [["OM=YY[RUSH]", "JOM"], "ERR=17"],
    [["OM=YY[NONE]", "JOM"], "ERR=163"],
  ])("for %j is %s", (operands, expected) => expect(withFormat(ORDER, tff(...operands), FILL)).toBe(expected));

  test.each([
    ["JO", "", "{}"],
    ["JOUY", "", '{ "T": null, "D": null, "N_OC": 0 }'],
    ["JOuY", "", '{ "T": "", "D": null, "N_OC": 0 }'],
    ["JO", "#F.T=$8022$", '{ "T": "\\u20ac\\"" }'],
    ["JO", 'SET CMASK ".=,"', "ERR=17"],
  ])("%s after %j is %s", (option, setup, expected) => {
    expect(withFormat("T text 2\nD date\nN-OC number 1", tff(option), setup)).toBe(expected);
  });
});

describe("TFF's input", () => {
  test.each(["X", "J"])("takes back what %sO gave", (language) => {
    const setup = `${FILL}; #F.AT=.5, #F.PRICE(2)=0, #F.PHONE(2)=""; B$=#F, T$=TFF("#F","${language}OD"); FORMAT INIT #F`;
    expect(withFormat(ORDER, `TFF("#F",T$,"${language}ID"),#F=B$`, setup)).toBe(" 1");
  });

  test.each([
    [["<r><ORDERED DM=YYYYMMDD>20080607</ORDERED><X>1</X></r>", "XI"], "#F.ORDERED", " 733202"],
    [
      ["<PRICE OC=2>1.5</PRICE><RUSH>N</RUSH>", "PRICE(2)", "XIVL"],
      "#F.PRICE(2),#F.RUSH",
      "<updatelist>PRICE(2)</updatelist> 1.5 ",
    ],
    [["<ITEM_CODE>a&lt;b</ITEM_CODE>", "XIE"], "#F.ITEM-CODE", "a<b     "],
    [
      ["<ORDERED>06/07/08</ORDERED><QUANTITY>1234</QUANTITY>", "XIL"],
      "#F.QUANTITY",
      `<ERR>167QUANTITY</ERR><updatelist>${"ORDERED".padEnd(20)}</updatelist> 0`,
    ],
    [
      ['{"PRICE":[1,"2.5"],"RUSH":false}', "JILV"],
      "#F.PRICE(2),#F.RUSH",
      '{ "update-list": ["PRICE(1)", "PRICE(2)", "RUSH"] } 2.5N',
    ],
    [['{"ORDERED":"07-JUN-2008"}', "DM=DD-MON-YYYY", "JIM"], "#F.ORDERED", " 733202"],
    [['{"ITEM_CODE":"\\u20ac"}', "JI"], "ASC(#F.ITEM-CODE)", " 128"],
    [
      ['{"PRICE_OC1":"x","PRICE_OC3":1,"QUANTITY":4}', "JIN"],
      "#F.QUANTITY",
      '{ "PRICE(3)": 165 }{ "PRICE(1)": 167 } 4',
    ],
    [["{ }", "JIL"], '""', '{ "update-list": [] }'],
    [['{"QUANTITY":4', "JI"], "#F.QUANTITY", '{ "error": 20 } 0'],
  ])("of %j", (operands, expression, expected) => {
    expect(withFormat(ORDER, `${tff(...operands)},${expression}`)).toBe(expected);
  });
});
