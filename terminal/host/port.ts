export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** The line to one terminal, as a synchronous task sees it. Bytes are latin1 strings. */
export interface Port {
  /** Nothing, if the terminal does not say. */
  size(): Size | undefined;
  /** A line feed goes out as CR LF. Output to a terminal that has gone is discarded. */
  write(bytes: string): void;
  /** What has arrived since the last call. It never waits. */
  read(): string;
  /** Whether bytes have arrived, the size has changed or the line has ended since the last `read`. It is cheap. */
  hasNews(): boolean;
  /** Returns when there is news, or after `timeoutMs`. */
  wait(timeoutMs: number): void;
  /** Why the task must end, if it must: "SIGHUP" for a hang-up, or the name of another signal. */
  endedBy(): string | undefined;
  configure(line: LineSettings): void;
  /** Runs `action` with the terminal in its ordinary mode and its input left unread. */
  lend<Result>(action: () => Result): Result;
}

export interface LineSettings {
  /** What puts the terminal back to normal, should the task end without doing so. */
  readonly restore: string;
  readonly usesFlowControl: boolean;
}
