// RND. The period that the manual states is that of Pike and Hill's generator, ACM Algorithm 266.
import type { Keyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";
import { divide } from "./arithmetic.ts";
import { normalize } from "./digits.ts";
import { roundingTo, SIGNIFICANT_DIGITS } from "./rounding.ts";

const MODULUS = 2_796_203;
const MULTIPLIER = 125;
const FIRST_STATE = 100_001;

/** After this many steps, seeds that differ by one are far apart. */
const WARM_UP_STEPS = 4;

class RandomSeries {
  private state = FIRST_STATE;

  seed(value: number): void {
    const { digits, exponent } = normalize(value);
    // The exponent takes part so that -1 and -10 start different series. The state may never be 0.
    this.state = ((Number(digits) + Math.abs(exponent) * FIRST_STATE) % (MODULUS - 1)) + 1;
    for (let step = 0; step < WARM_UP_STEPS; step++) this.advance();
  }

  advance(): void {
    this.state = (this.state * MULTIPLIER) % MODULUS;
  }

  /** The PRECISION is not applied, because it could make this 0 or 1. */
  get value(): number {
    return divide(this.state, MODULUS, roundingTo(SIGNIFICANT_DIGITS));
  }
}

export const randomKeywords: readonly Keyword[] = [
  {
    syntax: "RND(value)",
    returns: "number",
    summary: "A pseudo-random fraction: the next if the value is positive, the last if 0, a new series if negative.",
    differs: "Thoroughbred's algorithm is not published, so a seed gives another series than it does there.",
    run(task: Task, value: number) {
      const series = task.state(RandomSeries);
      if (value < 0) series.seed(value);
      else if (value > 0) series.advance();
      return series.value;
    },
  },
];
