import type { TerminalError, TerminalErrorKind } from "../../terminal/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { Stopped } from "../task/stop.ts";

export const WINDOWS_NOT_SELECTED = 70;

const ERROR_NUMBERS: Record<Exclude<TerminalErrorKind, "hangUp">, number> = {
  unknownMnemonic: Err.mnemonic,
  unknownTable: Err.missingOrDuplicateKey,
  faultyTable: Err.parameter,
  tooManyWindows: 71,
  mainWindow: 72,
  attributeValue: 73,
  windowsOff: 74,
  windowName: 75,
  stringLength: 76,
  numberRange: 77,
  optionFormat: 78,
  optionUnknown: 79,
  optionRepeated: 80,
  optionValue: 82,
  borderCharacter: 83,
  borderAttribute: 84,
  optionMisplaced: 86,
  doesNotFit: 87,
  missingOrDuplicateName: 88,
  mapFormat: 89,
  mapLength: 90,
  mapType: 91,
  emptyRegion: 93,
  mapCoordinates: 94,
  functionKey: 95,
};

/** A hang-up has no number: a program that trapped it would go on with nobody there. */
export function fromTerminalError({ kind, message }: TerminalError): BasicError {
  if (kind === "hangUp") throw new Stopped({ kind: "fatal", cause: message });
  return new BasicError(ERROR_NUMBERS[kind], message);
}
