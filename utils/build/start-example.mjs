// `npm start`: runs the example in a folder of its own, so that its files stay out of the checkout.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "furlong-example-"));
const command = [resolve("dist/furlong.cjs"), "run", resolve("apps/example/STATEMENT.bas"), ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, command, { cwd: folder, stdio: "inherit" });
rmSync(folder, { recursive: true, force: true });
process.exitCode = status ?? 1;
