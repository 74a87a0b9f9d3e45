// Integers as bytes: binary, packed, BCD and ASCII. Digits travel as text, since they may outgrow a double.
import { fromBytes, fromHex, toBuffer, toHex } from "../strings/bytes.ts";

/** `bytes` always has the size asked for, and holds the whole number only if it `fits`. */
export interface Encoded {
  readonly bytes: string;
  readonly fits: boolean;
}

export interface IntegerEncoding {
  /** `digits` has no leading zeros, and is empty for zero. */
  encode(digits: string, negative: boolean, sizeBytes: number): Encoded;
  decode(bytes: string): { readonly digits: string; readonly negative: boolean } | undefined;
}

/** `interpret` gives the integer that a field of so many bits means, from its unsigned value. */
function binary(interpret: (unsigned: bigint, bits: number) => bigint): IntegerEncoding {
  return {
    encode(digits, negative, sizeBytes) {
      const integer = negative ? -BigInt(digits) : BigInt(digits);
      const unsigned = BigInt.asUintN(8 * sizeBytes, integer);
      const bytes = fromHex(unsigned.toString(16).padStart(2 * sizeBytes, "0"));
      return { bytes, fits: interpret(unsigned, 8 * sizeBytes) === integer };
    },
    decode(bytes) {
      const integer = interpret(BigInt(`0x0${toHex(bytes)}`), 8 * bytes.length);
      return { digits: String(integer < 0n ? -integer : integer), negative: integer < 0n };
    },
  };
}

export const signedBinary = binary((unsigned, bits) => BigInt.asIntN(bits, unsigned));
export const unsignedBinary = binary((unsigned) => unsigned);
export const negativeBinary = binary((unsigned, bits) => (unsigned === 0n ? 0n : unsigned - (1n << BigInt(bits))));

function lastDigits(digits: string, count: number): string {
  return digits.padStart(count, "0").slice(Math.max(0, digits.length - count));
}

/** A minus sign takes the place of the first digit, and counts as a tens digit of 10. */
const PACKED_MINUS = 100;

/** Each byte is a pair of digits plus one, so that no byte is a null or the field separator. */
export const packed: IntegerEncoding = {
  encode(digits, negative, sizeBytes) {
    const room = 2 * sizeBytes - (negative ? 1 : 0);
    const pairs = lastDigits(digits, room).padStart(2 * sizeBytes, "0");
    const bytes = pairs.match(/../g)!.map((pair) => Number(pair) + 1);
    if (negative && digits !== "") bytes[0]! += PACKED_MINUS;
    return { bytes: fromBytes(bytes), fits: digits.length <= room };
  },
  decode(bytes) {
    if (!/^([\x01-\x6e][\x01-\x64]*)?$/.test(bytes)) return undefined;
    const digits = Array.from(toBuffer(bytes), (byte) => lastDigits(String(byte - 1), 2)).join("");
    return { digits, negative: bytes.charCodeAt(0) > PACKED_MINUS };
  },
};

/** `pattern` captures the digits from the bytes in hexadecimal, and then a negative sign nibble. */
function bcd(plus: string, minus: string, pattern: RegExp): IntegerEncoding {
  return {
    encode(digits, negative, sizeBytes) {
      const room = 2 * sizeBytes - plus.length;
      const sign = negative && digits !== "" ? minus : plus;
      return { bytes: fromHex(lastDigits(digits, room) + sign), fits: digits.length <= room };
    },
    decode(bytes) {
      const match = pattern.exec(toHex(bytes));
      return match === null ? undefined : { digits: match[1]!, negative: match[2] !== undefined };
    },
  };
}

export const signedBcd = bcd("C", "D", /^(\d+)(?:[ACEF]|([BD]))$/);
export const unsignedBcd = bcd("F", "F", /^(\d+)[CF]$/);
export const plainBcd = bcd("", "", /^(\d+)$/);

/** ASCII COBOL compilers mark a negative number by making its last digit one of "p" to "y". */
const ZONED_MINUS = 0x40;

export const zonedDigits: IntegerEncoding = {
  encode(digits, negative, sizeBytes) {
    const bytes = toBuffer(lastDigits(digits, sizeBytes));
    if (negative && digits !== "") bytes[sizeBytes - 1]! |= ZONED_MINUS;
    return { bytes: fromBytes(bytes), fits: digits.length <= sizeBytes };
  },
  decode(bytes) {
    if (!/^\d*[\dp-y]$/.test(bytes)) return undefined;
    const last = bytes.charCodeAt(bytes.length - 1);
    return { digits: bytes.slice(0, -1) + (last & 0x0f), negative: (last & ZONED_MINUS) !== 0 };
  },
};

function separateSign(join: (sign: string, digits: string) => string, pattern: RegExp): IntegerEncoding {
  return {
    encode: (digits, negative, sizeBytes) => ({
      bytes: join(negative && digits !== "" ? "-" : "+", lastDigits(digits, sizeBytes - 1)),
      fits: digits.length < sizeBytes,
    }),
    decode: (bytes) =>
      pattern.test(bytes) ? { digits: bytes.replace(/[+-]/, ""), negative: bytes.includes("-") } : undefined,
  };
}

export const leadingSign = separateSign((sign, digits) => sign + digits, /^[+-]\d*$/);
export const trailingSign = separateSign((sign, digits) => digits + sign, /^\d*[+-]$/);
