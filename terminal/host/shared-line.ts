// Node delivers signals and terminal input only to the main thread's event loop, which a running program would starve.
// So the task runs in a worker, the main thread tends the terminal, and the two share this memory: a few numbers, and
// a ring of input bytes. The main thread alone advances `written`, and the task alone advances `read`.
import type { LineSettings } from "./port.ts";

export const Slot = { news: 0, written: 1, read: 2, columns: 3, rows: 4, endingSignal: 5, answered: 6 } as const;
const SLOT_BYTES = 32;

const RING_BYTES = 1 << 16;

/** Signals that would end the process, by their number in `endingSignal` less one. */
export const ENDING_SIGNALS = [
  "SIGHUP",
  "SIGINT",
  "SIGQUIT",
  "SIGTERM",
  "SIGABRT",
  "SIGALRM",
  "SIGUSR2",
  "SIGXCPU",
] as const;

export type Request = { readonly configure: LineSettings } | { readonly lend: boolean } | { readonly tell: object };

export class SharedLine {
  readonly slots: Int32Array;
  readonly ring: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(SLOT_BYTES + RING_BYTES)) {
    this.slots = new Int32Array(memory, 0, SLOT_BYTES / Int32Array.BYTES_PER_ELEMENT);
    this.ring = Buffer.from(memory, SLOT_BYTES);
  }

  get freeBytes(): number {
    const used = (Atomics.load(this.slots, Slot.written) - Atomics.load(this.slots, Slot.read)) & (RING_BYTES - 1);
    return RING_BYTES - 1 - used;
  }

  put(bytes: Uint8Array, count: number): void {
    const start = Atomics.load(this.slots, Slot.written);
    for (let index = 0; index < count; index++) this.ring[(start + index) & (RING_BYTES - 1)] = bytes[index]!;
    this.announce(Slot.written, (start + count) & (RING_BYTES - 1));
  }

  take(): string {
    // Cleared first, so that bytes which arrive meanwhile are news again.
    Atomics.store(this.slots, Slot.news, 0);
    const start = Atomics.load(this.slots, Slot.read);
    const end = Atomics.load(this.slots, Slot.written);
    if (start === end) return "";
    const bytes =
      start < end
        ? this.ring.toString("latin1", start, end)
        : this.ring.toString("latin1", start) + this.ring.toString("latin1", 0, end);
    Atomics.store(this.slots, Slot.read, end);
    return bytes;
  }

  announce(slot: number, value: number): void {
    Atomics.store(this.slots, slot, value);
    Atomics.store(this.slots, Slot.news, 1);
    Atomics.notify(this.slots, Slot.news);
  }
}
