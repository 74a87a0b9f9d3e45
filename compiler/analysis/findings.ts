// What the checks report, and where in a line that is.
import type { CompiledLine } from "../codegen/compiled-line.ts";
import { tokenize } from "../syntax/tokens.ts";
import type { LineName } from "../syntax/tree.ts";

export type FindingKind =
  | "file"
  | "syntax"
  | "dialect"
  | "unsupported"
  | "reference"
  | "missing-line"
  | "repeated-line"
  | "missing-program"
  | "missing-format"
  | "format"
  | "arguments"
  | "transaction"
  | "host-command"
  | "raw-open"
  | "xcall"
  | "unset-variable";

export interface Concern {
  /** An error fails whenever its statement runs. A warning is legal, and may be what was meant. */
  readonly severity: "error" | "warning";
  readonly kind: FindingKind;
  /** The keyword, option, program or format, where one piece of work would mend it in all programs. */
  readonly subject?: string;
  readonly cause: string;
  /** What to do, as a sentence. */
  readonly advice: string;
}

export interface Finding extends Concern {
  readonly line: CompiledLine;
  /** In the line's text, from 0. */
  readonly offset: number;
}

/** Trees keep no positions, since few lines ever need one. This finds a word or a target among the line's tokens. */
export function offsetOf({ text, label }: CompiledLine, sought?: LineName): number {
  const start = label === undefined ? 0 : text.indexOf(":") + 1;
  const first = start + Math.max(text.slice(start).search(/\S/), 0);
  if (sought === undefined) return first;
  const { tokens } = tokenize(text.slice(start));
  const matches = tokens.filter(({ image }) =>
    typeof sought === "number" ? Number(image) === sought : image.toUpperCase() === sought.toUpperCase(),
  );
  const leadsToLine = /(GOTO|GOSUB|EXITTO|SETERR|SETESC|(ERR|DOM|END|IOL|TBL)\s*=)[\s\d,]*$/i;
  const isTarget = (at: number): boolean => leadsToLine.test(text.slice(Math.max(start + at - 200, 0), start + at));
  const match = matches.find(({ startOffset }) => isTarget(startOffset)) ?? matches[0];
  if (match !== undefined) return start + match.startOffset;
  // Words may be run together, as in GOTO100.
  return Math.max(text.toUpperCase().indexOf(String(sought).toUpperCase(), start), first);
}
