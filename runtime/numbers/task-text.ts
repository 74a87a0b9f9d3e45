import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Task } from "../task/task.ts";
import { maskNumber } from "./masks.ts";
import { numberToText, textToNumber } from "./number-text.ts";

export function formatNumber(task: Task, value: number): string {
  return numberToText(value, task.rounding);
}

export function parseNumber(_task: Task, text: string): number {
  const value = textToNumber(text);
  if (Number.isNaN(value)) throw new BasicError(Err.wrongType, `"${text}" is not a number`);
  return value;
}

export function applyMask(task: Task, value: number | string, mask: string): string {
  return typeof value === "string" ? value : (maskNumber(value, mask) ?? formatNumber(task, value));
}
