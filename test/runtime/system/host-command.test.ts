import { chmodSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, run } from "../../support/basic.ts";
import { furlong } from "../../support/command.ts";
import { iplFile } from "../../support/ipl-file.ts";

test("a command's output comes between what was printed before and after it, in UTF-8", () => {
  const folder = folderWith({ "MAIN.bas": '10 PRINT "A"; SYSTEM "echo "+$80$+"; pwd"; PRINT "B"' });
  expect(furlong(["run", "MAIN"], folder).output).toBe(`A\n€\n${realpathSync(folder)}\nB\n`);
});

test.each([
  ['"true"', " 0 0"],
  ['"exit 3"+$0000$', " 3 0"],
  ['"kill -TERM $$"', " 143 15"],
])("TCB(8) and TCB(9) after SYSTEM %s", (command, output) => {
  expect(run(`10 SYSTEM "exit 9"; SYSTEM ${command}; PRINT TCB(8), TCB(9),`).output).toBe(output);
});

test("a zero byte inside a command is refused", () => {
  expect(run('10 SYSTEM "true"+$00$+"x"').error).toBe(17);
});

test("with no command it starts the user's shell", () => {
  const folder = folderWith({ "MAIN.bas": "10 SYSTEM; PRINT TCB(8)" });
  const options = { input: "echo inside; exit 4\n", env: { SHELL: "/bin/sh" } };
  expect(furlong(["run", "MAIN"], folder, options).output).toBe("inside\n 4\n");
});

test("an interrupt while a command runs leaves the task running", () => {
  const folder = folderWith({ "MAIN.bas": '10 SYSTEM "kill -INT $PPID"; PRINT "STILL HERE"' });
  expect(furlong(["run", "MAIN"], folder)).toMatchObject({ output: "STILL HERE\n", status: 0 });
});

test("PRM SYSTEM= runs in place of the shell", () => {
  const folder = folderWith({
    IPLINPUT: iplFile({ prm: ["SYSTEM=./guard"] }),
    guard: '#!/bin/sh\necho "barred: $# $2"; exit 5',
    "MAIN.bas": '10 SYSTEM "echo ran"; SYSTEM; PRINT TCB(8)',
  });
  expect(furlong(["run", "MAIN"], folder).message).toMatch(/ERR=13.*guard cannot be run.*EACCES/);
  chmodSync(join(folder, "guard"), 0o755);
  expect(furlong(["run", "MAIN"], folder).output).toBe("barred: 2 echo ran\nbarred: 0 \n 5\n");
});
