// lmdb has no checksums, so every value is stored sealed:
//
//   bytes 0-3   CRC-32 of the key followed by the value, low byte first
//   bytes 4-    the value
import { createRequire } from "node:module";
import type * as Zlib from "node:zlib";

const CHECKSUM_BYTES = 4;

export class Sealer {
  private readonly crc32 = (createRequire(import.meta.url)("node:zlib") as typeof Zlib).crc32;
  private scratch = Buffer.allocUnsafeSlow(4096);

  /** The result is valid until the next call. */
  seal(key: string, value: string): Buffer {
    const checksum = this.checksumOf(key, value);
    // The checksum takes the place of the key's last bytes, so that the value need not be copied again.
    this.scratch.writeUInt32LE(checksum, key.length);
    return this.scratch.subarray(key.length, key.length + CHECKSUM_BYTES + value.length);
  }

  /** The value, or undefined if the bytes are not the ones that were sealed under this key. */
  unseal(key: string, sealed: Buffer): string | undefined {
    if (sealed.length < CHECKSUM_BYTES) return undefined;
    const value = sealed.toString("latin1", CHECKSUM_BYTES, sealed.length);
    return sealed.readUInt32LE(0) === this.checksumOf(key, value) ? value : undefined;
  }

  private checksumOf(key: string, value: string): number {
    const end = CHECKSUM_BYTES + key.length + value.length;
    if (end > this.scratch.length) this.scratch = Buffer.allocUnsafeSlow(2 * end);
    this.scratch.write(key + value, CHECKSUM_BYTES, "latin1");
    return this.crc32(this.scratch.subarray(CHECKSUM_BYTES, end));
  }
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
