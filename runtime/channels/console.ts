import type { Entry, FormField, LineRequest, LineResult, Terminal } from "../../terminal/index.ts";

export interface FieldRequest {
  /** SIZ=: the field ends by itself after this many characters. */
  readonly size?: number;
  /** LEN=: further characters are refused. */
  readonly length?: number;
  readonly timeoutMs?: number;
  /** INPUT EDT: editing keys end the field too. */
  readonly editKeysEnd?: boolean;
}

export type Field =
  | { readonly kind: "entered"; readonly text: string; readonly controlKey: number }
  | { readonly kind: "timedOut" }
  | { readonly kind: "endOfInput" };

/** A task's terminal, or the plain streams that stand in for one. Text is in bytes, and output may hold mnemonics. */
export interface Console {
  /** Whether there is a user at a terminal, who sees prompts and what is typed. */
  readonly isInteractive: boolean;
  /** Whether somebody, a user or another task, waits to be told that console mode is ready. */
  readonly saysReady: boolean;
  /** The screen, its windows and its table. Over plain streams nobody sees it, and asking for it makes it. */
  readonly terminal: Terminal;
  /** Where the next character will go, from 0. */
  readonly column: number;
  /** May hold the text back until `flush`, or a later `poll`. */
  write(text: string): void;
  /** Shows what has been written, after storing the file writes that came before it. */
  flush(): void;
  /** Throws Interrupted if Escape is pressed meanwhile, as does `sleep`. */
  readField(request: FieldRequest): Field;
  sleep(durationMs: number): void;
  /** For FINPUT. */
  editField(field: FormField): Entry;
  /** For console mode. Over plain streams there is no prompt and no editing. */
  readLine(request: LineRequest): LineResult;
  /** Gives the terminal to a host command or an editor while `action` runs. */
  lend<Result>(action: () => Result): Result;
  /** Called often while a program runs. Returns true, once, if Escape has been pressed. */
  poll(): boolean;
  close(): void;
}
