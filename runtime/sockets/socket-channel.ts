// OPEN with OPT="SOCKET", and the listener that SOCKET= on the command line puts behind channel 0. Bytes pass unchanged.
import type { Channel, IoOptions, ReadVerb, WriteVerb } from "../channels/channel.ts";
import { PrintedItems, WrittenItems } from "../channels/item-writers.ts";
import type { ItemReader, ItemWriter } from "../channels/items.ts";
import { BasicError } from "../errors/basic-error.ts";
import { MAX_STRING_BYTES } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { Lines } from "../files/record-fields.ts";
import { converted, sizeOf } from "../channels/io-options.ts";
import type { Task } from "../task/task.ts";
import { Socket } from "./socket.ts";

const hasWord = ({ option = "" }: IoOptions, word: string): boolean => option.toUpperCase().split("|").includes(word);

class StartUpSocket {
  channel: SocketChannel | undefined;
}

/** Undefined unless the options ask for it. */
export function startUpSocket(task: Task, options: IoOptions): Channel | undefined {
  if (!hasWord(options, "SOCKET")) return undefined;
  const address = task.arguments.map((word) => /^SOCKET=(.*)/.exec(word)?.[1]).find(Boolean);
  if (address === undefined) throw new BasicError(Err.access, "the task was not started with SOCKET=port");
  return (task.state(StartUpSocket).channel ??= new SocketChannel(task, address, "listen"));
}

export class SocketChannel implements Channel {
  private readonly socket: Socket;
  private unread = "";

  constructor(
    private readonly task: Task,
    readonly name: string,
    role: Socket["role"],
  ) {
    this.socket = new Socket(task, name, role);
  }

  readItems(_verb: ReadVerb, options: IoOptions): ItemReader {
    return new Lines(this.task, () => converted(this.readLine(options), options));
  }

  /** With neither SIZ= nor TIM=, it takes what has come, as soon as anything has. */
  readRecord(_verb: ReadVerb, options: IoOptions): string {
    const size = sizeOf(options);
    const wanted = size ?? (options.timeoutSeconds === undefined ? 1 : MAX_STRING_BYTES);
    const isInTime = this.gather(options, () => this.unread.length >= wanted);
    if (!isInTime && (size !== undefined || this.unread === "")) throw this.timedOut(options);
    return converted(this.take(size ?? MAX_STRING_BYTES), options);
  }

  writeItems(verb: WriteVerb, options: IoOptions): ItemWriter {
    const write = (text: string): void => this.writeRecord(verb, text, options);
    if (verb === "WRITE") return new WrittenItems(this.task, "\n", write);
    return new PrintedItems(this.task, (text, endsWithComma) => write(endsWithComma ? text : `${text}\n`));
  }

  writeRecord(_verb: WriteVerb, record: string, options: IoOptions): void {
    try {
      this.socket.send(converted(record, inOrder(options)), 1000 * (options.timeoutSeconds ?? Infinity));
    } finally {
      if (hasWord(options, "CLOSE")) this.endConversation();
    }
  }

  close(): void {
    this.socket.close();
  }

  /** A line of more than SIZ= bytes comes in pieces. */
  private readLine(options: IoOptions): string {
    const size = sizeOf(options) ?? MAX_STRING_BYTES;
    if (!this.gather(options, () => this.unread.includes("\n") || this.unread.length >= size))
      throw this.timedOut(options);
    const lineFeed = this.unread.indexOf("\n");
    return lineFeed < 0 || lineFeed > size ? this.take(size) : this.take(lineFeed + 1).replace(/\r?\n$/, "");
  }

  /** Receives until there is enough or the peer has finished. Returns false if TIM= runs out first. */
  private gather(options: IoOptions, isEnough: () => boolean): boolean {
    const deadlineMs = performance.now() + 1000 * (inOrder(options).timeoutSeconds ?? Infinity);
    while (!isEnough()) {
      const reply = this.socket.receive(deadlineMs - performance.now());
      if (reply.kind === "pending") return false;
      if (reply.kind === "ready") this.unread += reply.bytes;
      else if (this.unread !== "") break;
      else {
        if (this.socket.role === "listen") this.endConversation();
        throw new BasicError(Err.endOfFile, `the other end of ${this.name} has hung up`);
      }
    }
    return true;
  }

  private take(length: number): string {
    const taken = this.unread.slice(0, length);
    this.unread = this.unread.slice(length);
    return taken;
  }

  private endConversation(): void {
    this.unread = "";
    this.socket.hangUp();
  }

  private timedOut({ timeoutSeconds }: IoOptions): BasicError {
    return new BasicError(Err.busy, `too little came from ${this.name} within ${timeoutSeconds} seconds`);
  }
}

function inOrder(options: IoOptions): IoOptions {
  if (options.key === undefined && options.index === undefined) return options;
  throw new BasicError(Err.parameter, "a socket is read and written in order, with no KEY= or IND=");
}
