// A channel to a ghost. What is written here answers the ghost's INPUTs, and what the ghost prints is read here.
import { retry } from "../../terminal/index.ts";
import type { Channel, IoOptions, ReadVerb, WriteVerb } from "../channels/channel.ts";
import { PrintedItems, WrittenItems } from "../channels/item-writers.ts";
import type { ItemReader, ItemWriter } from "../channels/items.ts";
import { BasicError } from "../errors/basic-error.ts";
import { MAX_STRING_BYTES } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { binary } from "../files/byte-layout.ts";
import { Lines } from "../files/record-fields.ts";
import { converted, sizeOf } from "../channels/io-options.ts";
import { isDataFile, withoutPadding } from "../files/names.ts";
import type { OpenRequest } from "../files/open.ts";
import type { Task } from "../task/task.ts";
import { hasGhost } from "./control.ts";
import { Mailbox } from "./mailbox.ts";

const GHOST_DEVICE = 8;

/** Gives nothing if the name is not a ghost's. */
export function openGhost(task: Task, { name, device }: OpenRequest): Channel | undefined {
  const { configuration } = task.settings;
  const id = withoutPadding(name);
  // Where there are no DEV lines, a file may have the name.
  if (!hasGhost(configuration, id) || (configuration.file === undefined && isDataFile(task, id))) return undefined;
  if (device !== undefined) throw new BasicError(Err.parameter, `DEV= is for printers, and ${id} is a ghost`);
  return new GhostChannel(task, id);
}

class GhostChannel implements Channel {
  private readonly fromGhost: Mailbox;
  private readonly toGhost: Mailbox;
  /** What is left of the last message. */
  private unread = "";

  constructor(
    private readonly task: Task,
    readonly name: string,
  ) {
    this.fromGhost = new Mailbox(task.roster, name, "output");
    this.toGhost = new Mailbox(task.roster, name, "input");
    if (this.fromGhost.becomeReader()) return;
    this.close();
    throw new BasicError(Err.busy, `the ghost ${name} is open on another channel, or in another task`);
  }

  /** A field ends at a line feed, or with the ghost's statement. */
  readItems(_verb: ReadVerb, options: IoOptions): ItemReader {
    return new Lines(this.task, () => {
      const size = sizeOf(options) ?? MAX_STRING_BYTES;
      const message = this.nextMessage(options);
      const field = message.slice(0, size).split("\n", 1)[0]!;
      this.unread = message.slice(field.length).replace(/^\n/, "");
      return converted(field, options);
    });
  }

  readRecord(_verb: ReadVerb, options: IoOptions): string {
    const size = sizeOf(options) ?? MAX_STRING_BYTES;
    const message = this.nextMessage(options);
    this.unread = message.slice(size);
    return converted(message.slice(0, size), options);
  }

  /** Each item of a WRITE is one answer, whatever bytes it holds, and so is the whole of a PRINT. */
  writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    const send = (answer: string): void => this.writeRecord(verb, answer, options);
    return verb === "PRINT" ? new PrintedItems(this.task, send) : new SeparateItems(this.task, send);
  }

  writeRecord(_verb: WriteVerb, record: string, options: IoOptions): void {
    const { files, roster } = this.task;
    const message = converted(record, options);
    files.flush();
    this.waitFor(options, () => {
      if (!roster.isTaken(this.name)) throw new BasicError(Err.busy, `the ghost ${this.name} is not running`);
      return this.toGhost.offer(message);
    });
  }

  deviceStatus(): Record<number, string> {
    return { 1: binary(GHOST_DEVICE, 1), 2: this.name };
  }

  close(): void {
    this.fromGhost.close();
    this.toGhost.close();
  }

  private nextMessage(options: IoOptions): string {
    if (this.unread !== "") return this.unread;
    return this.waitFor(options, () => {
      // Asked first, since the ghost may print and end between the two questions.
      const isRunning = this.task.roster.isTaken(this.name);
      const message = this.fromGhost.take();
      if (message !== undefined || isRunning) return message;
      throw new BasicError(Err.endOfFile, `the ghost ${this.name} is not running, and has left nothing more to read`);
    });
  }

  private waitFor<Result>({ timeoutSeconds = Infinity }: IoOptions, attempt: () => Result | undefined): Result {
    const { task } = this;
    const atOnce = attempt();
    if (atOnce !== undefined) return atOnce;
    task.prepareToWait();
    const result = retry(timeoutSeconds * 1000, attempt, (durationMs) => task.console.sleep(durationMs));
    if (result !== undefined) return result;
    throw new BasicError(Err.busy, `the ghost ${this.name} did not respond within ${timeoutSeconds} seconds`);
  }
}

/** Sends nothing until every item has its value, so that a statement that fails can be tried again. */
class SeparateItems extends WrittenItems {
  private readonly items: string[] = [];

  constructor(task: Task, send: (item: string) => void) {
    super(task, "", () => this.items.forEach((item) => send(item)));
  }

  override string(text: string): void {
    this.items.push(text);
  }
}
