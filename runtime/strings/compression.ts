// The run-length code of DCM and UCM. A packet starts with a two-byte count. If its top bit is set, that many bytes
// follow as they are; if not, one byte follows, to be repeated that often.
import { BasicError } from "../errors/basic-error.ts";
import { limitLength } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { toWord, wordAt } from "./bytes.ts";

const LITERAL = 0x8000;
const MAX_COUNT = 0x7fff;
const SHORTEST_RUN = 4;

export function compress(text: string): string {
  let packets = "";
  let pending = 0;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    while (text[end] === text[start] && end - start < MAX_COUNT) end++;
    if (end - start < SHORTEST_RUN) continue;
    packets += literalPackets(text.slice(pending, start)) + toWord(end - start) + text[start];
    pending = end;
  }
  return packets + literalPackets(text.slice(pending));
}

function literalPackets(text: string): string {
  const part = text.slice(0, MAX_COUNT);
  return part === "" ? "" : toWord(LITERAL | part.length) + part + literalPackets(text.slice(MAX_COUNT));
}

/** Gives undefined if a packet is cut short. */
export function expand(packets: string): string | undefined {
  let text = "";
  for (let offset = 0; offset < packets.length;) {
    const head = wordAt(packets, offset);
    const start = offset + 2;
    offset = start + (head & LITERAL ? head & MAX_COUNT : 1);
    if (offset > packets.length) return undefined;
    text = limitLength(text + (head & LITERAL ? packets.slice(start, offset) : packets[start]!.repeat(head)));
  }
  return text;
}

export const compressionKeywords: readonly Keyword[] = [
  {
    syntax: "DCM(text$)",
    returns: "string",
    summary: "The text with each run of four or more like bytes compressed.",
    compute: (text: string) => limitLength(compress(text)),
  },
  {
    syntax: "UCM(packets$)",
    returns: "string",
    summary: "The text that DCM compressed.",
    compute(packets: string) {
      const text = expand(packets);
      if (text === undefined) throw new BasicError(Err.syntax, "the string given to UCM ends inside a packet");
      return text;
    },
  },
];
