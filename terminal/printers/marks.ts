// A job is a list of marks, which mean the same on every printer. Positions have become spaces, line controls have
// become mnemonics, and line graphics have become Unicode's box characters.

export type Mark =
  /** Printable text, in Unicode. */
  | string
  | { readonly mnemonic: string }
  /** Bytes that the program sent under a transparency mnemonic. */
  | { readonly raw: string };

export const LINE_FEED: Mark = { mnemonic: "LF" };
export const CARRIAGE_RETURN: Mark = { mnemonic: "CR" };
export const FORM_FEED: Mark = { mnemonic: "FF" };

/** 'G0' to 'GF'. */
export const GRAPHICS = "─│┌┐└┘├┤┬┴┼█▒░║═";
const PLAIN_GRAPHICS = "-|+++++++++#:.|=";
const GRAPHIC = new RegExp(`[${GRAPHICS}]`, "g");

/** For a character set that has no line graphics. */
export function withPlainGraphics(text: string): string {
  return text.replace(GRAPHIC, (graphic) => PLAIN_GRAPHICS[GRAPHICS.indexOf(graphic)]!);
}

/** Follows the paper through a job. A page with nothing on it is not counted. */
export class Paper {
  row = 0;
  pageCount = 0;
  private isBlank = true;

  constructor(private readonly linesPerPage: number) {}

  follow(mark: Mark): void {
    if (typeof mark === "string") {
      if (!this.isBlank || mark.trim() === "") return;
      this.isBlank = false;
      this.pageCount++;
    } else if ("mnemonic" in mark) {
      const endsPage = mark.mnemonic === "FF" || (mark.mnemonic === "LF" && ++this.row === this.linesPerPage);
      if (!endsPage) return;
      this.row = 0;
      this.isBlank = true;
    }
  }
}
