import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../support/basic.ts";

const INSTALLED = "utils/library/files/UTILITY_ERASE.bas";

test.each(["*EPSD", "UTILITY_ERASE", "UTILITY_ERASE.bas"])("the site's %s comes before the library's", (name) => {
  expect(run('CALL "*EPSD"', { files: { [name]: 'PRINT "ours"' } }).output).toBe("ours\n");
});

test("formats are sought in the library too", () => {
  expect(run("FORMAT INCLUDE #UTILITIES\nPRINT LEN(#UTILITIES.TITLE)").output).toBe(" 60\n");
});

test.each(["SAVE", "SAVE PGN", 'SAVE "*EPSD"', 'SAVE "*EPSD",100,0,0', 'PSAVE PWD="WORD"'])(
  "%s of an installed program makes the site's own copy",
  (command) => {
    const before = readFileSync(INSTALLED, "utf8");
    const input = `LOAD "*EPSD"\n3 PRINT "ours"; END\n${command}\nEND\nRUN "*EPSD"\n`;
    const { output, folder } = run("", { atConsole: true, input });
    expect(output).toContain("ours\n");
    expect(readdirSync(folder).sort()).toEqual(["MAIN.bas", "UTILITY_ERASE"]);
    expect(readFileSync(INSTALLED, "utf8")).toBe(before);
  },
);

test("the library cannot be saved into by its path", () => {
  const path = join(process.cwd(), INSTALLED);
  expect(run(`LOAD SOURCE "${path}", A$[ALL]\nSAVE SOURCE "${path}", A$[ALL]`).error).toBe(13);
});
