// Keeps V8's compiled form of each part of the bundle: parsing one anew would take longer than running most programs.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { cacheFolder } from "./cache-folder.ts";
import { underUsualFlags } from "./optimiser.ts";

const CHECKSUM_BYTES = 4;
/** V8 keeps only the functions that have been called, so the first few runs that do real work add theirs. */
const LEARNING_RUNS = 4;
const SHORT_RUN_MICROSECONDS = 50_000;

interface Compiled {
  readonly code: Buffer;
  /** How many runs have added to it. */
  readonly runs: number;
}

const learners: (() => void)[] = [];

export function cachedScript(build: string, part: string, source: string): Script {
  const cache = join(cacheFolder(), `${build}-${process.version}-${process.arch}-${part}.v8`);
  const saved = readCompiled(cache);
  const script = new Script(source, { filename: `furlong:${part}`, cachedData: saved?.code });
  const earlier = script.cachedDataRejected ? undefined : saved;
  if (earlier === undefined || earlier.runs < LEARNING_RUNS) {
    if (learners.length === 0) process.on("exit", () => underUsualFlags(() => learners.forEach((each) => each())));
    learners.push(() => learn(cache, script, earlier));
  }
  return script;
}

function learn(cache: string, script: Script, earlier: Compiled | undefined): void {
  if (earlier !== undefined && process.cpuUsage().user < SHORT_RUN_MICROSECONDS) return;
  // A long run has dropped the functions that it no longer used.
  const code = script.createCachedData();
  const isFuller = earlier === undefined || code.length > earlier.code.length;
  writeCompiled(cache, { code: isFuller ? code : earlier.code, runs: (earlier?.runs ?? 0) + 1 });
}

/** V8 trusts what it is given, and would crash on a damaged file. */
function readCompiled(cache: string): Compiled | undefined {
  try {
    const file = readFileSync(cache);
    const isSound = file.readUInt32BE() === crc32(file.subarray(CHECKSUM_BYTES));
    return isSound ? { runs: file[CHECKSUM_BYTES]!, code: file.subarray(CHECKSUM_BYTES + 1) } : undefined;
  } catch {
    return undefined;
  }
}

function writeCompiled(cache: string, { code, runs }: Compiled): void {
  const file = Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), Buffer.of(runs), code]);
  file.writeUInt32BE(crc32(file.subarray(CHECKSUM_BYTES)));
  try {
    mkdirSync(dirname(cache), { recursive: true, mode: 0o700 });
    writeFileSync(`${cache}.${process.pid}`, file, { mode: 0o600 });
    renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // A read-only or full home folder only makes the next start slower.
  }
}
