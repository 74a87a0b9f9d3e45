// Strings as rows of bits: logic, checksums, swaps and translation.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { mapBytes, swapGroups, toBuffer, toWord, wordAt } from "./bytes.ts";

/** A table is a mask byte, then the replacement for each masked byte. One beyond the table's end stays as masked. */
export function translate(text: string, table: string): string {
  if (table === "") throw new BasicError(Err.parameter, "a translation table needs at least its mask byte");
  const mask = table.charCodeAt(0);
  return mapBytes(text, (byte) =>
    (byte & mask) + 1 < table.length ? table.charCodeAt((byte & mask) + 1) : byte & mask,
  );
}

function bitwise(name: string, summary: string, combine: (left: number, right: number) => number): Keyword {
  return {
    syntax: `${name}(left$, right$)`,
    returns: "string",
    summary,
    compute(left: string, right: string) {
      if (left.length !== right.length) {
        throw new BasicError(
          Err.parameter,
          `${name} needs strings of one length, not ${left.length} and ${right.length}`,
        );
      }
      return mapBytes(left, (byte, index) => combine(byte, right.charCodeAt(index)));
    },
  };
}

/** A two-byte checksum, which may carry on from the checksum of the text before. */
function checksum(step: (sum: number, byte: number) => number): (text: string, previous?: string) => string {
  return (text, previous = "\0\0") => {
    if (previous.length !== 2) {
      throw new BasicError(Err.parameter, `a checksum to carry on from has 2 bytes, not ${previous.length}`);
    }
    return toWord(toBuffer(text).reduce(step, wordAt(previous, 0)));
  };
}

const CRC_16_ARC_POLYNOMIAL = 0xa001;

function crcStep(sum: number, byte: number): number {
  let next = sum ^ byte;
  for (let bit = 0; bit < 8; bit++) next = next & 1 ? (next >> 1) ^ CRC_16_ARC_POLYNOMIAL : next >> 1;
  return next;
}

/** The sum rotates, because a shift would forget all but the last eight bytes. */
function hashStep(sum: number, byte: number): number {
  return (((sum << 2) | (sum >> 14)) + byte) & 0xffff;
}

function withOddParity(byte: number): number {
  let parity = 1;
  for (let bit = 0; bit < 7; bit++) parity ^= (byte >> bit) & 1;
  return (byte & 0x7f) | (parity << 7);
}

function swap(text: string, option: string): string {
  if (option.length !== 1) throw new BasicError(Err.parameter, `the option of SWP is 1 byte, not ${option.length}`);
  return [1, 2, 4].filter((groupBytes) => option.charCodeAt(0) & groupBytes).reduce(swapGroups, text);
}

export const bitKeywords: readonly Keyword[] = [
  bitwise("AND", "The bits that are set in both strings.", (left, right) => left & right),
  bitwise("IOR", "The bits that are set in either string.", (left, right) => left | right),
  bitwise("XOR", "The bits that are set in just one of the strings.", (left, right) => left ^ right),
  {
    syntax: "NOT(text$)",
    returns: "string",
    summary: "The text with every bit inverted.",
    compute: (text: string) => mapBytes(text, (byte) => ~byte),
  },
  {
    syntax: "GAP(text$)",
    returns: "string",
    summary: "The text with the top bit of each byte set for odd parity.",
    compute: (text: string) => mapBytes(text, withOddParity),
  },
  {
    syntax: "LRC(text$)",
    returns: "string",
    summary: "One byte, the exclusive OR of all the bytes of the text.",
    compute: (text: string) => String.fromCharCode(toBuffer(text).reduce((sum, byte) => sum ^ byte, 0)),
  },
  {
    syntax: "CRC(text$ [, previous$])",
    returns: "string",
    summary: "The two-byte CRC-16 of the text, carrying on from a previous result if given.",
    compute: checksum(crcStep),
  },
  {
    syntax: "HSH(text$ [, previous$])",
    returns: "string",
    summary: "A two-byte hash of the text, carrying on from a previous result if given.",
    differs: "Thoroughbred's algorithm is not published. This one gives the manual's examples; longer text may differ.",
    compute: checksum(hashStep),
  },
  {
    syntax: "SWP(text$, option$)",
    returns: "string",
    summary: "The text with neighbouring bytes (1), pairs (2) and fours (4) exchanged; the options add up.",
    compute: swap,
  },
  {
    syntax: "TBL(text$, table$)",
    returns: "string",
    summary: "The text translated through a string laid out as a TABLE.",
    compute: translate,
  },
  {
    syntax: "TBL(text$, TBL=<table>)",
    returns: "string",
    summary: "The text translated through the TABLE on a line.",
    compute: (text: string, { table }: { table: string }) => translate(text, table),
  },
];
