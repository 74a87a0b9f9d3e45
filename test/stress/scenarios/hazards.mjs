// The regression tests for lmdb's hazards, and for a kill or a full disk at each step of a COMMIT across disks.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export default function hazards({ isShort, report }) {
  if (isShort) return report("left to `npm test`, which runs the same tests");
  const words = ["vitest", "run", "--reporter=json", "test/filesys/hazards", "test/filesys/two-phase"];
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  const { status, stdout } = spawnSync("npx", words, { cwd, encoding: "utf8", timeout: 600_000 });
  assert.equal(status, 0, stdout);
  report(`${JSON.parse(stdout).numPassedTests} regression tests passed`);
}
