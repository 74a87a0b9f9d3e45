// The other folders know nothing of ERR numbers. Their errors get one here.
import { SourceError, SyntaxFault } from "../../compiler/index.ts";
import { FileError } from "../../filesys/index.ts";
import { PrinterError, TerminalError } from "../../terminal/index.ts";
import { fromFileError } from "../files/file-errors.ts";
import { fromPrinterError } from "../printing/printer-errors.ts";
import { fromTerminalError } from "../screen/terminal-errors.ts";
import { BasicError } from "./basic-error.ts";

/** Anything that is not an expected error is thrown on: a bug must never reach a program's SETERR. */
export function asBasicError(thrown: unknown): BasicError {
  if (thrown instanceof BasicError) return thrown;
  if (thrown instanceof SyntaxFault || thrown instanceof SourceError)
    return new BasicError(thrown.code, thrown.message);
  if (thrown instanceof FileError) return fromFileError(thrown);
  if (thrown instanceof TerminalError) return fromTerminalError(thrown);
  if (thrown instanceof PrinterError) return fromPrinterError(thrown);
  throw thrown;
}
