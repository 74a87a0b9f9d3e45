// Host commands: SYSTEM, and what it shares with the channels that OPEN makes with OPT="SHELL".
import { spawnSync, type SpawnSyncReturns, type StdioOptions } from "node:child_process";
import { constants } from "node:os";
import { resolve } from "node:path";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { ErrorRecord } from "../errors/error-record.ts";
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";

/** Shells report death by a signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

export const hostCommandKeywords: readonly Keyword[] = [
  {
    syntax: "SYSTEM [command$]",
    summary: "Runs a host command, or with none a shell, and waits for it; TCB(8) is its exit code.",
    run: (task, command: string | undefined) => runOnTerminal(task, shellFor(task, command), "inherit"),
  },
];

/** The program and arguments that run `command`. PRM SYSTEM= stands in for the shell, so that a site can bar it. */
export function shellFor({ settings, codec }: Task, command: string | undefined): string[] {
  const { parameters, siteDirectory } = settings.configuration;
  const chosen = parameters.get("SYSTEM");
  const shell = chosen?.includes("/") ? resolve(siteDirectory, chosen) : chosen;
  if (command === undefined) return [shell ?? (process.env.SHELL || "/bin/sh")];
  // A command that was read from a record may still have its padding.
  const text = command.replace(/\0+$/, "");
  if (text.includes("\0")) throw new BasicError(Err.parameter, "a host command cannot hold the byte $00$");
  return [shell ?? "/bin/sh", "-c", codec.toUnicode(text)];
}

/** Runs a program to its end, lending it the terminal, and notes how it ended for TCB(8) and TCB(9). */
export function runOnTerminal(task: Task, words: readonly string[], stdio: StdioOptions): void {
  task.prepareToWait();
  const { status, signal } = task.console.lend(() => withoutInterrupts(() => runHost(task, words, stdio)));
  const record = task.state(ErrorRecord);
  record.shellSignal = signal === null ? 0 : constants.signals[signal];
  record.shellExitCode = status ?? SIGNAL_STATUS + record.shellSignal;
  task.programs.recheck();
}

export function runHost(
  task: Task,
  [file, ...words]: readonly string[],
  stdio: StdioOptions,
): SpawnSyncReturns<Buffer> {
  const cwd = task.files.searchPath.currentDirectory;
  const result = spawnSync(file!, words, { cwd, stdio });
  if (result.error === undefined) return result;
  const { code, errno = 0 } = result.error as NodeJS.ErrnoException;
  task.state(ErrorRecord).hostCode = Math.abs(errno);
  const cause = task.codec.toBytesWherePossible(`${file} cannot be run in ${cwd} (${code})`);
  throw new BasicError(code === "ENOENT" ? Err.missingOrDuplicateFile : Err.access, cause);
}

/** The terminal signals the task as well as the command, and a Ctrl-C is meant for the command alone. */
function withoutInterrupts<Result>(action: () => Result): Result {
  const ignore = (): void => {};
  process.on("SIGINT", ignore).on("SIGQUIT", ignore);
  try {
    return action();
  } finally {
    process.off("SIGINT", ignore).off("SIGQUIT", ignore);
  }
}
