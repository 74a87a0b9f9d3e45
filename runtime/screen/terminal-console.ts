// Channel 0 on a real terminal.
import { readEntry, readField, readLine, TerminalError } from "../../terminal/index.ts";
import type { Entry, FormField, LineRequest, LineResult, Port, Terminal } from "../../terminal/index.ts";
import type { Console, Field, FieldRequest } from "../channels/console.ts";
import { MAX_STRING_BYTES } from "../errors/checks.ts";
import { Interrupted } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { ControlCode, controlCodeOf } from "./control-codes.ts";
import { openTerminal } from "./open-terminal.ts";
import { SpecialKeys } from "./special-keys.ts";

/** A busy program's output is shown about once a frame. */
const MAX_HELD_MS = 16;

export class TerminalConsole implements Console {
  readonly isInteractive = true;
  readonly saysReady = true;
  readonly terminal: Terminal;
  private shownAtMs = 0;

  constructor(task: Task, port: Port) {
    this.terminal = openTerminal(task, port);
    this.terminal.watcher = task.state(SpecialKeys);
  }

  get column(): number {
    return this.terminal.screen.pane.cursorColumn;
  }

  write(text: string): void {
    this.terminal.print(text);
  }

  flush(): void {
    this.terminal.flush();
  }

  poll(): boolean {
    const nowMs = performance.now();
    if (nowMs - this.shownAtMs >= MAX_HELD_MS) {
      this.shownAtMs = nowMs;
      this.terminal.flush();
    }
    return this.terminal.pollEscape();
  }

  readField({ size, length = MAX_STRING_BYTES, timeoutMs, editKeysEnd = false }: FieldRequest): Field {
    const { text, ending } = readEntry(this.terminal, {
      size,
      maxLength: length,
      timeoutMs,
      endsOnEditingKeys: editKeysEnd,
    });
    if (ending === "escape") throw new Interrupted();
    if (ending === "timeout") return { kind: "timedOut" };
    return { kind: "entered", text, controlKey: ending === "full" ? ControlCode.sizeReached : controlCodeOf(ending) };
  }

  editField(field: FormField): Entry {
    return readField(this.terminal, field);
  }

  readLine(request: LineRequest): LineResult {
    try {
      return readLine(this.terminal, request);
    } catch (thrown) {
      if (thrown instanceof TerminalError && thrown.kind === "hangUp") return { kind: "end" };
      throw thrown;
    }
  }

  sleep(durationMs: number): void {
    if (this.terminal.sleep(durationMs)) throw new Interrupted();
  }

  lend<Result>(action: () => Result): Result {
    return this.terminal.lend(action);
  }

  close(): void {
    this.terminal.close();
  }
}
