// A cell is one number: the character in bits 0-7, the attributes in bits 8-15 and the colours in bits 16-23. Each is
// the byte that a window map holds. A pen is a cell without its character.

/** The low four bits are WINDOW ATTR's number. Text without `foreground` is background: dim, and safe from 'CF'. */
export const Attribute = { foreground: 1, reverse: 2, underline: 4, blink: 8, graphic: 32 } as const;

/** A colour byte is the background's place in this list times 16, plus the foreground's. */
export const COLOUR_NAMES: readonly string[] =
  "BLACK LBLUE LGREEN LCYAN LRED LMAGENTA YELLOW LGRAY GRAY BLUE GREEN CYAN RED MAGENTA BROWN WHITE".split(" ");

/** White on black, which is shown in the terminal's own colours. */
export const DEFAULT_COLOUR = 0x0f;

/** The sixteen line graphics are numbered as the mnemonics 'G0' to 'GF'. */
export const Graphic = { horizontal: 0, vertical: 1, topLeft: 2, topRight: 3, bottomLeft: 4, bottomRight: 5 } as const;

export const SPACE = 0x20;
export const GRAPHIC_BIT = Attribute.graphic << 8;
export const PLAIN_PEN = penOf(Attribute.foreground, DEFAULT_COLOUR);
export const BLANK = PLAIN_PEN | SPACE;

export function penOf(attributes: number, colour: number): number {
  return (attributes << 8) | (colour << 16);
}

export function characterOf(cell: number): number {
  return cell & 0xff;
}

export function attributesOf(cell: number): number {
  return (cell >> 8) & 0xff;
}

export function colourOf(cell: number): number {
  return cell >> 16;
}

export function isPrintable(byte: number): boolean {
  return byte >= SPACE && byte !== 0x7f;
}

/** Which bytes stand for line graphics. */
export class GraphicBytes {
  /** The byte of 'G0' in a cell or a map. */
  readonly base: number;

  /** With no `sharedBase`, every byte prints as its letter, and only a cell's attribute makes it a graphic. */
  constructor(private readonly sharedBase: number | undefined) {
    this.base = sharedBase ?? 0xc0;
  }

  cell(graphic: number, pen: number): number {
    return pen | GRAPHIC_BIT | (this.base + graphic);
  }

  /** Makes a cell's graphic attribute agree with its character. */
  mark(cell: number): number {
    if ((cell & 0xf0) !== this.base) return cell & ~GRAPHIC_BIT;
    return this.sharedBase === undefined ? cell : cell | GRAPHIC_BIT;
  }
}
