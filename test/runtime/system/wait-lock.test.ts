import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../support/basic.ts";
import { ENVIRONMENT, FURLONG, furlong } from "../../support/command.ts";
import { iplFile } from "../../support/ipl-file.ts";

/** Holds the record until the file WAITING appears, and a moment longer. */
const HOLD = `10 DIRECT "STOCK",1,0,9,0,0; OPEN (1) "STOCK"; WRITE (1,KEY="A") 1; EXTRACT (1,KEY="A") N; PRINT "HELD"
20 WAIT .02; OPEN (2,ERR=20) "WAITING"; WAIT .2; WRITE (1) 2`;

test("PRM WAITLOCK, or TIM=, decides whether a task waits for another's record", async () => {
  const folder = folderWith({
    HOLD,
    ASK: '10 OPEN (1) "STOCK"; IF ARGC>1 THEN TEXT ARG(1),0,0\n20 READ (1,KEY="A") N; PRINT N',
    HURRY: '10 OPEN (1) "STOCK"; READ (1,KEY="A",TIM=0,ERC=1); PRINT ERR; WRITE (1,KEY="A",TIM=0) 3',
    IPLNOW: iplFile({ prm: ["WAITLOCK=0"] }),
    IPLLATER: iplFile({ prm: ["WAITLOCK=40"] }),
  });
  const holder = spawn(process.execPath, [FURLONG, "run", "HOLD"], { cwd: folder, env: ENVIRONMENT });
  onTestFinished(() => void holder.kill("SIGKILL"));
  await once(holder.stdout, "data");
  expect(furlong(["run", "ASK", "--ipl", "IPLNOW"], folder).message).toContain("ERR=0");
  expect(furlong(["run", "HURRY", "--ipl", "IPLLATER"], folder)).toMatchObject({
    output: " 0\n",
    message: expect.stringContaining("ERR=0"),
  });
  expect(furlong(["run", "ASK", "WAITING", "--ipl", "IPLLATER"], folder).output).toBe(" 2\n");
});
