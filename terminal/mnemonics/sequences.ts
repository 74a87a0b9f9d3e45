// The bytes behind a mnemonic on one kind of terminal, for programs that ask.
import { Attribute, COLOUR_NAMES, type GraphicBytes } from "../screen/cell.ts";
import { positionSequence, type SequenceName, type TerminalTable } from "../tables/table.ts";
import { actionOf, graphicNumberOf } from "./actions.ts";

const { foreground, reverse, underline, blink } = Attribute;

const CONTROLS: Record<string, string> = { LF: "\n\r", CR: "\r", BS: "\b", RB: "\x07", ES: "\x1b" };
const NAMED: Record<string, SequenceName> = {
  CS: "clear",
  FF: "clear",
  CL: "erase-line",
  VT: "up",
  CN: "show-cursor",
  CO: "hide-cursor",
  BG: "graphics-on",
  EG: "graphics-off",
};
const ATTRIBUTES: Record<string, number> = {
  SB: 0,
  SF: foreground,
  EB: foreground,
  ER: foreground,
  EU: foreground,
  BR: reverse,
  BF: foreground | reverse,
  BU: foreground | underline,
  BB: foreground | blink,
  BD: foreground | blink | underline,
  BV: foreground | blink | reverse,
};

/** The letters that DEC's terminals, and so many programs, use for 'G0' to 'GB' in graphics mode. */
const DEC_GRAPHICS = "qxlkmjtuwvna";

/** Nothing for an unknown mnemonic, and no bytes for one that the screen model carries out by itself. */
export function sequenceOf(name: string, table: TerminalTable, graphics: GraphicBytes): string | undefined {
  const own = table.mnemonics.get(name);
  if (own !== undefined || !actionOf(name)) return own;

  const graphic = graphicNumberOf(name);
  if (graphic !== undefined) {
    // Programs print this byte in graphics mode, so it must be one byte even where the terminal needs three.
    const sequence = table.lists.graphics?.[graphic];
    return sequence?.length === 1 ? sequence : String.fromCharCode(graphics.base + graphic);
  }
  if (name === "CH") return positionSequence(table, 0, 0);
  if (name in NAMED) return table.sequences[NAMED[name]!] ?? "";
  if (name in ATTRIBUTES) return table.lists.attributes?.[ATTRIBUTES[name]!] ?? "";
  return CONTROLS[name] ?? table.lists.foregrounds?.[COLOUR_NAMES.indexOf(name)] ?? "";
}

/** The graphic that a byte stands for between 'BG' and 'EG'. */
export function graphicOfByte(byte: string, table: TerminalTable, graphics: GraphicBytes): number | undefined {
  const own = table.lists.graphics?.indexOf(byte) ?? -1;
  return own >= 0 ? own : graphicOfPortableByte(byte, graphics);
}

/** The same, for the bytes that mean a graphic on any device. */
export function graphicOfPortableByte(byte: string, graphics: GraphicBytes): number | undefined {
  const candidates = [byte.charCodeAt(0) - graphics.base, DEC_GRAPHICS.indexOf(byte)];
  return candidates.find((graphic) => graphic >= 0 && graphic < 16);
}
