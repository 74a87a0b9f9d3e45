import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { spawn } from "node-pty";
import { onTestFinished } from "vitest";
import { writeFiles } from "./basic.ts";
import { ENVIRONMENT, FURLONG } from "./command.ts";
import { Emulator } from "./emulator.ts";

/** What an xterm sends. */
export const Keys = {
  enter: "\r",
  escape: "\x1b",
  tab: "\t",
  backspace: "\x7f",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  end: "\x1b[F",
  delete: "\x1b[3~",
  pageUp: "\x1b[5~",
  pageDown: "\x1b[6~",
  ...Object.fromEntries([..."PQRS"].map((letter, index) => [`F${index + 1}`, `\x1bO${letter}`])),
  ...Object.fromEntries([15, 17, 18, 19, 20, 21, 23, 24].map((code, index) => [`F${index + 5}`, `\x1b[${code}~`])),
};

/** Only there to end a hang, with the screen in the message. */
const PATIENCE_MS = 30_000;

/**
 * The built command on a real pseudo-terminal, whose screen is read from an emulator. It ends with the test.
 *
 *   const session = new Session(["run", "P"], { files: { P: '10 INPUT "Name? ", N$' } });
 *   await session.sees("Name?");
 *   session.type("Ada", Keys.enter);
 *   await session.exit;
 */
export class Session {
  readonly screen;
  readonly directory;
  /** Resolves to `{ exitCode, signal }` once the screen is final. */
  readonly exit;
  readonly pty;
  /** Everything that the command has sent. */
  output = "";
  private hasEnded = false;
  private check = () => {};

  /** Options: `files` to write, or a `directory` to use; `env`, `columns`, `rows`; and a `command` other than furlong. */
  constructor(
    args,
    { files = {}, directory, env = {}, columns = 80, rows = 24, command = [process.execPath, FURLONG] } = {},
  ) {
    this.directory = directory ?? mkdtempSync(join(tmpdir(), "furlong-session-"));
    writeFiles(this.directory, files);
    this.screen = new Emulator(columns, rows);
    this.pty = spawn(command[0], [...command.slice(1), ...args], {
      cwd: this.directory,
      cols: columns,
      rows,
      env: { ...ENVIRONMENT, TERM: "xterm-256color", ...env },
    });
    this.pty.onData((data) => {
      this.output += data;
      this.screen.write(data).then(() => this.check());
    });
    this.exit = new Promise((resolve) => this.pty.onExit(resolve)).then(async (status) => {
      await this.screen.write("");
      this.hasEnded = true;
      this.check();
      return status;
    });
    onTestFinished(async () => {
      if (!this.hasEnded) this.pty.kill("SIGKILL");
      await this.exit;
      if (directory === undefined) rmSync(this.directory, { recursive: true });
    });
  }

  type(...keys) {
    this.pty.write(keys.join(""));
  }

  resize(columns, rows) {
    this.screen.xterm.resize(columns, rows);
    this.pty.resize(columns, rows);
  }

  /** Waits until the screen holds a text, matches a pattern or satisfies a function. */
  sees(wanted) {
    const isShown = () => {
      if (typeof wanted === "function") return wanted(this.screen);
      return wanted instanceof RegExp ? wanted.test(this.screen.text) : this.screen.text.includes(wanted);
    };
    return new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`expected to see ${wanted}, but the screen is:\n${this.screen.text}`));
      const timer = setTimeout(fail, PATIENCE_MS);
      this.check = () => {
        if (isShown()) resolve(this.screen);
        else if (this.hasEnded) fail();
        else return;
        clearTimeout(timer);
      };
      this.check();
    });
  }
}
