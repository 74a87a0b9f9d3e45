// Two Unix logins, each with a private group and umask, share a site whose folder belongs to the shop's group.
import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/basic.ts";
import { FURLONG } from "../support/command.ts";

const SHOP = 61_000;
const IPLINPUT = "CNF 1,2,1,60\nPTN 1,1000000\nDEV D0,1,,,,,,.\nDEV T0,5,,,,,,tty\nIPL 1,2,T0\nEND\n";
const PROGRAM = `10 DIRECT "F",8,0,8,0,0,ERR=20
20 OPEN (1) "F"; WRITE (1,KEY=ARG(1)) ARG(1); PRINT FKY(1)," ",LKY(1)
30 OPEN (2) "HOLD"; PRINT (2) "Report by ",ARG(1); CLOSE (2)`;

function as(uid, cwd, ...args) {
  const login = [`--reuid=${uid}`, `--regid=${uid}`, `--groups=${SHOP}`];
  const command = [...login, "sh", "-c", 'umask 077; exec "$@"', "sh", process.execPath, FURLONG, ...args];
  const { stdout, stderr } = spawnSync("setpriv", command, {
    cwd,
    env: { PATH: process.env.PATH, HOME: "/nonexistent" },
    encoding: "utf8",
  });
  return stdout + stderr;
}

test("two logins share the store, the task ids and the hold queue", ({ skip }) => {
  skip(process.getuid() !== 0, "only root can become two other users");
  const site = folderWith({ IPLINPUT, P: PROGRAM });
  chownSync(site, 0, SHOP);
  chmodSync(site, 0o770);
  skip(!/^\d+\.\d+/.test(as(61_001, site, "--version")), "other users cannot read this copy of Node or furlong");

  expect([as(61_001, site, "run", "P", "ANN"), as(61_002, site, "run", "P", "BOB")]).toEqual([
    "ANN ANN\n",
    "ANN BOB\n",
  ]);
  expect(as(61_002, site, "spool", "view", "1")).toContain("Report by ANN");
  const made = readdirSync(site, { recursive: true }).filter((name) => name.startsWith(".furlong"));
  const access = made
    .map((name) => statSync(join(site, name)))
    .map(({ gid, mode }) => `${gid} ${(mode & 0o777).toString(8)}`);
  expect(new Set(access)).toEqual(new Set([`${SHOP} 770`, `${SHOP} 660`]));
});
