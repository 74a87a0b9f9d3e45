import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { openStore } from "../../../filesys/store/store-folder.ts";
import { furlong } from "../../support/command.ts";

export function put(site, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(site, name)), { recursive: true });
    writeFileSync(join(site, name), contents);
  }
  return site;
}

export const iplFile = (...disks) =>
  [
    `CNF 1,${disks.length + 1},1,100`,
    "PTN 1,100000",
    ...disks.map((disk, number) => `DEV D${number},1,,,,,,${disk}`),
    "DEV T0,5,,,,,,tty",
    "IPL 1,2,T0",
    "END\n",
  ].join("\n");

/** Runs BASIC in a site, and gives what it prints. */
export function basic(site, source) {
  const program = join(put(mkdtempSync(join(tmpdir(), "furlong-program-")), { P: source }), "P");
  const { output, message, status } = furlong(["run", program], site);
  rmSync(dirname(program), { recursive: true });
  expect({ message, status }).toEqual({ message: "", status: 0 });
  return output;
}

/** PEOPLE, the store's first file, has the keys P1001 onward, and a sort on its second field. */
export const people = (count) => `
MSORT "PEOPLE",[1:1:5],"NAME":[2:1:12],0,60,0,0
OPEN (1) "PEOPLE"
FOR I=1001 TO ${1000 + count}
  WRITE (1) "P"+STR(I),"Name "+STR(9999-I),"Street "+STR(I)
NEXT I
CLOSE (1)
`;

export const dataFile = (site) => join(site, ".furlong/data.mdb");

/** Changes a store's entries behind the back of its files. */
export function tamper(site, change) {
  const store = openStore(site);
  try {
    store.update(change);
  } finally {
    store.close();
  }
}

/** Changes the last byte of `text` wherever the data file has it, old copies of its page included. */
export function spoil(site, text) {
  const bytes = readFileSync(dataFile(site), "latin1");
  expect(bytes).toContain(text);
  writeFileSync(dataFile(site), bytes.replaceAll(text, `${text.slice(0, -1)}~`), "latin1");
}
