import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ArchiveWriter } from "../../../filesys/backup/archive/archive-writer.ts";
import { folder, task } from "../../filesys/support.ts";
import { furlong } from "../../support/command.ts";
import { basic, iplFile, people, put } from "./site.ts";

const READ_ONE = 'OPEN (1) "PEOPLE"\nREAD (1,SRT="NAME") K$,N$\nPRINT K$," ",N$';

/** Backs a site up into a new folder, and gives that folder. */
function backedUp(site, ...words) {
  const place = folder();
  expect(furlong(["backup", join(place, "backup"), ...words], site)).toMatchObject({ message: "", status: 0 });
  return place;
}

function plainSite() {
  const site = put(folder(), { "HELLO.bas": 'PRINT "Hello"\n' });
  basic(site, people(3));
  return site;
}

test("a site comes back with its records, programs, permissions, times and links", () => {
  const large = Buffer.alloc(2_500_000, "large\0\xff", "latin1");
  const site = put(folder(), {
    IPLINPUT: iplFile("data", "programs"),
    "programs/A.bas": "END\n",
    "data/x/large": large,
    empty: "",
  });
  const oldName = (at) => Buffer.from(join(at, "caf\xe9"), "latin1");
  fs.writeFileSync(oldName(site), "not UTF-8");
  fs.chmodSync(join(site, "data"), 0o2770);
  fs.chmodSync(join(site, "programs/A.bas"), 0o440);
  fs.utimesSync(join(site, "programs/A.bas"), 1e9, 1e9);
  fs.symlinkSync(join(site, "programs/A.bas"), join(site, "data/B.bas"));
  basic(site, people(8000));
  const place = folder();
  const totals = "8,000 records in 1 data file, and 5 other files";
  expect(furlong(["backup", join(place, "backup")], site).output).toContain(totals);
  expect(fs.statSync(join(place, "backup")).mode & 0o777).toBe(0o600);
  expect(furlong(["restore", "--check", "backup"], place).output).toContain(totals);
  expect(furlong(["restore", "backup", "copy"], place)).toMatchObject({
    status: 0,
    output: expect.stringContaining(totals),
  });

  const copy = join(place, "copy");
  expect(basic(copy, READ_ONE)).toBe("P8999 Name 1000\n");
  expect(furlong(["file", "verify"], copy).output).toBe("No damage found in 1 data file, with 8,000 records.\n");
  expect(fs.readFileSync(join(copy, "data/x/large")).equals(large)).toBe(true);
  expect(fs.readFileSync(oldName(copy), "utf8")).toBe("not UTF-8");
  expect(fs.readFileSync(join(copy, "IPLINPUT"), "utf8")).toBe(iplFile("data", "programs"));
  expect(fs.statSync(join(copy, "programs/A.bas"))).toMatchObject({ mode: 0o100440, mtimeMs: 1e12 });
  expect(fs.statSync(join(copy, "data/.furlong/data.mdb")).mode).toBe(0o100660);
  expect(fs.readlinkSync(join(copy, "data/B.bas"))).toBe("../programs/A.bas");
});

test("a disk from elsewhere is restored inside the target, and the copy never touches the live one", () => {
  const elsewhere = folder();
  const site = put(folder(), { IPLINPUT: iplFile(elsewhere, "linked") });
  fs.symlinkSync(put(folder(), { NOTE: "note" }), join(site, "linked"));
  basic(site, people(3));
  const place = backedUp(site);
  expect(furlong(["restore", "backup", "copy"], place).output).toContain(
    `Disk D0 was ${elsewhere}, and is now copy/disk-D0.`,
  );
  const copy = join(place, "copy");
  expect(fs.readFileSync(join(copy, "IPLINPUT"), "utf8")).toBe(iplFile("./disk-D0", "./disk-D1"));
  expect(fs.realpathSync(join(copy, "linked/NOTE"))).toBe(join(copy, "disk-D1/NOTE"));
  basic(copy, 'ERASE "PEOPLE"');
  expect(basic(site, READ_ONE)).toBe("P1003 Name 8996\n");
});

test("work that is not committed is left out, and does not hold the backup up", () => {
  const site = plainSite();
  const files = task(site);
  files.begin();
  files.open("PEOPLE").write("P2000\x8aAaron\x8a", {});
  const place = backedUp(site);
  furlong(["restore", "backup", "copy"], place);
  expect(basic(join(place, "copy"), READ_ONE)).toBe("P1003 Name 8996\n");
});

test("a backup replaces only a backup, and holds no earlier one and nothing that was excluded", () => {
  const site = put(plainSite(), { "spool/report": "text" });
  expect(furlong(["backup", "HELLO.bas"], site)).toMatchObject({
    status: 1,
    message: expect.stringContaining("is not a backup"),
  });
  for (const name of ["monday", "tuesday", "monday"]) {
    expect(furlong(["backup", name, "--exclude", "spool"], site).output).toContain("and 1 other file,");
  }
  expect(furlong(["backup", "nowhere/monday"], site).message).toBe("nowhere/monday: no such file or folder\n");
  expect(fs.readdirSync(site).sort()).toEqual([".furlong", "HELLO.bas", "monday", "spool", "tuesday"]);
});

test("a disk whose folder has gone is not passed over in silence", () => {
  const site = put(folder(), { IPLINPUT: iplFile(".", "gone") });
  expect(furlong(["backup", "backup"], site).status).toBe(1);
  expect(furlong(["backup", "backup", "--exclude", "gone"], site).status).toBe(0);
});

describe("restore", () => {
  test("leaves a site alone unless asked, and even then keeps it, and waits for its tasks to end", () => {
    const site = plainSite();
    const backup = join(backedUp(site), "backup");
    basic(site, 'OPEN (1) "PEOPLE"\nREMOVE (1,KEY="P1003")');
    expect(furlong(["restore", backup, "."], site)).toMatchObject({
      status: 1,
      message: expect.stringContaining("--replace"),
    });
    const files = task(site);
    files.status("PEOPLE");
    expect(furlong(["restore", backup, ".", "--replace"], site).message).toContain("tasks are using");
    files.close();
    expect(basic(site, READ_ONE)).toBe("P1002 Name 8997\n");

    const { output } = furlong(["restore", backup, ".", "--replace"], site);
    expect(basic(site, READ_ONE)).toBe("P1003 Name 8996\n");
    expect(basic(join(site, /is in (\S+)\. /.exec(output)[1]), READ_ONE)).toBe("P1002 Name 8997\n");
  });

  test("writes nothing from a backup that has changed in any way", () => {
    const place = backedUp(plainSite());
    const sound = fs.readFileSync(join(place, "backup"));
    const flipped = (at) => sound.map((byte, index) => (index === at ? byte ^ 1 : byte));
    for (const [bytes, cause] of [
      [flipped(sound.length - 1), "is damaged: it fails its checksum"],
      [flipped(Math.floor(sound.length / 2)), "is damaged"],
      [sound.subarray(0, -40), "is damaged: it has been cut short"],
      [Buffer.concat([sound, sound]), "is damaged: more follows its end"],
      [sound.toString("latin1").replaceAll("\n", "\r\n"), "it was copied as text"],
      ["FURLONG BACKUP 2\n", "was made by a later furlong"],
      ["", "is not a furlong backup"],
    ]) {
      fs.writeFileSync(join(place, "backup"), bytes);
      expect(furlong(["restore", "backup", "copy"], place)).toMatchObject({
        status: 1,
        message: expect.stringContaining(cause),
      });
      expect(fs.readdirSync(place)).toEqual(["backup"]);
    }
  });

  const owner = { mode: 0o755, uid: 0, gid: 0 };
  const file = (path) => ({ kind: "file", path, modifiedMs: 0, ...owner });
  const link = { kind: "link", path: "door", target: "../.." };
  test.each([
    ["climbs", () => [file("../../escaped")]],
    ["starts at the root", (place) => [file(join(place, "escaped"))]],
    ["passes through a link", () => [link, file("door/escaped")]],
    ["is a link already", () => [{ ...link, target: "../../escaped" }, file("door")]],
    ["makes a folder of a link", () => [link, { kind: "folder", path: "door", ...owner }, file("door/escaped")]],
    ["puts a store behind a link", () => [link, { kind: "store", path: "door" }]],
  ])("refuses a path that %s", (_, itemsFor) => {
    const place = folder();
    const archive = new ArchiveWriter(join(place, "backup"), "backup");
    archive.addItem({ kind: "site", madeAt: "", directory: "", disks: [], ...owner });
    for (const item of itemsFor(place)) archive.addItem(item);
    archive.addItem({ kind: "totals", storedFileCount: 0, recordCount: 0, ordinaryFileCount: 0 });
    archive.finish();
    expect(furlong(["restore", "backup", "copy"], place)).toMatchObject({
      status: 1,
      message: expect.stringMatching(/not inside the site|already exists/),
    });
    expect(fs.readdirSync(place)).toEqual(["backup"]);
  });
});

test("the hold queue comes back, and a site that is replaced keeps its remote users", () => {
  const site = plainSite();
  basic(site, 'OPEN (1, TITLE="Register") "HOLD"\nPRINT (1) "Batch 7"\nCLOSE (1)');
  const backup = join(backedUp(site), "backup");
  furlong(["spool", "delete", "1"], site);
  furlong(["user", "add", "ada"], site, { input: "long enough\n" });
  expect(furlong(["restore", backup, ".", "--replace"], site).status).toBe(0);
  expect(furlong(["spool", "view", "1"], site).output).toContain("Batch 7");
  expect(furlong(["user", "list"], site).output).toContain("ada");
});

test("a backup of the wrong folder does not pass for a good one", () => {
  const backUp = (site) => furlong(["backup", join(folder(), "backup")], site);
  expect(backUp(folder())).toMatchObject({ status: 1, message: expect.stringContaining("nothing to back up") });
  expect(backUp(put(folder(), { ".profile": "" })).message).toContain("no IPLINPUT and no data files");
});
