// Numbers as bytes that hold their own exponent: IEEE 754, and Informix DECIMAL.
import { fromBytes, toBuffer } from "../strings/bytes.ts";
import { fromDigits, normalize } from "./digits.ts";
import type { Encoded } from "./integer-encodings.ts";

export function encodeIeee(value: number, sizeBytes: 4 | 8, littleEndian: boolean): Encoded {
  const bytes = Buffer.alloc(sizeBytes);
  if (sizeBytes === 4) bytes.writeFloatBE(value);
  else bytes.writeDoubleBE(value);
  const fits = sizeBytes === 8 || Number.isFinite(Math.fround(value));
  return { bytes: fromBytes(littleEndian ? bytes.reverse() : bytes), fits };
}

export function decodeIeee(text: string, sizeBytes: 4 | 8, littleEndian: boolean): number {
  // C-ISAM marks an empty field with $FF$ bytes.
  if (/^\xff+$/.test(text)) return 0;
  if (text.length !== sizeBytes) return NaN;
  const bytes = littleEndian ? toBuffer(text).reverse() : toBuffer(text);
  const value = sizeBytes === 4 ? shortestSingle(bytes.readFloatBE()) : bytes.readDoubleBE();
  if (!Number.isFinite(value)) return NaN;
  const { digits, exponent } = normalize(value);
  return fromDigits(digits, exponent - digits.length, value < 0);
}

/** The shortest decimal that is stored as this single, so that .1 comes back as .1 and not .10000000149012. */
function shortestSingle(single: number): number {
  for (let length = 1; length <= 9; length++) {
    const decimal = Number(single.toPrecision(length));
    if (Math.fround(decimal) === single) return decimal;
  }
  return single;
}

// An Informix DECIMAL is a fraction in base 100, one digit a byte, after a byte that holds $C0$ plus the power of 100.
// A negative number has that byte inverted and the fraction subtracted from one, so that the bytes sort as numbers do.
const EXPONENT_BIAS = 0xc0;
const INFORMIX_ZERO = 0x80;

export function encodeInformix(value: number, sizeBytes: number): Encoded {
  const { digits, exponent } = normalize(value);
  const power = Math.ceil(exponent / 2);
  const aligned = digits.padStart(digits.length + 2 * power - exponent, "0");
  const room = 2 * (sizeBytes - 1);
  const fraction = aligned.padEnd(room, "0").slice(0, room);
  const head = value === 0 ? INFORMIX_ZERO : EXPONENT_BIAS + power;
  const pairs = (value < 0 ? complement(fraction) : fraction).match(/../g) ?? [];
  return {
    bytes: fromBytes([value < 0 ? ~head : head, ...pairs.map(Number)]),
    fits: aligned.length <= room && head >= INFORMIX_ZERO && head <= 0xff,
  };
}

export function decodeInformix(text: string): number {
  if (/^\0+$/.test(text)) return 0;
  if (!/^.[\0-\x63]*$/s.test(text)) return NaN;
  const [head = 0, ...pairs] = toBuffer(text);
  const negative = head < INFORMIX_ZERO;
  const fraction = pairs.map((pair) => String(pair).padStart(2, "0")).join("");
  const power = (negative ? 0xff - head : head) - EXPONENT_BIAS;
  return fromDigits(negative ? complement(fraction) : fraction, 2 * power - fraction.length, negative);
}

function complement(fraction: string): string {
  const one = 10n ** BigInt(fraction.length);
  return String(2n * one - BigInt(fraction)).slice(1);
}
