// lmdb has no checksums, so every value is stored sealed:
//
//   bytes 0-3   CRC-32 of the key followed by the value, low byte first
//   bytes 4-    the value
import { crc32 } from "node:zlib";

const CHECKSUM_BYTES = 4;
/** Up to this length, a loop here is quicker than the calls into zlib and Buffer. */
const SHORT_BYTES = 200;
const POLYNOMIAL = 0xedb88320;

/** Four tables of 256: the register's change for a byte that is followed by none, one, two or three more. */
const TABLES = new Int32Array(1024);
for (let index = 0; index < TABLES.length; index++) {
  let crc = index < 256 ? index : TABLES[index - 256]!;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  TABLES[index] = crc;
}

const afterByte = (crc: number, byte: number): number => TABLES[(crc ^ byte) & 255]! ^ (crc >>> 8);

/** The four lookups do not wait for each other, as those of four single bytes must. */
function afterWord(crc: number, word: number): number {
  const sum = crc ^ word;
  return (
    TABLES[768 + (sum & 255)]! ^
    TABLES[512 + ((sum >>> 8) & 255)]! ^
    TABLES[256 + ((sum >>> 16) & 255)]! ^
    TABLES[sum >>> 24]!
  );
}

export class Sealer {
  /** One buffer for each short length, so that sealing makes no garbage. */
  private readonly shortBuffers = new Array<Buffer | undefined>(SHORT_BYTES + 1).fill(undefined);

  /** The result is valid until the next call. */
  seal(key: string, value: string): Buffer {
    const { length } = value;
    let sealed: Buffer;
    if (length > SHORT_BYTES) {
      sealed = Buffer.allocUnsafe(CHECKSUM_BYTES + length);
      sealed.write(value, CHECKSUM_BYTES, "latin1");
    } else {
      sealed = this.shortBuffers[length] ??= Buffer.allocUnsafe(CHECKSUM_BYTES + length);
      for (let index = 0; index < length; index++) sealed[CHECKSUM_BYTES + index] = value.charCodeAt(index);
    }
    sealed.writeInt32LE(checksumOf(key, sealed, sealed.length));
    return sealed;
  }

  /** The value, or undefined if the bytes are not the ones that were sealed under this key. */
  unseal(key: string, sealed: Buffer): string | undefined {
    // lmdb lends a long buffer, and overrides its length.
    const end = sealed.length;
    if (end < CHECKSUM_BYTES || sealed.readInt32LE(0) !== checksumOf(key, sealed, end)) return undefined;
    return sealed.toString("latin1", CHECKSUM_BYTES, end);
  }
}

function checksumOf(key: string, sealed: Buffer, end: number): number {
  let crc = -1;
  for (let index = 0; index < key.length; index++) crc = afterByte(crc, key.charCodeAt(index));
  if (end > CHECKSUM_BYTES + SHORT_BYTES) return crc32(sealed.subarray(CHECKSUM_BYTES, end), ~crc >>> 0) | 0;
  let at = CHECKSUM_BYTES;
  for (; at + 4 <= end; at += 4) {
    crc = afterWord(crc, sealed[at]! | (sealed[at + 1]! << 8) | (sealed[at + 2]! << 16) | (sealed[at + 3]! << 24));
  }
  for (; at < end; at++) crc = afterByte(crc, sealed[at]!);
  return ~crc;
}

/** A 52-bit hash: two lanes in the manner of FNV-1a, each stirred after every byte. */
export function hashOf(name: string): number {
  let low = 0x811c9dc5 | 0;
  let high = 0x2545f491;
  for (let index = 0; index < name.length; index++) {
    const byte = name.charCodeAt(index);
    low = Math.imul(low ^ byte, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ byte, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
