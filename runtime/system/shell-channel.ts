// OPEN with OPT="SHELL". The engine is synchronous, so the command runs once and to its end: at the first READ, or
// else at CLOSE. What was written before that is its input. Its output is what READ gets, or else goes to the screen.
import { isUtf8 } from "node:buffer";
import type { Channel, IoOptions, ReadVerb, WriteVerb } from "../channels/channel.ts";
import { PrintedItems, WrittenItems } from "../channels/item-writers.ts";
import type { ItemReader, ItemWriter } from "../channels/items.ts";
import { BasicError } from "../errors/basic-error.ts";
import { MAX_STRING_BYTES } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { Lines } from "../files/record-fields.ts";
import { converted, sizeOf } from "../channels/io-options.ts";
import { quoted, toBuffer } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";
import { HostCommand, MAX_PIPED_BYTES } from "./host-command.ts";

const LINE_FEED = 0x0a;

/** Lines are text, which the host speaks in UTF-8. The RECORD forms move raw bytes. */
export class ShellChannel implements Channel {
  private readonly command: HostCommand;
  private readonly input: Buffer[] = [];
  private inputBytes = 0;
  /** What is still to be read. Undefined until the command has run. */
  private output: Buffer | undefined;

  constructor(
    private readonly task: Task,
    readonly name: string,
  ) {
    this.command = new HostCommand(task, name);
  }

  readItems(_verb: ReadVerb, options: IoOptions): ItemReader {
    const size = sizeOf(refusingKeys(options)) ?? MAX_STRING_BYTES;
    return new Lines(this.task, () => converted(this.readLine(size), options));
  }

  readRecord(_verb: ReadVerb, options: IoOptions): string {
    const size = sizeOf(refusingKeys(options)) ?? MAX_STRING_BYTES;
    const unread = this.unread();
    this.output = unread.subarray(size);
    return converted(unread.toString("latin1", 0, size), options);
  }

  writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    const write = (text: string): void =>
      this.write(Buffer.from(this.task.codec.toUnicode(converted(text, refusingKeys(options)))));
    if (verb === "WRITE") return new WrittenItems(this.task, "\n", write);
    return new PrintedItems(this.task, (text, endsWithComma) => write(endsWithComma ? text : `${text}\n`));
  }

  writeRecord(_verb: WriteVerb, record: string, options: IoOptions): void {
    this.write(toBuffer(converted(record, refusingKeys(options))));
  }

  close(): void {
    if (this.output === undefined) this.command.run({ input: Buffer.concat(this.input) });
  }

  private write(bytes: Buffer): void {
    if (this.output !== undefined) {
      throw new BasicError(Err.access, `${quoted(this.name)} has been read, and takes no more input`);
    }
    if (this.inputBytes + bytes.length > MAX_PIPED_BYTES) {
      throw new BasicError(Err.memory, `a host command may be given ${MAX_PIPED_BYTES} bytes`);
    }
    this.input.push(bytes);
    this.inputBytes += bytes.length;
  }

  private unread(): Buffer {
    if (this.output === undefined) {
      // First, so that a command that fails is not run again.
      this.output = Buffer.alloc(0);
      this.output = this.command.run({ input: Buffer.concat(this.input.splice(0)), captures: true });
    }
    if (this.output.length > 0) return this.output;
    throw new BasicError(Err.endOfFile, `${quoted(this.name)} has no more output`);
  }

  /** A line of more than `size` bytes comes in pieces, cut between its characters. */
  private readLine(size: number): string {
    const unread = this.unread();
    const lineFeed = unread.subarray(0, size + 1).indexOf(LINE_FEED);
    let end = lineFeed < 0 ? size : lineFeed;
    while (end > 1 && size - end < 3 && ((unread[end] ?? 0) & 0xc0) === 0x80) end--;
    const line = unread.subarray(0, end);
    this.output = unread.subarray(lineFeed < 0 ? end : end + 1);
    const text = isUtf8(line) ? this.task.codec.toBytes(line.toString()) : line.toString("latin1");
    return text.replace(/\r$/, "");
  }
}

function refusingKeys(options: IoOptions): IoOptions {
  if (options.key === undefined && options.index === undefined) return options;
  throw new BasicError(Err.parameter, "a host command is read and written in order, with no KEY= or IND=");
}
