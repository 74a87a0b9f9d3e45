// Keeps a task's note up to date: before each wait, and a few times a second while it runs. Nothing is added to the
// statements that open or lock, and a task that has not needed an id writes no note.
import type { Channel } from "../channels/channel.ts";
import { FileChannel } from "../files/file-channel.ts";
import { login } from "../system/login.ts";
import type { Task } from "../task/task.ts";
import { GlobalVariables } from "../variables/global-variables.ts";
import type { Seat } from "./roster.ts";
import type { ChannelNote, TaskNote } from "./task-note.ts";

const REFRESH_MS = 200;
/** Even reading the clock at every poll would show in a tight loop. */
const POLLS_BETWEEN_CLOCK_READINGS = 8;
const MAX_STATEMENT_LENGTH = 100;
const MAX_PROGRAMS = 8;

export class Presence {
  private pollsLeft = 0;
  private dueAtMs = 0;
  private posted = "";
  private user: string | undefined;

  constructor(
    private readonly task: Task,
    private readonly seat: () => Seat | undefined,
  ) {}

  poll(): void {
    if (--this.pollsLeft >= 0) return;
    this.pollsLeft = POLLS_BETWEEN_CLOCK_READINGS;
    if (this.seat() === undefined || performance.now() < this.dueAtMs) return;
    this.dueAtMs = performance.now() + REFRESH_MS;
    this.post(false);
  }

  startWaiting(): void {
    this.post(true);
    this.pollsLeft = 0;
  }

  private post(isWaiting: boolean): void {
    const seat = this.seat();
    if (seat === undefined) return;
    const note = JSON.stringify(this.note(isWaiting));
    if (note !== this.posted) seat.post((this.posted = note));
  }

  private note(isWaiting: boolean): TaskNote {
    const { frame, codec, files, channels } = this.task;
    const programs: string[] = [];
    for (const each of frame.chain()) if (programs.push(codec.toUnicode(each.program.name)) === MAX_PROGRAMS) break;
    // Console mode may have deleted the line.
    const line = frame.program.outline.steps[frame.pc]?.line ?? { number: 0, text: "" };
    const doing = this.task.state(GlobalVariables).values.get("!DOING");
    return {
      processId: process.pid,
      user: (this.user ??= login(this.task)),
      startedAtMs: Math.round(performance.timeOrigin),
      programs,
      line: line.number,
      doing: doing && codec.toUnicode(doing.slice(0, MAX_STATEMENT_LENGTH)),
      waitingAt: isWaiting ? codec.toUnicode(line.text.trim().slice(0, MAX_STATEMENT_LENGTH)) : undefined,
      inTransaction: files.inTransaction,
      channels: channels.entries().map(([number, channel]) => this.channelNote(number, channel)),
    };
  }

  private channelNote(number: number, channel: Channel): ChannelNote {
    // A shell channel is named by its command, whose arguments may hold a password.
    if (!(channel instanceof FileChannel))
      return { number, name: this.task.codec.toUnicode(channel.name.split(" ")[0]!) };
    const { place, isLocked, recordsInUse } = channel.file;
    return { number, name: place.name, directory: place.directory, isLocked, ...recordsInUse };
  }
}
