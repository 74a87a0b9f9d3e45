import { ESCAPE } from "../mnemonics/encoding.ts";
import type { Codec } from "../tables/charset.ts";
import type { TerminalTable } from "../tables/table.ts";
import type { Key } from "./key.ts";

/** A lone escape byte is the Escape key if nothing follows it for this long. */
const ESCAPE_WAIT_MS = 100;
/** Any other start of a sequence cannot be meant alone, so it may wait for a slow line, or for a finger after Ctrl-F. */
const SEQUENCE_WAIT_MS = 2000;

/** The shapes of the sequences that a table may lack, each whole and in part. */
const ANSI_SHAPES = {
  whole: /^\x1b(?:\[\[[A-E]|\[[0-?]*(?:\$|[ -/]*[@-Z\\-~])|[NO][0-9;]*[@-~]|[\]P_][^\x07\x1b\r]*(?:\x07|\x1b\\))/,
  partial: /^\x1b(?:\[\[|\[[0-?]*[ -/]*|[NO][0-9;]*|[\]P_][^\x07\x1b\r]*\x1b?)(?=$|[\0-\x1f])/,
};
const LONGEST_SEQUENCE_BYTES = 256;

/** Turns the bytes that a terminal sends into keys, however they are split on the way. */
export class KeyDecoder {
  private pending = "";
  private followsReturn = false;
  private readonly prefixes = new Set<string>([ESCAPE]);

  constructor(
    private readonly table: TerminalTable,
    private readonly codec: Codec,
  ) {
    for (const sequence of table.keys.keys()) {
      for (let length = 1; length < sequence.length; length++) this.prefixes.add(sequence.slice(0, length));
    }
  }

  /** How long to wait for more bytes before calling `expire`, if a key is incomplete. */
  get waitMs(): number | undefined {
    if (this.pending === "") return undefined;
    return this.pending === ESCAPE ? ESCAPE_WAIT_MS : SEQUENCE_WAIT_MS;
  }

  feed(bytes: string): Key[] {
    return this.decode(this.pending + bytes, true);
  }

  expire(): Key[] {
    return this.decode(this.pending, false);
  }

  private decode(bytes: string, mayContinue: boolean): Key[] {
    const keys: Key[] = [];
    let at = 0;
    while (at < bytes.length) {
      const key = this.firstKey(bytes.slice(at, at + LONGEST_SEQUENCE_BYTES), mayContinue);
      if (!key) break;
      at += key.sent.length;
      // Pasted text may end its lines with CR LF, which is one Enter.
      const isSpareLineFeed = this.followsReturn && key.sent === "\n" && key.name === "enter";
      keys.push(isSpareLineFeed ? { name: "unknown", sent: key.sent } : key);
      this.followsReturn = key.sent === "\r";
    }
    this.pending = bytes.slice(at);
    return keys;
  }

  /** The key that `bytes` start with, or nothing if more bytes could change the answer. */
  private firstKey(bytes: string, mayContinue: boolean): Key | undefined {
    let known: Key | undefined;
    for (let length = 1; length <= bytes.length; length++) {
      const sent = bytes.slice(0, length);
      const name = this.table.keys.get(sent);
      if (name) known = { name, sent };
      if (!this.prefixes.has(sent)) break;
      if (length === bytes.length && mayContinue) return undefined;
    }
    if (known) return known;

    const first = bytes[0]!;
    if (first === ESCAPE) return this.unlistedEscape(bytes, mayContinue);
    if (first < " " || first === "\x7f") return { name: "control", sent: first };
    return first < "\x80" ? { name: "text", sent: first, character: first } : this.character(bytes, mayContinue);
  }

  private unlistedEscape(bytes: string, mayContinue: boolean): Key | undefined {
    if (this.table.hasAnsiKeys) {
      const whole = ANSI_SHAPES.whole.exec(bytes)?.[0];
      const partial = ANSI_SHAPES.partial.exec(bytes)?.[0];
      if (!whole && partial === bytes && mayContinue && bytes.length < LONGEST_SEQUENCE_BYTES) return undefined;
      if (whole ?? partial) return { name: "unknown", sent: (whole ?? partial)! };
    }
    // Alt with a letter sends an escape byte and the letter, and must not interrupt the program.
    const isPair = bytes.length > 1 && bytes[1]! >= " " && bytes[1]! < "\x80";
    return isPair ? { name: "unknown", sent: bytes.slice(0, 2) } : { name: "escape", sent: ESCAPE };
  }

  private character(bytes: string, mayContinue: boolean): Key | undefined {
    const { charset } = this.table;
    const length = charset.lengthOf(bytes.charCodeAt(0));
    if (bytes.length < length && mayContinue && !/[^\x80-\xbf]/.test(bytes.slice(1))) return undefined;

    const sent = bytes.slice(0, length);
    const unicode = charset.decode(sent);
    if (unicode === undefined) return { name: "foreign", sent: bytes[0]!, character: "\ufffd" };
    const byte = this.codec.byteOf(unicode);
    return byte === undefined ? { name: "foreign", sent, character: unicode } : { name: "text", sent, character: byte };
  }
}
