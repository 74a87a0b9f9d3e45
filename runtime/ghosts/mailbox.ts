// Messages from one task to another, in a file, so that they outlast their sender.
//
//   4 bytes          where the first unread message starts
//   4 bytes, bytes   each message's length, high byte first, and its bytes
//
// The file is emptied when its last message is taken. The lock on byte 0 guards every use of it, and the lock on byte 1
// belongs to its one reader.
import { closeSync, constants, fstatSync, ftruncateSync, readSync, writeSync } from "node:fs";
import { fileLockAt, onHost } from "../../filesys/index.ts";
import { retry } from "../../terminal/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { fileNameOf, type Roster } from "../roster/roster.ts";
import { toBuffer } from "../strings/bytes.ts";

const WORD_BYTES = 4;
/** Past this, the sender waits for the reader. */
const CAPACITY_BYTES = 2 ** 20;
const LOCK_WAIT_MS = 15_000;

export class Mailbox {
  private readonly descriptor: number;
  private readonly name: string;

  /** The ghost reads its `input` and writes its `output`. */
  constructor(roster: Roster, ghostId: string, side: "input" | "output") {
    this.descriptor = roster.open(`${fileNameOf(ghostId)}.${side}`, constants.O_RDWR);
    this.name = `the ${side} of ${ghostId}`;
  }

  becomeReader(): boolean {
    return fileLockAt(this.descriptor, 1)("exclusive");
  }

  /** Gives nothing if the mailbox is full. */
  offer(message: string): true | undefined {
    return this.locked((size) => {
      if (size >= CAPACITY_BYTES) return undefined;
      const bytes = Buffer.concat([...(size === 0 ? [word(WORD_BYTES)] : []), word(message.length), toBuffer(message)]);
      if (writeSync(this.descriptor, bytes, 0, bytes.length, size) === bytes.length) return true;
      ftruncateSync(this.descriptor, size);
      throw new BasicError(Err.diskFull, `there is no room for ${this.name}`);
    });
  }

  take(): string | undefined {
    if (fstatSync(this.descriptor).size === 0) return undefined;
    return this.locked((size) => {
      if (size === 0) return undefined;
      const start = this.read(0, WORD_BYTES).readUInt32BE();
      const message = this.read(start + WORD_BYTES, this.read(start, WORD_BYTES).readUInt32BE());
      const end = start + WORD_BYTES + message.length;
      if (end >= size) ftruncateSync(this.descriptor);
      else writeSync(this.descriptor, word(end), 0, WORD_BYTES, 0);
      return message.toString("latin1");
    });
  }

  empty(): void {
    this.locked(() => ftruncateSync(this.descriptor));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private read(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    readSync(this.descriptor, bytes, 0, length, position);
    return bytes;
  }

  private locked<Result>(action: (size: number) => Result): Result {
    const lock = fileLockAt(this.descriptor, 0);
    if (!retry(LOCK_WAIT_MS, () => lock("exclusive") || undefined)) {
      throw new BasicError(Err.busy, `${this.name} is held by a task that has stopped responding`);
    }
    try {
      return onHost(this.name, () => action(fstatSync(this.descriptor).size));
    } finally {
      lock("none");
    }
  }
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(WORD_BYTES);
  bytes.writeUInt32BE(value);
  return bytes;
}
