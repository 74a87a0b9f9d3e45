import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { folderWith, run } from "../../support/basic.ts";
import { iplFile } from "../../support/ipl-file.ts";

/** The utilities must work under the PRMs that change how called programs behave. */
const STRICT = ["VAR-NOTSET-ERR", "EDITPUBLICS"];

export const TWO_DISKS = ["D0,1,,,,,,first", "D1,1,,,,,,second", "T0,7,,,,,,tty", "G0,8"];

/** A site whose disks are the folders `first` and `second`. */
export function siteWith(files = {}, setup = "", dev = TWO_DISKS) {
  const folder = folderWith({ IPLINPUT: iplFile({ dev }), "first/.keep": "", "second/.keep": "", ...files });
  const site = {
    folder,
    /** Runs BASIC that must succeed, and gives its output. */
    basic(source) {
      const { output, message } = run(source, { folder });
      expect(message).toBe("");
      return output;
    },
    /** Runs a utility by its letter, with a line of input for each answer, after the statements in `before`. */
    use(letter, answers, before = "") {
      const input = answers.map((answer) => `${answer}\n`).join("");
      return run(`${before}\nRUN "*${letter}PSD"`, { folder, input, flags: STRICT });
    },
    /** The same, for a run that must succeed. */
    output(letter, answers) {
      const { output, message, status } = site.use(letter, answers);
      expect({ message, status }, output).toEqual({ message: "", status: 0 });
      return output;
    },
    text: (path) => readFileSync(join(folder, path), "utf8"),
    ordinaryFiles: (disk) => readdirSync(join(folder, disk)).filter((name) => !name.startsWith(".")),
    /** Stored files too. */
    names: (disk) =>
      site
        .basic(`OPEN (1) "${disk}"\nWHILE 1\nREAD (1, END=*BREAK) N$\nPRINT N$\nWEND`)
        .split("\n")
        .filter((name) => /^[^.]/.test(name)),
  };
  if (setup !== "") site.basic(setup);
  return site;
}
