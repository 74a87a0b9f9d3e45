// A record's bytes as the text of a cell. Bytes that are not text are written in hexadecimal between dollar signs, as
// BASIC writes them, so that a binary key survives a spreadsheet.
import { ValueFault } from "../faults.ts";
import type { TextCodec } from "../text/text-source.ts";

const HEXADECIMAL = /^\$((?:[0-9A-F]{2})+)\$$/;
/** Control characters other than tab and line feed, and the bytes that Windows-1252 leaves undefined. */
const NOT_TEXT = /[\0-\x08\x0b-\x1f\x7f\x81\x8d\x8f\x90\x9d]/;
const BEYOND_ASCII = /[^\0-\x7f]/u;

export class CellText {
  constructor(
    private readonly codec: TextCodec,
    readonly separator: string,
  ) {}

  textOf(bytes: string): string {
    if (!this.needsHexadecimal(bytes)) return this.codec.toUnicode(bytes);
    return `$${Buffer.from(bytes, "latin1").toString("hex").toUpperCase()}$`;
  }

  bytesOf(text: string): string {
    const spelled = this.spelledBy(text);
    if (spelled !== undefined) return spelled;
    const bytes = BEYOND_ASCII.test(text) ? Array.from(text.normalize(), (each) => this.byteOf(each)).join("") : text;
    if (bytes.includes(this.separator)) throw this.refusal(this.codec.toUnicode(this.separator));
    return bytes;
  }

  private needsHexadecimal(bytes: string): boolean {
    return NOT_TEXT.test(bytes) || bytes.includes(this.separator) || this.spelledBy(bytes) !== undefined;
  }

  /** Only what `textOf` would write in hexadecimal is read as such, so `$25$` is plain text. */
  private spelledBy(text: string): string | undefined {
    const digits = HEXADECIMAL.exec(text)?.[1];
    const bytes = digits && Buffer.from(digits, "hex").toString("latin1");
    return bytes && this.needsHexadecimal(bytes) ? bytes : undefined;
  }

  private byteOf(character: string): string {
    const byte = this.codec.byteOf(character);
    if (byte === undefined) throw this.refusal(character);
    return byte;
  }

  private refusal(character: string): ValueFault {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    const isSeparator = character === this.codec.toUnicode(this.separator);
    const reason = isSeparator ? "is the field separator" : "is not in Windows-1252";
    return new ValueFault(`the character "${character}" (U+${code}) ${reason}`);
  }
}
