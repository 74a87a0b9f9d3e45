// The ways in which a job's bytes leave the task. No wait here is longer than the printer's time-out.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { retry, startInBackground } from "../host/background.ts";
import { replaceFile } from "./host-files.ts";
import { hostCodeOf, onHost, PrinterError } from "./printer-error.ts";

/** Passes the time while a printer is busy. It may throw to give up the wait. */
export type Pause = (durationMs: number) => void;

export interface Outlet {
  /** Takes at least one of the bytes, and says how many. */
  send(bytes: Buffer, pause?: Pause): number;
  /** Returns once the job has been accepted. */
  finish(): void;
  /** Always comes last, and stops a job that has not finished. */
  release(): void;
}

const { O_APPEND, O_CREAT, O_NOCTTY, O_NONBLOCK, O_RDONLY, O_WRONLY } = fs.constants;
const SHOWN_COMPLAINT_LENGTH = 200;

/** A device, or a file that jobs are added to. */
export function pathOutlet(path: string, creates: boolean, timeoutSeconds: number): Outlet {
  const flags = O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | (creates ? O_CREAT : 0);
  const descriptor = onHost(path, () => fs.openSync(path, flags));
  return {
    send: (bytes, pause) => onHost(path, () => writeInTime(descriptor, bytes, timeoutSeconds, pause)),
    finish: () => onHost(path, () => fs.fstatSync(descriptor).isFile() && fs.fsyncSync(descriptor)),
    release: () => fs.closeSync(descriptor),
  };
}

/** A file that holds one job, and appears only when it is whole. */
export function fileOutlet(path: () => string, whenSaved?: (path: string) => void): Outlet {
  const chunks: Buffer[] = [];
  return {
    send(bytes) {
      chunks.push(bytes);
      return bytes.length;
    },
    finish() {
      replaceFile(path(), Buffer.concat(chunks), "durably");
      whenSaved?.(path());
    },
    release() {},
  };
}

function writeInTime(descriptor: number, bytes: Buffer, timeoutSeconds: number, pause?: Pause): number {
  const write = () => {
    try {
      return fs.writeSync(descriptor, bytes);
    } catch (error) {
      if (hostCodeOf(error) === "EAGAIN") return undefined;
      throw error;
    }
  };
  const count = retry(timeoutSeconds * 1000, write, pause);
  if (count === undefined) throw new PrinterError("notReady", `it took nothing for ${timeoutSeconds} s`);
  return count;
}

export interface PrintCommand {
  readonly shell: string;
  readonly command: string;
  readonly directory: string;
  /** Names reach the command only as variables, so that the shell never reads them as words. */
  readonly variables: () => Record<string, string>;
  readonly timeoutSeconds: number;
}

/** Runs its arguments on descriptor 3, and then writes their exit status to the file that $0 names. */
const SUPERVISOR = 'exec <&3 3<&-; "$@"; echo $? >"$0"';

/** A command that reads the job on its standard input: through a pipe as it is printed, or from a file at the end. */
export class CommandOutlet implements Outlet {
  private folder: string | undefined;
  private descriptor: number | undefined;
  private processGroup: number | undefined;
  private stoppedReading = false;

  constructor(
    private readonly options: PrintCommand,
    private readonly way: "pipe" | "file",
  ) {}

  send(bytes: Buffer, pause?: Pause): number {
    return onHost("its command", () => {
      this.descriptor ??= this.way === "pipe" ? this.openPipe() : fs.openSync(this.pathOf("job"), "wx");
      try {
        return writeInTime(this.descriptor, bytes, this.options.timeoutSeconds, pause);
      } catch (error) {
        if (hostCodeOf(error) !== "EPIPE") throw error;
        // Reported at the end, by when the queue has the whole job to reprint.
        this.stoppedReading = true;
        return bytes.length;
      }
    });
  }

  finish(): void {
    this.closeInput();
    const { timeoutSeconds } = this.options;
    const status = onHost("its command", () => {
      if (this.way === "file") this.start(fs.openSync(this.pathOf("job"), "r"));
      return retry(timeoutSeconds * 1000, () => /^\d+(?=\n)/.exec(this.read("status"))?.[0]);
    });
    if (status === undefined) throw this.failure(`did not finish in ${timeoutSeconds} s`);
    this.processGroup = undefined;
    if (status !== "0")
      throw this.failure(`ended with status ${status}${status === "127" ? ", as it was not found" : ""}`);
    if (this.stoppedReading) throw this.failure("ended without reading the whole job");
  }

  release(): void {
    try {
      // Before the pipe closes, or the command would take half a job for a whole one.
      if (this.processGroup !== undefined && this.read("status") === "") process.kill(-this.processGroup, "SIGKILL");
    } catch (error) {
      if (hostCodeOf(error) !== "ESRCH") throw error;
    } finally {
      this.closeInput();
      if (this.folder !== undefined) fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 2 });
    }
  }

  /** Node's own pipes need its event loop, so this is a named one. */
  private openPipe(): number {
    const path = this.pathOf("job");
    spawnSync("mkfifo", [path]);
    // Each end can be opened without waiting only while the other is open.
    const placeholder = fs.openSync(path, O_RDONLY | O_NONBLOCK);
    const writer = fs.openSync(path, O_WRONLY | O_NONBLOCK);
    const reader = fs.openSync(path, O_RDONLY);
    fs.closeSync(placeholder);
    this.start(reader);
    return writer;
  }

  private start(input: number): void {
    const { shell, command, directory, variables } = this.options;
    const output = fs.openSync(this.pathOf("output"), "w");
    const env = { ...process.env, ...variables(), ...(this.way === "file" && { FURLONG_FILE: this.pathOf("job") }) };
    const words = ["/bin/sh", "-c", SUPERVISOR, this.pathOf("status"), shell, "-c", command];
    try {
      this.processGroup = startInBackground(words, { cwd: directory, env, output, passed: input });
    } finally {
      fs.closeSync(input);
      fs.closeSync(output);
    }
  }

  private closeInput(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /** The command itself is never shown, since it may hold a password. */
  private failure(predicate: string): PrinterError {
    const complaint = this.read("output")
      .replace(/[\0-\x20\x7f-\x9f]+/g, " ")
      .trim()
      .slice(-SHOWN_COMPLAINT_LENGTH);
    return new PrinterError("notReady", `its command ${predicate}${complaint === "" ? "" : ` (${complaint})`}`);
  }

  private read(name: string): string {
    return fs.existsSync(this.pathOf(name)) ? fs.readFileSync(this.pathOf(name), "utf8") : "";
  }

  private pathOf(name: string): string {
    return join((this.folder ??= fs.mkdtempSync(join(tmpdir(), "furlong-print-"))), name);
  }
}
