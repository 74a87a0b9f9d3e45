// Turns what a program prints into marks. Only known mnemonics and ordinary line controls act; other control bytes are
// dropped, except after 'ES' and between 'BO' and 'EO'.
import { graphicNumberOf } from "../mnemonics/actions.ts";
import { encodePiece, scanOutput, type Piece } from "../mnemonics/encoding.ts";
import { graphicOfPortableByte } from "../mnemonics/sequences.ts";
import type { GraphicBytes } from "../screen/cell.ts";
import type { Codec } from "../tables/charset.ts";
import { CARRIAGE_RETURN, FORM_FEED, GRAPHICS, LINE_FEED, type Mark } from "./marks.ts";
import { PrinterError } from "./printer-error.ts";
import type { PrinterTable } from "./printer-table.ts";

export interface ComposerOptions {
  readonly width: number;
  readonly table: PrinterTable;
  /** What 'LT','LE' goes back to. */
  readonly initialTable: () => PrinterTable;
  readonly codec: Codec;
  readonly graphics: GraphicBytes;
}

interface State {
  table: PrinterTable;
  column: number;
  /** Counted from the top of the form. */
  row: number;
  /** What text is taken for. */
  mode: "letters" | "graphics" | "transparent" | "form" | "table";
  passesNextText: boolean;
  /** The vertical format: a channel's digit, or 0, for each line of the form. Empty until one is loaded. */
  form: string;
}

const TAB_COLUMNS = 8;
const TOP_OF_FORM = "1";
const VERTICAL_TAB = "6";
const PRINTABLE_RUN_OR_CONTROL = /([^\0-\x1f\x7f\x81\x8d\x8f\x90\x9d]+)|[^]/g;
const LINE_CONTROLS: Readonly<Record<string, string>> = { "\n": "LF", "\r": "CR", "\f": "FF", "\b": "BS", "\v": "VT" };

export class Composer {
  state: State;
  private marks: Mark[] = [];

  /** The mnemonics that are carried out here, and so work on any printer. */
  private readonly actions: Readonly<Record<string, () => void>> = {
    LF: () => this.feed(1),
    CR: () => this.moveTo(0),
    BS: () => this.moveTo(Math.max(0, this.state.column - 1)),
    FF: () => (this.state.form.includes(TOP_OF_FORM) ? this.slew(TOP_OF_FORM) : this.ejectPage()),
    VT: () => (this.state.form === "" ? this.feed(1) : this.slew(VERTICAL_TAB)),
    BG: () => (this.state.mode = "graphics"),
    EG: () => (this.state.mode = "letters"),
    BO: () => (this.state.mode = "transparent"),
    EO: () => (this.state.mode = "letters"),
    SL: () => Object.assign(this.state, { mode: "form", form: "", row: 0 }),
    EL: () => (this.state.mode = "letters"),
    LT: () => (this.state.mode = "table"),
    LE: () => Object.assign(this.state, { mode: "letters", table: this.options.initialTable() }),
    ES: () => {
      this.marks.push({ mnemonic: "ES" });
      this.state.passesNextText = true;
    },
  };

  constructor(private readonly options: ComposerOptions) {
    this.state = { table: options.table, column: 0, row: 0, mode: "letters", passesNextText: false, form: "" };
  }

  /** Takes one statement's output, in the task's bytes. If any of it is refused, none of it counts. */
  compose(output: string, endsLine: boolean): Mark[] {
    const before = { ...this.state };
    this.marks = [];
    try {
      for (const piece of scanOutput(output)) this.take(piece);
      // Loading a form or a table moves no paper.
      const isLoad = this.marks.length === 0 && /\x1b(EL|LE)$/.test(output);
      if (endsLine && !isLoad && this.state.mode !== "form") this.feed(1);
      return this.marks;
    } catch (error) {
      this.state = before;
      throw error;
    }
  }

  /** The bytes behind a mnemonic, which are none if it is carried out here. */
  sequenceOf(name: string): string {
    const sequence = this.state.table.mnemonics.get(name);
    if (sequence !== undefined) return sequence;
    const graphic = graphicNumberOf(name);
    if (graphic !== undefined) return String.fromCharCode(this.options.graphics.base + graphic);
    if (Object.hasOwn(this.actions, name) || /^S[2-8]$/.test(name)) return "";
    throw this.unknown(name);
  }

  private take(piece: Piece): void {
    const { state } = this;
    const isRaw =
      state.mode === "transparent"
        ? piece.kind !== "mnemonic" || piece.name !== "EO"
        : state.passesNextText && piece.kind === "text";
    state.passesNextText = false;
    if (isRaw) this.marks.push({ raw: encodePiece(piece) });
    else if (piece.kind === "text") this.takeText(piece.text);
    else if (piece.kind === "mnemonic") this.run(piece.name);
    else if (piece.kind === "position" && piece.row === undefined) this.moveTo(piece.column);
    else throw new PrinterError("mnemonic", "a position on a printer has a column and no row");
  }

  private takeText(text: string): void {
    if (this.state.mode === "form") return this.loadForm(text);
    if (this.state.mode === "table") {
      throw new PrinterError(
        "parameter",
        "a table cannot be loaded through 'LT'; put it in the site's printers folder",
      );
    }
    for (const [control, run] of text.matchAll(PRINTABLE_RUN_OR_CONTROL)) {
      if (run !== undefined) this.put(this.characters(run));
      else if (control === "\t") this.put(" ".repeat(TAB_COLUMNS - (this.state.column % TAB_COLUMNS)));
      else if (control in LINE_CONTROLS) this.run(LINE_CONTROLS[control]!);
    }
  }

  private characters(bytes: string): string {
    const { codec, graphics } = this.options;
    if (this.state.mode !== "graphics") return codec.toUnicode(bytes);
    return bytes.replace(
      /[^]/g,
      (byte) => GRAPHICS[graphicOfPortableByte(byte, graphics) ?? -1] ?? codec.toUnicode(byte),
    );
  }

  private run(name: string): void {
    const graphic = graphicNumberOf(name);
    if (Object.hasOwn(this.actions, name)) this.actions[name]!();
    else if (graphic !== undefined) this.put(GRAPHICS[graphic]!);
    else if (this.state.table.mnemonics.has(name)) this.marks.push({ mnemonic: name });
    else if (/^S[2-8]$/.test(name)) this.slew(name[1]!);
    else throw this.unknown(name);
  }

  private put(text: string): void {
    const { width } = this.options;
    const end = (this.state.column += text.length);
    if (end > width) throw new PrinterError("lineTooLong", `a line holds ${width} characters, and this has ${end}`);
    if (text !== "") this.marks.push(text);
  }

  /** Going back starts the line again, and prints over it. */
  private moveTo(column: number): void {
    if (column < this.state.column) {
      this.marks.push(CARRIAGE_RETURN);
      this.state.column = 0;
    }
    this.put(" ".repeat(column - this.state.column));
  }

  private feed(lineCount: number): void {
    const { state } = this;
    for (let count = 0; count < lineCount; count++) this.marks.push(LINE_FEED);
    state.column = 0;
    state.row = (state.row + lineCount) % (state.form.length || state.table.linesPerPage);
  }

  private ejectPage(): void {
    this.marks.push(FORM_FEED);
    this.state.column = this.state.row = 0;
  }

  private loadForm(digits: string): void {
    if (!/^[0-8]*$/.test(digits)) throw new PrinterError("mnemonic", "only digits 0 to 8 go between 'SL' and 'EL'");
    this.state.form += digits;
  }

  /** Few printers now have a vertical format unit, so line feeds do its work. */
  private slew(channel: string): void {
    const { form, row } = this.state;
    const stop = (form + form).indexOf(channel, row + 1);
    if (stop < 0) throw new PrinterError("mnemonic", `no form with a channel ${channel} has been loaded by 'SL'`);
    this.feed(stop - row);
  }

  private unknown(name: string): PrinterError {
    return new PrinterError("mnemonic", `'${name}' is not a mnemonic of the printer table ${this.state.table.name}`);
  }
}
