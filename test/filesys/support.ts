import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { onTestFinished, vi } from "vitest";
import { Placement } from "../../filesys/disks/placement.ts";
import { FileError, FileSystem } from "../../filesys/index.ts";
import { standIns } from "../../utils/build/stand-ins.mjs";
import { serverOf } from "../support/server-disks.ts";

export const READ = { backward: false, extract: false, stayIfMissing: false };
export const PREAD = { ...READ, backward: true };
export const FIND = { ...READ, stayIfMissing: true };
export const EXTRACT = { ...READ, extract: true };
export const PEXTRACT = { ...PREAD, extract: true };

export const SEP = "\x8a";
export const DIRECT = { type: "direct", keySize: 8, recordSize: 64 };

export function folder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "furlong-files-")));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** A task's file system, which never waits for a held record. Two of them lock each other out as two processes do. */
export function task(directory = folder(), options = {}) {
  const files = new FileSystem({ disks: disksAt(directory), lockWaitMs: 0, ...options });
  onTestFinished(() => files.close());
  return files;
}

/** Defines and opens "F", and writes each key as its own record. */
export function fileWith(files, keys, definition = DIRECT) {
  files.define("F", 0, definition);
  const file = files.open("F");
  for (const key of keys) file.write(key, { key });
  file.close();
  return files.open("F");
}

export const segment = (field, offset, length, descending = false) => ({ field, offset, length, descending });

/** What a call gives, or the kind of its FileError after an exclamation mark. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof FileError) return `!${error.kind}`;
    throw error;
  }
}

export function readAll(file, mode = READ) {
  const records = [];
  for (let record; (record = outcome(() => file.read({}, mode))) !== "!endOfFile";) records.push(record);
  return records;
}

export const dataFile = (directory) => join(directory, ".furlong", "data.mdb");

export const disksAt = (...directories) =>
  directories.map((directory, number) => ({ number, directory, server: serverOf(directory) }));

export function storeAt(directory) {
  const store = new Placement(disksAt(directory)).open(directory);
  onTestFinished(() => store.close());
  return store;
}

/** The start of a command that traces another, or tampers with its system calls. */
export function strace(...options) {
  if (spawnSync("strace", ["-V"]).error)
    throw new Error("This test needs strace; install Debian's package of that name.");
  return ["strace", "-f", "-qq", ...(options.includes("-o") ? [] : ["-o", "/dev/null"]), ...options];
}

/** For a state that another process is about to reach. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

const entry = new URL("../../filesys/index.ts", import.meta.url);
const { outputFiles } = await build({
  stdin: {
    contents: 'export * from "./index.ts"; export * from "./store/store-folder.ts";',
    resolveDir: dirname(fileURLToPath(entry)),
  },
  bundle: true,
  write: false,
  platform: "node",
  format: "cjs",
  plugins: [standIns],
  define: { "import.meta.url": JSON.stringify(entry.href), __filename: JSON.stringify(fileURLToPath(entry)) },
});

/**
 * Runs `body` in a process of its own. It has `files` on `directory`, `FileSystem`, READ, EXTRACT, `say(text)` to send a
 * line, and `pause()` to wait for `resume`. `through` is a command to run it under.
 */
export function startTask(directory, body, { options = {}, shell = "", through = [] } = {}) {
  const scripts = folder();
  chmodSync(scripts, 0o755);
  writeFileSync(join(scripts, "filesys.cjs"), outputFiles[0].text);
  writeFileSync(
    join(scripts, "task.cjs"),
    `const { FileSystem } = require("./filesys.cjs");
    const { readSync, writeSync } = require("node:fs");
    const disks = ${JSON.stringify(disksAt(directory))};
    const files = new FileSystem({ disks, ...${JSON.stringify(options)} });
    const READ = ${JSON.stringify(READ)}, EXTRACT = ${JSON.stringify(EXTRACT)};
    const say = (text) => writeSync(1, text + "\\n");
    const pause = () => readSync(0, Buffer.alloc(1));
    ${body};
    files.close();`,
  );
  const command = [
    "-c",
    `${shell}\nexec "$@"`,
    "sh",
    ...through,
    process.execPath,
    "--expose-gc",
    join(scripts, "task.cjs"),
  ];
  const child = spawn("sh", command, { stdio: ["pipe", "pipe", "inherit"] });
  const exit = once(child, "close").then(([status, signal]) => status ?? signal);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const kill = () => (child.kill("SIGKILL"), exit);
  onTestFinished(kill);
  return {
    pid: child.pid,
    exit,
    kill,
    line: async () => (await lines.next()).value,
    resume: () => child.stdin.write("\n"),
  };
}
