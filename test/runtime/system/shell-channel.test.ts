import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../support/basic.ts";

const open = (command) => `10 OPEN (1,OPT="SHELL") "${command}"\n`;
const READ_ALL = '80 READ (1,END=90) A$; PRINT "[",A$,"]",; GOTO 80\n90 PRINT TCB(8),';

test.each([
  ["printf 'a b\\r\\n\\nlast'", "", "[a b][][last] 0"],
  ["exit 6", "", " 6"],
  ["ls", "", "[MAIN.bas] 0"],
  ["printf '\\342\\202\\254\\n\\351\\n'", "", "[€][é] 0"],
  ["sort", '20 WRITE (1) "pear","fig"; PRINT (1) "app",; PRINT (1) "le"\n', "[apple][fig][pear] 0"],
  ["echo early", "20 DIM X$(60000); FOR I=1 TO 20; PRINT (1) X$; NEXT I\n", "[early] 0"],
  ["echo 12.5; echo x", "20 READ (1) N; PRINT N*2,\n", " 25[x] 0"],
  ["printf 'a\\303\\251b\\n'", "20 READ (1,SIZ=2) A$; PRINT A$,\n", "a[éb] 0"],
  ["printf '\\303\\251\\nrest'", "20 READ RECORD (1,SIZ=3) A$; PRINT HTA(A$),\n", "C3A90A[rest] 0"],
])("reading %s", (command, before, output) => {
  expect(run(open(command) + before + READ_ALL)).toMatchObject({ output, message: "" });
});

test("a command that is only written to runs at CLOSE, or when the task ends", () => {
  const { folder, output } = run(
    `${open("cat >one; exit 2")}20 PRINT (1) $80$; WRITE RECORD (1) $80$; CLOSE (1); PRINT TCB(8)\n` +
      '30 OPEN (2,OPT="SHELL") "cat one >two"; RELEASE',
  );
  expect(output).toBe(" 2\n");
  expect(readFileSync(join(folder, "two")).toString("hex")).toBe("e282ac0a80");
});

test.each([
  ["echo a", '20 READ (1) A$; PRINT (1) "late"', 13],
  ["true", '20 READ (1,KEY="A") A$', 17],
  ["yes 2>/dev/null", "20 READ (1) A$", 33],
])("%s, then %s", (command, statements, error) => {
  expect(run(open(command) + statements).error).toBe(error);
});
