// Readers that check what comes from outside (table files, requests and BASIC records) and give it its type.
import { isDate } from "./dates.ts";
import { type Cents, DOLLAR, type Rate, RATE_PLACES, WHOLE } from "./money.ts";
import { TaxRefusal } from "./refusal.ts";

export interface Reader<Value> {
  (value: unknown): Value;
  /** Set if the field may be left out. */
  readonly fallback?: { readonly value: Value };
}

export type Shape = Readonly<Record<string, Reader<unknown>>>;
export type Fields<Of extends Shape> = { readonly [Name in keyof Of]: ReturnType<Of[Name]> };

export class FieldFault extends TaxRefusal {
  readonly problem: string;
  readonly path: string;

  constructor(problem: string, path = "") {
    super(`${path || "It"} ${problem}.`);
    this.problem = problem;
    this.path = path;
  }
}

/** Keeps a year of such pays, in cents, a whole number that a double can hold. */
const AMOUNT_LIMIT: Cents = 10_000_000_000 * DOLLAR;
const LONGEST_QUOTATION = 40;

function quoted(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}...` : text;
}

export function expected(what: string, value: unknown): never {
  throw new FieldFault(`must be ${what}, not ${quoted(value)}`);
}

/** Reads one part of a record or list, and names it in any fault. */
export function within<Value>(name: string, read: Reader<Value>, value: unknown): Value {
  try {
    return read(value);
  } catch (thrown) {
    if (!(thrown instanceof FieldFault)) throw thrown;
    throw new FieldFault(thrown.problem, name + thrown.path.replace(/^(?=[^[])/, "."));
  }
}

/** A decimal with no sign, times ten to the `places`; NaN if it is anything else, or has more places. */
function scaledDecimal(value: unknown, places: number): number {
  const text = typeof value === "number" ? String(value) : value;
  if (typeof text !== "string" || text === "" || text === ".") return NaN;
  let digits = 0;
  let placesLeft = places;
  let isFraction = false;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (text[index] === "." && !isFraction) isFraction = true;
    else if (digit < 0 || digit > 9) return NaN;
    else if (!isFraction || placesLeft-- > 0) digits = digits * 10 + digit;
    else if (digit !== 0) return NaN;
  }
  for (; placesLeft > 0; placesLeft--) digits *= 10;
  return digits;
}

export function money(value: unknown): Cents {
  const cents = scaledDecimal(value, 2);
  return cents < AMOUNT_LIMIT ? cents : expected("dollars and cents, from 0.00 to 9999999999.99", value);
}

export function fraction(value: unknown): Rate {
  const rate = scaledDecimal(value, RATE_PLACES);
  return rate <= WHOLE ? rate : expected("a fraction of 1, such as 0.006", value);
}

/** The sign is required, since 0.9 alone might mean either 90% or 0.9%. */
export function percent(value: unknown): Rate {
  const rate = typeof value === "string" && value.endsWith("%") && scaledDecimal(value.slice(0, -1), RATE_PLACES - 2);
  return rate !== false && rate <= WHOLE ? rate : expected('a percentage up to 100, such as "6.2%"', value);
}

export function factor(value: unknown): Rate {
  const rate = scaledDecimal(value, RATE_PLACES);
  return rate < 10 * WHOLE ? rate : expected("a factor below 10, such as 1.4", value);
}

export function count(least: number, most: number): Reader<number> {
  return (value) => {
    const number = Number.isInteger(value) ? (value as number) : scaledDecimal(value, 0);
    return number >= least && number <= most ? number : expected(`a whole number from ${least} to ${most}`, value);
  };
}

const flag = (value: unknown): boolean => (typeof value === "boolean" ? value : expected("true or false", value));

export const text = (value: unknown): string =>
  typeof value === "string" && value !== "" ? value : expected("some text", value);

export const date = (value: unknown): string => (isDate(value) ? value : expected("a date, as YYYY-MM-DD", value));

export function matching(pattern: RegExp, what: string): Reader<string> {
  return (value) => (typeof value === "string" && pattern.test(value) ? value : expected(what, value));
}

/** The letters of a place, which people type in either case. */
export function placeCode(pattern: RegExp, what: string): Reader<string> {
  return (value) => {
    const code = typeof value === "string" ? value.trim().toUpperCase() : "";
    return pattern.test(code) ? code : expected(what, value);
  };
}

export function oneOf<const Choice>(...choices: Choice[]): Reader<Choice> {
  return (value) =>
    choices.includes(value as Choice) ? (value as Choice) : expected(`one of ${choices.join(", ")}`, value);
}

export function optional<Value>(read: Reader<Value>): Reader<Value | undefined>;
export function optional<Value>(read: Reader<Value>, value: NoInfer<Value>): Reader<Value>;
export function optional<Value>(read: Reader<Value>, value?: Value): Reader<Value | undefined> {
  return Object.assign((given: unknown) => read(given), { fallback: { value } });
}

export const moneyOrZero = optional(money, 0);
export const flagOrFalse = optional(flag, false);

export function list<Item>(read: Reader<Item>): Reader<readonly Item[]> {
  return (value) =>
    Array.isArray(value) ? value.map((item, index) => within(`[${index}]`, read, item)) : expected("a list", value);
}

export function object(value: unknown): Record<string, unknown> {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : expected("an object", value);
}

/** An object whose names are the writer's to choose. */
export function dictionary<Item>(readName: Reader<string>, read: Reader<Item>): Reader<ReadonlyMap<string, Item>> {
  return (value) =>
    new Map(
      Object.entries(object(value)).map(([name, item]) => [within(name, readName, name), within(name, read, item)]),
    );
}

/** A field that the shape does not name is a fault, so that a misspelt one never counts as zero. */
export function record<Of extends Shape>(shape: Of): Reader<Fields<Of>> {
  // Every task loads these shapes, and few read one.
  let read: Reader<Fields<Of>> | undefined;
  return (value) => (read ??= recordReader(shape))(value);
}

function recordReader<Of extends Shape>(shape: Of): Reader<Fields<Of>> {
  const readers = new Map(Object.entries(shape));
  const blank = Object.fromEntries([...readers].map(([name, read]) => [name, read.fallback?.value]));
  const required = [...readers.keys()].filter((name) => shape[name]!.fallback === undefined);
  return (value) => {
    const given = object(value);
    const fields = { ...blank };
    for (const name in given) {
      const read = readers.get(name);
      if (read === undefined)
        throw new FieldFault(`is not a field; choose from ${Object.keys(shape).join(", ")}`, name);
      if (given[name] !== undefined) fields[name] = within(name, read, given[name]);
    }
    for (const name of required) if (fields[name] === undefined) throw new FieldFault("is missing", name);
    return fields as Fields<Of>;
  };
}
