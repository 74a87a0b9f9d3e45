// How each kind of element is stored. Thoroughbred publishes the sizes of some date types but none of their bytes.
//
//   kind, type        bytes  stored as                                     value in BASIC
//   date 1, 2, 3      6      YYMMDD                                        those digits in the site's order
//   date 6, 7         8      YYYYMMDD                                      the same
//   date 5            4      numeric type 3                                a day number
//   datetime (5)      6      numeric type 3, with 7 decimals               a day number and its fraction
//   date 8            6      numeric type 0                                a day number
//   time (8)          7      numeric type 0, with 6 decimals               a fraction of a day
import { BasicError } from "../../errors/basic-error.ts";
import { MAX_STRING_BYTES } from "../../errors/checks.ts";
import { SIGNIFICANT_DIGITS } from "../../numbers/rounding.ts";
import { encodeNumber } from "../../numbers/storage-types.ts";
import type { ElementDefinition, Kind } from "../definitions/format-text.ts";
import { DefinitionFault } from "../definitions/words.ts";

export interface Storage {
  readonly size: number;
  readonly places: number;
  /** Undefined if the value is a string. */
  readonly numericType?: number;
  readonly dateType?: number;
}

const DEFAULT_DATE_TYPE = "8";

const DATES: Readonly<Record<string, Storage>> = {
  1: { dateType: 1, size: 6, places: 0 },
  2: { dateType: 2, size: 6, places: 0 },
  3: { dateType: 3, size: 6, places: 0 },
  5: { dateType: 5, size: 4, places: 0, numericType: 3 },
  6: { dateType: 6, size: 8, places: 0 },
  7: { dateType: 7, size: 8, places: 0 },
  8: { dateType: 8, size: 6, places: 0, numericType: 0 },
};

const FIXED: Readonly<Partial<Record<Kind, Storage>>> = {
  datetime: { dateType: 5, size: 6, places: 7, numericType: 3 },
  time: { dateType: 8, size: 7, places: 6, numericType: 0 },
  yesno: { size: 1, places: 0 },
  phone: { size: 10, places: 0 },
  ssn: { size: 9, places: 0 },
};

export function storageOf({ name, line, kind, size, places, attributes }: ElementDefinition): Storage {
  const fault = (cause: string): DefinitionFault => new DefinitionFault(line, `${name}: ${cause}`, name);
  if (kind !== "text" && kind !== "number") {
    const storage = FIXED[kind] ?? DATES[Number(attributes.type ?? DEFAULT_DATE_TYPE)];
    if (storage === undefined) throw fault(`the date types are ${Object.keys(DATES).join(", ")}`);
    if ((size ?? storage.size) === storage.size && (places ?? storage.places) === storage.places) return storage;
    throw fault(`this ${kind} always has ${storage.size} bytes, so leave its size out`);
  }
  if (!size || size > MAX_STRING_BYTES) throw fault(`a ${kind} element needs a size, from 1 to ${MAX_STRING_BYTES}`);
  if (kind === "text") {
    if (places !== undefined) throw fault("text has no decimals");
    if (attributes.right && attributes.zeros) throw fault("right and zeros cannot both be given");
    return { size, places: 0 };
  }
  const { type = "0" } = attributes;
  if (!/^\d+$/.test(type)) throw fault(`a numeric type is from 0 to 15, not "${type}"`);
  if ((places ?? 0) > SIGNIFICANT_DIGITS) throw fault(`a number may have ${SIGNIFICANT_DIGITS} decimals`);
  try {
    encodeNumber(0, { type: Number(type), sizeBytes: size, places });
  } catch (error) {
    throw error instanceof BasicError ? fault(error.message) : error;
  }
  return { size, places: places ?? 0, numericType: Number(type) };
}
