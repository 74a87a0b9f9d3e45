import type { PrinterError, PrinterErrorKind } from "../../terminal/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";

const ERROR_NUMBERS: Readonly<Record<PrinterErrorKind, number>> = {
  notReady: Err.busy,
  lineTooLong: Err.endOfRecord,
  missingJob: Err.missingOrDuplicateKey,
  missingFile: Err.missingOrDuplicateFile,
  access: Err.access,
  diskFull: Err.diskFull,
  parameter: Err.parameter,
  mnemonic: Err.mnemonic,
};

export function fromPrinterError({ kind, message }: PrinterError): BasicError {
  return new BasicError(ERROR_NUMBERS[kind], message);
}
