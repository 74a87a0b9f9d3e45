import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Site } from "../site.mjs";

/** Root obeys permissions only without this capability. */
const OBEDIENTLY = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];

export default async function readOnly({ report }) {
  const site = new Site();
  const disk = join(site.directory, "d0");
  for (const program of ["fill", "list-stock"]) {
    execFileSync("chmod", ["-R", "a-w", disk]);
    const { status, message } = await site.start(program, [10], OBEDIENTLY).ended;
    execFileSync("chmod", ["-R", "u+w", disk]);
    assert(status === 1 && message.includes(disk) && message.includes("permission denied"), `${status}: ${message}`);
    await site.run(program, [10]);
  }
  report("making a store and opening one were both refused by name, and worked once the folder could be written");
}
