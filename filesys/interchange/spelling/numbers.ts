// Numbers as people and spreadsheets write them. They stay text throughout, so no digit is ever rounded away.
import { shown, ValueFault } from "../faults.ts";

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** Groups are of three digits, or in India of two before the last three. */
const grouped = (marks: string): string => `[1-9]\\d{0,2}(?:[${marks}]\\d{3})+|[1-9]\\d?(?:,\\d{2})+,\\d{3}|\\d*`;
const SHAPES: Readonly<Record<DecimalMark, RegExp>> = {
  point: new RegExp(`^(${grouped(", '")})(?:\\.(\\d*))?(?:e([+-]?\\d{1,3}))?$`, "i"),
  comma: new RegExp(`^([1-9]\\d{0,2}(?:[. ']\\d{3})+|\\d*)(?:,(\\d*))?(?:e([+-]?\\d{1,3}))?$`, "i"),
};

/** A cent sign is no mere decoration, so it is not among these. */
const CURRENCY = /[A-Z]{0,2}(?!¢)\p{Sc}|(?<![a-z])(?:[A-Z]{3}|kr\.?|Fr\.|zł|Kč)(?![A-Za-z])/u;
/** A double holds 15 digits. A spreadsheet that writes more is showing the noise of binary arithmetic. */
const TRUE_DIGITS = 15;
/** What a spreadsheet saves for a long number in a narrow column, having dropped its last digits. */
const SHORTENED = /^-?\d[.,]\d{3,5}E\+(?:1[1-9]|[2-9]\d)$/;

/** What the text means under each decimal mark that it can be read with. */
export function numberReadings(text: string): Map<DecimalMark, string> {
  if (SHORTENED.test(text)) {
    throw new ValueFault(
      `${shown(text)} has lost digits in a spreadsheet; show the column as a number, and save again`,
    );
  }
  const plain = text.replace(/\s/g, " ").replace(/[−–—]/g, "-").replaceAll("’", "'");
  const bare = plain.replace(CURRENCY, (sign) => (isCurrency(sign) ? "" : sign)).trim();
  const readings = new Map<DecimalMark, string>();
  // The accounting format shows zero as a dash.
  if (bare === "-") return readings.set("point", "0").set("comma", "0");
  const negative = /^\((.*)\)$/.exec(bare) ?? /^-(.*)$/.exec(bare) ?? /^(.*)-$/.exec(bare);
  const digits = (negative?.[1] ?? bare.replace(/^\+|\+$/, "")).trim();
  for (const mark of DECIMAL_MARKS) {
    const [, whole = "", fraction = "", exponent = "0"] = SHAPES[mark].exec(digits) ?? [];
    if (whole + fraction === "") continue;
    readings.set(mark, decimalText(negative !== null, whole.replace(/\D/g, ""), fraction, Number(exponent)));
  }
  if (readings.size > 0) return readings;
  throw new ValueFault(`${shown(text)} is not a number${adviceFor(bare)}`);
}

function isCurrency(sign: string): boolean {
  return !/^[A-Z]{3}$/.test(sign) || Intl.supportedValuesOf("currency").includes(sign);
}

function adviceFor(text: string): string {
  if (text.endsWith("%")) return "; write it without the % sign, in the units that the column holds";
  return /\d ?(?:CR|DR|DB)$/i.test(text) ? "; write a credit or a debit with the sign that the column needs" : "";
}

/** With no exponent, no needless zero, and no minus sign on zero. */
function decimalText(isNegative: boolean, whole: string, fraction: string, exponent: number): string {
  const point = whole.length + exponent;
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, "");
  if (after !== "" && (before + after).replace(/^0+/, "").length > TRUE_DIGITS && before.length < TRUE_DIGITS - 2) {
    const [mantissa, power] = Number(`${before}.${after}`)
      .toExponential(TRUE_DIGITS - 1)
      .split("e") as [string, string];
    return decimalText(isNegative, mantissa[0]!, mantissa.slice(2), Number(power));
  }
  const magnitude = after === "" ? before : `${before}.${after}`;
  return isNegative && magnitude !== "0" ? `-${magnitude}` : magnitude;
}
