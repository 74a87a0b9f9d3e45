import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { HiddenFiles } from "../files/hidden-files.ts";
import { endTransactionAndLog } from "../files/transaction-keywords.ts";
import type { Frame } from "../task/frame.ts";
import type { Task } from "../task/task.ts";
import type { Channel } from "./channel.ts";
import { ConsoleChannel } from "./console-channel.ts";

const MAX_CHANNEL = 32_764;

/** A task's open channels. Channel 0 is its terminal, and is always open. */
export class ChannelTable {
  private readonly channels = new Map<number, Channel>();
  /** The channel last named, and by which statement, for TCB(2). */
  private lastNumber = 0;
  private lastFrame: Frame | undefined = undefined;
  private lastPc = 0;

  constructor(private readonly task: Task) {
    this.channels.set(0, new ConsoleChannel(task));
  }

  /** Error 41 if there can be no such channel; undefined if it is not open. */
  find(number: number): Channel | undefined {
    this.lastNumber = integerInRange(number, 0, MAX_CHANNEL, "a channel number");
    this.lastFrame = this.task.frame;
    this.lastPc = this.task.frame.pc;
    return this.channels.get(number);
  }

  get(number: number): Channel {
    const channel = this.find(number);
    if (channel === undefined) throw new BasicError(Err.usage, `channel ${number} is not open`);
    return channel;
  }

  /** Calls `open` only if the channel is free. */
  open(number: number, open: () => Channel): void {
    const current = this.find(number);
    if (current !== undefined)
      throw new BasicError(Err.usage, `channel ${number} is already open, on "${current.name}"`);
    this.channels.set(number, open());
  }

  close(number: number): void {
    const channel = this.find(number);
    if (channel === undefined || number === 0) return;
    this.channels.delete(number);
    this.task.programs.recheck();
    channel.close();
  }

  /** Rolls back an open transaction. Every channel is closed even if one fails; the first failure is then raised. */
  closeAll(): void {
    endTransactionAndLog(this.task);
    const failures: unknown[] = [];
    const closings = this.entries().map(
      ([number]) =>
        () =>
          this.close(number),
    );
    for (const close of [...closings, () => this.task.state(HiddenFiles).closeAll()]) {
      try {
        close();
      } catch (failure) {
        failures.push(failure);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  /** The open channels other than 0, in order. */
  entries(): [number, Channel][] {
    return [...this.channels].filter(([number]) => number !== 0).sort(([a], [b]) => a - b);
  }

  get lastUsed(): number {
    return this.lastNumber;
  }

  lowestFree(): number {
    let number = 1;
    while (this.channels.has(number)) number++;
    return number;
  }

  /** The channel, other than 0, that the frame's current statement has named. */
  usedAt(frame: Frame): number | undefined {
    return frame === this.lastFrame && frame.pc === this.lastPc && this.lastNumber !== 0 ? this.lastNumber : undefined;
  }
}
