export { encodeBorderPosition, encodeMnemonic, encodePosition, scanOutput } from "./mnemonics/encoding.ts";
export type { BorderSide, MnemonicOperand, Piece } from "./mnemonics/encoding.ts";

export { type MnemonicAction, Terminal } from "./terminal.ts";
export { checkRange, TerminalError } from "./terminal-error.ts";
export type { TerminalErrorKind } from "./terminal-error.ts";
export { attachPipes, attachTerminal } from "./host/attach.ts";
export type { Port, Size } from "./host/port.ts";
export { onPseudoTerminal } from "./host/pseudo-terminal.ts";
export { TableLibrary } from "./tables/library.ts";
export type { TerminalTable } from "./tables/table.ts";
export { functionKeyNumber } from "./keys/key.ts";
export type { Key, KeyName } from "./keys/key.ts";
export { unknownMnemonic } from "./mnemonics/print-piece.ts";
export { sequenceOf } from "./mnemonics/sequences.ts";

export { confirm, readEntry } from "./editing/entry.ts";
export type { Entry } from "./editing/entry.ts";
export { readField } from "./editing/field.ts";
export type { FormField } from "./editing/field.ts";
export { readLine } from "./editing/line-editor.ts";
export type { Completion, LineRequest, LineResult } from "./editing/line-editor.ts";

export { Attribute, attributesOf, colourOf, DEFAULT_COLOUR, GraphicBytes, penOf, SPACE } from "./screen/cell.ts";
export type { Pane } from "./screen/pane.ts";
export { checkFunctionKey, loadFunctionKeys } from "./windows/function-keys.ts";
export {
  characterSpan,
  getMap,
  getMaps,
  MAP_TYPES,
  putMaps,
  rowSpan,
  splitMaps,
  twoBytes,
  wholeSpan,
} from "./windows/maps.ts";
export type { MapType, Span } from "./windows/maps.ts";
export { BOX_OPTIONS, checkName, CREATE_OPTIONS, PANEL_OPTIONS, parseOptions } from "./windows/options.ts";
export { checkRectangle } from "./windows/stack.ts";
export type { WindowStack } from "./windows/stack.ts";
export type { Window } from "./windows/window.ts";
export { nameList, pointBytes, windowStatus } from "./windows/status.ts";

export { retry, startInBackground } from "./host/background.ts";
export { type Desk, pdfNameOf, type Printer } from "./printers/delivery.ts";
export { reprintJob, saveJob, viewJob } from "./printers/held-jobs.ts";
export { withPlainGraphics } from "./printers/marks.ts";
export { PrintJob } from "./printers/print-job.ts";
export { PrinterError, type PrinterErrorKind } from "./printers/printer-error.ts";
export { PrinterTables, type PrinterTable } from "./printers/printer-table.ts";
export { Queue, type Job } from "./printers/queue.ts";
