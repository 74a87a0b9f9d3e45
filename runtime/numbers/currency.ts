// The currency symbol and decimal point that a task shows: SET CMASK, CMASK and PRM CMASK.
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { quoted } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";
import { DOLLARS, type CurrencyStyle } from "./masks.ts";

export class Currency {
  /** The site's choice, to which an empty SET CMASK returns. */
  readonly initial: CurrencyStyle;
  style: CurrencyStyle;

  constructor(task: Task) {
    this.style = this.initial = task.settings.currency;
  }
}

function withParameter(style: CurrencyStyle, parameter: string): CurrencyStyle {
  const point = /^ *\. *=? *([.,]) *$/.exec(parameter)?.[1];
  if (point === "." || point === ",") return { ...style, decimalPoint: point };
  const symbol = /^ *\$ *= *([^\0- =][^\0-\x1f=]{0,7}?) *$/.exec(parameter)?.[1];
  if (symbol !== undefined) return { ...style, symbol };
  throw new BasicError(
    Err.parameter,
    `SET CMASK takes ".=," and "$=" with a symbol of up to 8 characters, separated by "|", not ${quoted(parameter)}`,
  );
}

export const currencyKeywords: readonly Keyword[] = [
  {
    syntax: "SET CMASK parameters$",
    summary: 'Exchanges point and comma with ".=,", and names the currency with "$=symbol"; "" restores both.',
    run(task: Task, parameters: string) {
      const currency = task.state(Currency);
      currency.style = /^ *$/.test(parameters)
        ? currency.initial
        : parameters.split("|").reduce(withParameter, currency.style);
    },
  },
  {
    syntax: "CMASK",
    returns: "string",
    summary: "The settings of SET CMASK that differ from a point and a dollar sign.",
    run(task: Task) {
      const { decimalPoint, symbol } = task.state(Currency).style;
      const point = decimalPoint === DOLLARS.decimalPoint ? [] : [`.=${decimalPoint}`];
      return [...point, ...(symbol === DOLLARS.symbol ? [] : [`$=${symbol}`])].join("|");
    },
  },
];
