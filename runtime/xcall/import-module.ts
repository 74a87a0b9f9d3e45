// Node 20 loads ES modules only asynchronously, so a site's modules are imported before its task starts.
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";

/** Runs on Node's loader thread. As a hook, it also serves the TypeScript files that a module imports. */
const TYPESCRIPT_HOOKS = `
  import { readFile } from "node:fs/promises";
  import { fileURLToPath } from "node:url";

  let esbuildUrl;

  export function initialize(url) {
    esbuildUrl = url;
  }

  export async function load(url, context, nextLoad) {
    if (!/^file:.*\\.m?ts$/.test(url)) return nextLoad(url, context);
    const { default: esbuild } = await import(esbuildUrl);
    const path = fileURLToPath(url);
    const options = { loader: "ts", target: "node20", sourcefile: path };
    const { code } = await esbuild.transform(await readFile(path), options);
    return { format: "module", source: code, shortCircuit: true };
  }
`;

/** `import()`, which whoever starts the task must supply. */
export type Importer = (url: string) => Promise<object>;

/** The default export of each file, or what its loading threw. */
export async function importDefaults(
  paths: readonly string[],
  importModule: Importer,
): Promise<PromiseSettledResult<unknown>[]> {
  if (paths.some((path) => /\.m?ts$/.test(path))) {
    const esbuildUrl = pathToFileURL(createRequire(import.meta.url).resolve("esbuild")).href;
    register(`data:text/javascript,${encodeURIComponent(TYPESCRIPT_HOOKS)}`, { data: esbuildUrl });
  }
  return Promise.allSettled(paths.map(async (path) => defaultOf(await importModule(pathToFileURL(path).href))));
}

/** CommonJS that was compiled from an ES module has its default export one level further in. */
function defaultOf(module: { default?: { default?: unknown } }): unknown {
  return module.default?.default ?? module.default;
}
