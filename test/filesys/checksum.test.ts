import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { Sealer } from "../../filesys/store/checksum.ts";

test("the check value of CRC-32 is the published one", () => {
  expect(new Sealer().seal("1234", "56789").readUInt32LE(0)).toBe(0xcbf43926);
});

test.each([0, 1, 199, 200, 201, 40_000])("a value of %i bytes is sealed as zlib would, and guarded", (length) => {
  const sealer = new Sealer();
  const value = Buffer.alloc(length, "\0\x8a\xffa", "latin1").toString("latin1");
  const sealed = sealer.seal("\xfekey", value);
  expect(sealed.readUInt32LE(0)).toBe(crc32(Buffer.from(`\xfekey${value}`, "latin1")));
  expect([sealer.unseal("\xfekey", sealed), sealer.unseal("\xfekez", sealed)]).toEqual([value, undefined]);
  sealed[sealed.length - 1] ^= 1;
  expect(sealer.unseal("\xfekey", sealed)).toBeUndefined();
});
