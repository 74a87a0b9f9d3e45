// The `require` of the built command. The source imports in the ordinary way, and utils/build/parts.mjs turns each
// import that crosses between parts into `require("PART!FILE")`. A part is loaded when one of its names is first read.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cachedScript } from "./code-cache.ts";
import { optimiseLater, underUsualFlags } from "./optimiser.ts";
import { PartsFile } from "./parts-file.ts";

type Exports = Record<string | symbol, unknown>;
/** What each of a part's files exports, by the file's path in the source. */
type Part = Record<string, Exports>;

/** Modules of Node's that are slow to load. Only their named exports may be imported. */
const SLOW_BUILT_IN = /^node:(child_process|crypto|module|tty|v8|worker_threads|net|tls|https?)$/;

const SERVICES = {
  /** A script that comes from the cache cannot use `import()` itself. */
  importModule: (url: string): Promise<object> => import(url),
  optimiseLater,
};

declare global {
  /** Every part is given this. */
  const loader: typeof SERVICES;
}

const commandPath = join(__dirname, "furlong.cjs");
const commandUrl = pathToFileURL(commandPath).href;
const partsFile = new PartsFile(join(__dirname, "parts.txt"));
const parts = new Map<string, Part>();
const loading = new Set<string>();
const modules = new Map<string, Exports>();

export function requireLazily(request: string): unknown {
  const [partName, file] = request.split("!") as [string, string?];
  if (file === undefined && !SLOW_BUILT_IN.test(request)) return require(request);
  const load = (): Exports =>
    underUsualFlags(() => (file === undefined ? require(request) : partNamed(partName)[file]!));
  if (!modules.has(request)) modules.set(request, onFirstRead(load));
  return modules.get(request);
}

/** A name that has been read becomes a plain property, so that an inner loop may use it. */
function onFirstRead(load: () => Exports): Exports {
  let loaded: Exports | undefined;
  const get = (_: object, name: string | symbol, reader: Exports): unknown =>
    Object.defineProperty(reader, name, { value: (loaded ??= load())[name] })[name];
  return Object.create(new Proxy({}, { get }));
}

function partNamed(name: string): Part {
  if (!parts.has(name)) parts.set(name, evaluatePart(name));
  return parts.get(name)!;
}

function evaluatePart(name: string): Part {
  if (loading.has(name)) throw new Error(`the parts ${[...loading].join(" and ")} need each other in order to load`);
  loading.add(name);
  try {
    const evaluate = cachedScript(partsFile.build, name, partsFile.read(name)).runInThisContext();
    const module = { exports: {} };
    evaluate(module, requireLazily, commandPath, commandUrl, SERVICES);
    return module.exports;
  } finally {
    loading.delete(name);
  }
}
