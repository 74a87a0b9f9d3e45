// What one kind of printer obeys, and the paper that is in it. docs/printers.md describes the file.
import { UTF8, type Charset } from "../tables/charset.ts";
import { charsetOf, isFirstOf, LineFault, mnemonicOf, only } from "../tables/settings.ts";
import { TableFiles, type TableKind } from "../tables/table-files.ts";
import { withPlainGraphics, type Mark } from "./marks.ts";

export interface PrinterTable {
  name: string;
  /** Whether the printer is sent a PDF in place of text. */
  takesPdf: boolean;
  charset: Charset;
  linesPerPage: number;
  /** Upright, in points. */
  paper: readonly [width: number, height: number];
  readonly mnemonics: Map<string, string>;
}

/** Every table has these. Those with no bytes do nothing until a table gives them some, but work in a PDF. */
const STANDARD_MNEMONICS = {
  LF: "\r\n",
  CR: "\r",
  FF: "\f",
  ES: "\x1b",
  RB: "\x07",
  EP: "",
  CP: "",
  SP: "",
  BU: "",
  EU: "",
  BOLDON: "",
  BOLDOFF: "",
  OPEN: "",
  CLOSE: "",
};

const POINTS_PER_INCH = 72;
const PAPERS: Readonly<Record<string, PrinterTable["paper"]>> = {
  letter: [612, 792],
  legal: [612, 1008],
  a4: [595.28, 841.89],
};

const SETTINGS: Readonly<Record<string, (table: PrinterTable, values: string[]) => void>> = {
  format: (table, values) => (table.takesPdf = isFirstOf(values, "pdf", "text")),
  charset: (table, values) => (table.charset = charsetOf(only(values))),
  lines(table, values) {
    if (!/^[1-9]\d{0,2}$/.test(only(values))) throw new LineFault(`expected 1 to 999 lines, not "${values[0]}"`);
    table.linesPerPage = Number(values[0]);
  },
  paper: (table, values) => (table.paper = paperOf(only(values).toLowerCase())),
  mnemonic: (table, values) => table.mnemonics.set(...mnemonicOf(values)),
};

function paperOf(value: string): PrinterTable["paper"] {
  if (Object.hasOwn(PAPERS, value)) return PAPERS[value]!;
  const inches = /^([1-9]\d?(?:\.\d+)?)x([1-9]\d?(?:\.\d+)?)$/.exec(value);
  if (!inches) throw new LineFault(`expected letter, legal, a4, or inches such as 8.5x7, not "${value}"`);
  return [Number(inches[1]) * POINTS_PER_INCH, Number(inches[2]) * POINTS_PER_INCH];
}

const PRINTER_TABLES: TableKind<PrinterTable> = {
  noun: "printer table",
  suffix: ".printer",
  shippedFolder: "printer-tables",
  empty: (name) => ({
    name,
    takesPdf: false,
    charset: UTF8,
    linesPerPage: 66,
    paper: PAPERS.letter!,
    mnemonics: new Map(Object.entries(STANDARD_MNEMONICS)),
  }),
  apply(table, word, values) {
    if (!Object.hasOwn(SETTINGS, word)) throw new LineFault(`there is no setting called "${word}"`);
    SETTINGS[word]!(table, values);
  },
};

export class PrinterTables extends TableFiles<PrinterTable> {
  constructor(siteDirectory?: string) {
    super(PRINTER_TABLES, siteDirectory);
  }

  /** A printer starts with the table that has its id for a name, if there is one. */
  forPrinter(id: string): PrinterTable {
    return this.named(this.has(id) ? id : "DEFAULT");
  }
}

/** A job may be reprinted on any printer, so a mnemonic that this one lacks is left out. */
export function encodeMarks(marks: readonly Mark[], { charset, mnemonics }: PrinterTable): Buffer {
  const encodeCharacter = (character: string): string => {
    const bytes = charset.encode(character);
    return bytes === "?" ? charset.encode(withPlainGraphics(character)) : bytes;
  };
  const encode = (mark: Mark): string => {
    if (typeof mark === "string") return mark.replace(/[^ -~]/g, encodeCharacter);
    return "raw" in mark ? mark.raw : (mnemonics.get(mark.mnemonic) ?? "");
  };
  return Buffer.from(marks.map(encode).join(""), "latin1");
}
