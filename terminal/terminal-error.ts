export type TerminalErrorKind =
  | "hangUp"
  | "unknownMnemonic"
  | "unknownTable"
  | "faultyTable"
  | "tooManyWindows"
  | "mainWindow"
  | "attributeValue"
  | "windowsOff"
  | "windowName"
  | "stringLength"
  | "numberRange"
  | "optionFormat"
  | "optionUnknown"
  | "optionRepeated"
  | "optionValue"
  | "borderCharacter"
  | "borderAttribute"
  | "optionMisplaced"
  | "doesNotFit"
  | "missingOrDuplicateName"
  | "mapFormat"
  | "mapLength"
  | "mapType"
  | "emptyRegion"
  | "mapCoordinates"
  | "functionKey";

/** A fault in what the caller asked of a terminal, or the loss of the terminal itself. */
export class TerminalError extends Error {
  constructor(
    readonly kind: TerminalErrorKind,
    cause: string,
  ) {
    super(cause);
  }
}

export function checkRange(value: number, low: number, high: number, what: string): number {
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  throw new TerminalError("numberRange", `${what} must be from ${low} to ${high}, not ${value}`);
}
