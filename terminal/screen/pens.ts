import type { Codec } from "../tables/charset.ts";
import type { TerminalTable } from "../tables/table.ts";
import { attributesOf, characterOf, colourOf, DEFAULT_COLOUR, GRAPHIC_BIT } from "./cell.ts";

const ASCII_GRAPHICS = "-|+++++++++#:.|=";

/** The bytes that make a terminal write with a pen, apart from its choice of text or graphics. */
export function penSequence(table: TerminalTable, pen: number): string {
  const { attributes, foregrounds, backgrounds } = table.lists;
  const colour = colourOf(pen);
  // Each attribute sequence starts from plain text, so the default colours need nothing more. A black background
  // is always the terminal's own, so that coloured text suits a light theme too.
  const foreground = colour === DEFAULT_COLOUR ? undefined : foregrounds?.[colour & 0x0f];
  const background = colour >> 4 === 0 ? undefined : backgrounds?.[colour >> 4];
  return (attributes?.[attributesOf(pen) & 0x0f] ?? "") + (foreground ?? "") + (background ?? "");
}

/** The bytes that show each cell's character on one kind of terminal. */
export class Glyphs {
  private readonly letters: (string | undefined)[] = new Array(256);

  constructor(
    private readonly table: TerminalTable,
    private readonly codec: Codec,
  ) {}

  of(cell: number): string {
    if (cell & GRAPHIC_BIT) return (this.table.lists.graphics ?? ASCII_GRAPHICS)[cell & 0x0f]!;
    const byte = characterOf(cell);
    return (this.letters[byte] ??= this.letter(byte));
  }

  private letter(byte: number): string {
    const character = this.codec.toUnicode(String.fromCharCode(byte));
    // A terminal would obey a control character, and may give a soft hyphen no column.
    if (/\p{Cc}/u.test(character)) return "?";
    return character === "\xad" ? "-" : this.table.charset.encode(character);
  }
}
