import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { spawn as spawnOnTerminal } from "node-pty";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/basic.ts";
import { ENVIRONMENT, FURLONG, furlong } from "../support/command.ts";
import { iplFile } from "../support/ipl-file.ts";

const SHOW = '10 PRINT FID(0),; FOR I=1 TO ARGC; IF I<ARGC THEN PRINT " ",ARG(I),\n20 NEXT I; PRINT; RELEASE';
const IPLINPUT = iplFile({ ipl: "T0,SHOW" });

describe("furlong [taskID] [IPLfile]", () => {
  test.each([
    [[], "T0\n"],
    [["T5"], "T5 T5\n"],
    [["t5"], "T5 t5\n"],
    [["night"], "NIGHT\n"],
    [["T5", "data", "IPLALT"], "T5 T5 data IPLALT\n"],
  ])("%j", (args, output) => {
    const night = iplFile({ ipl: "T0,LATE" });
    const programs = { "SHOW.bas": SHOW, "LATE.bas": '10 PRINT "NIGHT"; RELEASE' };
    const folder = folderWith({ IPLINPUT, IPLALT: IPLINPUT, night, ...programs });
    expect(furlong(args, folder)).toEqual({ output, message: "", status: 0 });
  });

  test.each([
    [["confg"], "confg is not a command, a task id or an IPL file; did you mean config?"],
    [["SHOW.bas"], "use furlong run SHOW.bas"],
    [["T1", "IPLGONE"], "IPLGONE: no such file"],
    [["run", "SHOW", "--ipl", "gone"], "gone: no such file"],
  ])("%j is bad usage", (args, cause) => {
    expect(furlong(args, folderWith({ "SHOW.bas": SHOW }))).toMatchObject({
      status: 2,
      message: expect.stringContaining(cause),
    });
  });
});

test("run --ipl works from another folder, and a warning does not stop it", () => {
  const folder = folderWith({ "site/IPLINPUT": IPLINPUT.replace("1,2,1", "1,3,1"), "site/SHOW.bas": SHOW });
  expect(furlong(["run", "SHOW", "x", "--ipl", "site/IPLINPUT"], folder)).toEqual({
    output: "T0 x\n",
    message: "site/IPLINPUT:1: warning: CNF counts 3 DEV lines, and the file has 2\n",
    status: 0,
  });
});

test("config warns of a printer that cannot work, and of a port that no terminal can have", () => {
  const printers = "DEV LP,4,,,,,,lp -d office\nDEV P1,4,,80,1,3,,./absent.sh\nDEV P2,4,,80,1,3,,cat\nIPL ";
  const ipl = IPLINPUT.replace("1,2,1", "1,5,1").replace("IPL ", printers);
  const { message, status } = furlong(["config"], folderWith({ IPLINPUT: ipl, TERMINAL: "T1=user/ada\n" }));
  expect([status, ...message.trimEnd().split("\n")]).toEqual([
    0,
    expect.stringMatching(/^TERMINAL:1: warning: no port is named "T1=user\/ada"/),
    expect.stringContaining("LP is a device; for a command"),
    expect.stringContaining("P1 prints with ./absent.sh, which is not found"),
  ]);
});

describe("task ids", () => {
  const HOLD = "10 PRINT FID(0); INPUT A$";

  async function holder(folder) {
    const child = spawn(process.execPath, [FURLONG, "run", "HOLD"], { cwd: folder, env: ENVIRONMENT });
    onTestFinished(() => void child.kill("SIGKILL"));
    const [output] = await once(child.stdout, "data");
    return { child, id: String(output).trim() };
  }

  test.each([{ IPLINPUT }, {}])("tasks that start together get different ones: %#", async (files) => {
    const folder = folderWith({ ...files, "HOLD.bas": HOLD });
    const tasks = await Promise.all([holder(folder), holder(folder), holder(folder)]);
    expect(tasks.map(({ id }) => id).sort()).toEqual(["T0", "T1", "T2"]);
  });

  test("one that is in use is refused, until its task is killed", async () => {
    const folder = folderWith({ IPLINPUT, "HOLD.bas": HOLD, "SHOW.bas": SHOW });
    const { child } = await holder(folder);
    expect(furlong(["T0"], folder)).toEqual({
      output: "",
      message: "furlong: another task has the id T0\n",
      status: 2,
    });
    child.kill("SIGKILL");
    await once(child, "exit");
    expect(furlong(["T0"], folder).output).toBe("T0 T0\n");
  });

  test("a terminal gets the one of its place in TERMINAL", async () => {
    const folder = folderWith({ IPLINPUT, "SHOW.bas": SHOW });
    const script = `printf 'console\\nttyS0\\n%s\\nttyS1\\n' "$(tty)" >TERMINAL; "$0" "$1" run SHOW | cat; read wait`;
    const terminal = spawnOnTerminal("sh", ["-c", script, process.execPath, FURLONG], {
      cwd: folder,
      env: ENVIRONMENT,
    });
    onTestFinished(() => terminal.kill());
    const output = await new Promise((resolve) => terminal.onData(resolve));
    expect(output).toMatch(/^T2/);
  });

  test("one of four characters opens the task's terminal, as a shorter one does", () => {
    const folder = folderWith({ IPLINPUT, "SHOW.bas": "10 OPEN (1) FID(0); PRINT (1) FID(0); RELEASE" });
    expect(furlong(["T500"], folder).output).toBe("T500\n");
  });

  test("a program that never asks for its id leaves nothing in a plain folder", () => {
    const folder = folderWith({ "A.bas": "10 PRINT 1" });
    expect(furlong(["run", "A"], folder).output).toBe(" 1\n");
    expect(readdirSync(folder)).toEqual(["A.bas"]);
  });
});

describe("furlong config", () => {
  test("shows each setting with its line, and sets apart those with no effect", () => {
    const folder = folderWith({ IPLINPUT: iplFile({ prm: ["WAITLOCK=5", "MYSQL-LOGIN=ann/hush"] }), TERMINAL: "tty1" });
    const { output, status } = furlong(["config"], folder);
    const [inForce, idle] = output.split("No effect:");
    expect(status).toBe(0);
    expect(inForce).toMatch(/IPLINPUT:3 +PRM WAITLOCK=5 +the seconds to wait/);
    expect(inForce).toMatch(/TERMINAL:1 +port tty1 +has the task id T0/);
    expect(idle).toMatch(/IPLINPUT:4 +PRM MYSQL-LOGIN=\(hidden\) +it concerns/);
    expect(output).not.toContain("hush");
  });

  test("shows the defaults of a plain folder", () => {
    expect(furlong(["config"], folderWith()).output).toMatch(/has no IPLINPUT[^]*default +DEV D0 +disk 0 is \//);
  });

  test("warns of a mapped table that is missing, and reports the faults of the site's own", () => {
    const tables = { "terminals/A.term": "like vt100\nkee F1 x", "printers/LP.printer": "pages 3" };
    const { status, message } = furlong(["config"], folderWith({ "TERM.MAP": "wy60:W60E\nadm3:ADM3A", ...tables }));
    expect([status, ...message.replace(/^\/.*\//gm, "").split("\n")]).toEqual([
      2,
      "TERM.MAP:2: warning: there is no terminal table ADM3A, so a task cannot start where TERM is adm3",
      'A.term:2: there is no setting called "kee"',
      'LP.printer:1: there is no setting called "pages"',
      "",
    ]);
  });

  test("refuses what a task would refuse", () => {
    const folder = folderWith({ IPLINPUT: Buffer.from(iplFile({ prm: ['CMASK ".₹"'] })) });
    expect(furlong(["config", "--ipl", join(folder, "IPLINPUT")], folder)).toMatchObject({
      status: 2,
      message: expect.stringMatching(/IPLINPUT:3: in PRM CMASK, the character "₹"/),
    });
  });
});
