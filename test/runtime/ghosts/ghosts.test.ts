import { readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { releaseGhost, Roster } from "../../../runtime/index.ts";
import { folderWith, run } from "../../support/basic.ts";
import { furlong } from "../../support/command.ts";
import { iplFile } from "../../support/ipl-file.ts";
import { Keys, Session } from "../../support/session.ts";

const IPLINPUT = iplFile({ dev: ["D0,1,,,,,,.", "G0,8", "G1,8", "T0,7,,,,,,tty", "P1,4,,,,4,,out"] });

/** No ghost outlives the test. */
function siteWith(programs: Record<string, string>, systemFiles: object = { IPLINPUT }) {
  const folder = folderWith({ ...systemFiles, ...programs });
  onTestFinished(() => ["G0", "G1"].forEach((id) => releaseGhost(new Roster(folder), id)));
  return folder;
}

function outputOf(programs: Record<string, string>, systemFiles?: object) {
  const { output, message } = furlong(["run", "MAIN"], siteWith(programs, systemFiles));
  return output + message;
}

test("a task answers a ghost's INPUTs and reads what it prints, to its end", () => {
  const output = outputOf({
    MAIN: `10 START 1,"ADDER","G0"; OPEN (1) "G0"; READ (1) PROMPT$; WRITE (1) 2,40; PRINT (1) "A",$0A8A$
20 READ (1) SUM,HEX$,ID$; READ RECORD (1) RECORD$; X$=XFD(1,1); PRINT PROMPT$,SUM," ",HEX$," ",ID$," ",HTA(RECORD$+X$(1,3))
30 READ (1,END=40) MORE$; PRINT MORE$
40 PRINT "ended",LEN(TSK(2)); WRITE (1,ERR=50) "late"
50 PRINT ERR`,
    ADDER: '10 INPUT "Add:",A,B,C$; PRINT A+B; WRITE (0) HTA(C$),FID(0); WRITE RECORD (0) $000AFF$',
  });
  expect(output).toBe("Add: 42 410A8A G0 000AFF084730\nended 0\n 0\n");
});

test.each(['"G0"', '"","G0"'])("START 1,%s leaves the ghost in console mode, where it takes commands", (names) => {
  const output = outputOf({
    MAIN: `10 START 1,${names}; OPEN (1) "G0"; READ (1) A$; WRITE (1) "10 PRINT 6*7","RUN"; READ (1) B$,C$
20 WRITE (1) "PRINT 1/0"; READ (1) D$; PRINT A$,B$,C$,D$(1,7),LEN(TSK(2)); RELEASE "G0"; PRINT LEN(TSK(2))`,
  });
  expect(output).toBe("READY 42READY*ERR 40 6\n 0\n");
});

test("a folder with no IPL file has ghosts too, and their output is not lost when it outruns the reader", () => {
  const programs = {
    MAIN: '10 START 1,"LOUD","G1"; OPEN (1) "G1"\n20 READ (1,END=30) A$; N=N+LEN(A$); GOTO 20\n30 PRINT N',
    LOUD: "10 DIM A$(60000); FOR I=1 TO 50; PRINT A$; NEXT I",
  };
  expect(outputOf(programs, {})).toBe(" 3000000\n");
});

test("TIM= limits a wait at either end, and one channel has the ghost", () => {
  const output = outputOf({
    MAIN: `10 START 1,"SLOW","G0"; OPEN (1) "G0"; READ (1) A$; PRINT A$; READ (1,TIM=0,ERR=20) A$; END
20 PRINT ERR; OPEN (2,ERR=30) "G0"; END
30 PRINT ERR`,
    SLOW: '10 INPUT (0,TIM=0,ERR=20) A$\n20 PRINT "timed out",ERR; INPUT A$',
  });
  expect(output).toBe("timed out 0\n 0\n 0\n");
});

test.each(["GOTO 30", "WAIT 100", "INPUT A$", "DIM A$(60000); PRINT A$; GOTO 30", 'SYSTEM "sleep 5"'])(
  "RELEASE ends a ghost at %s, keeps its writes, undoes its transaction and frees its id",
  (statement) => {
    const output = outputOf({
      MAIN: `10 DIRECT "F",1,0,9,0,0; OPEN (2) "F"; START 1,"BUSY","G1"; OPEN (1) "G1"; READ (1) A$
20 PRINT HTA(TSK(2)); START 1,ERR=30,"BUSY","G1"; END
30 PRINT ERR; RELEASE "G1"; RELEASE "G1"; LOCK (2); PRINT LEN(TSK(2)),FKY(2),LKY(2); START 1,"IDLE","G1"`,
      BUSY: `10 OPEN (1) "F"; WRITE (1,KEY="A") 1; TRANSACTION BEGIN; WRITE (1,KEY="B") 2; PRINT "ready"\n30 ${statement}`,
      IDLE: "10 END",
    });
    expect(output).toBe("000000004731\n 0\n 0AA\n");
  },
);

test("a ghost outlives its starter, and its untrapped error is found afterwards", () => {
  const folder = siteWith({
    MAIN: '10 START 1,"FAULTY","G0"',
    POKE: '10 OPEN (1) "G0"; WRITE (1) 0; READ (1,END=20) A$\n20 END',
    FAULTY: "10 INPUT N\n20 PRINT 1/N",
  });
  furlong(["run", "MAIN"], folder);
  expect(furlong(["run", "POKE"], folder).message).toBe("");
  expect(furlong(["tasks"], folder).output).toMatch(/^No task is on.\n\n.*ghosts.log:\n .* G0 FAULTY:2: ERR=40 /);
});

test.each([
  ['START 1,"MAIN","T0"', 0],
  ['START 1,"MAIN","T1"', 17],
  ['START 1,"MAIN","G2"', 17],
  ['START 1,"MAIN"', 17],
  ['START 1,"NONE","G0"', 12],
  ['START 1,BNK=0,"MAIN","G0"', 41],
  ['START 1,BNK=2,"MAIN","G0"', 33],
  ['RELEASE "T1"', 13],
  ['OPEN (1,DEV="80") "G0"', 17],
  ["PRINT TSK(4)", 41],
  ["PRINT TSK(-1)", 41],
])("%s is error %i", (statement, number) => expect(run(`10 ${statement}`, { files: { IPLINPUT } }).error).toBe(number));

test("TSK lists the devices, this task and the terminals", () => {
  const output = outputOf({
    MAIN: '10 START 1,"ASK","G1"; OPEN (1) "G1"; READ (1) A$; PRINT HTA(TSK(0)),$0A$,HTA(TSK(1)),$0A$,A$,"|"',
    ASK: "10 PRINT TSK(3); INPUT A$",
  });
  expect(output).toBe("473030000000473132000000543032000000503130000000\n000000015430\nT0  |\n");
});

test("Escape stops a wait for a ghost", async () => {
  const directory = siteWith({
    MAIN: '10 SETESC 20; START 1,"MUTE","G0"; OPEN (1) "G0"; PRINT "Waiting"; READ (1) A$\n20 PRINT "Escaped"',
    MUTE: "10 INPUT A$",
  });
  const session = new Session(["run", "MAIN"], { directory });
  await session.sees("Waiting");
  session.type(Keys.escape);
  expect((await session.sees("Escaped")).text).toContain("Waiting");
});

test("furlong tasks shows programs, locks, printers and who waits for whom", async () => {
  const folder = siteWith({
    MAIN: `10 DIRECT "CUST",4,0,9,0,0; INDEXED "CTL",5,9,0,0; OPEN (1) "CUST"; WRITE (1,KEY="C100") 1; CLOSE (1)
20 START 1,"EDIT","G0"; OPEN (1) "G0"; READ (1) A$; START 1,"POST","G1"`,
    EDIT: '10 CALL "FORM"',
    FORM: `10 OPEN (1) "CUST"; EXTRACT (1,KEY="C100") A; OPEN (2) "CTL"; LOCK (2); EXTRACT (2,IND=3); OPEN (3) "P1"
20 INPUT "Name",A$`,
    POST: '10 OPEN (7) "CUST"; TRANSACTION BEGIN\n20 EXTRACT (7,KEY="C100") A\n30 GOTO 30',
  });
  const tasks = () => furlong(["tasks"], folder).output.replace(/(?<=^G\d) .*\d\d:\d\d/gm, "");
  furlong(["run", "MAIN"], folder);
  await expect.poll(tasks, { timeout: 20_000 }).toContain("blocked");
  expect(tasks().split("\n").slice(1)).toEqual([
    "G0  waiting  FORM line 20, from EDIT",
    '      at INPUT "Name",A$',
    '      (1) CUST, holds key "C100"',
    "      (2) CTL, locked, holds record 3",
    "      (3) P1",
    "G1  blocked  POST line 20",
    '      at EXTRACT (7,KEY="C100") A',
    "      in a transaction, which holds every record that it has extracted or changed",
    '      (7) CUST, waits for key "C100", held by G0',
    "",
  ]);
  expect(furlong(["tasks", "--release", "G0"], folder).status).toBe(0);
  await expect
    .poll(tasks, { timeout: 20_000 })
    .toMatch(/Program\nG1  running  POST line 30\n.*\n.*holds key "C100"\n$/);
  expect(furlong(["tasks", "--release", "G0"], folder).status).toBe(2);
});

test("furlong tasks names the transaction that a task waits for", async () => {
  const folder = siteWith({
    MAIN: '10 DIRECT "F",1,0,9,0,0; START 1,"FIRST","G0"; OPEN (1) "G0"; READ (1) A$; START 1,"SECOND","G1"',
    FIRST: '10 OPEN (1) "F"; TRANSACTION BEGIN; WRITE (1,KEY="A") 1; WRITE (1,KEY="B") 1; INPUT "Sure?",A$',
    SECOND: '10 OPEN (1) "F"; WRITE (1,KEY="A") 2',
  });
  furlong(["run", "MAIN"], folder);
  await expect
    .poll(() => furlong(["tasks"], folder).output, { timeout: 20_000 })
    .toMatch(/F, waits for .*, held by task G0 /);
});

test("a plain run, furlong tasks and a stray furlong ghost leave nothing in the folder", () => {
  const folder = folderWith({ MAIN: "10 WAIT 0; PRINT 1" });
  furlong(["run", "MAIN"], folder);
  expect(furlong(["tasks", "--json"], folder).output).toBe("[]\n");
  expect(furlong(["ghost", "G0", "MAIN"], folder)).toMatchObject({ status: 2, output: "" });
  expect(readdirSync(folder)).toEqual(["MAIN"]);
});
