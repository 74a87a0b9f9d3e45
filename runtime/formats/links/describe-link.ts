// XFD's option 4.
import { binary, layOut } from "../../files/byte-layout.ts";
import type { FileChannel } from "../../files/file-channel.ts";
import { LinkChannel } from "./link-channel.ts";
import { SortFileChannel } from "./sort-file-channel.ts";

const TEXT_BYTES = 67;

/** From the second byte, each is a letter if OPT= had the word. */
const FLAGGED_WORDS = ["TEXT", "CREATE", "ALIAS", "DATA-FILE", "SORT-FILE"];

const counted = (name: string): string => binary(name.length, 1) + name;
const fitted = (name: string, length: number): string => name.slice(0, length).padEnd(length);

export function describeLink(channel: FileChannel): string {
  // Blank flags and names say that the channel is not open on a link.
  if (!(channel instanceof LinkChannel)) return layOut(83, { 1: " ".repeat(TEXT_BYTES + 1) });
  const { mode, words, link, data } = channel.opening;
  const { type, keySize, recordSize, capacity } = channel.file.definition!;
  const sortFile = channel instanceof SortFileChannel ? channel.sortFile : undefined;
  const sizes = link.keys.map(({ size }) => size);
  const flags = mode[0] + FLAGGED_WORDS.map((word) => (words.has(word) ? word[0] : " ")).join("");
  return layOut(0, {
    1: (flags.padEnd(16) + fitted(link.name, 8) + fitted(data.name, 9)).padEnd(TEXT_BYTES),
    68: type === "msort" ? "M" : "T",
    69: binary(keySize, 1),
    70: binary(recordSize, 2),
    72: binary(capacity, 4),
    76: binary(link.keySize, 1),
    77: binary(sortFile?.definition!.keySize ?? 0, 1),
    78: binary(sizes.length, 1),
    79: binary(Math.max(0, ...sizes), 1),
    80: [channel.name, sortFile?.place.name ?? "", "", ""].map(counted).join(""),
  });
}
