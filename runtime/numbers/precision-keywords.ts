import { integerInRange } from "../errors/checks.ts";
import type { Keyword } from "../keywords/entry.ts";
import { FLOATING_POINT, SIGNIFICANT_DIGITS } from "./rounding.ts";

export const precisionKeywords: readonly Keyword[] = [
  {
    syntax: "PRECISION places%",
    summary: "Sets how many decimals results keep, from 0 to 14; 127 means FLOATING POINT.",
    run(task, places: number) {
      task.setPrecision(
        places === FLOATING_POINT ? places : integerInRange(places, 0, SIGNIFICANT_DIGITS, "PRECISION"),
      );
    },
  },
  {
    syntax: "FLOATING POINT",
    summary: "Keeps 14 digits of every result, wherever the decimal point falls.",
    run: (task) => task.setPrecision(FLOATING_POINT),
  },
  {
    syntax: "PRC",
    returns: "number",
    summary: "The PRECISION in force, or 127 under FLOATING POINT.",
    run: (task) => task.rounding.precision,
  },
];
