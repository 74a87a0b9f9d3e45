// Between the task's bytes and the bytes on the wire. Both are held as latin1 strings.

/** How the task's one-byte characters relate to Unicode. */
export interface Codec {
  toUnicode(bytes: string): string;
  byteOf(character: string): string | undefined;
}

export interface Charset {
  /** The wire bytes for a Unicode character, or the nearest that the terminal can show. */
  encode(character: string): string;
  decode(bytes: string): string | undefined;
  /** How many bytes make up the character that starts with this one. */
  lengthOf(firstByte: number): number;
}

export const UTF8: Charset = {
  encode: (character) => Buffer.from(character).toString("latin1"),
  decode(bytes) {
    const character = Buffer.from(bytes, "latin1").toString();
    return character.includes("\ufffd") ? undefined : character;
  },
  lengthOf: (firstByte) => (firstByte >= 0xf0 ? 4 : firstByte >= 0xe0 ? 3 : firstByte >= 0xc2 ? 2 : 1),
};

/** ASCII, then the characters of `upperHalf` from $80$ on. */
export function singleByteCharset(upperHalf: string): Charset {
  return {
    encode(character) {
      const index = upperHalf.indexOf(character);
      if (index >= 0) return String.fromCharCode(0x80 + index);
      const withoutAccent = character.normalize("NFD")[0]!;
      return withoutAccent < "\x80" ? withoutAccent : "?";
    },
    decode: (byte) => (byte < "\x80" ? byte : upperHalf[byte.charCodeAt(0) - 0x80]),
    lengthOf: () => 1,
  };
}
