// Splits the lines of IPLINPUT and IPLPRM into statements, with their environment variables put in.
import type { Findings, Source } from "../reading/findings.ts";
import type { Line } from "../reading/lines.ts";
import { nearest, suggestion } from "../reading/suggest.ts";
import { alternatives, quoted } from "../reading/values.ts";

/** In the order in which a file must have them. */
export const STATEMENT_WORDS = ["CNF", "PTN", "PRM", "DEV", "IPL", "END"] as const;

export type StatementWord = (typeof STATEMENT_WORDS)[number];
export type Environment = Readonly<Record<string, string | undefined>>;

export interface Statement {
  readonly word: StatementWord;
  /** What follows the word. Undefined if the word was misspelt: the line then only holds its place in the file. */
  readonly text: string | undefined;
  readonly source: Source;
}

export function readStatements(lines: readonly Line[], environment: Environment, findings: Findings): Statement[] {
  return lines.flatMap((line): Statement[] => {
    const { source } = line;
    const text = expand(line, environment, findings).trim();
    if (text === "") return [];
    const word = STATEMENT_WORDS.find((known) => text.slice(0, known.length).toUpperCase() === known);
    const written = /^[^\s,=]*/.exec(text)![0] || text.charAt(0);
    // PRM and DEV may run into a name, as in PRMIF47. A further letter after any other word is a slip.
    const runsOn = word !== "PRM" && word !== "DEV" && /[a-z]/i.test(text.charAt(3));
    if (word !== undefined && !runsOn) return [{ word, text: text.slice(word.length).trim(), source }];

    const otherwise = `; a line starts with ${alternatives(STATEMENT_WORDS)}, or with # for a comment`;
    findings.fault(source, `unknown statement ${quoted(written)}${suggestion(written, STATEMENT_WORDS, otherwise)}`);
    const meant = STATEMENT_WORDS.find((known) => known === nearest(written, STATEMENT_WORDS));
    return meant === undefined ? [] : [{ word: meant, text: undefined, source }];
  });
}

/** $NAME, or ${NAME}. A variable that is not set is removed, as the manual says. */
function expand({ text, source }: Line, environment: Environment, findings: Findings): string {
  return text.replace(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g, (all, bare?: string, braced?: string, at = 0) => {
    const variable = (bare ?? braced)!;
    // These are set for each job of a print command, and are for its shell to expand.
    if (/^FURLONG_(PRINTER|JOB|TITLE|TASK|FILE)$/.test(variable)) return all;
    const value = Object.hasOwn(environment, variable) ? environment[variable] : undefined;
    if (value === undefined) {
      const mayBePassword = /(LOGIN|:).*\//i.test(text.slice(0, at));
      const which = mayBePassword ? "an environment variable on this line" : `the environment variable ${variable}`;
      findings.warn(source, `${which} is not set, and is left out`);
    }
    return value ?? "";
  });
}
