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
  /** May hold the text back until `flush`, or a later `poll`. */
  write(text: string): void;
  /** Shows what has been written, after storing the file writes that came before it. */
  flush(): void;
  /** Throws Interrupted if Escape is pressed meanwhile, as does `sleep`. */
  readField(request: FieldRequest): Field;
  sleep(durationMs: number): void;
  /** Called often while a program runs. Returns true, once, if Escape has been pressed. */
  poll(): boolean;
  /** Runs `action`, a host command, with the terminal in its ordinary mode. */
  lend<Result>(action: () => Result): Result;
  close(): void;
}
