import { ERROR_WEIGHT } from "./tie-margin.ts";

/** What PRC reports under FLOATING POINT. */
export const FLOATING_POINT = 127;

export const SIGNIFICANT_DIGITS = 14;

/** 10^0 to 10^22, the powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** A PRECISION setting, with the figures that the fast paths need worked out beforehand. */
export class Rounding {
  /** Decimal places kept; infinite under FLOATING POINT. */
  readonly places: number;
  /** 10^places, or NaN where that is not exact, which fails every fast path's test. */
  readonly scale: number;
  /** The size of a sum is |a| + |b|, scaled, whose square is at most twice the sum of theirs. */
  readonly sumWeight: number;
  /** One in the last place kept. */
  readonly unit: number;

  /** `precision` is as PRC reports it. */
  constructor(readonly precision: number) {
    this.places = precision === FLOATING_POINT ? Infinity : precision;
    this.scale = POWERS_OF_TEN[this.places] ?? NaN;
    this.sumWeight = 2 * this.scale ** 2 * ERROR_WEIGHT;
    this.unit = precision === FLOATING_POINT ? 0 : Number(`1e${-precision}`);
  }
}

const ROUNDINGS: Rounding[] = [];

export function roundingTo(precision: number): Rounding {
  return (ROUNDINGS[precision] ??= new Rounding(precision));
}

/** Keeps 14 digits, however many of them are decimals. */
export const UNROUNDED = roundingTo(FLOATING_POINT);
