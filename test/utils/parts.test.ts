import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { PartsFile } from "../../utils/start/parts-file.ts";
import { folderWith } from "../support/basic.ts";
import { ENVIRONMENT, furlong } from "../support/command.ts";

const parts = new PartsFile("dist/parts.txt");
const names = Object.keys(parts.head.spans);
const node = (words, cwd) => spawnSync(process.execPath, words, { cwd, env: ENVIRONMENT, encoding: "utf8" });

test.each(names)("the part %s can be the first to load", (part) => {
  const [, file] = /__export\(stdin_exports, \{\s*"?([^":]+)/.exec(parts.read(part));
  const { status, stderr } = node(["-e", `require("./dist/loader.cjs").requireLazily("${part}!${file}").anything`]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("a compiled program that uses no files and no screen loads three parts", () => {
  const folder = folderWith({ "ONE.bas": "PRINT 1" });
  const env = { XDG_CACHE_HOME: join(folder, "cache") };
  furlong(["run", "ONE"], folder, { env });
  const cached = () => readdirSync(join(folder, "cache/furlong")).filter((name) => name.endsWith(".v8"));
  spawnSync("rm", cached(), { cwd: join(folder, "cache/furlong") });
  furlong(["run", "ONE"], folder, { env });
  expect(cached().map((name) => /(\w+)\.v8/.exec(name)[1])).toEqual(["command", "commander", "core"]);
});

test("a task that outlives an upgrade goes on with its own build", () => {
  const folder = folderWith({
    "UPGRADE.bas": 'SYSTEM "echo later > later; mv later dist/parts.txt"\nDIRECT "F", 4, 0, 32, 0, 0\nPRINT "made"',
  });
  cpSync("dist", join(folder, "dist"), { recursive: true, filter: (path) => !/library\/|compiled\//.test(path) });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  expect(node(["dist/furlong.cjs", "run", "UPGRADE"], folder)).toMatchObject({
    status: 0,
    stdout: "made\n",
    stderr: "",
  });
});
