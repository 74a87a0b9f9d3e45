import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeNumber, encodeNumber } from "../../../runtime/numbers/storage-types.ts";
import { error, examples } from "../../support/examples.ts";

examples("STR with NTP=", [
  ["STR(-123,NTP=0,SIZ=4)", "-123"],
  ["STR(9.123,NTP=1,SIZ=8.05)", "  9.1230"],
  ["STR(9.123,NTP=1,SIZ=8.05)", "   9.123", "", "SHORTDEC"],
  ["STR(-.005,NTP=2,SIZ=5.03)", " -.01"],
  ["HTA(STR(-123,NTP=3,SIZ=4))", "FFFFFF85"],
  ["HTA(STR(1.2345,NTP=3,SIZ=2.05))", "3039"],
  ["HTA(STR(255,NTP=4,SIZ=1))", "FF"],
  ["HTA(STR(-255,NTP=5,SIZ=1))", "01"],
  ["HTA(STR(12345,NTP=6,SIZ=3))", "02182E"],
  ["HTA(STR(-123,NTP=6,SIZ=4))", "65010218"],
  ["HTA(STR(123,NTP=7,SIZ=4))", "C2011700"],
  ["HTA(STR(-123,NTP=7,SIZ=4))", "3D624D00"],
  ["HTA(STR(0,NTP=7,SIZ=2))", "8000"],
  ["HTA(STR(-123,NTP=8,SIZ=4))", "0000F6C2"],
  ["HTA(STR(-123,NTP=8,SIZ=4))", "C2F60000", "", "IEEESWAP"],
  ["HTA(STR(1,NTP=9,SIZ=8))", "000000000000F03F"],
  ["HTA(STR(12345,NTP=10,SIZ=3))", "12345C"],
  ["HTA(STR(-123,NTP=10,SIZ=4))", "0000123D"],
  ["HTA(STR(123,NTP=11,SIZ=4))", "0000123F"],
  ["HTA(STR(123,NTP=12,SIZ=4))", "00000123"],
  ["STR(-123,NTP=13,SIZ=4)", "012s"],
  ["STR(-123,NTP=14,SIZ=4)", "-123"],
  ["STR(12345,NTP=15,SIZ=6)", "12345+"],
  ["STR(1,NTP=16,SIZ=4)", error(41)],
  ["STR(1,NTP=6,SIZ=7)", error(41)],
  ["STR(1,NTP=8,SIZ=3)", error(41)],
  ["STR(1,NTP=0,SIZ=4.16)", error(41)],
  ["STR(-1,NTP=4,SIZ=2)", error(41)],
  ["STR(1,NTP=2,SIZ=2)", error(41)],
  ["STR(128,NTP=3,SIZ=1)", error(43)],
  ["STR(12345,NTP=7,SIZ=3)", error(43)],
  ["STR(1E40,NTP=8,SIZ=4)", error(43)],
  ["STR(12345,NTP=15,SIZ=5)", error(43)],
  ["STR(12345,NTP=15,SIZ=5)", "2345+", "", "NOSTRERR"],
  ["STR(-1,NTP=1,SIZ=2)", " 1", "", "NOSTRERR"],
]);

examples("NUM with NTP=", [
  ["NUM($02182E$,NTP=6)", 12345],
  ["NUM($12345C$,NTP=10)", 12345],
  ['NUM("12345+",NTP=15)', 12345],
  ["NUM($3039$,NTP=3,SIZ=.05)", 1.2345],
  ['NUM("1.235",NTP=0,SIZ=.03)', 1.24],
  ["NUM($000000$,NTP=7)", 0],
  ["NUM($FF$,NTP=8)", 0],
  ["NUM($FFFFFFFFFFFFFFFF$,NTP=9)", 0],
  ["NUM($CDCCCC3D$,NTP=8)", 0.1],
  ["NUM($3DCCCCCD$,NTP=8)", 0.1, "", "IEEESWAP"],
  ["NUM($0000807F$,NTP=8)", error(26)],
  ["NUM($1A3C$,NTP=10)", error(26)],
  ['NUM("12345",NTP=15)', error(26)],
  ["NUM($00$,NTP=6)", error(26)],
]);

const SIZES = [16, 16, 16, 8, 8, 8, 6, 8, 4, 8, 8, 8, 7, 14, 15, 15];
const SIGNS = { 1: 1, 2: -1, 4: 1, 5: -1, 11: 1, 12: 1 };

test.each(SIZES.map((sizeBytes, type) => [type, sizeBytes]))("type %i reads back what it stored", (type, sizeBytes) => {
  const largest = type === 8 ? 999_999 : 99_999_999_999;
  const readsBack = (digits, places) => {
    const value = Number(`${type in SIGNS ? SIGNS[type] * Math.abs(digits) : digits}e-${places}`);
    const bytes = encodeNumber(value, { type, sizeBytes, places });
    expect(bytes).toHaveLength(sizeBytes);
    expect(decodeNumber(bytes, type, places)).toBe(value);
  };
  fc.assert(fc.property(fc.integer({ min: -largest, max: largest }), fc.nat(14), readsBack), {
    seed: 16,
    numRuns: 200,
  });
});
