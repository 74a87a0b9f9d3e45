// The elements of a format as fields. Their dates and times take the values that conversions expect.
import { SECONDS_PER_DAY } from "../../dates/calendar.ts";
import { upperCase } from "../../dates/date-masks.ts";
import { BasicError } from "../../errors/basic-error.ts";
import { Err } from "../../errors/codes.ts";
import { dayToText, TIME_MASK } from "../../formats/elements/date-text.ts";
import { defaultMask, maskedText } from "../../formats/elements/display.ts";
import type { Element } from "../../formats/elements/element.ts";
import type { Cell, Format } from "../../formats/format.ts";
import { quoted } from "../../strings/bytes.ts";
import { withoutLeadingSpaces, withoutTrailingSpaces } from "../../strings/spaces.ts";
import { dateConversion, DAY_ZERO, timeConversion } from "../conversions/dates.ts";
import { scaled, typedDecimal, withCommas } from "../conversions/decimals.ts";
import { numberIn, textOf, type Value } from "../../multivalues/values.ts";
import { convertedBy, type Field, fieldOf, type Item, type Storage } from "./field.ts";
import { Slice } from "./slice.ts";

type Traits = Partial<Field> & Pick<Field, "read"> & Pick<Storage, "encode" | "inOrder">;

const SIGNED_TEXT = 0;
const WIDEST_TEXT = 30;
const WIDEST_NUMBER = 14;
const SHOWN_OF_MASKED = 4;

function sliceOf({ start, end }: Cell, isPadded: boolean): Slice {
  return new Slice({ field: 0, separator: "", offset: start, length: end - start, isPadded });
}

/** A number, or a date's day number. */
function numberReader(cell: Cell): (item: Item) => number {
  const { element } = cell;
  const slice = sliceOf(cell, false);
  function decoded(item: Item): number {
    const bytes = slice.text(item);
    const number = element.numbers?.decode(bytes) ?? element.dayOf(element.texts!.decode(bytes));
    if (!Number.isNaN(number)) return number;
    throw new BasicError(Err.elementValue, `${element.name} holds ${quoted(bytes)}, which is not a ${element.kind}`);
  }
  if (element.storage.numericType !== SIGNED_TEXT) return decoded;
  return (item) => {
    const amount = slice.amount(item);
    return Number.isNaN(amount) ? decoded(item) : amount;
  };
}

function encodedExactly(element: Element, value: Value | undefined): string | undefined {
  if (value === undefined || element.accept(value) !== value) return undefined;
  return typeof value === "number" ? element.numbers!.encode(value) : element.texts!.encode(value);
}

function numberTraits(cell: Cell, lenient: Element): Traits {
  const { places, numericType } = lenient.storage;
  // A total may have more digits than its element, and an average more decimals.
  const exported = (value: Value): string => {
    const text = textOf(value);
    return scaled(text, 0, Math.max(places, text.split(".")[1]?.length ?? 0)) ?? text;
  };
  const show = (value: Value): string => {
    if (value === 0 && lenient.attributes.blank) return "";
    if (lenient.attributes.mask !== undefined && typeof value === "number")
      return maskedText(lenient, value, "DCM").trim();
    return places > 0 ? withCommas(exported(value)) : exported(value);
  };
  return {
    kind: "number",
    isNumeric: true,
    justification: "R",
    width: Math.min(defaultMask(lenient, places > 0).length, WIDEST_NUMBER),
    blank: 0,
    read: numberReader(cell),
    show,
    exported,
    parse: (typed) => (typed === "" ? 0 : typedDecimal(typed)),
    encode: (value) => (typeof value === "number" ? encodedExactly(lenient, value) : undefined),
    inOrder: numericType === SIGNED_TEXT ? "positives" : "none",
  };
}

function dateTraits(cell: Cell, lenient: Element): Traits {
  const { task, kind, storage } = lenient;
  const { dateSeparator, dateOrder } = task.settings;
  const dates = convertedBy(dateConversion(`D4${dateSeparator}`, dateOrder) ?? dateConversion("D4/", dateOrder)!);
  const dayAt = numberReader(cell);
  const read = (item: Item): Value => {
    const day = dayAt(item);
    return day === 0 ? "" : day - DAY_ZERO;
  };
  const common = { kind: "date", isNumeric: true, width: 10, read } as const;
  if (kind === "date") {
    const encode = (value: Value): string | undefined =>
      value === "" ? undefined : encodedExactly(lenient, lenient.valueOfDay(Number(value) + DAY_ZERO));
    return { ...common, ...dates, encode, inOrder: storage.numericType === SIGNED_TEXT ? "dates" : "none" };
  }
  const withTime = (date: Field["show"]) => (value: Value) =>
    value === "" ? "" : `${date(value)} ${dayToText(task, Number(value) + DAY_ZERO, TIME_MASK)}`;
  const parse = (typed: string): Value | undefined => {
    const [, date = typed, time = "0"] = /^(.+?)[ T](\d\d?:.*)$/.exec(typed) ?? [];
    const day = Number(dates.parse(date)) + Number(timeConversion("MT")!.input(time)) / SECONDS_PER_DAY;
    const stored = typed === "" || Number.isNaN(day) ? undefined : lenient.accept(day + DAY_ZERO);
    return typed && stored && Number(stored) - DAY_ZERO;
  };
  return {
    ...common,
    width: 19,
    show: withTime(dates.show),
    exported: withTime(dates.exported),
    parse,
    inOrder: "none",
  };
}

function timeTraits(cell: Cell): Traits {
  const fractionAt = numberReader(cell);
  const read = (item: Item): Value => Math.round(fractionAt(item) * SECONDS_PER_DAY) || "";
  return { kind: "time", isNumeric: true, width: 8, read, ...convertedBy(timeConversion("MTS")!), inOrder: "none" };
}

function textTraits(cell: Cell, lenient: Element): Traits {
  const { kind, attributes, storage } = lenient;
  const slice = sliceOf(cell, true);
  const isRight = Boolean(attributes.right) || kind === "phone";
  const isPunctuated = kind === "phone" || kind === "ssn";
  const trimmed = (text: string): string => withoutTrailingSpaces(isRight ? withoutLeadingSpaces(text) : text);
  const common = {
    width: isPunctuated ? defaultMask(lenient, false).length : Math.min(storage.size, WIDEST_TEXT),
    isUpper: Boolean(attributes.upper),
    parse(typed: string): string {
      // A choice is stored in small letters, and shown with a capital.
      if (attributes.choices) return trimmed(typed.toLowerCase());
      const accepted = lenient.accept(typed) as string | undefined;
      return trimmed(accepted ?? (attributes.upper ? upperCase(typed) : typed));
    },
    ...(isPunctuated && { show: (value: Value) => maskedText(lenient, textOf(value), "DCM").trim() }),
  };
  if (kind === "yesno") {
    const parse = (typed: string): string | undefined => /^(?:(Y)(?:ES)?|(N)O?)$/.exec(typed.toUpperCase())?.[0][0];
    return { ...common, kind, blank: "N", read: (item) => slice.text(item) || "N", parse, inOrder: "none" };
  }
  if (isRight) {
    const read = (item: Item): string => withoutLeadingSpaces(slice.text(item));
    return { ...common, justification: "R", isNumeric: Boolean(attributes.right), read, inOrder: "none" };
  }
  const encode = (value: Value): string | undefined =>
    String(value).length <= storage.size ? String(value).padEnd(storage.size) : undefined;
  return { ...common, justification: "T", read: (item) => slice.text(item), text: slice, encode, inOrder: "texts" };
}

/** Nothing that is built on this, be it a selection, a sort or a formula, can learn more than a listing shows. */
function withMask({ read, name, heading, about }: Field): Field {
  const maskedValue = (item: Item): string => {
    const text = textOf(read(item) as Value);
    return text && `****${text.slice(-SHOWN_OF_MASKED)}`;
  };
  return fieldOf(name, maskedValue, { heading, width: 2 * SHOWN_OF_MASKED, about, isMasked: true });
}

export function cellField(cell: Cell, isUnmasked: boolean): Field {
  const { element, occurrence, start, end } = cell;
  const { kind, attributes, position } = element;
  const lenient = element.withoutRules();
  const traitsOf =
    kind === "number" ? numberTraits : kind === "time" ? timeTraits : element.isDate ? dateTraits : textTraits;
  const { encode, inOrder, ...traits } = traitsOf(cell, lenient);
  const suffix = occurrence === 0 ? "" : `(${occurrence})`;
  const field = fieldOf(element.name + suffix, traits.read, {
    ...traits,
    heading: (attributes.heading ?? element.name) + suffix,
    storage: { field: 0, offset: start, length: end - start, encode, inOrder },
    about: { type: kind, definition: String(position.number), conversion: "" },
    ...(numberIn(attributes.columns ?? "") > 0 && { width: Number(attributes.columns) }),
  });
  return attributes.masked && !isUnmasked ? withMask(field) : field;
}

/** An element with occurrences is multivalued. */
export function elementField(format: Format, element: Element, isUnmasked: boolean): Field {
  const { firstCell } = element.position;
  const cells = format.cells.slice(firstCell, firstCell + element.cellCount).map((cell) => cellField(cell, isUnmasked));
  if (element.occurrences === 0) return cells[0]!;
  return {
    ...cells[0]!,
    name: element.name,
    heading: element.attributes.heading ?? element.name,
    isMultivalued: true,
    association: `${element.occurrences} occurrences`,
    read: (item) => cells.map(({ read }) => read(item)),
    text: undefined,
    storage: undefined,
  };
}
