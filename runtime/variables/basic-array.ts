import { BasicError } from "../errors/basic-error.ts";
import { wholeNumber } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";

export const MAX_ELEMENTS = 65_000;

export interface Bounds {
  readonly low: number;
  readonly high: number;
}

export const sizeOf = ({ low, high }: Bounds): number => high - low + 1;

export const countElements = (bounds: readonly Bounds[]): number =>
  bounds.reduce((count, range) => count * sizeOf(range), 1);

/** An array of numbers or of strings, of up to three dimensions. */
export class BasicArray {
  /** In row-major order: the last subscript varies fastest. */
  values: (number | string)[];
  /** For the commonest case, one dimension. With more, `length` is 0, so that `index1` refuses any subscript. */
  private readonly low: number;
  private readonly length: number;

  constructor(
    readonly bounds: readonly Bounds[],
    initial: number | string,
  ) {
    this.values = new Array<number | string>(countElements(bounds)).fill(initial);
    this.low = bounds[0]!.low;
    this.length = bounds.length === 1 ? this.values.length : 0;
  }

  index1(subscript: number): number {
    const offset = subscript - this.low;
    const index = offset | 0;
    return index === offset && index >= 0 && index < this.length ? index : this.offset(0, subscript, 1);
  }

  index2(first: number, second: number): number {
    return this.offset(0, first, 2) * sizeOf(this.bounds[1]!) + this.offset(1, second, 2);
  }

  index3(first: number, second: number, third: number): number {
    const row = this.offset(0, first, 3) * sizeOf(this.bounds[1]!) + this.offset(1, second, 3);
    return row * sizeOf(this.bounds[2]!) + this.offset(2, third, 3);
  }

  private offset(dimension: number, subscript: number, subscriptCount: number): number {
    if (subscriptCount !== this.bounds.length) {
      throw new BasicError(Err.subscript, `the array takes ${this.bounds.length} subscript(s), not ${subscriptCount}`);
    }
    const { low, high } = this.bounds[dimension]!;
    if (wholeNumber(subscript, "a subscript") >= low && subscript <= high) return (subscript - low) | 0;
    throw new BasicError(Err.subscript, `the subscript ${subscript} is outside the array's bounds, ${low} to ${high}`);
  }
}
