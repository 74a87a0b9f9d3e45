import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FileKeys } from "../../../filesys/stored/key-layout.ts";
import { folder } from "../../filesys/support.ts";
import { furlong } from "../../support/command.ts";
import { basic, dataFile, people, spoil, tamper } from "./site.ts";

const PAGE_BYTES = 4096;
const file = (site, ...words) => furlong(["file", ...words], site);

function siteWith(source) {
  const site = folder();
  basic(site, source);
  return site;
}

/** Salvages a file and puts it back. Gives the losses, and the rows that the file then has. */
function mend(site, name) {
  const { message, status } = file(site, "salvage", name, "saved.dump");
  expect(status).toBe(1);
  expect(file(site, "import", name, "saved.dump", "--replace").status).toBe(0);
  expect(file(site, "verify").status).toBe(0);
  return { losses: message.split("\n").slice(0, -3), rows: file(site, "export", name).output.split("\n").slice(1, -1) };
}

test("verify points to salvage, which names the lost records and keeps those around them", () => {
  const site = siteWith(people(4));
  spoil(site, "Street 1001");
  spoil(site, "Street 1003");
  expect(file(site, "verify").message).toContain("furlong file salvage");
  expect(mend(site, "PEOPLE")).toEqual({
    losses: ['PEOPLE: record "P1001" is lost', 'PEOPLE: record "P1003" is lost'],
    rows: ["P1002,Name 8997,Street 1002", "P1004,Name 8995,Street 1004"],
  });
});

test.each([
  ['DIRECT "F",4,0,20,0,0', 'KEY="K"+STR(I)', '"K1"', ["K0,Value 0", "K2,Value 2"]],
  ['INDEXED "F",20,20,0,0', "IND=5*I", "5", ["0,Value 0", "10,Value 2"]],
  ['SERIAL "F",20,20,0,0', "ERR=*NEXT", "1", ["0,Value 0", "1,Value 2"]],
])("%s loses only its damaged record", (definition, option, lost, rows) => {
  const site = siteWith(
    `${definition}\nOPEN (1) "F"; LOCK (1)\nFOR I=0 TO 2; WRITE (1,${option}) "Value "+STR(I); NEXT I`,
  );
  spoil(site, "Value 1");
  expect(mend(site, "F")).toEqual({ losses: [`F: record ${lost} is lost`], rows });
});

test("a record whose number is lost is found by its key, even beyond a damaged record", () => {
  const site = siteWith(people(3));
  tamper(site, (writer) => writer.remove(new FileKeys(1).number(2)));
  spoil(site, "Street 1001");
  expect(mend(site, "PEOPLE")).toEqual({
    losses: ['PEOPLE: record "P1001" is lost'],
    rows: ["P1002,Name 8997,Street 1002", "P1003,Name 8996,Street 1003"],
  });
});

test("a record that has left no trace is counted", () => {
  const site = siteWith(people(2));
  const keys = new FileKeys(1);
  tamper(site, (writer) => [keys.number(0), `${keys.sort(0)}P1001`].forEach((key) => writer.remove(key)));
  expect(mend(site, "PEOPLE")).toEqual({
    losses: ["PEOPLE: 1 record cannot be found"],
    rows: ["P1002,Name 8997,Street 1002"],
  });
});

test("a blank page, as a bad sector leaves, costs only the records that were on it", () => {
  const site = join(folder(), "site");
  // A restored store has one copy of each page.
  furlong(["backup", `${site}.backup`], siteWith(people(300)));
  furlong(["restore", `${site}.backup`, site], folder());
  const bytes = readFileSync(dataFile(site));
  const page = Math.floor(bytes.indexOf("Street 1150") / PAGE_BYTES) * PAGE_BYTES;
  // Byte 20 of a page has twice its number of entries. A split leaves traces of later ones behind.
  const count = bytes.readUInt16LE(page + 20) / 2;
  const traces = bytes.toString("latin1", page, page + PAGE_BYTES).match(/(?<=Street )\d{4}/g)!;
  writeFileSync(dataFile(site), bytes.fill(0, page, page + PAGE_BYTES));
  expect(file(site, "salvage", "PEOPLE", "saved.dump").message.split("\n").slice(0, -2)).toEqual([
    ...traces
      .sort()
      .slice(0, count)
      .map((number) => `PEOPLE: record "P${number}" is lost`),
    `Saved ${300 - count} records of PEOPLE to saved.dump.`,
  ]);
});

test("a sound file gives the same dump as an export, and no file is overwritten", () => {
  const site = siteWith(people(3));
  expect(file(site, "salvage", "PEOPLE", "saved.dump").status).toBe(0);
  expect(readFileSync(join(site, "saved.dump"), "latin1")).toBe(file(site, "export", "PEOPLE", "--as", "dump").output);
  writeFileSync(join(site, "notes"), "mine");
  expect(file(site, "salvage", "PEOPLE", "notes")).toMatchObject({
    status: 1,
    message: expect.stringMatching(/exists/),
  });
  expect(readdirSync(site).filter((name) => !name.startsWith("."))).toEqual(["notes", "saved.dump"]);
});

test("verify does not take a store that it cannot open for a damaged one", () => {
  const site = siteWith(people(1));
  const bytes = readFileSync(dataFile(site));
  tamper(site, (writer) => writer.put("\x00version", "999"));
  expect(file(site, "verify")).toMatchObject({ status: 1, message: expect.stringMatching(/\nNot checked, [^\n]*\n$/) });
  writeFileSync(dataFile(site), bytes.subarray(0, 100));
  expect(file(site, "verify").message).toContain("Restore a backup");
});
