// Bundles the command into one CommonJS file, which Node starts far faster than a tree of modules.
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const OUTPUT = "dist/furlong.cjs";
const BUILD_ID_PLACEHOLDER = "unidentified build";

export async function bundle() {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const { outputFiles } = await build({
    entryPoints: ["utils/index.ts"],
    bundle: true,
    write: false,
    platform: "node",
    target: "node20",
    format: "cjs",
    banner: {
      js: '#!/usr/bin/env node\n"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;',
    },
    define: {
      "import.meta.url": "bundleUrl",
      FURLONG_VERSION: JSON.stringify(version),
      FURLONG_BUILD: JSON.stringify(BUILD_ID_PLACEHOLDER),
    },
  });

  // esbuild leaves regular expressions unescaped, and one such character makes V8 hold the whole text at two bytes each.
  const code = outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

  // The cache of compiled programs is keyed by this hash, so no build runs another build's code.
  const buildId = createHash("sha256").update(code).digest("hex").slice(0, 16);

  // A rename, so that a task starting meanwhile never reads half a file.
  const temporary = `${OUTPUT}.${process.pid}`;
  mkdirSync("dist", { recursive: true });
  cpSync("terminal/tables/terminals", "dist/terminals", { recursive: true });
  writeFileSync(temporary, code.replaceAll(BUILD_ID_PLACEHOLDER, buildId), { mode: 0o755 });
  renameSync(temporary, OUTPUT);
}
