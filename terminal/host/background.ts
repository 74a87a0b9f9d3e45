// A task never returns to Node's event loop, so it could not reap a child that it does not wait for at once. A shell
// that starts the program and exits leaves that to the system.
import { spawnSync } from "node:child_process";

export interface BackgroundOptions {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Where standard output and standard error go. */
  readonly output: number;
  /** Becomes the program's descriptor 3. */
  readonly passed: number;
}

/** Starts a program in a session of its own, out of the terminal's reach, and returns its process group. */
export function startInBackground(words: readonly string[], { cwd, env, output, passed }: BackgroundOptions): number {
  const options = { cwd, env, detached: true, stdio: ["ignore" as const, output, output, passed] };
  const { pid, error } = spawnSync("/bin/sh", ["-c", '"$@" &', "sh", ...words], options);
  if (error !== undefined) throw error;
  return pid;
}

const LONGEST_PAUSE_MS = 25;

/** Tries until `attempt` gives something, at first often and then less so. Gives nothing if the time runs out. */
export function retry<Result>(
  timeoutMs: number,
  attempt: () => Result | undefined,
  pause: (durationMs: number) => void = sleep,
): Result | undefined {
  const deadlineMs = performance.now() + timeoutMs;
  for (let pauseMs = 0.2; ; pauseMs = Math.min(1.5 * pauseMs, LONGEST_PAUSE_MS)) {
    const result = attempt();
    if (result !== undefined || performance.now() >= deadlineMs) return result;
    pause(pauseMs);
  }
}

function sleep(durationMs: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, durationMs);
}
