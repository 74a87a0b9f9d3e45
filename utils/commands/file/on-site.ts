// What every `furlong file` command shares: its site, its progress line and its way of failing.
import { isatty } from "node:tty";
import { Command, InvalidArgumentError, Option } from "commander";
import { Faults, FileError, InterchangeError, type Progress, ReaderGone, writeAll } from "../../../filesys/index.ts";
import {
  BasicError,
  createTask,
  settingsFor,
  STANDARD_STREAMS,
  StreamConsole,
  type Task,
} from "../../../runtime/index.ts";
import { ExitStatus } from "../../exit-status.ts";
import { show } from "../../layout.ts";
import { iplOption, loadSite } from "../../start/site.ts";

export interface SiteOptions {
  readonly ipl?: string;
  readonly disk?: number;
}

const REDRAW_MS = 250;
const CALLS_PER_CLOCK_READING = 256;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal, which appears only once the work has taken a while. */
export class ProgressLine {
  private readonly isWanted = isatty(2) && process.env.TERM !== "dumb";
  private isShown = false;
  private dueMs = performance.now() + REDRAW_MS;

  for(activity: string): Progress | undefined {
    if (!this.isWanted) return undefined;
    let calls = 0;
    return (fraction) => {
      if (++calls % CALLS_PER_CLOCK_READING === 0) this.show(activity, fraction);
    };
  }

  show(activity: string, fraction: number): void {
    if (!this.isWanted || performance.now() < this.dueMs) return;
    this.dueMs = performance.now() + REDRAW_MS;
    this.isShown = true;
    writeAll(2, `${CLEAR_LINE}${activity}: ${Math.floor(fraction * 100)}%`);
  }

  /** Prints each fault on a line of its own, after the name of the file that has it. */
  faultsIn(name: string): Faults {
    return new Faults(({ place, cause }) => {
      this.clear();
      writeAll(2, `${name}: ${place}: ${cause}\n`);
    });
  }

  clear(): void {
    if (this.isShown) writeAll(2, CLEAR_LINE);
    this.isShown = false;
  }
}

export function subcommand(name: string, description: string, ...examples: string[]): Command {
  const lines = examples.map((example) => `\n  furlong file ${name} ${example}`.trimEnd()).join("");
  return new Command(name)
    .description(description)
    .addOption(iplOption())
    .addHelpText("after", `\nExample${examples.length > 1 ? "s" : ""}:${lines}`);
}

export function diskOption(description: string): Option {
  return new Option("--disk <number>", description).argParser((text) => {
    if (!/^D?\d+$/i.test(text)) throw new InvalidArgumentError("A disk is a number, such as 0.");
    return Number(text.replace(/^D/i, ""));
  });
}

export function dictionaryOptions(command: Command): Command {
  return command
    .option("--link <name>", "the link that describes the file, if it is not found by itself")
    .option("--format <name>", "the format of the records, if it does not have the file's name");
}

/** An option that may be given several times, each with two names. */
export function pairOption(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`).argParser((text, earlier: string[][] = []) => {
    const pair = /^(.+)=(.+)$/s.exec(text)?.slice(1);
    if (pair === undefined) throw new InvalidArgumentError("It needs two names with = between them.");
    return [...earlier, pair];
  });
}

/** Runs `work` in a task that has no program, and prints what it returns once everything is stored. */
export function onSite({ ipl }: SiteOptions, work: (task: Task, progress: ProgressLine) => string | undefined): void {
  const configuration = loadSite(ipl);
  const settings = settingsFor(configuration, () => configuration.start.terminal);
  // These commands open a file again while they have it locked, and never cut a SERIAL file short.
  settings.flags.delete("LOCKBYCHANNEL");
  settings.flags.delete("SERIAL-EOF");
  const task = createTask({ settings, console: (owner) => new StreamConsole(owner, STANDARD_STREAMS) });
  const progress = new ProgressLine();
  try {
    let report: string | undefined;
    try {
      report = work(task, progress);
    } finally {
      progress.clear();
      task.files.close();
    }
    if (report !== undefined) show(`${report}\n`);
  } catch (error) {
    process.exitCode = ExitStatus.failure;
    if (error instanceof ReaderGone) return;
    if (!(error instanceof FileError || error instanceof InterchangeError || error instanceof BasicError)) throw error;
    process.stderr.write(`${error instanceof BasicError ? task.codec.toUnicode(error.message) : error.message}\n`);
  }
}
