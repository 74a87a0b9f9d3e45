import { EOF, type IToken } from "chevrotain";
import { FaultCode, SyntaxFault, type Fault } from "../fault.ts";
import type { ParseOptions } from "./base-grammar.ts";
import { LineGrammar } from "./line-grammar.ts";
import { proposeSpaces } from "./respacing.ts";
import { tokenize } from "./tokens.ts";
import type { ParsedLine, Statement } from "./tree.ts";

const MAX_LINE_BYTES = 65_000;

/** Bounds the work on a line that no respacing can mend: this many bytes may be parsed again. */
const RESPACING_BUDGET_BYTES = 200_000;

const LABEL = /^\s*(?!REM(?:ARKS?)?\b)(\]?[A-Za-z]\w*)[ \t]*:/i;

/** Parses the text that follows a line's number. Any text gives a tree or a fault. */
export function parseLine(text: string, options: ParseOptions): ParsedLine {
  return parseLabelled(text, (body) => parseWithRespacing(body, options));
}

/** Whether the text is a correct line without any help. A title such as READY would pass as `READ Y`. */
export function parsesAsWritten(text: string, options: ParseOptions): boolean {
  return parseLabelled(text, (body) => attempt(body, options)).fault === undefined;
}

/** The line with the spaces that the parser would add, and its tokens there. Words are in capitals. */
export function tokensAsParsed(text: string, options: ParseOptions): { spaced: string; tokens: IToken[] } {
  const [prefix = ""] = LABEL.exec(text) ?? [];
  const spaced = prefix + parseWithRespacing(text.slice(prefix.length, MAX_LINE_BYTES), options).text;
  return { spaced, tokens: tokenize(spaced, options.vocabulary).tokens };
}

function parseLabelled(text: string, parseBody: (body: string) => Attempt): ParsedLine {
  const [prefix = "", written] = LABEL.exec(text) ?? [];
  const label = written?.toUpperCase();
  if (text.length > MAX_LINE_BYTES) {
    const cause = `a line may have ${MAX_LINE_BYTES} characters`;
    return { label, statements: [], fault: { code: FaultCode.tooComplex, cause, offset: MAX_LINE_BYTES } };
  }
  const { statements, comment, fault } = parseBody(text.slice(prefix.length));
  return { label, statements, comment, fault: fault && { ...fault, offset: fault.offset + prefix.length } };
}

interface Attempt {
  readonly text: string;
  readonly tokens: readonly IToken[];
  readonly statements: Statement[];
  readonly comment?: string;
  readonly fault?: Fault;
}

let grammar: LineGrammar | undefined;

function attempt(text: string, options: ParseOptions): Attempt {
  grammar ??= new LineGrammar();
  const { tokens, comments } = tokenize(text, options.vocabulary);
  const { ownNames } = options;
  const namesBefore = ownNames?.size ?? 0;
  const failed = (code: number, cause: string, token: IToken): Attempt => {
    // A faulty line such as DAY="X" must not turn DAY into a variable for the rest of the program.
    for (const name of [...(ownNames ?? [])].slice(namesBefore)) ownNames?.delete(name);
    const offset = token.tokenType === EOF ? text.length : token.startOffset;
    return { text, tokens, statements: [], fault: { code, cause, offset } };
  };

  grammar.start(text, tokens, options);
  try {
    const statements = grammar.line();
    const [error] = grammar.errors;
    if (error !== undefined) return failed(FaultCode.syntax, error.message, error.token);
    const isLast = ({ startOffset }: IToken): boolean => startOffset > (tokens.at(-1)?.startOffset ?? -1);
    const comment = endsInText(statements) ? undefined : comments.find(isLast)?.image.slice(1).trim();
    return { text, tokens, statements, comment };
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return failed(error.code, error.message, grammar.lastToken);
  }
}

/** A remark, like any text that runs to the end of the line, keeps its own exclamation marks. */
function endsInText(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === "if") return endsInText(last.whenFalse ?? last.whenTrue);
  return last?.kind === "remark" || (last?.kind === "directive" && last.invocation.trailing[0]?.value.kind === "text");
}

/** A depth-first search over splits, following only those that leave less of the line unread. */
function parseWithRespacing(text: string, options: ParseOptions): Attempt {
  let budgetBytes = RESPACING_BUDGET_BYTES;
  const unread = (failure: Attempt): number => failure.text.slice(failure.fault!.offset).replace(/\s/g, "").length;

  function mend(failure: Attempt, mayStall: boolean): Attempt | undefined {
    for (const offsets of proposeSpaces(failure.text, failure.tokens, failure.fault!.offset, options.vocabulary)) {
      if ((budgetBytes -= failure.text.length + 100) < 0) return undefined;
      const respaced = offsets.reduceRight((line, at) => `${line.slice(0, at)} ${line.slice(at)}`, failure.text);
      const next = attempt(respaced, options);
      if (next.fault === undefined) return next;
      // `IFA=BTHEN` needs two splits before the parser gets any further.
      const advanced = unread(next) < unread(failure);
      const mended = advanced || mayStall ? mend(next, advanced) : undefined;
      if (mended !== undefined) return mended;
    }
    return undefined;
  }

  const asWritten = attempt(text, options);
  if (asWritten.fault === undefined || asWritten.fault.code === FaultCode.tooComplex) return asWritten;
  return mend(asWritten, true) ?? asWritten;
}
