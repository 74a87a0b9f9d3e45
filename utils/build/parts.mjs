// Cuts the command into parts, each a bundle that utils/start/loader.ts loads on first use. Starting costs time for
// every function that is loaded, called or not, and most runs call few.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { build } from "esbuild";
import { standIns } from "./stand-ins.mjs";

/**
 * A module is in the part of the first row that matches. Two parts may call each other freely, but only one of them
 * may use the other while it loads; the loader names any that do.
 */
const PARTS = [
  // All that the thread which tends a terminal needs.
  ["command", /^utils\/(index|exit-status|build\/identity|start\/(task|site))\.ts/],
  ["command", /^utils\/commands\/(commands|run|sign-on|remote-task|serve|suite\/demo|backup\/whole-site)\.ts/],
  ["command", /^(terminal\/host\/|runtime\/dialects\/dialects\.ts)/],
  ["commander", /^commander$/],
  ["commands", /^utils\/(commands|moving|layout)/],
  ["library", /^utils\/embedding\//],
  ["lsp", /^(utils\/lsp|compiler\/editing)\//],
  ["calc", /^apps\//],
  ["bbx", /^runtime\/bbx\//],
  // Every task lists the keywords, and with them what their entries name.
  ["core", /^runtime\/.*(keywords?|help|assertions|open-link|describe-link|exchange\/\w+)\.ts$/],
  [
    "core",
    /^(compiler\/(syntax\/nodes|codegen\/(support|format-elements))|terminal\/(screen\/cell|windows\/maps))\.ts$/,
  ],
  ["compiler", /^compiler\/(analysis|codegen|compile|listing|signatures|syntax)/],
  ["console", /^runtime\/console\/(?!dump)/],
  ["formats", /^runtime\/formats\//],
  ["query", /^runtime\/query\//],
  ["tools", /^runtime\/(tools|embedding)\//],
  ["interchange", /^(filesys\/interchange|runtime\/data-files)\//],
  ["backup", /^filesys\/backup\//],
  ["postgres", /^filesys\/postgres\/(?!address)/],
  ["store", /^filesys\/(store\/(?!store-folder)|stored\/(?!definition))/],
  ["locks", /^fs-native-extensions$/],
  ["lmdb", /^lmdb$/],
  ["printers", /^terminal\/printers\//],
  ["screens", /^terminal\/(editing|keys|screen|windows|terminal\.ts)/],
  ["core", /\.ts$/],
];

/** These only pass names on, so each part reads through them for itself. */
const FRONT_DOOR = /^(?!utils\/).*\/index\.ts$/;

export const BUILD_ID_PLACEHOLDER = "unidentified build";

/** Undefined for what is bundled with whoever imports it. */
const partOf = (module) => (FRONT_DOOR.test(module) ? undefined : PARTS.find(([, rule]) => rule.test(module))?.[0]);

/** A source file by its path from the root, and a package by its name. */
const moduleOf = (request, folder) => (request.startsWith(".") ? relative(".", resolve(folder, request)) : request);

/** Gives the code of each entry, and of each part by its name. */
export async function compileParts(entryFiles) {
  const doors = await doorsOfParts(entryFiles);
  const partCode = async ([part, modules]) => {
    const contents = [...modules].map((module) => `export * as "${module}" from "${requestFor(module)}";`).join("\n");
    const code = await compile({ stdin: { contents, resolveDir: "." } }, [leavingOutAllBut(part)]);
    return [part, `(function (module, require, commandPath, commandUrl, loader) {\n"use strict";\n${code}})\n`];
  };
  return {
    entries: await Promise.all(entryFiles.map((file) => compile({ entryPoints: [file] }, [leavingOutAllBut()]))),
    parts: await Promise.all([...doors].map(partCode)),
  };
}

const requestFor = (module) => (module.endsWith(".ts") ? `./${module}` : module);

/** For each part, those of its modules that are imported from outside it. */
async function doorsOfParts(entryPoints) {
  const { metafile } = await build({
    ...options([]),
    entryPoints,
    outdir: "dist",
    packages: "external",
    metafile: true,
  });
  const doors = new Map();
  for (const [importer, { imports }] of Object.entries(metafile.inputs).toSorted()) {
    const home = entryPoints.includes(importer) ? undefined : partOf(importer);
    // An import of types alone is listed as it was written.
    for (const { path } of imports.filter((each) => !each.path.startsWith("."))) {
      const part = partOf(path);
      if (part !== undefined && part !== home) doors.set(part, (doors.get(part) ?? new Set()).add(path));
    }
  }
  return doors;
}

function leavingOutAllBut(ownPart) {
  const leaveOut = ({ path, resolveDir, importer, kind }) => {
    if (kind === "entry-point" || importer.includes("/node_modules/")) return undefined;
    const module = moduleOf(path, resolveDir);
    const part = partOf(module);
    if (part === undefined || part === ownPart) return undefined;
    return { path: `${part}!${module}`, external: true, sideEffects: false };
  };
  return { name: "parts", setup: (esbuild) => esbuild.onResolve({ filter: /./ }, leaveOut) };
}

function options(plugins) {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  return {
    bundle: true,
    write: false,
    platform: "node",
    target: "node20",
    format: "cjs",
    // This writes constants into the code that uses them.
    minifySyntax: true,
    plugins: [standIns, ...plugins],
    define: {
      __filename: "commandPath",
      "import.meta.url": "commandUrl",
      FURLONG_VERSION: JSON.stringify(version),
      FURLONG_BUILD: JSON.stringify(BUILD_ID_PLACEHOLDER),
    },
  };
}

export async function compile(input, plugins = []) {
  const { outputFiles } = await build({ ...options(plugins), ...input });
  // esbuild leaves regular expressions unescaped, and one such character makes V8 hold the whole text at two bytes each.
  return outputFiles[0].text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** As utils/start/parts-file.ts reads it. */
export function partsFile(buildId, parts) {
  let end = 0;
  const spans = Object.fromEntries(parts.map(([name, { length }]) => [name, [(end += length) - length, length]]));
  return `${JSON.stringify({ build: buildId, spans }).padEnd(1023)}\n${parts.map(([, code]) => code).join("")}`;
}
