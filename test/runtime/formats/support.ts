import { evaluate, run, type Files, type RunOptions } from "../../support/basic.ts";

/** `evaluate`, after including the format #F that `definition` describes. */
export function withFormat(definition: string, expression: string, setup = "", options: RunOptions = {}) {
  const files = { "F.format": definition, ...options.files };
  return evaluate(expression, `FORMAT INCLUDE #F${setup && `; ${setup}`}`, { ...options, files });
}

/** The lines that a program prints, and then the number of its error if it has one. */
export function lines(source: string, files: Files, options: RunOptions = {}) {
  const { output, error } = run(source, { ...options, files });
  return [...output.split("\n").slice(0, -1), ...(error === undefined ? [] : [`ERR=${error}`])];
}
