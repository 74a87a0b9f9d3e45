// FINPUT, whose field is described by two strings of bytes.
import type { FormField } from "../../terminal/index.ts";
import { ConsoleChannel } from "../channels/console-channel.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { editableText, printLength, typedValue } from "../formats/elements/display.ts";
import type { Element } from "../formats/elements/element.ts";
import type { FormatData } from "../formats/format-data.ts";
import type { FormatSite } from "../formats/format-site.ts";
import type { Keyword } from "../keywords/entry.ts";
import { quoted } from "../strings/bytes.ts";
import type { Frame } from "../task/frame.ts";
import { Interrupted } from "../task/stop.ts";
import type { Task } from "../task/task.ts";
import { ControlCode, controlCodeOf } from "./control-codes.ts";

const ATTRIBUTE_FORMAT = 5;
const MAX_ATTRIBUTE = 15;
const ENDS_ON_TAB = 1;
const ENDS_ON_UP = 2;

interface Target {
  get(frame: Frame): string | number;
  set(frame: Frame, value: string | number): void;
  /** Present for an element of a format, which alone may be a number. */
  readonly format?: FormatSite;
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
  const { frame } = task;
  const value = target.get(frame);
  const element = target.format?.elementIn(frame);
  const field = element
    ? fieldOf(options, editableText(element, value), printLength(element, false))
    : fieldOf(options, value as string);
  task.prepareToWait();
  const { text, ending } = task.console.editField(field);

  const escapeCode = options.modes?.charCodeAt(3) || 0;
  if (ending === "escape") task.controlKey = escapeCode;
  else task.controlKey = ending === "timeout" ? ControlCode.timedOut : ending === "full" ? 0 : controlCodeOf(ending);
  // The manual has CTL 0 as the default of EDT=, and elsewhere has Escape interrupt any input from the terminal.
  const interrupts = options.modes === undefined || frame.escapeHandler !== undefined;
  if (ending === "escape" && escapeCode === 0 && interrupts) throw new Interrupted();
  target.set(frame, element ? valueFor(target.format!.dataIn(frame), element, text) : text);
}

function valueFor(data: FormatData, element: Element, text: string): string | number {
  const value = typedValue(element, text);
  if (value !== undefined) return value;
  throw data.error(
    element.kind === "number" ? Err.elementType : Err.elementValue,
    element,
    `cannot hold ${quoted(text)}`,
  );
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
