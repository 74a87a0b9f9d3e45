// Channel 0 of a ghost. It leads to whichever task has the ghost open, and is where the ghost learns of its release.
import { existsSync } from "node:fs";
import { retry } from "../../terminal/index.ts";
import { STANDARD_STREAMS } from "../channels/standard-streams.ts";
import { StreamConsole } from "../channels/stream-console.ts";
import type { Field } from "../channels/console.ts";
import { Stopped } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { releaseFlag } from "./control.ts";
import { Mailbox } from "./mailbox.ts";

const RELEASE_CHECK_MS = 50;

export class GhostConsole extends StreamConsole {
  override readonly saysReady = true;
  private readonly fromWriter: Mailbox;
  private readonly toReader: Mailbox;
  private readonly releasePath: string;
  private checkedAtMs = 0;

  constructor(task: Task) {
    super(task, STANDARD_STREAMS);
    const { roster, settings } = task;
    this.fromWriter = new Mailbox(roster, settings.taskId, "input");
    this.toReader = new Mailbox(roster, settings.taskId, "output");
    this.releasePath = roster.pathOf(releaseFlag(settings.taskId));
  }

  /** Each statement's output is one message, with its mnemonics, for the reader to show or take apart. */
  override write(text: string): void {
    this.task.files.flush();
    if (this.toReader.offer(text)) return;
    this.task.prepareToWait();
    this.waitFor(Infinity, () => this.toReader.offer(text));
  }

  override poll(): boolean {
    if (performance.now() - this.checkedAtMs < RELEASE_CHECK_MS) return false;
    this.checkedAtMs = performance.now();
    if (existsSync(this.releasePath)) throw new Stopped({ kind: "release", status: 0 });
    return false;
  }

  override sleep(durationMs: number): void {
    this.waitFor(durationMs, () => undefined);
  }

  protected override nextLine(timeoutMs = Infinity): string | Field {
    return this.waitFor(timeoutMs, () => this.fromWriter.take()) ?? { kind: "timedOut" };
  }

  private waitFor<Result>(timeoutMs: number, attempt: () => Result | undefined): Result | undefined {
    return retry(timeoutMs, () => {
      this.poll();
      return attempt();
    });
  }
}
