// What WARN, REFUSE and `furlong check` put on standard error.
import { expect, test } from "vitest";
import { folderWith } from "../support/basic.ts";
import { furlong } from "../support/command.ts";
import { Keys, Session } from "../support/session.ts";

test("a warning and an untrapped refusal are only their text", () => {
  const folder = folderWith({ P: 'PRINT "out"\nWARN "caf" + $E9$\nCALL "Q"', Q: 'REFUSE "No" + $0A$ + "way" + $1B$' });
  expect(furlong(["run", "P"], folder)).toEqual({ output: "out\n", message: "café\nNo\nway$1B$\n", status: 1 });
});

test("on a terminal, a warning waits until the task ends", async () => {
  const session = new Session(["run", "P"], { files: { P: 'WARN "careful"\nINPUT "Ready? ", A$' } });
  await session.sees("Ready?");
  expect(session.output).not.toContain("careful");
  session.type(Keys.enter);
  await session.sees("careful");
});

test("check finds the faults of record verbs and of a format's attributes", () => {
  const folder = folderWith({
    "F.format": 'check="P::NONE" after="P::OK" lines=F\nCO text 2 key\nN number 2 key refers=GONE before="free text"',
    "F.link": "sort N = N",
    "G.format": "CO text 2 key",
    "P.bas": `OK: ENTER %RECORD
READ LINK %G
PRINT FOUND(%F, "A", 1, 2)
PRINT MISSING(%F, %F.N)
SCAN %F, SRT="M"
SCAN %F, "A", TO="9"
REMOVE LINK %F, "A"
SCAN %F, 1, SRT="N"
READ LINK %RECORD, %RECORD.COMPANY
FORMAT INCLUDE "%" + %F.CO, OPT="ALIAS=%LINE"
WRITE LINK %LINE`,
  });
  const { findings } = JSON.parse(furlong(["check", "--json", "."], folder).output);
  expect(findings.map(({ file, line, cause }) => `${file}:${line}: ${cause}`)).toEqual([
    "P.bas:2: there is no link G: no disk has the file G.link, which may be empty",
    "P.bas:3: the key of F has 2 part(s), not 3: CO, N",
    "P.bas:4: the key part F.CO is a string, not a number",
    'P.bas:5: the link F has no sort "M"; it has N',
    "P.bas:6: the key part F.N is a number, not a string",
    "P.bas:7: the key of F has 2 part(s), not 1: CO, N",
    'F.format:1: check="P::NONE": there is no label NONE',
    'F.format:3: refers="GONE": there is no link GONE: no disk has the file GONE.link, which may be empty',
  ]);
});
