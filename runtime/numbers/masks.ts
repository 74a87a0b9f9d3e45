// Numeric masks, such as "$#,##0.00-". A mask is read once into a list of cells, and each cell yields one character.
import { scaledDigits } from "./digits.ts";

/** What SET CMASK chooses. A mask is always written with `$`, `.` and `,`; only the output changes. */
export interface CurrencyStyle {
  readonly decimalPoint: "." | ",";
  readonly symbol: string;
}

export const DOLLARS: CurrencyStyle = { decimalPoint: ".", symbol: "$" };

type Cell =
  | { readonly kind: "digit" | "optionalDigit" | "comma" | "point" | "currency" }
  /** A sign, or text that is the same for either sign. */
  | { readonly kind: "text"; readonly positive: string; readonly negative: string };

interface Layout {
  /** The cells ahead of the number that stay where they are. */
  readonly fixed: readonly Cell[];
  /** The signs and `$` just ahead of the number, which move right to meet its first digit. */
  readonly floating: readonly Cell[];
  readonly body: readonly Cell[];
  readonly fill: string;
  readonly width: number;
  readonly places: number;
}

/** Gives undefined if the mask has too few digits for the value. */
export function maskNumber(value: number, mask: string, style: CurrencyStyle = DOLLARS): string | undefined {
  const { fixed, floating, body, fill, width, places } = layoutOf(mask);
  const digits = scaledDigits(value, places);
  if (digits.length > width || width === 0) return undefined;
  const negative = value < 0 && digits !== "";
  let next = digits.length - width;
  let started = false;
  let gap = "";
  let text = "";
  for (const cell of body) {
    if (cell.kind === "digit" || cell.kind === "optionalDigit") {
      started ||= next >= 0 || cell.kind === "digit";
      if (started) text += next >= 0 ? digits[next] : "0";
      next++;
      if (started) continue;
    } else if (started || cell.kind !== "comma") {
      text += cellText(cell, negative, style);
      continue;
    }
    if (text === "") gap += fill;
    else text += fill;
  }
  let lead = "";
  for (const cell of floating) {
    const shown = cellText(cell, negative, style);
    if (cell.kind === "text" && shown === fill) gap += fill;
    else lead += shown;
  }
  return fixed.reduce((head, cell) => head + cellText(cell, negative, style), "") + gap + lead + text;
}

function cellText(cell: Cell, negative: boolean, style: CurrencyStyle): string {
  if (cell.kind === "text") return negative ? cell.negative : cell.positive;
  if (cell.kind === "currency") return style.symbol;
  if (cell.kind === "point") return style.decimalPoint;
  return style.decimalPoint === "." ? "," : ".";
}

/** Programs use a few masks many times over, but may also build them, so the cache is bounded. */
const MAX_CACHED_LAYOUTS = 500;
const layouts = new Map<string, Layout>();

function layoutOf(mask: string): Layout {
  let layout = layouts.get(mask);
  if (layout === undefined) {
    if (layouts.size === MAX_CACHED_LAYOUTS) layouts.clear();
    layouts.set(mask, (layout = readMask(mask)));
  }
  return layout;
}

function readMask(mask: string): Layout {
  const tokens: string[] = mask.match(/[CD]R|./gs) ?? [];
  const lastDigit = tokens.findLastIndex(isDigit);
  const start = Math.max(
    0,
    tokens.findIndex((token, index) => isDigit(token) || (token === "." && isDigit(tokens[index + 1]))),
  );
  const point = tokens.indexOf(".", start);
  const fill = tokens.slice(0, start).includes("*") ? "*" : " ";
  const cells = tokens.map((token, index): Cell => {
    if (isDigit(token)) return { kind: token === "0" || (point >= 0 && index > point) ? "digit" : "optionalDigit" };
    // A point with no digits after it keeps its column, but does not show.
    if (index === point) return index < lastDigit ? { kind: "point" } : text(" ");
    if (token === "-" && index > start && index < lastDigit) return text("-");
    if (token === ",") return index > start ? { kind: "comma" } : text(fill);
    return token === "$" ? { kind: "currency" } : signOrLiteral(token, fill);
  });
  const floatsFrom = tokens.findLastIndex((token, index) => index < start && !"$+-(,".includes(token)) + 1;
  return {
    fixed: cells.slice(0, floatsFrom),
    floating: cells.slice(floatsFrom, start),
    body: cells.slice(start),
    fill,
    width: tokens.filter(isDigit).length,
    places: point < 0 ? 0 : tokens.slice(point).filter(isDigit).length,
  };
}

function isDigit(token: string | undefined): boolean {
  return token === "0" || token === "#";
}

function signOrLiteral(token: string, fill: string): Cell {
  if (token === "-" || token === "(" || token === ")") return text(fill, token);
  if (token === "+") return text("+", "-");
  if (token === "CR") return text("  ", "CR");
  if (token === "DR") return text("DR", "CR");
  return text(token === "B" ? " " : token);
}

function text(positive: string, negative = positive): Cell {
  return { kind: "text", positive, negative };
}
