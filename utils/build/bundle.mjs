// Builds dist/: the command, the library for Node programs, and all that they read.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { buildEditors } from "./editors.mjs";
import { installLibrary } from "./library.mjs";
import { BUILD_ID_PLACEHOLDER, compile, compileParts, partsFile } from "./parts.mjs";
import { buildServer } from "./server.mjs";

const ENTRY_PRELUDE = '"use strict";\nrequire = require("./loader.cjs").requireLazily;\n';

/** A quick build leaves the installed programs to be compiled as they are used. */
export async function bundle({ isQuick }) {
  const buildId = await buildCode();
  cpSync("terminal/tables/terminals", "dist/terminals", { recursive: true });
  cpSync("terminal/tables/printer-tables", "dist/printer-tables", { recursive: true });
  // A table left over from an earlier build would clash with the one that replaces it.
  rmSync("dist/tax-tables", { recursive: true, force: true });
  cpSync("apps/calc/tax/tables/tax-tables", "dist/tax-tables", { recursive: true });
  const libraryText = installLibrary("dist/library");
  for (const [path, contents] of await buildServer()) write(path, contents);
  cpSync("utils/moving/kit", "dist/kit", { recursive: true });
  await buildEditors();
  const types = ["runtime/xcall/api.ts", "utils/embedding/api.ts"].map((path) => readFileSync(path, "utf8"));
  write("dist/index.d.cts", types.join("\n").replace(/^(import|\/\/) .*\n/gm, ""));
  if (!isQuick) compileLibrary(createHash("sha256").update(buildId).update(libraryText).digest("hex"));
}

/** Gives the build's id. The caches are keyed by it, so no build runs another build's code. */
async function buildCode() {
  const { entries, parts } = await compileParts(["utils/launcher.ts", "utils/embedding/index.ts"]);
  const [launcher, embedding] = entries;
  const loader = await compile({ entryPoints: ["utils/start/loader.ts"] });
  const buildId = createHash("sha256").update(parts.join()).digest("hex").slice(0, 16);
  const identified = parts.map(([name, code]) => [name, code.replaceAll(BUILD_ID_PLACEHOLDER, buildId)]);

  mkdirSync("dist", { recursive: true });
  write("dist/parts.txt", partsFile(buildId, identified));
  write("dist/loader.cjs", `"use strict";\n${loader}`);
  write("dist/furlong.cjs", `#!/usr/bin/env node\n${ENTRY_PRELUDE}${launcher}`, 0o755);
  write("dist/index.cjs", ENTRY_PRELUDE + embedding);
  return buildId;
}

/** It takes some seconds, so it is done only when the command or a program has changed. */
function compileLibrary(stamp) {
  const stampFile = "dist/compiled/stamp";
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;
  execFileSync(process.execPath, ["furlong.cjs", "compile-library"], { cwd: "dist", stdio: "inherit" });
  write(stampFile, stamp);
}

/** By way of a rename, so that a task starting meanwhile never reads half a file. */
function write(path, text, mode) {
  writeFileSync(`${path}.${process.pid}`, text, { mode });
  renameSync(`${path}.${process.pid}`, path);
}
