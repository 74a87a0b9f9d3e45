import type { Port } from "../host/port.ts";
import type { KeyDecoder } from "./decoder.ts";
import type { Key } from "./key.ts";

/** Far more than anyone pastes. Beyond it text is dropped, so that a stuck key cannot use up the memory. */
const MAX_TYPE_AHEAD_KEYS = 1 << 20;

/** The keys that have been typed and not yet read. */
export class Keyboard {
  private keys: Key[] = [];
  private nextIndex = 0;
  private incompleteUntilMs = Infinity;

  constructor(
    private readonly port: Port | undefined,
    public decoder: KeyDecoder,
  ) {}

  get count(): number {
    return this.keys.length - this.nextIndex;
  }

  /** Decodes what has arrived, without waiting. */
  gather(): void {
    const bytes = this.port?.hasNews() ? this.port.read() : "";
    if (bytes === "" && (this.incompleteUntilMs === Infinity || performance.now() < this.incompleteUntilMs)) return;
    for (const key of bytes === "" ? this.decoder.expire() : this.decoder.feed(bytes)) {
      if (this.count < MAX_TYPE_AHEAD_KEYS || key.name !== "text") this.keys.push(key);
    }
    const { waitMs } = this.decoder;
    this.incompleteUntilMs = waitMs === undefined ? Infinity : performance.now() + waitMs;
  }

  /** Waits until `gather` may find something new, or until `deadlineMs` on the performance clock. */
  wait(deadlineMs: number): void {
    const untilMs = Math.min(deadlineMs, this.incompleteUntilMs);
    this.port?.wait(untilMs === Infinity ? untilMs : Math.max(0, untilMs - performance.now()));
  }

  take(): Key | undefined {
    const key = this.keys[this.nextIndex];
    if (key && ++this.nextIndex === this.keys.length) this.clear();
    return key;
  }

  /** Takes the keys up to and including the first that is wanted, or none if none is. */
  takeThrough(isWanted: (key: Key) => boolean): Key[] {
    const index = this.keys.findIndex((key, at) => at >= this.nextIndex && isWanted(key));
    return index < 0 ? [] : this.keys.splice(this.nextIndex, index + 1 - this.nextIndex);
  }

  /** Makes `keys` the next to be read. */
  putBack(keys: readonly Key[]): void {
    this.keys = keys.concat(this.keys.slice(this.nextIndex));
    this.nextIndex = 0;
  }

  clear(): void {
    this.keys = [];
    this.nextIndex = 0;
  }
}

/** The keys that would type these bytes of the task's, in which a carriage return is Enter. */
export function keysTyping(bytes: string): Key[] {
  return [...bytes].map((sent) => (sent === "\r" ? { name: "enter", sent } : { name: "text", sent, character: sent }));
}
