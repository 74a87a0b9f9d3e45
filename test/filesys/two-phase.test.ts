// A COMMIT across three disks syncs five times: two prepared sets, the decision, and the two sets applied.
import { cpSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { furlong } from "../support/command.ts";
import { DIRECT, disksAt, EXTRACT, folder, outcome, READ, readAll, startTask, strace, task } from "./support.ts";

const NAMES = ["F0", "F1", "F2"];
const BEFORE = NAMES.map(() => [["A", "B"], 2]);
const AFTER = NAMES.map(() => [["changed", "C", "D"], 3]);
const DECIDING_SYNC = 3;

const disksOf = (site) => disksAt(...["d0", "d1", "d2"].map((name) => join(site, name)));

function newSite() {
  const site = folder();
  const disks = disksOf(site);
  for (const { directory } of disks) mkdirSync(directory);
  const files = task(undefined, { disks });
  NAMES.forEach((name, disk) => {
    files.define(name, disk, DIRECT);
    for (const key of "AB") files.open(name).write(key, { key });
  });
  files.define("OTHER", 1, DIRECT);
  files.close();
  return site;
}

/** Tampers with one of the commit's syncs. */
function commit(site, tampering) {
  const body = `files.begin();
    for (const file of ${JSON.stringify(NAMES)}.map((name) => files.open(name))) {
      file.write("changed", { key: "A" });
      file.remove("B");
      for (const key of "CD") file.write(key, { key });
    }
    try {
      files.commit();
      say("committed");
    } catch (error) {
      say(error.message);
    }`;
  const through = strace("-e", `inject=fdatasync:${tampering}`);
  return startTask("", body, { options: { disks: disksOf(site) }, through });
}

const killAtSync = async (site, sync) => expect(await commit(site, `signal=KILL:when=${sync}`).exit).toBe("SIGKILL");
const contents = (file) => [readAll(file), file.recordCount()];
const openAll = (files) => NAMES.map((name) => files.open(name));
const taskOn = (site) => task(undefined, { disks: disksOf(site) });

describe.each([1, 2, 3, 4, 5])("at sync %i", (sync) => {
  const expected = sync > DECIDING_SYNC ? AFTER : BEFORE;

  test("a kill leaves all or nothing for a task that was already running", async () => {
    const site = newSite();
    const opened = openAll(taskOn(site));
    await killAtSync(site, sync);
    expect(opened.reverse().map(contents)).toEqual(expected);
  });

  test("a kill leaves all or nothing in a backup that is taken next", async () => {
    const [site, place] = [newSite(), folder()];
    await killAtSync(site, sync);
    furlong(["backup", join(place, "backup")], site);
    furlong(["restore", "backup", "copy"], place);
    expect(openAll(taskOn(join(place, "copy"))).map(contents)).toEqual(expected);
  });

  test("a full disk leaves all or nothing, as COMMIT reports", async () => {
    const site = newSite();
    const report = await commit(site, `error=ENOSPC:when=${sync}`).line();
    expect(report).toMatch(expected === AFTER ? /^committed$/ : /^the transaction on F0, F1, F2 was rolled back.*full/);
    expect(openAll(taskOn(site)).map(contents)).toEqual(expected);
  });
});

describe("a decided commit that was never applied", () => {
  async function interruptedSite() {
    const site = newSite();
    await killAtSync(site, DECIDING_SYNC + 1);
    return site;
  }

  test("is whole in a snapshot", async () => {
    const files = taskOn(await interruptedSite());
    files.begin("snapshot");
    expect(openAll(files).map(contents)).toEqual(AFTER);
  });

  test("is finished by a task that has only one of the disks", async () => {
    const file = task(join(await interruptedSite(), "d2")).open("F2");
    expect(file.read({ key: "A" }, EXTRACT)).toBe("changed");
  });

  test("is finished in a copy of the site as well as in the original", async () => {
    const [site, copy] = [await interruptedSite(), folder()];
    cpSync(site, copy, { recursive: true });
    expect([copy, site].map((each) => openAll(taskOn(each)).map(contents))).toEqual([AFTER, AFTER]);
  });

  test("outlasts later commits between the other disks", async () => {
    const files = taskOn(await interruptedSite());
    files.begin();
    for (const name of ["F0", "OTHER"]) files.open(name).write("Z", { key: "Z" });
    files.commit();
    expect(["F1", "F2"].map((name) => contents(files.open(name)))).toEqual(AFTER.slice(1));
  });

  test("does not come back into a file that has been emptied", async () => {
    const files = taskOn(await interruptedSite());
    files.empty("F1");
    expect(contents(files.open("F1"))).toEqual([[], 0]);
  });

  test("keeps its files, and only those, out of use while the deciding disk is away", async () => {
    const site = await interruptedSite();
    renameSync(join(site, "d0"), join(site, "away"));
    const files = task(join(site, "d1"), { pollsOften: true });
    const file = files.open("F1");
    expect(() => file.read({ key: "A" }, READ)).toThrow(join(site, "d0"));
    const outcomes = Array.from({ length: 40 }, () => outcome(() => file.write("", { key: "A" })));
    expect(new Set(outcomes)).toEqual(new Set(["!access"]));
    expect(readAll(files.open("OTHER"))).toEqual([]);
    renameSync(join(site, "away"), join(site, "d0"));
    expect(contents(file)).toEqual(AFTER[1]);
  });
});
