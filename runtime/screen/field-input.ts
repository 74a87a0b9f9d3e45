// FINPUT, whose field is described by two strings of bytes.
import type { FormField } from "../../terminal/index.ts";
import { ConsoleChannel } from "../channels/console-channel.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import type { Keyword } from "../keywords/entry.ts";
import { formatNumber, parseNumber } from "../numbers/task-text.ts";
import type { Frame } from "../task/frame.ts";
import { Interrupted } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { ControlCode, controlCodeOf } from "./control-codes.ts";

const ATTRIBUTE_FORMAT = 5;
const MAX_ATTRIBUTE = 15;
/** Fourteen digits, a sign and a point. The element itself refuses a number that is too large for it. */
const MAX_NUMBER_LENGTH = 16;
const ENDS_ON_TAB = 1;
const ENDS_ON_UP = 2;

interface Target {
  get(frame: Frame): string | number;
  set(frame: Frame, value: string | number): void;
  /** Present for an element of a format, which alone may be a number. */
  readonly format?: unknown;
}

interface Options {
  readonly attributes: string;
  readonly modes?: string;
  readonly timeoutSeconds?: number;
}

export const fieldInputKeyword: Keyword = {
  syntax: "FINPUT (channel%, ATR=attributes$ [, EDT=modes$] [, TIM=timeoutSeconds]) <target$>",
  summary: "Edits a variable's value in a field of one row, which scrolls sideways, and sets CTL.",
  run: inputField,
};

function inputField(task: Task, channel: number, target: Target, options: Options): void {
  if (!(task.channels.get(channel) instanceof ConsoleChannel))
    throw new BasicError(Err.access, `FINPUT needs a terminal, and channel ${channel} is not one`);
  const value = target.get(task.frame);
  const isText = typeof value === "string";
  const elementLength = isText ? value.length : MAX_NUMBER_LENGTH;
  const field = fieldOf(options, isText ? value : formatNumber(task, value), target.format ? elementLength : undefined);
  task.prepareToWait();
  const { text, ending } = task.console.editField(field);

  const escapeCode = options.modes?.charCodeAt(3) || 0;
  if (ending === "escape") task.controlKey = escapeCode;
  else task.controlKey = ending === "timeout" ? ControlCode.timedOut : ending === "full" ? 0 : controlCodeOf(ending);
  // With no CTL value of its own, Escape could not be told from Enter, so it interrupts as it does elsewhere.
  if (ending === "escape" && escapeCode === 0) throw new Interrupted();
  target.set(task.frame, isText ? text : numberFrom(task, text));
}

function numberFrom(task: Task, text: string): number {
  try {
    return parseNumber(task, text);
  } catch (error) {
    throw error instanceof BasicError ? new BasicError(Err.elementType, error.message) : error;
  }
}

function fieldOf({ attributes, modes, timeoutSeconds }: Options, initial: string, elementLength?: number): FormField {
  const [format, column, row, width, length, attribute, colour] = Buffer.from(attributes, "latin1");
  const maxLength = elementLength ?? length;
  if (format !== ATTRIBUTE_FORMAT || width === undefined || maxLength === undefined) {
    throw new BasicError(Err.parameter, "ATR= must be $05$ and then the column, row, width and length, one byte each");
  }
  const [position = 0, endsWhenFull, clears, , capitals = 0, specialKeys = 0] = Buffer.from(modes ?? "", "latin1");
  // The manual makes TIM=0 wait for ever with EDT=, and not at all without.
  const waitsForEver = timeoutSeconds === undefined || (modes !== undefined && timeoutSeconds === 0);
  return {
    column: column!,
    row: row!,
    width,
    maxLength,
    initial,
    attributes: attribute !== undefined && attribute <= MAX_ATTRIBUTE ? attribute : undefined,
    colour,
    caret: Math.max(position - 1, 0),
    endsWhenFull: endsWhenFull === 1,
    clearsOnFirstKey: clears === 1,
    capitalises: ([undefined, "typed", "all"] as const)[capitals],
    endsOnTab: (specialKeys & ENDS_ON_TAB) !== 0,
    endsOnUp: (specialKeys & ENDS_ON_UP) !== 0,
    timeoutMs: waitsForEver ? undefined : timeoutSeconds * 1000,
  };
}
