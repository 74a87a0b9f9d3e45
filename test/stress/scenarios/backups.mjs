// Backups are taken while tasks move money between two disks and are killed. Each must restore to balanced books.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Ledger } from "../ledger.mjs";
import { Site } from "../site.mjs";

const MOVER_COUNT = 3;

export default async function backups({ isShort, random, report }) {
  const ledger = await Ledger.open(1);
  const file = join(new Site().directory, "backup");
  const backupCount = isShort ? 3 : 40;
  const lives = Array.from({ length: 1000 }, () => ({ seed: random(1e9), lifeMs: random(600) }));
  let killCount = 0;
  let isDone = false;
  const transferCounts = [];

  async function keepMoving() {
    while (!isDone) {
      const { seed, lifeMs } = lives[killCount++ % lives.length];
      const mover = ledger.startMover(seed);
      await mover.started;
      await setTimeout(lifeMs);
      assert.equal((await mover.kill()).status, "SIGKILL", mover.message);
    }
  }

  async function backUpAndCheck() {
    const shownBefore = new Map(ledger.shown);
    await ledger.site.command(["backup", file]).succeeded();
    const copy = new Site();
    await copy.command(["restore", file, ".", "--replace"]).succeeded();
    await copy.command(["file", "verify"]).succeeded();
    transferCounts.push(await ledger.checkEverything(copy, shownBefore));
    rmSync(copy.directory, { recursive: true });
  }

  async function keepBackingUp() {
    try {
      while (transferCounts.length < backupCount) await backUpAndCheck();
    } finally {
      isDone = true;
    }
  }

  await Promise.all([keepBackingUp(), ...Array.from({ length: MOVER_COUNT }, keepMoving)]);
  assert(transferCounts.at(-1) > transferCounts[0], "no money moved between the backups");
  report(`${backupCount} backups balanced, taken amid ${transferCounts.at(-1)} transfers and ${killCount} kills`);
}
