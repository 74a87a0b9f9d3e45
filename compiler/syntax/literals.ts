// The values of literals, from their text.
import { FaultCode, SyntaxFault } from "../fault.ts";
import type { Expression } from "./tree.ts";

const SIGNIFICANT_DIGITS = 14;
/** A constant's range is narrower than a result's. */
const CONSTANT_LIMIT = 1e128;
const ESCAPE = "\x1b";

export function numberLiteral(text: string): Expression {
  const [, whole = "", fraction = "", exponent = "0"] = /^(\d*)\.?(\d*)(?:E(.+))?$/i.exec(text)!;
  const digits = (whole + fraction).replace(/^0+/, "");
  // Rounded as digits: by the time it is a double, a final 5 may have become 4999.
  const kept = Number(digits.slice(0, SIGNIFICANT_DIGITS)) + (Number(digits[SIGNIFICANT_DIGITS]) >= 5 ? 1 : 0);
  const power = Number(exponent) - fraction.length + Math.max(digits.length - SIGNIFICANT_DIGITS, 0);
  const value = kept === 0 ? 0 : Number(`${kept}e${power}`);
  if (kept !== 0 && !(value < CONSTANT_LIMIT && value >= 1e-128)) {
    throw new SyntaxFault(
      `${text} is outside the range of a constant, 1E-128 to just under 1E128`,
      FaultCode.numberRange,
    );
  }
  return { kind: "number", type: "number", value };
}

export function stringLiteral(text: string): Expression {
  const foreign = /[^\0-\xff]/u.exec(text)?.[0];
  if (foreign !== undefined) {
    const codePoint = foreign.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    throw new SyntaxFault(`the character U+${codePoint} (${foreign}) has no Windows-1252 byte that a string may hold`);
  }
  return { kind: "string", type: "string", form: "quoted", value: text.slice(1, -1).replaceAll('""', '"') };
}

export function hexLiteral(text: string): Expression {
  return { kind: "string", type: "string", form: "hex", value: hexToBytes(text.slice(1, -1)) };
}

export function hexToBytes(digits: string): string {
  if (!/^(?:[0-9A-F]{2})*$/i.test(digits)) throw new SyntaxFault("hexadecimal digits must come in pairs, 00 to FF");
  return Buffer.from(digits, "hex").toString("latin1");
}

export function mnemonicLiteral(text: string): Expression {
  const name = text.slice(1, -1).toUpperCase();
  const length = name.length > 2 ? String.fromCharCode(name.length) : "";
  return { kind: "string", type: "string", form: "mnemonic", value: ESCAPE + length + name };
}
