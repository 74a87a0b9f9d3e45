import { count, date, type Fields, flagOrFalse, moneyOrZero, oneOf, optional, type Reader, record } from "../fields.ts";

const STATUSES = ["single", "married", "head"] as const;
export type Status = (typeof STATUSES)[number];

const periodCount = count(1, 260);
const listedPeriods = oneOf<number>(1, 2, 4, 12, 24, 26, 52, 260);
const allowances = optional(count(0, 999), 0);

/** One pay, and the certificate that governs it. Each method reads the entries that its own form has. */
export const US_PAY = {
  payDate: date,
  periods: (value: unknown) => listedPeriods(periodCount(value)),
  covered: optional(count(1, 260), 1),
  /** This and the next two are taxable amounts: pre-tax deductions have been taken off. */
  wages: moneyOrZero,
  /** Bonuses and stock options. */
  supplemental: moneyOrZero,
  otherSupplemental: moneyOrZero,
  ytdSupplemental: moneyOrZero,
  status: optional(oneOf(...STATUSES), "single"),
  allowances,
  additionalAllowances: allowances,
  /** A W-4 of 2019 or earlier. */
  oldForm: flagOrFalse,
  step2: flagOrFalse,
  step3: moneyOrZero,
  step4a: moneyOrZero,
  step4b: moneyOrZero,
  extraTax: moneyOrZero,
  exempt: flagOrFalse,
  nonresidentAlien: flagOrFalse,
  annualized: flagOrFalse,
};

export type UsPay = Fields<typeof US_PAY>;

/** A status that a table leaves out has the figures for single. */
export function byStatus<Value>(read: Reader<Value>): Reader<Readonly<Record<Status, Value>>> {
  const readGiven = record({ single: read, married: optional(read), head: optional(read) });
  return (value) => {
    const { single, married = single, head = single } = readGiven(value);
    return { single, married, head };
  };
}
