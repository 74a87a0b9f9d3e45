// Channel 0 when it is not a terminal: lines of UTF-8 in, and plain text out.
import { isUtf8 } from "node:buffer";
import { scanOutput } from "../../terminal/index.ts";
import type { Entry, FormField, LineResult, Piece, Terminal } from "../../terminal/index.ts";
import { MAX_STRING_BYTES } from "../errors/checks.ts";
import { ControlCode } from "../screen/control-codes.ts";
import { UnseenScreen } from "../screen/unseen-screen.ts";
import { inputHasEnded } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import type { Console, Field, FieldRequest } from "./console.ts";

export interface Streams {
  /** Some more input; an empty buffer at its end; undefined if none came in time. */
  read(timeoutMs: number | undefined): Buffer | undefined;
  write(text: string): void;
  sleep(durationMs: number): void;
}

const MAX_HELD_BYTES = 65_536;
const MAX_HELD_MS = 50;
const LINE_FEED = 0x0a;

const PLAIN_MNEMONICS: Record<string, string> = { LF: "\n", FF: "\f" };

export class StreamConsole implements Console {
  readonly isInteractive = false;
  readonly saysReady: boolean = false;
  private readonly screen: UnseenScreen;
  column = 0;
  private output = "";
  private heldSinceMs = 0;
  /** The row that the last @(column,row) named. */
  private row: number | undefined;
  private input = Buffer.alloc(0);
  /** What SIZ= left of a line. */
  private restOfLine: string | undefined;

  constructor(
    protected readonly task: Task,
    private readonly streams: Streams,
  ) {
    this.screen = new UnseenScreen(task);
  }

  get terminal(): Terminal {
    return this.screen.terminal;
  }

  write(text: string): void {
    this.screen.write(text);
    if (this.output === "") this.heldSinceMs = performance.now();
    if (text.includes("\x1b")) for (const piece of scanOutput(text)) this.append(this.plainForm(piece));
    else this.append(text);
    if (this.output.length >= MAX_HELD_BYTES) this.flush();
  }

  private append(text: string): void {
    const lastLineFeed = text.lastIndexOf("\n");
    this.column = lastLineFeed < 0 ? this.column + text.length : text.length - lastLineFeed - 1;
    this.output += text;
  }

  /** A position becomes spaces, on a new line if it is not further along this one. */
  private plainForm(piece: Piece): string {
    if (piece.kind === "text") return piece.text.replaceAll("\x1b", "");
    if (piece.kind === "mnemonic") return PLAIN_MNEMONICS[piece.name] ?? "";
    if (piece.kind === "border") return "";
    const onSameRow = piece.row === undefined || piece.row === this.row;
    this.row = piece.row ?? this.row;
    if (this.column === 0 || (onSameRow && piece.column >= this.column)) return " ".repeat(piece.column - this.column);
    return `\n${" ".repeat(piece.column)}`;
  }

  flush(): void {
    if (this.output === "") return;
    this.task.files.flush();
    const text = this.task.codec.toUnicode(this.output);
    this.output = "";
    this.streams.write(text);
  }

  poll(): boolean {
    if (this.output !== "" && performance.now() - this.heldSinceMs >= MAX_HELD_MS) this.flush();
    return false;
  }

  readField({ size = Infinity, length, timeoutMs }: FieldRequest): Field {
    const line = this.screen.takeReply() ?? this.restOfLine ?? this.nextLine(timeoutMs);
    if (typeof line !== "string") return line;
    const overflows = line.length > size;
    this.restOfLine = overflows ? line.slice(size) : undefined;
    return {
      kind: "entered",
      text: line.slice(0, size).slice(0, length),
      controlKey: overflows ? ControlCode.sizeReached : 0,
    };
  }

  /** An empty line stands for Enter alone, which keeps the field as it is. */
  editField({ initial, maxLength, timeoutMs }: FormField): Entry {
    const field = this.readField({ length: maxLength, timeoutMs });
    if (field.kind === "endOfInput") throw inputHasEnded();
    return field.kind === "entered"
      ? { text: field.text || initial, ending: "enter" }
      : { text: initial, ending: "timeout" };
  }

  readLine(): LineResult {
    this.task.prepareToWait();
    const field = this.readField({});
    return field.kind === "entered" ? { kind: "line", text: field.text } : { kind: "end" };
  }

  protected nextLine(timeoutMs: number | undefined): string | Field {
    while (!this.input.includes(LINE_FEED) && this.input.length <= MAX_STRING_BYTES) {
      const more = this.streams.read(timeoutMs);
      if (more === undefined) return { kind: "timedOut" };
      if (more.length === 0) break;
      this.input = Buffer.concat([this.input, more]);
    }
    if (this.input.length === 0) return { kind: "endOfInput" };
    const line = this.input.subarray(0, Math.min(this.input.indexOf(LINE_FEED) + 1 || Infinity, MAX_STRING_BYTES));
    this.input = this.input.subarray(line.length);
    // Input that is not UTF-8 comes from an older system, and is in bytes already.
    const text = isUtf8(line)
      ? this.task.codec.toBytes(line.toString().replace(/^\ufeff/, ""))
      : line.toString("latin1");
    return text.replace(/\r?\n?$/, "");
  }

  sleep(durationMs: number): void {
    this.streams.sleep(durationMs);
  }

  lend<Result>(action: () => Result): Result {
    return action();
  }

  close(): void {}
}
