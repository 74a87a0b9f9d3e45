// Each way to a printer, and what becomes of a job when it fails.
import { execFileSync, spawn } from "node:child_process";
import { constants, closeSync, existsSync, openSync, readdirSync, readSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, run } from "../../support/basic.ts";
import { ENVIRONMENT, FURLONG, furlong } from "../../support/command.ts";
import { Keys, Session } from "../../support/session.ts";
import { contents, jobsIn, printersOf, runWith, siteWith } from "./site.ts";

const TWO_LINES = '10 OPEN (1) "LP"; PRINT (1) "ONE"; PRINT (1) "TWO"; CLOSE (1)';

test.each([
  ["a device", "0,,./out", "ONE\r\nTWO\r\n", ""],
  ["a pipe", "1,,cat > out", "ONE\r\nTWO\r\n", "old"],
  ["a temporary file", '3,,cat - "$FURLONG_FILE" > out', "ONE\r\nTWO\r\nONE\r\nTWO\r\n", "old"],
  ["an appended file", "4,,out", "oldONE\r\nTWO\r\n", "old"],
])("%s has the job when CLOSE returns, and the queue does not", (_, fields, expected, before) => {
  const { folder, message } = runWith([`LP,4,,,,${fields}`], `${TWO_LINES}; SYSTEM "cd "+ARG(1)+"; cp out seen"`, {
    out: before,
  });
  expect(message).toBe("");
  expect(contents(folder, "seen")).toBe(expected);
  expect(readdirSync(join(folder, ".furlong-spool"))).toEqual(["next"]);
});

test("a pipe gets each line before the job is closed, and more than a pipe holds", () => {
  const { folder, message } = runWith(
    ["LP,4,,,,1,,read line; touch first; wc -l > count"],
    `10 OPEN (1) "LP"; PRINT (1) "ONE"; SYSTEM "cd "+ARG(1)+"; timeout 20 sh wait.sh || touch late"
20 DIM A$(100); FOR I=1 TO 2000; PRINT (1) A$; NEXT I`,
    { "wait.sh": "until test -e first; do sleep .01; done" },
  );
  expect([message, existsSync(join(folder, "late"))]).toEqual(["", false]);
  expect(Number(contents(folder, "count"))).toBe(2000);
});

test("opening and closing a printer runs nothing and leaves no job", () => {
  const { folder } = runWith(["P1,4,,,,1,,touch ran"], '10 OPEN (1) "P1"; OPEN (2) "LP"; OPEN (3) "PDF"');
  expect(readdirSync(folder).filter((name) => name !== ".furlong-tasks")).toEqual(["IPLINPUT", "MAIN.bas"]);
});

test("a title reaches the command as text", () => {
  const title = "a; touch x $(touch y) `touch z` 'q";
  const printer = `P1,4,,,,3,,printf '%s|' "$FURLONG_TITLE" $FURLONG_PRINTER $FURLONG_JOB $FURLONG_TASK > out`;
  const { folder } = runWith([printer], `10 OPEN (1,TITLE="${title}") "P1"; PRINT (1) "A"`);
  expect(contents(folder, "out")).toBe(`${title}|P1|1|T0|`);
  expect(["x", "y", "z"].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});

test("DEV= changes a printer for one OPEN, even without its last comma", () => {
  const { folder, output } = runWith(
    ["P0,4,,,,4,,usual"],
    `10 OPEN (1,DEV="3,,1,5cat>other") "P0"; PRINT (1) "ABC"; PRINT (1,ERR=20) "ABCD"; END
20 PRINT ERR; CLOSE (1); OPEN (1) "P0"; PRINT (1) "ABCD"`,
  );
  expect([output, contents(folder, "other"), contents(folder, "usual")]).toEqual([" 1\n", "ABC\r\n", "ABCD\r\n"]);
});

test("PRM SYSTEM= bars a command in DEV=, but not one in the IPL file", () => {
  const { folder, error } = run('10 OPEN (1) "P1"; PRINT (1); CLOSE (1); OPEN (1,DEV=",,,,cat>b") "P1"; PRINT (1)', {
    files: { IPLINPUT: siteWith(["P1,4,,,,3,,cat>a"], ["SYSTEM=/bin/false"]) },
  });
  expect([error, existsSync(join(folder, "a")), existsSync(join(folder, "b"))]).toEqual([0, true, false]);
});

test.each([
  ["1,,echo no such queue >&2; exit 3", "ended with status 3 (no such queue)"],
  ["3,,no-such-command", "ended with status 127"],
  ["3,1,sleep 60", "did not finish in 1 s"],
])("the command of %s fails, and the whole job is kept", (fields, cause) => {
  const { folder, error, message } = runWith([`LP,4,,,,${fields}`], TWO_LINES);
  expect(error).toBe(0);
  expect(message).toContain(`printer LP failed: its command ${cause}`);
  expect(message).toContain("the hold queue keeps job 1");
  expect(jobsIn(folder)).toMatchObject([{ state: "failed", printer: "LP", cause: expect.stringContaining(cause) }]);
  expect(printersOf(folder).view(1)).toEqual([["ONE", "TWO"]]);
});

test("a missing device is refused by OPEN, which leaves it unlocked", () => {
  const source = '10 OPEN (1,ERR=20) "LP"\n20 T$=TSK(0); PRINT ERR," ",T$(7,3)';
  expect(runWith(["LP,4,,,,0,,./nothing"], source).output).toBe(" 12 LP0\n");
});

test("a stalled device times out, and RETRY prints each line once", () => {
  const folder = folderWith({ IPLINPUT: siteWith(["LP,4,,,,0,1,./port"]) });
  execFileSync("mkfifo", [join(folder, "port")]);
  const reader = openSync(join(folder, "port"), constants.O_RDONLY | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(reader));
  const { output } = run(
    `10 OPEN (1) "LP"; DIM A$(94); FOR I=1 TO 1000; PRINT (1,ERR=30) I:"0000",A$; NEXT I; END
30 PRINT ERR; SYSTEM "cd ${folder}; head -c 60000 port > start"; TRIES=TRIES+1; IF TRIES=1 THEN RETRY`,
    { folder },
  );
  const rest = Buffer.alloc(65_536);
  const lines = (contents(folder, "start") + rest.toString("latin1", 0, readSync(reader, rest))).trim().split(/ *\r\n/);
  expect(output).toBe(" 0\n");
  expect(lines.map(Number)).toEqual(Array.from({ length: 1000 }, (_, index) => index + 1));
  expect(jobsIn(folder)).toEqual([]);
});

describe("Escape interrupts a wait for a stalled printer", () => {
  async function escapingTo(routine) {
    const directory = folderWith({
      IPLINPUT: siteWith(["LP,4,,,,0,60,./port"]),
      P: `10 SETESC 30; OPEN (1) "LP"; DIM A$(94); FOR I=1 TO 1000; PRINT (1) I:"0000",A$; NEXT I; END\n30 ${routine}`,
    });
    execFileSync("mkfifo", [join(directory, "port")]);
    const reader = openSync(join(directory, "port"), constants.O_RDONLY | constants.O_NONBLOCK);
    onTestFinished(() => closeSync(reader));
    const session = new Session(["run", "P"], { directory });
    await expect.poll(() => furlong(["tasks"], directory).output, { timeout: 20_000 }).toContain(" waiting ");
    session.type(Keys.escape);
    expect((await session.exit).exitCode).toBe(0);
    return { directory, reader };
  }

  test("and RETURN prints each line once", async () => {
    const { directory, reader } = await escapingTo('SYSTEM "head -c 60000 port > start"; RETURN');
    const rest = Buffer.alloc(65_536);
    const printed = contents(directory, "start") + rest.toString("latin1", 0, readSync(reader, rest));
    expect(
      printed
        .trim()
        .split(/ *\r\n/)
        .map(Number),
    ).toEqual(Array.from({ length: 1000 }, (_, index) => index + 1));
    expect(jobsIn(directory)).toEqual([]);
  });

  test("and CLOSE keeps the job", async () => {
    const { directory } = await escapingTo("CLOSE (1)");
    expect(jobsIn(directory)).toMatchObject([{ state: "failed", cause: "the wait for the printer was interrupted" }]);
  });
});

test.runIf(existsSync("/dev/full"))("a device that refuses a line is reported once, and the line is kept", () => {
  const { folder, output, message } = runWith(
    ["LP,4,,,,0,,full"],
    '10 OPEN (1) "LP"; PRINT (1,ERR=20) "ONE"; END\n20 PRINT ERR; CLOSE (1)',
  );
  expect([output, message, jobsIn(folder)[0].state]).toEqual([" 0\n", "", "failed"]);
  expect(printersOf(folder).view(1)).toEqual([["ONE"]]);
});

/** Runs the command until it has printed something. */
async function started(program: string, folder: string) {
  const child = spawn(process.execPath, [FURLONG, "run", program], { cwd: folder, env: ENVIRONMENT });
  onTestFinished(() => void child.kill("SIGKILL"));
  await new Promise((resolve) => child.stdout.once("data", resolve));
  return () => new Promise((resolve) => child.once("exit", resolve).kill("SIGKILL"));
}

test("a printer is one task's until that task dies, unless it is shared; its job is then incomplete", async () => {
  const folder = folderWith({
    IPLINPUT: siteWith(["P1,4,,,0,4,,one", "P2,4,,,1,4,,two"]),
    HOLDER: '10 OPEN (1) "P1"; OPEN (2) "P1"; CLOSE (2); OPEN (2) "P2"; PRINT (1) "HALF"; INPUT "ready",A$',
    OTHER: '10 T$=TSK(0); PRINT T$(7,3),T$(13,3); OPEN (2) "P2"; OPEN (1) "P1"',
  });
  const kill = await started("HOLDER", folder);
  expect(furlong(["run", "OTHER"], folder)).toMatchObject({
    output: "P12P20\n",
    message: expect.stringMatching(/ERR=0.*P1 is in use/),
  });
  expect(furlong(["spool", "delete", "1"], folder).message).toBe("furlong: job 1 is still open in task T0\n");
  await kill();
  expect(furlong(["run", "OTHER"], folder)).toMatchObject({ output: "P10P20\n", status: 0 });
  expect(jobsIn(folder)).toMatchObject([{ state: "incomplete" }]);
  expect(printersOf(folder).view(1)).toEqual([["HALF"]]);
});

test("a record is stored before the line that follows it is printed", () => {
  const folder = folderWith({
    IPLINPUT: siteWith(["LP,4,,,,1,,sh crash.sh"]),
    "crash.sh": "read task; kill -9 $task",
    PAY: `10 DIRECT "CHECKS",4,0,20,0,0; OPEN (1) "CHECKS"; OPEN (2) "LP"; OPEN (3,OPT="SHELL") "echo $PPID"; READ (3) P$
20 WRITE (1,KEY="1001") "PAID"; PRINT (2) P$,'BO',$0A$,'EO'; WAIT 30`,
    AUDIT: '10 OPEN (1) "CHECKS"; READ (1,KEY="1001") A$; PRINT A$',
  });
  expect(furlong(["run", "PAY"], folder).status).toBeNull();
  expect(furlong(["run", "AUDIT"], folder).output).toBe("PAID\n");
});

test("a slave printer needs a terminal, and prints through it between 'PS' and 'PE'", async () => {
  const files = { IPLINPUT: siteWith(["LP,4,,,,2,,tty"]), P: '10 OPEN (1) "LP"; PRINT (1) "SLIP"; INPUT "Done",A$' };
  expect(run(files.P, { files }).error).toBe(0);
  const session = new Session(["run", "P"], { files, env: { TERM: "vt100" } });
  await session.sees("Done");
  session.type(Keys.enter);
  await session.exit;
  expect(session.output).toMatch(/\x1b\[5iSLIP\r+\n\x1b\[4i/);
});
