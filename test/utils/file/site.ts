// A folder with data files, the `furlong file` command, and BASIC to look at the result.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { type Files, folderWith, run, writeFiles } from "../../support/basic.ts";
import { furlong } from "../../support/command.ts";

export const CUSTOMER = {
  "CUSTOMER.format": "CODE text 4 key upper\nNAME text 12\nBALANCE number 9.2\nOPENED date\nTERMS text 2 default=30\n",
  "CUSTOMER.link": "sort NAME = NAME\n",
};
export const HEADER = "CODE,NAME,BALANCE,OPENED,TERMS\n";
export const ROWS = 'A1,"Zoë, €",-1234.50,2024-01-31,10\nB2,\'=1+1,0.00,,30\n';

export function siteWith(files: Files = {}, setup?: string) {
  const folder = folderWith(files);
  const site = {
    folder,
    file: (words: string, input?: string) => furlong(["file", ...words.split(" ")], folder, { input }),
    /** The output of a command that must succeed. */
    ok(words: string, input?: string) {
      const { output, message, status } = site.file(words, input);
      expect({ message, status }).toEqual({ message: "", status: 0 });
      return output;
    },
    /** The message of a command that must fail. */
    refused(words: string, input?: string) {
      const { message, status } = site.file(words, input);
      expect(status).toBe(1);
      return message;
    },
    basic(source: string) {
      const { output, message } = run(source, { folder });
      return output + message;
    },
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    write: (more: Files) => writeFiles(folder, more),
  };
  if (setup !== undefined) expect(site.basic(setup)).toBe("");
  return site;
}

export function customers(files: Files = {}) {
  const site = siteWith({ ...CUSTOMER, ...files });
  site.ok("import CUSTOMER -", HEADER + ROWS);
  return site;
}
