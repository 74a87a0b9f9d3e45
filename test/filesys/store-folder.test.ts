import { chmodSync, chownSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { openStore } from "../../filesys/store/store-folder.ts";
import { catalogKey } from "../../filesys/stored/key-layout.ts";
import { dataFile, DIRECT, fileWith, folder, READ, readAll, startTask, strace, task } from "./support.ts";

const isRoot = process.getuid() === 0;
const reporting = (statements) => `try { ${statements}; say("done") } catch (error) { say(error.message) }`;

describe("the format version", () => {
  /** As furlong wrote it in that format: F is a DIRECT file with the records "one" and "two", under A and B. */
  function version1() {
    const directory = folder();
    mkdirSync(join(directory, ".furlong"));
    writeFileSync(dataFile(directory), gunzipSync(readFileSync(new URL("format-1.mdb.gz", import.meta.url))));
    const store = openStore(directory);
    onTestFinished(() => store.close());
    const version = () => (store.refresh(), store.get("\0version"));
    return { directory, store, version };
  }

  test("is brought up to date on opening, with every record", () => {
    const { directory, version } = version1();
    expect([version(), readAll(task(directory).open("F")), version()]).toEqual(["1", ["one", "two"], "2"]);
  });

  test("stays as it was while a task of the earlier furlong has a file open", () => {
    const { directory, store, version } = version1();
    store.locks.fileLock(catalogKey("F"))("shared");
    expect(() => task(directory).open("F")).toThrow(/has format 1.*once the tasks that are using it have ended/);
    expect(version()).toBe("1");
  });

  test("survives a kill during the conversion", async () => {
    const { directory, version } = version1();
    await startTask(directory, `files.open("F")`, { through: strace("-e", "inject=fdatasync:signal=KILL") }).exit;
    expect([version(), readAll(task(directory).open("F"))]).toEqual(["1", ["one", "two"]]);
  });

  test("is refused if it is later than ours", () => {
    const { directory, store } = version1();
    store.update((writer) => writer.put("\0version", "99"));
    expect(() => task(directory).open("F")).toThrow(/has format 99, and this furlong uses format 2; install a later/);
  });
});

describe("permissions", () => {
  const SHOP = 61_000;
  /** Each has a login group of its own, and belongs to the shop's too. */
  const signOn = (
    uid,
  ) => `["lmdb", "fs-native-extensions"].forEach(require("node:module").createRequire(${JSON.stringify(import.meta.url)}));
    process.setgroups([${SHOP}]); process.setgid(${uid}); process.setuid(${uid}); process.umask(0o077);`;

  test.each([
    [0o770, 0o770, 0o660],
    [0o750, 0o750, 0o640],
    [0o1777, 0o775, 0o664],
  ])("come from the folder, not the umask (%i)", async (mode, folderMode, fileMode) => {
    const directory = folder();
    chmodSync(directory, mode);
    const body = `files.define("F", 0, ${JSON.stringify(DIRECT)}); files.open("F").write("", { key: "A" })`;
    await startTask(directory, body, { shell: "umask 077" }).exit;
    const store = join(directory, ".furlong");
    const modes = readdirSync(store).map((name) => statSync(join(store, name)).mode & 0o777);
    expect([statSync(store).mode & 0o777, ...new Set(modes)]).toEqual([folderMode, fileMode]);
  });

  test.runIf(isRoot)("let two logins share a folder (needs root)", async () => {
    const directory = folder();
    chownSync(directory, 0, SHOP);
    chmodSync(directory, 0o770);
    const add = `const file = files.open("F"); for (let n = 0; n < 300; n++) file.write("", { key: process.getuid() + "" + n })`;
    expect(
      await startTask(directory, `${signOn(61_001)} files.define("F", 0, ${JSON.stringify(DIRECT)}); ${add}`).exit,
    ).toBe(0);
    expect(await startTask(directory, `${signOn(61_002)} ${add}`).exit).toBe(0);
    expect(task(directory).open("F").recordCount()).toBe(600);
  });

  test.each([".", ".furlong/data.mdb", ".furlong/lock.mdb", ".furlong/gate"])(
    "a read-only %s is named",
    async (name) => {
      const directory = folder();
      const files = task(directory);
      if (name !== ".") fileWith(files, ["A"]);
      files.close();
      const entries = ["", ...readdirSync(directory, { recursive: true })];
      if (isRoot) for (const entry of entries) chownSync(join(directory, entry), 61_001, SHOP);
      chmodSync(join(directory, name), 0o500);
      const body = `${isRoot ? signOn(61_001) : ""} ${reporting(`files.define("G", 0, ${JSON.stringify(DIRECT)})`)}`;
      expect(await startTask(directory, body).line()).toBe(`${join(directory, name)}: permission denied`);
    },
  );
});

test.each([
  ["NFS", 0x6969n],
  ["SMB", 0xfe534d42n],
  ["SMB", BigInt.asIntN(32, 0xff534d42n)],
])("a store on %s is refused with the reason, whether old or new", async (protocol, type) => {
  const [old, empty] = [folder(), folder()];
  expect(fileWith(task(old), ["A"]).read({}, READ)).toBe("A");
  const body = `require("node:fs").statfsSync = () => ({ type: ${type}n });
    ${reporting(`files.define("G", 0, ${JSON.stringify(DIRECT)})`)}`;
  for (const directory of [old, empty]) {
    expect(await startTask(directory, body).line()).toMatch(new RegExp(`is on ${protocol}\\..*records would be lost`));
  }
  expect(readdirSync(empty)).toEqual([]);
});
