// Integers to and from bytes, and bytes to and from hexadecimal.
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange, limitLength } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { fromDigits, scaledDigits } from "../numbers/digits.ts";
import { packed, signedBinary, unsignedBinary } from "../numbers/integer-encodings.ts";
import { fromHex, quoted, toHex } from "./bytes.ts";

const MAX_BINARY_BYTES = 32_600;
const MAX_PACKED_BYTES = 6;

/** Integers of up to five bytes have fewer than 14 digits, so plain arithmetic on them is exact. */
const SHORT_BYTES = 5;

/** CHR and BIN take a fraction as the wrong type, where other keywords raise error 41. */
function refuseFraction(value: number, name: string): number {
  if (Number.isInteger(value)) return value;
  throw new BasicError(Err.wrongType, `${name} needs a whole number, not ${value}`);
}

function toBinary(value: number, sizeBytes: number): string {
  refuseFraction(value, "BIN");
  integerInRange(sizeBytes, 1, MAX_BINARY_BYTES, "the length of BIN");
  if (sizeBytes <= SHORT_BYTES) {
    let bytes = "";
    let rest = value;
    for (; bytes.length < sizeBytes; rest = Math.floor(rest / 256)) bytes = String.fromCharCode(rest & 0xff) + bytes;
    if (rest === 0 || (rest === -1 && bytes >= "\x80")) return bytes;
  }
  const { bytes, fits } = (value < 0 ? signedBinary : unsignedBinary).encode(
    scaledDigits(value, 0),
    value < 0,
    sizeBytes,
  );
  if (!fits) throw new BasicError(Err.overflow, `${value} does not fit in a BIN of length ${sizeBytes}`);
  return bytes;
}

function fromBinary(bytes: string): number {
  if (bytes.length <= SHORT_BYTES) {
    let value = bytes >= "\x80" ? -1 : 0;
    for (let index = 0; index < bytes.length; index++) value = value * 256 + bytes.charCodeAt(index);
    return value;
  }
  const { digits, negative } = signedBinary.decode(bytes)!;
  const value = fromDigits(digits, 0, negative);
  if (Number.isNaN(value)) throw new BasicError(Err.overflow, `DEC of ${bytes.length} bytes is too large for a number`);
  return value;
}

function pack(value: number, sizeBytes: number): string {
  integerInRange(sizeBytes, 1, MAX_PACKED_BYTES, "the length of PCK");
  const { bytes, fits } = packed.encode(scaledDigits(Math.trunc(value), 0), value <= -1, sizeBytes);
  if (!fits) throw new BasicError(Err.integerRange, `${value} does not fit in a PCK of length ${sizeBytes}`);
  return bytes;
}

function unpack(bytes: string): number {
  const integer = bytes.length <= MAX_PACKED_BYTES ? packed.decode(bytes) : undefined;
  if (integer === undefined) throw new BasicError(Err.wrongType, `${quoted(bytes)} is not a packed number`);
  return fromDigits(integer.digits, 0, integer.negative);
}

export const binaryKeywords: readonly Keyword[] = [
  {
    syntax: "CHR(code)",
    returns: "string",
    summary: "The byte with a code from 0 to 255.",
    compute: (code: number) =>
      String.fromCharCode(integerInRange(refuseFraction(code, "CHR"), 0, 255, "a character code")),
  },
  {
    syntax: "ASC(text$)",
    returns: "number",
    summary: "The code of the first byte, from 0 to 255.",
    compute(text: string) {
      if (text === "") throw new BasicError(Err.stringSize, "ASC needs a string that is not empty");
      return text.charCodeAt(0);
    },
  },
  {
    syntax: "BIN(value, length%)",
    returns: "string",
    summary: "An integer as bytes, the high one first, in two's complement if it is negative.",
    compute: toBinary,
  },
  {
    syntax: "DEC(bytes$)",
    returns: "number",
    summary: "The integer that bytes hold, the high one first, in two's complement.",
    compute: fromBinary,
  },
  {
    syntax: "PCK(value, length%)",
    returns: "string",
    summary: "The whole part of a value, packed two digits to a byte.",
    differs: "Thoroughbred's bytes for a negative number are not published. Here the first byte is raised by 100.",
    compute: pack,
  },
  { syntax: "UPK(bytes$)", returns: "number", summary: "The integer that PCK packed.", compute: unpack },
  {
    syntax: "HTA(bytes$)",
    returns: "string",
    summary: "Two hexadecimal digits for each byte.",
    compute: (bytes: string) => limitLength(toHex(bytes)),
  },
  {
    syntax: "ATH(digits$)",
    returns: "string",
    summary: "The bytes that hexadecimal digits spell; an odd count is led by a zero.",
    compute(digits: string) {
      if (/[^\dA-F]/.test(digits)) {
        throw new BasicError(Err.wrongType, `ATH takes only 0 to 9 and A to F, not ${quoted(digits)}`);
      }
      return fromHex(digits.length % 2 === 0 ? digits : `0${digits}`);
    },
  },
];
