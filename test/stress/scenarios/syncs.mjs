// Checks the power-cut promise against a trace of system calls. lmdb never overwrites a page that its last commit uses, so
// a cut is harmless provided that new pages are synced before the meta page that points to them is written, and a commit
// is on disk once that write, through a descriptor opened with O_DSYNC, has returned.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Site, strace } from "../site.mjs";

const CALLS = "openat,close,write,writev,pwrite64,pwritev,fsync,fdatasync,rename,renameat,renameat2,mmap";

const made = (disk) => [
  `commit ${disk}`,
  `sync draft ${disk}`,
  `rename ${disk}`,
  `sync folder ${disk}`,
  `commit ${disk}`,
];
const EXPECTED = [
  [...made("d0"), ...made("d1"), "sync folder d0", "defined"],
  ["commit d0", "closed"],
  ["commit d0", "committed"],
  ["commit d1", "commit d0", "commit d1", "spanned"],
  ["commit d0", "shown"],
  ["commit d0", "waited"],
  ["commit d0", "hosted"],
  ["commit d0", "sync MARKS"],
].flat();

function* eventsIn(trace) {
  const synchronous = new Set();
  const unsynced = new Set();
  for (const line of trace.split("\n")) {
    const [, call = "", descriptor, path = ""] = /^\d+ +(\w+)\((?:(\d+)<([^>]*)>)?/.exec(line) ?? [];
    const disk = /\/(d[01])\b/.exec(line)?.[1];
    if (call === "openat" && line.includes("O_DSYNC")) synchronous.add(/= (\d+)</.exec(line)[1]);
    else if (call === "mmap") assert(!/PROT_WRITE.*data\.mdb/.test(line), `the data is mapped for writing: ${line}`);
    else if (call.startsWith("rename") && disk) yield `rename ${disk}`;
    else if (path.endsWith("data.mdb")) {
      if (call === "close") synchronous.delete(descriptor);
      else if (call.endsWith("sync")) unsynced.delete(disk);
      else if (!synchronous.has(descriptor)) unsynced.add(disk);
      else if (unsynced.has(disk)) assert.fail(`a meta page was written before its data was synced: ${line}`);
      else yield `commit ${disk}`;
    } else if (call.endsWith("sync")) {
      yield path.endsWith("MARKS") ? "sync MARKS" : `sync ${path.includes(".furlong") ? "draft" : "folder"} ${disk}`;
    } else if (call.includes("write")) yield* /, "([a-z]+)\\n"/.exec(line)?.slice(1) ?? [];
  }
  assert.deepEqual([...unsynced], [], "pages were written and never committed");
}

export default async function syncs({ report }) {
  const site = new Site();
  const trace = join(site.directory, "trace");
  await site.run("each-promise", [], strace(trace, "--decode-fds=path", "--successful-only", `--trace=${CALLS}`));
  const events = [...eventsIn(readFileSync(trace, "utf8"))];
  assert.deepEqual(events, EXPECTED);
  const commitCount = events.filter((event) => event.startsWith("commit ")).length;
  report(
    `${commitCount} commits, each synced before its meta page, and before CLOSE, COMMIT, output, WAIT, SYSTEM or exit`,
  );
}
