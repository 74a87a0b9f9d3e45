// What `furlong` runs first. It starts the bundle from V8's compiled form of it, which the first run leaves in the
// cache: parsing the bundle anew would take longer than running most programs.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { BUILD } from "./build/identity.ts";
import { cacheFolder } from "./start/cache-folder.ts";

const CHECKSUM_BYTES = 4;

const bundle = fileURLToPath(new URL("main.cjs", import.meta.url));
const cache = join(cacheFolder(), `${BUILD}-${process.version}-${process.arch}.v8`);

/** V8 trusts what it is given, and would crash on a damaged file. */
function readCompiled(): Buffer | undefined {
  try {
    const file = readFileSync(cache);
    const compiled = file.subarray(CHECKSUM_BYTES);
    return file.readUInt32BE() === crc32(compiled) ? compiled : undefined;
  } catch {
    return undefined;
  }
}

function writeCompiled(compiled: Buffer): void {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32BE(crc32(compiled));
  try {
    mkdirSync(dirname(cache), { recursive: true, mode: 0o700 });
    writeFileSync(`${cache}.${process.pid}`, Buffer.concat([checksum, compiled]), { mode: 0o600 });
    renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // A read-only or full home folder only makes the next start slower.
  }
}

const cachedData = readCompiled();
const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData });
if (cachedData === undefined) process.on("exit", () => writeCompiled(script.createCachedData()));

// A script that comes from the cache cannot use `import()` itself.
script.runInThisContext()(createRequire(import.meta.url), import.meta.url, (url: string) => import(url));
