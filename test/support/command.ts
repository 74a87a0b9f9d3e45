// Runs the built command, as a user would.
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const FURLONG = resolve("dist/furlong.cjs");

/** Keeps the tests out of the user's own cache. */
export const ENVIRONMENT = {
  ...process.env,
  XDG_CACHE_HOME: join(tmpdir(), `furlong-test-cache-${process.getuid!()}`),
};

export function furlong(args: string[], folder: string, options: { input?: string | Buffer; env?: object } = {}) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [FURLONG, ...args], {
    cwd: folder,
    input: options.input ?? "",
    env: { ...ENVIRONMENT, ...options.env },
    encoding: "utf8",
    timeout: 50_000,
  });
  return { output: stdout, message: stderr, status };
}
