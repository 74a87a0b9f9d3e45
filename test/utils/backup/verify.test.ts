import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { FileKeys } from "../../../filesys/stored/key-layout.ts";
import { folder, task } from "../../filesys/support.ts";
import { furlong } from "../../support/command.ts";
import { basic, dataFile, people, spoil, tamper } from "./site.ts";

const PEOPLE = new FileKeys(1);
const PAGE_BYTES = 4096;
const OTHER_FILES = `
INDEXED "SLOTS",10,20,0,0; OPEN (1) "SLOTS"; WRITE (1,IND=2) "two"; WRITE (1,IND=7) "seven"; CLOSE (1)
SERIAL "LOG",10,20,0,0; OPEN (1) "LOG"; LOCK (1); WRITE (1) "one"; WRITE (1) "two"; CLOSE (1)
`;

function site(count = 3) {
  const directory = folder();
  basic(directory, people(count) + OTHER_FILES);
  return directory;
}

const verify = (directory, ...words) => furlong(["file", "verify", ...words], directory);
const nameKey = (name, key) => PEOPLE.sort(1) + name.padEnd(12, "\0") + key;

test("a sound site passes, as a whole or by name, while a task has a file locked", () => {
  const directory = site();
  task(directory).open("PEOPLE").lock();
  expect(verify(directory)).toEqual({
    output: "No damage found in 3 data files, with 7 records.\n",
    message: "",
    status: 0,
  });
  expect(verify(directory, "LOG").output).toBe("No damage found in 1 data file, with 2 records.\n");
  expect(verify(directory, "./LOG").output).toBe("No damage found in 1 data file, with 2 records.\n");
  expect(verify(directory, "LOST")).toMatchObject({ status: 1, message: expect.stringContaining("named LOST") });
});

describe("secondary keys", () => {
  test.each([
    ["one is missing", (writer) => writer.remove(nameKey("Name 8997", "P1002")), 'it lacks record "P1002"'],
    ["one is extra", (writer) => writer.put(nameKey("Nobody", "P9999"), ""), "it has 4 keys for 3 records"],
  ])("are rebuilt when %s", (_, change, fault) => {
    const directory = site();
    tamper(directory, change);
    expect(verify(directory)).toMatchObject({
      status: 1,
      message: `PEOPLE: sort NAME: ${fault}\nOnly secondary keys are damaged in PEOPLE: add --rebuild.\n`,
    });
    expect(verify(directory, "--rebuild")).toMatchObject({
      status: 0,
      output: expect.stringContaining("were rebuilt"),
    });
    const byName = 'OPEN (1) "PEOPLE"\nWHILE 1\nREAD (1,SRT="NAME",END=*BREAK) K$\nPRINT K$\nWEND';
    expect(basic(directory, byName)).toBe("P1003\nP1002\nP1001\n");
  });

  test("are rebuilt when their bytes have changed", () => {
    const directory = site();
    spoil(directory, nameKey("Name 8997", "P1002"));
    expect(verify(directory).message).toContain("add --rebuild");
    expect(verify(directory, "--rebuild").status).toBe(0);
  });

  test("are not rebuilt under a task that has the file open", () => {
    const directory = site();
    task(directory).open("PEOPLE");
    expect(verify(directory, "PEOPLE", "--rebuild")).toMatchObject({
      status: 1,
      message: expect.stringContaining("were not rebuilt"),
    });
  });
});

test.each([
  [
    "a changed byte",
    (at) => spoil(at, "Street 1002"),
    /^PEOPLE: after record "P1001", a record in .* fails its checksum/,
  ],
  [
    "a lost record",
    (at) => tamper(at, (writer) => writer.remove(`${PEOPLE.sort(0)}P1002`)),
    /^PEOPLE: it should have 3 records, and 2 can be read/,
  ],
  [
    "a lost record number",
    (at) => tamper(at, (writer) => writer.remove(PEOPLE.number(0))),
    /^PEOPLE: record "P1001" cannot be found by its number/,
  ],
  [
    "a gap in a SERIAL file",
    (at) => tamper(at, (writer) => writer.remove(new FileKeys(3).number(0))),
    /^LOG: record 0 is missing/,
  ],
  [
    "a file that has left the list",
    (at) => tamper(at, (writer) => writer.remove("\x01SLOTS")),
    /^.furlong: it should have/,
  ],
  ["a store cut to nothing", (at) => truncateSync(dataFile(at)), /data.mdb has been cut short/],
  ["a store cut at a page", (at) => truncateSync(dataFile(at), 3 * PAGE_BYTES), /data.mdb has been cut short/],
])("%s is reported, is not hidden by --rebuild, and is not backed up", (_, damage, fault) => {
  const directory = site();
  const backup = join(folder(), "backup");
  damage(directory);
  for (const words of [
    ["file", "verify", "--rebuild"],
    ["backup", backup],
  ]) {
    expect(furlong(words, directory)).toMatchObject({ status: 1, message: expect.stringMatching(fault) });
  }
  expect(readdirSync(join(backup, ".."))).toEqual([]);
});

describe("a broken tree", () => {
  /** A restored store was written once, so each of its pages is in use. */
  function compactSite() {
    const [original, place] = [site(300), folder()];
    furlong(["backup", join(place, "backup")], original);
    furlong(["restore", "backup", "site"], place);
    const directory = join(place, "site");
    const bytes = readFileSync(dataFile(directory));
    const at = bytes.indexOf("Street 1150");
    return { directory, bytes, page: at - (at % PAGE_BYTES), backup: join(place, "backup") };
  }
  // A page has a head of 24 bytes, and then the offsets of its entries, in the order of their keys.
  const OFFSETS = 24;

  test("that crashes lmdb is reported as damage, and the other files are still checked", () => {
    const { directory, bytes, page, backup } = compactSite();
    const earlier = readFileSync(backup);
    // The first entry starts with the length of its value, which now reaches far past the end of the file.
    bytes.writeUInt32LE(0x1000000, page + OFFSETS + bytes.readUInt16LE(page + OFFSETS));
    bytes.write("SEVEN", bytes.indexOf("seven"));
    writeFileSync(dataFile(directory), bytes);
    const { message, status } = verify(directory);
    expect(status).toBe(1);
    expect(message).toMatch(/^PEOPLE: reading it crashed lmdb \(SIG\w+\).*\nSLOTS: .*fails its checksum/);
    expect(furlong(["backup", backup], directory)).toMatchObject({
      status: 1,
      message: expect.stringContaining("crashed"),
    });
    expect(readFileSync(backup).equals(earlier)).toBe(true);
  });

  test("that has a blank page is blamed on that page's file alone", () => {
    const { directory, bytes } = compactSite();
    const at = bytes.indexOf(nameKey("Name 8849", "P1150"), 0, "latin1");
    const page = at - (at % PAGE_BYTES);
    writeFileSync(dataFile(directory), bytes.fill(0, page, page + PAGE_BYTES));
    expect(verify(directory).message).toMatch(/^PEOPLE: .*\nDamaged: PEOPLE\. .*\n$/);
  });

  test("that has its keys out of order is reported", () => {
    const { directory, bytes, page } = compactSite();
    const [second, third] = [page + OFFSETS + 2, page + OFFSETS + 4];
    const swapped = bytes.readUInt16LE(second);
    bytes.writeUInt16LE(bytes.readUInt16LE(third), second);
    bytes.writeUInt16LE(swapped, third);
    writeFileSync(dataFile(directory), bytes);
    expect(verify(directory)).toMatchObject({ status: 1, message: expect.stringMatching(/out of order|by its key/) });
  });
});
