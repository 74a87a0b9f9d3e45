// Ways in which lmdb, used plainly, loses data, crashes or grows without bound.
import { closeSync, openSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { byteLocks, EXCLUSIVE } from "../../filesys/store/byte-locks.ts";
import { openStore } from "../../filesys/store/store-folder.ts";
import { DIRECT, fileWith, folder, outcome, READ, readAll, startTask, task } from "./support.ts";

const dataFile = (directory) => join(directory, ".furlong", "data.mdb");

function stoppedSite(keys = ["A"]) {
  const directory = folder();
  const files = task(directory);
  fileWith(files, keys);
  files.close();
  return directory;
}

describe("opening while another process commits", () => {
  test.each([
    ["opening", `say("ready"); pause(); files.open("F")`],
    ["committing", `const file = files.open("F"); say("ready"); pause(); file.write("", { key: "B" }); files.flush()`],
  ])("%s waits at the gate", async (_title, body) => {
    const directory = stoppedSite();
    const child = startTask(directory, body);
    await child.line();
    const gate = openSync(join(directory, ".furlong", "gate"), "r+");
    expect(byteLocks().tryLock(gate, 0, 1, EXCLUSIVE)).toBe(true);
    child.resume();
    expect(await Promise.race([child.exit, setTimeout(300, "waiting")])).toBe("waiting");
    closeSync(gate);
    expect(await child.exit).toBe(0);
  });

  test("loses no commit", async () => {
    const directory = stoppedSite([]);
    const opener = startTask(directory, `say("go"); for (;;) { files.open("F"); files.close(); }`);
    await opener.line();
    const body = `const file = files.open("F"); for (let n = 0; n < 300; n++) { file.write("", { key: String(n) }); files.flush(); }`;
    expect(await startTask(directory, body).exit).toBe(0);
    expect(await opener.kill()).toBe("SIGKILL");
    expect(readAll(task(directory).open("F"))).toHaveLength(300);
  });
});

test("reading without returning to the event loop does not grow the heap", async () => {
  const body = `const file = files.open("F");
    const heapAfter = (reads) => {
      while (reads--) file.read({ key: "A" }, READ);
      gc();
      return process.memoryUsage().heapUsed;
    };
    say(-heapAfter(1000) + heapAfter(50000))`;
  // A timer for each read would be 7 MB.
  expect(Number(await startTask(stoppedSite(), body).line())).toBeLessThan(1e6);
});

test("a reader sees other tasks' commits, and does not make the store grow while it is idle", () => {
  const directory = stoppedSite();
  const [reader, writer] = [task(directory), task(directory)];
  const [read, written] = [reader.open("F"), writer.open("F")];
  read.read({ key: "A" }, READ);
  reader.idle();
  for (let count = 1; count <= 200; count++) {
    written.write(String(count), { key: "A" });
    writer.flush();
  }
  // Each commit copies at least one page, so without reuse there would be over 800 KB.
  expect(statSync(dataFile(directory)).size).toBeLessThan(200_000);
  written.write("last", { key: "A" });
  read.key("first");
  writer.flush();
  expect(read.read({ key: "A" }, READ)).toBe("last");
});

test("a long run of puts and removes does not abort the process", async () => {
  const body = `const file = files.open("F");
    for (let round = 0; round < 20; round++) {
      for (let n = 0; n < 500; n++) file.write("x".repeat(60), { key: String(n) });
      files.flush();
      for (let n = 0; n < 500; n++) file.remove(String(n));
      files.flush();
    }
    say(file.recordCount())`;
  expect(await startTask(stoppedSite([]), body).line()).toBe("0");
});

test("more than lmdb's default of 126 readers can read at once", () => {
  const directory = stoppedSite();
  const store = openStore(directory);
  const snapshots = Array.from({ length: 140 }, (_, count) => {
    store.update((writer) => writer.put("count", String(count)));
    return store.snapshot();
  });
  expect(snapshots.map((snapshot) => Number(snapshot.get("count")))).toEqual(snapshots.map((_, count) => count));
  for (const snapshot of snapshots) snapshot.release();
  store.close();
});

test("the empty key and the zero byte are found in both directions", () => {
  const file = task(stoppedSite(["", "A"])).open("F");
  expect([file.key("first"), file.read({ key: "A" }, READ), file.key("previous")]).toEqual(["", "A", ""]);
});

describe("damage", () => {
  test("a record with a changed byte is refused by name, and its file can be erased", () => {
    const directory = stoppedSite(["GOOD", "SPOILED"]);
    const bytes = readFileSync(dataFile(directory), "latin1");
    writeFileSync(dataFile(directory), bytes.replaceAll("\x07SPOILED", "\x07SPOILER"), "latin1");
    const files = task(directory);
    const file = files.open("F");
    expect(file.read({}, READ)).toBe("GOOD");
    expect(() => file.read({}, READ)).toThrow(/^F is damaged/);
    expect(outcome(() => file.read({ key: "SPOILED" }, READ))).toBe("!corrupt");
    file.close();
    files.erase("F");
  });

  test.each([0, 4096])("a store cut to %i bytes is refused, not taken for a new one", (length) => {
    const directory = stoppedSite();
    truncateSync(dataFile(directory), length);
    expect(outcome(() => task(directory).define("G", 0, DIRECT))).toBe("!corrupt");
  });

  test("a store of a later format is refused", () => {
    const directory = stoppedSite();
    const store = openStore(directory);
    store.update((writer) => writer.put("\0version", "99"));
    store.close();
    expect(() => task(directory).open("F")).toThrow(/has format 99, and this furlong uses format 2/);
  });

  test("writes that cannot be stored are reported with their file, and harm nothing", async () => {
    const directory = stoppedSite();
    const body = `process.on("SIGXFSZ", () => {});
      const file = files.open("F");
      try {
        for (let n = 0; n < 50000; n++) file.write("x".repeat(60), { key: String(n) });
      } catch (error) {
        say(error.kind + ": " + error.message);
      }
      try {
        files.close();
      } catch (error) {
        say(error.kind);
      }`;
    const child = startTask(directory, body, { shell: "ulimit -f 600; exec 2>/dev/null" });
    expect(await child.line()).toMatch(/^unstored: the latest writes to F were not stored/);
    expect(await child.line()).toBe("unstored");
    expect(await child.exit).toBe(0);
    const file = task(directory).open("F");
    expect(readAll(file)).toHaveLength(file.recordCount());
  });
});
