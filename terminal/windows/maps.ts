// A map is one byte for each cell of a span: its characters, its attributes or its colours. A set of maps is:
//
//   2 bytes   the number of maps
//   2 bytes   the length of each
//   then for each map, 2 bytes for its type (0 text, 1 attributes, 2 colours) and the map itself
import { Attribute, isPrintable, type GraphicBytes } from "../screen/cell.ts";
import type { Pane } from "../screen/pane.ts";
import { TerminalError } from "../terminal-error.ts";

/** In the order of their type numbers, which is also their order in a cell. */
export const MAP_TYPES = ["TEXT", "ATTR", "COLOR"] as const;
export type MapType = (typeof MAP_TYPES)[number];

/** A run of a pane's cells, counted row by row. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

const MAX_MAP_BYTES = 0xffff;
const VALID_ATTRIBUTE_BITS = 0x0f | Attribute.graphic;
const UNPRINTABLE_MARK = "*".charCodeAt(0);

export function twoBytes(value: number): string {
  return String.fromCharCode((value >> 8) & 0xff, value & 0xff);
}

export function wholeSpan(pane: Pane): Span {
  return { start: 0, length: pane.cellCount };
}

/** Row -1 is the cursor's, -2 the top and -3 the bottom. */
export function rowSpan(pane: Pane, row: number): Span {
  const chosen = row < 0 ? [pane.row, 0, pane.area.height - 1][-1 - row] : row;
  if (chosen === undefined || chosen >= pane.area.height) {
    throw new TerminalError("mapCoordinates", `the window has no row ${row}`);
  }
  return { start: chosen * pane.area.width, length: pane.area.width };
}

/**
 * A column or row of -1 is the cursor's. A length of -1 runs to the end of the pane and -2 from its start; -3 runs to
 * the end of the row and -4 from its start.
 */
export function characterSpan(pane: Pane, column: number, row: number, length: number): Span {
  const { width, height } = pane.area;
  const x = column === -1 ? pane.cursorColumn : column;
  const y = row === -1 ? pane.row : row;
  const start = y * width + x;
  const special = [
    { start, length: pane.cellCount - start },
    { start: 0, length: start + 1 },
    { start, length: width - x },
    { start: start - x, length: x + 1 },
  ];
  const span = length < 0 ? special[-1 - length] : { start, length };
  const isInside = x >= 0 && x < width && y >= 0 && y < height;
  if (span && isInside && span.length > 0 && span.start + span.length <= pane.cellCount) return span;
  const asked = `a length of ${length} at ${column},${row}`;
  throw new TerminalError("mapCoordinates", `${asked} is not within a window of ${width} by ${height}`);
}

export function getMap(pane: Pane, span: Span, type: MapType): string {
  const shift = 8 * MAP_TYPES.indexOf(type);
  const bytes = Buffer.alloc(span.length);
  for (let index = 0; index < span.length; index++) bytes[index] = pane.cellAt(span.start + index) >> shift;
  return bytes.toString("latin1");
}

export function getMaps(pane: Pane, span: Span): string {
  if (span.length > MAX_MAP_BYTES) throw new TerminalError("mapLength", `a map holds at most ${MAX_MAP_BYTES} cells`);
  const maps = MAP_TYPES.map((type, number) => twoBytes(number) + getMap(pane, span, type));
  return twoBytes(maps.length) + twoBytes(span.length) + maps.join("");
}

export type Maps = Partial<Record<MapType, string>>;

export function splitMaps(set: string): Maps {
  const bytes = Buffer.from(set, "latin1");
  const [count, length] = bytes.length < 4 ? [0, 0] : [bytes.readUInt16BE(0), bytes.readUInt16BE(2)];
  if (count < 1 || count > MAP_TYPES.length || bytes.length !== 4 + count * (2 + length)) {
    throw new TerminalError("mapFormat", "the string is not a set of maps, such as WIN(GET) gives");
  }
  const maps: Maps = {};
  for (let at = 4; at < bytes.length; at += 2 + length) {
    const type = MAP_TYPES[bytes.readUInt16BE(at)];
    if (!type) throw new TerminalError("mapType", `there is no map type ${bytes.readUInt16BE(at)}`);
    maps[type] = set.slice(at + 2, at + 2 + length);
  }
  return maps;
}

export interface TextRules {
  readonly graphics: GraphicBytes;
  /** Whether a byte that is neither ASCII nor a line graphic is put as an asterisk. A control byte always is. */
  readonly checksText: boolean;
}

/** A map that is shorter than the span fills its start. Nothing changes unless every map is valid. */
export function putMaps(pane: Pane, span: Span, maps: Maps, { graphics, checksText }: TextRules): void {
  const length = Math.max(...Object.values(maps).map((map) => map.length));
  if (length > span.length) {
    throw new TerminalError("mapLength", `a map of ${length} bytes does not fit in ${span.length} cells`);
  }
  const badAttribute = [...(maps.ATTR ?? "")].find((byte) => byte.charCodeAt(0) & ~VALID_ATTRIBUTE_BITS);
  if (badAttribute) throw new TerminalError("attributeValue", `${badAttribute.charCodeAt(0)} is not an attribute`);

  const isAllowed = (byte: number) =>
    isPrintable(byte) && (!checksText || byte < 0x80 || byte >> 4 === graphics.base >> 4);
  for (let index = 0; index < length; index++) {
    let cell = pane.cellAt(span.start + index);
    MAP_TYPES.forEach((type, number) => {
      const byte = maps[type]?.charCodeAt(index);
      if (byte === undefined) return;
      cell =
        (cell & ~(0xff << (8 * number))) |
        ((type !== "TEXT" || isAllowed(byte) ? byte : UNPRINTABLE_MARK) << (8 * number));
    });
    pane.setCellAt(span.start + index, graphics.mark(cell));
  }
}
