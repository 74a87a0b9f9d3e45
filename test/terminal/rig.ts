import { afterEach, beforeEach, vi } from "vitest";
import { Codec } from "../../runtime/text/codec.ts";
import { encodeMnemonic, encodePosition, GraphicBytes, TableLibrary, Terminal } from "../../terminal/index.ts";
import { Emulator } from "../support/emulator.ts";

export const codec = new Codec("\x8a");
export const tables = new TableLibrary();

export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }));
  afterEach(() => void vi.useRealTimers());
}

/** Turns 'CS' and @(1,2), written as in BASIC, into their bytes. */
export function basic(text) {
  return text
    .replace(/'(\w+)'/g, (_, name) => encodeMnemonic(name))
    .replace(/@\((\d+)(?:,(\d+))?\)/g, (_, column, row) => encodePosition(+column, row && +row));
}

/** A terminal whose user types the next of `script` each time that the task waits, and hangs up at its end. */
export class Rig {
  script = [];
  arrived = "";
  sent = "";
  /** How much had been sent at each wait. */
  private marks = [];
  private hasHungUp = false;
  readonly terminal;

  constructor({ table = "xterm", columns = 80, rows = 24, graphicBase = 0xc0, before = "" } = {}) {
    this.size = { columns, rows };
    this.before = before;
    const windows = {
      graphics: new GraphicBytes(graphicBase ?? undefined),
      checksText: true,
      maxWindows: 5,
      mainColour: 15,
    };
    this.terminal = new Terminal(tables.named(table), { codec, windows }, this.port());
  }

  print(text) {
    this.terminal.print(basic(text));
    this.terminal.flush();
    return this;
  }

  /** Each string arrives as one piece, and a number is a pause in milliseconds. */
  types(...script) {
    this.script.push(...script);
    return this.terminal;
  }

  /** The bytes sent because of `action`. */
  sentBy(action) {
    const start = this.sent.length;
    action();
    this.terminal.flush();
    return this.sent.slice(start);
  }

  /** What the user sees now, or saw just before typing the given step of the script. */
  async seen(step = undefined) {
    if (step === undefined) this.terminal.flush();
    const emulator = new Emulator(this.size.columns, this.size.rows);
    const sent = this.before + this.sent.slice(0, this.marks[step]);
    await emulator.write(Buffer.from(sent.replaceAll("\n", "\r\n"), "latin1"));
    return emulator;
  }

  private port() {
    return {
      size: () => this.size,
      write: (bytes) => (this.sent += bytes),
      hasNews: () => this.arrived !== "",
      read: () => [this.arrived, (this.arrived = "")][0],
      wait: (timeoutMs) => this.wait(timeoutMs),
      endedBy: () => (this.hasHungUp ? "SIGHUP" : undefined),
      configure: () => {},
      lend: (action) => action(),
    };
  }

  private wait(timeoutMs) {
    this.marks.push(this.sent.length);
    const step = this.script.shift() ?? Infinity;
    if (typeof step === "string") this.arrived = step;
    else if (Math.min(step, timeoutMs) === Infinity) this.hasHungUp = true;
    else vi.advanceTimersByTime(Math.min(step, timeoutMs));
    if (typeof step === "number" && step > timeoutMs) this.script.unshift(step - timeoutMs);
  }
}
