import { fileURLToPath } from "node:url";
import { createTask, type Outcome, ProgramCache, settingsFor, type Task } from "../../runtime/index.ts";
import { STANDARD_STREAMS, StreamConsole, TerminalConsole } from "../../runtime/index.ts";
import { attachTerminal } from "../../terminal/index.ts";
import { BUILD } from "../build/identity.ts";
import { cacheFolder } from "./cache-folder.ts";
import { loadSite, loadXcalls } from "./site.ts";
import { claimTaskId } from "./task-id.ts";

export interface StartOptions {
  readonly ipl?: string;
  readonly taskId?: string;
  /** What ARG gives, from ARG(1). */
  readonly arguments: readonly string[];
}

/** Makes this process a task of its site. */
export async function startTask(options: StartOptions): Promise<Task> {
  const port = attachTerminal(fileURLToPath(import.meta.url));
  // The command goes on in a worker, and this thread has only the terminal to tend.
  if (port === "hosting") return new Promise(() => {});

  const configuration = loadSite(options.ipl);
  const xcalls = await loadXcalls(configuration);
  // Locking loads a native module, which a lone program in a plain folder seldom needs.
  const mayWait = configuration.file === undefined && options.taskId === undefined;
  const claimed = mayWait ? undefined : claimTaskId(configuration, options.taskId);
  return createTask({
    settings: settingsFor(configuration, () => claimed ?? claimTaskId(configuration)),
    console: (task) =>
      port === "streams" ? new StreamConsole(task, STANDARD_STREAMS) : new TerminalConsole(task, port),
    arguments: ["furlong", ...options.arguments],
    cache: new ProgramCache(cacheFolder(), BUILD),
    xcalls,
  });
}

export function finish({ status, message }: Outcome): void {
  if (message !== "") process.stderr.write(message);
  process.exitCode = status;
}
