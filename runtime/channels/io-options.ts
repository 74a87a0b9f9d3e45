// The options of a read or a write that every kind of channel treats alike.
import { integerInRange, MAX_STRING_BYTES } from "../errors/checks.ts";
import { translate } from "../strings/bit-keywords.ts";
import type { IoOptions } from "./channel.ts";

const MAX_INDEX = 2 ** 31 - 1;

export function converted(bytes: string, { table }: IoOptions): string {
  return table === undefined ? bytes : translate(bytes, table);
}

/** TBL= converts keys as well as records. */
export function selectorOf(options: IoOptions): IoOptions {
  const { key, index, table } = options;
  if (index !== undefined) integerInRange(index, 0, MAX_INDEX, "IND=");
  return key === undefined || table === undefined ? options : { ...options, key: translate(key, table) };
}

export function sizeOf({ size }: IoOptions): number | undefined {
  return size ? integerInRange(size, 0, MAX_STRING_BYTES, "SIZ=") : undefined;
}
