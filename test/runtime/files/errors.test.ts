import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith, run } from "../../support/basic.ts";
import { ENVIRONMENT, FURLONG } from "../../support/command.ts";

/** Channel 1 is a DIRECT file with the key "A", and channel 2 an INDEXED file. "MULTI" and "LINES" are closed. */
const SETUP = `
  10 DIRECT "KEYED",2,0,8,0,0; INDEXED "SLOTS",2,8,0,0; MSORT "MULTI",[1:1:2],0,8,0,0; SERIAL "LINES",1,1,0,0
  20 OPEN (1) "MULTI"; WRITE (1) "A"; CLOSE (1); OPEN (1) "KEYED"; OPEN (2) "SLOTS"; WRITE (1,KEY="A") "X"`;

test.each([
  [-1, 'OPEN (3,OPT="DDE") "SERVER"'],
  [171, 'OPEN (3,OPT="DLINK|CREATE,DISK=D0") "KEYED"'],
  [0, "LOCK (0)"],
  [0, 'INITFILE "KEYED"'],
  [0, 'RENAME "KEYED","OTHER"'],
  [0, "DISABLE 0"],
  [0, 'CLOSE (0); DISABLE 0; SORT "NEW",1,0,0,0'],
  [0, "CLOSE (0); DISABLE 0; RESERVE 0"],
  [1, 'READ (1,KEY="A") A$,B$'],
  [1, 'WRITE RECORD (2) "NO SEP"; READ (2,IND=0) A$'],
  [1, 'WRITE (2) "12345678"'],
  [2, "K$=KEY(1)"],
  [2, "N=IND(1)"],
  [2, "READ (2,IND=2)"],
  [10, 'OPEN (3) ""'],
  [10, 'DIM N$(65,"N"); TEXT N$'],
  [11, 'READ (1,KEY="B")'],
  [11, 'EXTRACT (1,KEY="B")'],
  [12, 'ERASE "NONE"'],
  [12, 'INITFILE "NONE"'],
  [12, 'ADD "NONE"'],
  [12, 'X$=FST("/no/such/file",0)'],
  [12, 'TEXT "KEYED"'],
  [12, 'SORT "D0",1,0,0,0'],
  [12, 'RENAME "MULTI","KEYED"'],
  [13, 'WRITE (1) "NO KEY"'],
  [13, 'OPEN (3) "LINES"; WRITE (3) "UNLOCKED"'],
  [13, "K$=KEY(9)"],
  [13, "K$=KEY(2)"],
  [13, "K$=FKY(0)"],
  [13, 'DROP "KEYED"'],
  [13, 'TRANSACTION BEGIN,OPT="READ"; WRITE (1,KEY="B")'],
  [14, 'OPEN (1) "MULTI"'],
  [14, "K$=PKY(9)"],
  [14, "K$=LKY(9)"],
  [14, "LOCK (9)"],
  [14, "LOCK (1); LOCK (1)"],
  [14, "UNLOCK (1)"],
  [14, "ENABLE 0"],
  [14, "CLOSE (0); DISABLE 0; DISABLE 0"],
  [17, 'READ (2,KEY="A")'],
  [17, 'SORT "NEW",1,0,5,0'],
  [17, 'OPEN (3,DEV="80") "KEYED"'],
  [17, 'OPEN (3,OPT="DISK=D5") "KEYED"'],
  [17, 'OPEN (3,OPT="WHAT") "KEYED"'],
  [17, 'OPEN (3,SEP="") "KEYED"'],
  [17, 'ADDSORT "LINES",[1:1],0'],
  [17, 'TEXT "PLAIN"; INITFILE "PLAIN"'],
  [17, 'FILE "SHORT"'],
  [17, "X$=XFD(1,7)"],
  [17, 'LOG OPEN "LOG","APPEND"'],
  [26, 'READ (1,KEY="A") N'],
  [41, 'OPEN (32765) "KEYED"'],
  [41, 'OPEN (3,ISZ=0) "SLOTS"'],
  [41, "READ (2,IND=-1)"],
  [41, 'DIRECT "NEW",145,0,8,0,0'],
  [41, 'DIRECT "NEW",1,0,3,0,0'],
  [41, 'INDEXED "NEW",0,8,0,0'],
  [41, 'SERIAL "NEW",16777216,8,0,0'],
  [41, 'SORT "NEW",1,0,36,0'],
  [41, `SET PREFIX "${"A ".repeat(21)}"`],
  [46, 'READ (1,KEY="ABC")'],
  [50, 'REMSORT "MULTI",SRT="0"'],
  [51, `MSORT "NEW",${"[1:1],".repeat(17)}0,8,0,0`],
  [52, `TISAM "NEW",${"[1:1],".repeat(17)}1,8,0,0`],
  [53, `ADDSORT "MULTI",${"[1:1]+".repeat(16)}[1:1],0`],
  [54, 'MSORT "NEW",[1:1]:"D",0,8,0,0'],
  [55, `ADDSORT "MULTI","${"N".repeat(21)}":[1:1],0`],
  [56, 'ADDSORT "MULTI",[256:1:1],0'],
  [57, 'ADDSORT "MULTI",[1:1]:"X",0'],
  [58, 'ADDSORT "MULTI",[2:1:1],0'],
  [61, "TRANSACTION BEGIN; TRANSACTION BEGIN"],
  [61, "TRANSACTION BEGIN; LOG CLOSE"],
  [62, "ROLLBACK"],
  [63, 'TRANSACTION BEGIN; COMMIT; LOG OPEN "LOG","REWIND"'],
])("error %i from %s", (code, statements) => {
  const { error, message } = run(`${SETUP}\n30 ${statements}`);
  expect([error, message]).toEqual([code, expect.stringContaining("00030")]);
});

test("PRM LOCKBYCHANNEL keeps the task out of a file that it has locked", () => {
  const program = `${SETUP}\n30 LOCK (1); OPEN (3) "KEYED"`;
  expect([run(program).error, run(program, { flags: ["LOCKBYCHANNEL"] }).error]).toEqual([undefined, 0]);
});

test("writes outlast an untrapped error, and an open transaction does not", () => {
  const { folder } = run(`${SETUP}\n30 TRANSACTION BEGIN; WRITE (1,KEY="B"); PRINT 1/0`);
  expect(run('10 OPEN (1) "KEYED"; PRINT LKY(1)', { folder }).output).toBe("A\n");
});

test.each([
  ["while it runs", 30_000, ""],
  ["as it ends", 300, "; RELEASE"],
])("a batch that cannot be stored stops the task %s, past its traps and before its output", (_title, count, ending) => {
  const program = `10 SETERR 90; DIRECT "BIG",8,0,2000,0,0; OPEN (1) "BIG"; DIM R$(2000,"X")
    20 FOR I=1 TO ${count}; WRITE RECORD (1,KEY=STR(I)) R$; NEXT I; PRINT "DONE"${ending}
    30 END
    90 PRINT "TRAPPED"`;
  const command = ["-c", `trap "" XFSZ; ulimit -f 600; exec "$0" "$1" run MAIN.bas`, process.execPath, FURLONG];
  const cwd = folderWith({ "MAIN.bas": program });
  const { stdout, stderr, status } = spawnSync("sh", command, { cwd, env: ENVIRONMENT, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr.match(/the latest writes to BIG were not stored/g)).toHaveLength(1);
  expect(stderr).not.toContain("    at ");
});
