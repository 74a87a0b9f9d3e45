import { fileURLToPath } from "node:url";
import {
  createTask,
  type DialectName,
  type Outcome,
  ProgramCache,
  settingsFor,
  type Settings,
  type Task,
  type TaskOptions,
} from "../../runtime/index.ts";
import { GhostConsole, STANDARD_STREAMS, StreamConsole, TerminalConsole } from "../../runtime/index.ts";
import { attachTerminal } from "../../terminal/index.ts";
import { BUILD } from "../build/identity.ts";
import { cacheFolder } from "./cache-folder.ts";
import { COMPILED_LIBRARY, extraFolders, OWN_LIBRARY } from "./library.ts";
import { remoteOf } from "./remote.ts";
import { loadSite, loadXcalls } from "./site.ts";
import { adoptGhostId, claimTaskId } from "./task-id.ts";

export interface StartOptions {
  readonly ipl?: string;
  readonly dialect?: DialectName;
  readonly taskId?: string;
  /** In the process that START makes. */
  readonly ghostId?: string;
  /** What TERMINAL may call a remote terminal, best first. */
  readonly ports?: readonly string[];
  /** Told of each file that a remote task saves for its user. */
  readonly offer?: (path: string) => void;
  /** What ARG gives, from ARG(1). */
  readonly arguments: readonly string[];
}

/** What `--ipl` and `--dialect` give. */
export type SiteOptions = Pick<StartOptions, "ipl" | "dialect">;

type Port = Exclude<ReturnType<typeof attachTerminal>, "hosting">;

/** How long, after the task, the work that an XCALL module has started may take. */
const MODULE_GRACE_MS = 1000;

let hasSiteModules = false;

/** Makes this process a task of its site. */
export async function startTask(options: StartOptions): Promise<Task> {
  const port = attachTerminal(fileURLToPath(import.meta.url));
  // The command goes on in a worker, and this thread has only the terminal to tend.
  return port === "hosting" ? new Promise(() => {}) : startTaskOn(port, options);
}

/** With "streams", even a terminal is left as it is. */
export async function startTaskOn(port: Port, options: StartOptions): Promise<Task> {
  const configuration = loadSite(options.ipl);
  const remote = remoteOf(configuration, options.offer ?? (() => {}));
  const xcalls = await loadXcalls(configuration, remote);
  hasSiteModules = configuration.parameters.all("XCALL").length > 0;
  const { taskId, ghostId } = options;
  let seat = ghostId === undefined ? undefined : adoptGhostId(configuration, ghostId);
  const claim = () => (seat ??= claimTaskId(configuration, taskId, options.ports)).id;
  // Locking loads a native module, which a lone program in a plain folder seldom needs.
  if (configuration.file !== undefined || taskId !== undefined) claim();
  const settings = settingsFor(configuration, claim, options.dialect);
  return createTask({
    ...installedParts(settings),
    console(task) {
      if (ghostId !== undefined) return new GhostConsole(task);
      return port === "streams" ? new StreamConsole(task, STANDARD_STREAMS) : new TerminalConsole(task, port);
    },
    seat: () => seat,
    arguments: ["furlong", ...options.arguments],
    xcalls,
    remote,
  });
}

/** What a task has from the installed command: its library, its cache, and the way to start a ghost. */
export function installedParts(settings: Settings): Omit<TaskOptions, "console"> {
  const { configuration, dialect } = settings;
  const script = fileURLToPath(import.meta.url);
  const iplWords = configuration.file === undefined ? [] : ["--ipl", configuration.file];
  const siteWords = [...iplWords, "--dialect", dialect.name];
  return {
    settings,
    ghostCommand: (id, programPath) => [process.execPath, script, "ghost", id, programPath, ...siteWords],
    cache: new ProgramCache(cacheFolder(), BUILD, COMPILED_LIBRARY),
    onManyPrograms: loader.optimiseLater,
    library: [OWN_LIBRARY],
    workingFolders: extraFolders(),
  };
}

export function finish({ status, message }: Outcome): void {
  if (message !== "") process.stderr.write(message);
  process.exitCode = status;
  if (!hasSiteModules) return;
  // A module's timer or open connection would keep the process, and its task id, for ever.
  setTimeout(() => process.exit(), MODULE_GRACE_MS).unref();
  process.on("uncaughtException", (error) => {
    process.stderr.write(`furlong: an XCALL module failed after the task had ended: ${String(error)}\n`);
    process.exit(status || 1);
  });
}
