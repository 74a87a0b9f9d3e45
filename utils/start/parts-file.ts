// The parts of the bundle are in one file, which stays open, so that a task that outlives an upgrade goes on with the
// build that it began with. The file is a line of JSON, padded to a fixed length, and then each part's code.
import { openSync, readSync } from "node:fs";

const HEAD_BYTES = 1024;

interface Head {
  readonly build: string;
  /** Counted from the end of the head. */
  readonly spans: Readonly<Record<string, readonly [start: number, length: number]>>;
}

export class PartsFile {
  private readonly descriptor: number;
  private readonly head: Head;

  constructor(path: string) {
    this.descriptor = openSync(path, "r");
    this.head = JSON.parse(this.text(0, HEAD_BYTES));
  }

  get build(): string {
    return this.head.build;
  }

  read(name: string): string {
    const [start, length] = this.head.spans[name]!;
    return this.text(HEAD_BYTES + start, length);
  }

  private text(position: number, length: number): string {
    const bytes = Buffer.allocUnsafeSlow(length);
    return bytes.toString("latin1", 0, readSync(this.descriptor, bytes, 0, length, position));
  }
}
