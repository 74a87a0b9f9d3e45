import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compileFile, Vocabulary } from "../../../compiler/index.ts";
import { Codec, DEFAULT_SEPARATOR } from "../../../runtime/index.ts";
import { KEYWORDS } from "../../../runtime/keywords/all.ts";
import { describeKeyword } from "../../../runtime/keywords/entry.ts";
import { libraryFolders } from "../../../utils/build/library.mjs";
import { run } from "../../support/basic.ts";
import { furlong } from "../../support/command.ts";
import { iplFile } from "../../support/ipl-file.ts";
import { Keys, Session } from "../../support/session.ts";
import { siteWith, TWO_DISKS } from "./site.ts";

const LONG = Array.from({ length: 70 }, (_, index) => `${index + 1} PRINT ${index + 1}\n`).join("");
const WITH_PRINTER = [...TWO_DISKS, "P1,4,,80,1,4,,printed.txt"];

test("no line of the library has a fault", () => {
  const paths = libraryFolders().flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  const programs = paths.filter((path) => path.endsWith(".bas"));
  expect(programs.length).toBeGreaterThan(21);
  const vocabulary = new Vocabulary(KEYWORDS.map(describeKeyword));
  for (const path of programs) {
    const { lines } = compileFile(readFileSync(path), new Codec(DEFAULT_SEPARATOR), { vocabulary });
    expect(
      lines.filter(({ fault }) => fault).map(({ text }) => text),
      path,
    ).toEqual([]);
  }
});

describe("the menu", () => {
  test.each(["**", "***", "**PSD"])("is %s", (name) => {
    const { output, status } = run(`RUN "${name}"`, { input: "l\n\n*LPSD\n\n12\n\n" });
    expect([status, output.match(/Listed 1 file/g).length]).toEqual([0, 3]);
  });

  test("refuses piped input that has lost its place", () => {
    expect(run('RUN "**"', { input: "Z\nE\n*\nY\n" })).toMatchObject({ status: 1, message: "" });
  });

  test("starts from an IPL line, and goes back on F4 and Escape", async () => {
    const IPLINPUT = iplFile({ ipl: "T0,**PSD" });
    const session = new Session([], { files: { IPLINPUT, LONG } });
    for (const letter of "ABCDEFGHIJKLNOPQRSTX") {
      await session.sees("Choice");
      session.type(letter, Keys.enter);
      await session.sees((screen) => !screen.text.includes("Choice") && /: *$/m.test(screen.text));
      session.type(letter < "K" ? "\x03" : Keys.F4);
    }
    await session.sees("Choice");
    session.type("h", Keys.enter, "long", Keys.enter);
    expect((await session.sees("Enter for more")).text).toContain("00001 PRINT 1");
    session.type(Keys.enter);
    expect((await session.sees("00030 PRINT 30")).text).toContain("D0:LONG");
    session.type(Keys.escape);
    await session.sees("Choice");
    session.type("t", Keys.enter, "nothing", Keys.enter, "LONG", Keys.enter);
    await session.sees(/No file matches nothing[^]*LONG is an ordinary file/);
    session.type(Keys.F4, Keys.F4, "PRINT LEN(OCH); RELEASE", Keys.enter);
    expect((await session.exit).exitCode).toBe(0);
    expect(session.screen.text).toMatch(/^ 0$/m);
  });
});

test("a listing is printed in pages with headings", () => {
  const site = siteWith({ "first/LONG": LONG }, "", WITH_PRINTER);
  expect(site.output("K", ["LONG", "p1"])).toContain("for P1 has 2 pages.");
  const pages = site.text("printed.txt").replaceAll("\r", "").split("\f");
  expect(pages[1]).toMatch(/^List programs .*Page 2\n\nD0:LONG\n-+\n00055 PRINT 55\n/);
  expect(site.use("K", ["LONG", "P9"]).output).toContain("There is no printer P9.");
});

test("a directory goes to the hold queue by default", () => {
  const site = siteWith({ "first/LONG": LONG });
  site.output("A", ["", ""]);
  expect(furlong(["spool", "view", "1"], site.folder).output).toMatch(/D0 +LONG +PROGRAM/);
});

test("another terminal table stays only if it is agreed to", () => {
  const tableAfter = (input) => run('CALL "*NPSD"\nA$ = DSD(FID(0))\nPRINT A$(11, 5)', { input }).output.slice(-6);
  expect(tableAfter("t\nvt220\ny\n\n")).toBe("VT220\n");
  expect(tableAfter("t\nvt220\n\n\n")).toBe("XTERM\n");
});

test("a ghost is started, answered, seen among the tasks, and ended", async () => {
  const JOB = 'OPEN (7) "JOB"\nINPUT "Name? ", N$\nPRINT "Hello, ", N$\nINPUT "More? ", N$\n';
  const site = siteWith({ "first/JOB": JOB });
  const session = new Session(["run", "*GPSD"], { directory: site.folder });
  session.type(Keys.enter, "JOB", Keys.enter, "a", Keys.enter, "Ada", Keys.enter);
  // A ghost on a busy machine may take more than one look.
  const lookAgain = setInterval(() => session.type("l", Keys.enter), 1500);
  await session.sees("More?").finally(() => clearInterval(lookAgain));
  expect(session.screen.text).toContain("Hello, Ada");
  const { output } = furlong(["run", "*MPSD"], site.folder);
  session.type("e", Keys.enter, "y", Keys.enter);
  await session.sees("G0 is not running.");
  expect(output).toMatch(/^G0 .* JOB line 4\n +\(7\) JOB\nFound 3 tasks/m);
});
