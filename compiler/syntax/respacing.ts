// Spaces are optional: `FORI=1TO9` is a FOR statement. But names may contain keywords, so a word is split only when
// the line does not parse as it stands. This proposes the splits; parse.ts keeps those that get the parser further.
import type { IToken } from "chevrotain";
import type { Vocabulary } from "../signatures/vocabulary.ts";

/** Keywords that start a statement and have no signature. */
const STATEMENT_WORDS = ["LET", "IF", "FOR", "NEXT", "WHILE", "ON", "DEF", "DIM", "IOLIST", "TABLE", "REM"];

/** Keywords that follow a name or a value. */
const INFIX_WORDS = ["THEN", "ELSE", "FI", "STEP", "TO", "GOTO", "GOSUB", "AND", "OR", "LIKE", "ALL"];

/**
 * Ways to respace the statement in which parsing failed at `faultOffset`, likeliest first. Each is a list of offsets
 * at which to insert a space.
 */
export function* proposeSpaces(
  text: string,
  tokens: readonly IToken[],
  faultOffset: number,
  vocabulary: Vocabulary,
): Generator<number[]> {
  const verbs = [...STATEMENT_WORDS, ...vocabulary.directiveSpellings()].sort((a, b) => b.length - a.length);
  const reached = tokens.filter(({ startOffset }) => startOffset <= faultOffset);
  const statementStart = reached.slice(0, -1).findLastIndex(({ image }) => image === ";") + 1;
  const words = reached.slice(statementStart).filter(({ image }) => /^[A-Z]/.test(image));

  for (const { image, startOffset } of words.toReversed()) {
    // Splitting REM off a faulty assignment to REMAINDER would hide the fault in a remark.
    const isAssigned = /^\s*[=([]/.test(text.slice(startOffset + image.length));
    for (const word of [...verbs, ...INFIX_WORDS]) {
      if (image.startsWith(word) && image !== word && !(word === "REM" && isAssigned))
        yield [startOffset + word.length];
    }
    for (const word of INFIX_WORDS) {
      for (let at = image.indexOf(word, 1); at > 0; at = image.indexOf(word, at + 1)) {
        yield [startOffset + at, startOffset + at + word.length];
      }
    }
  }
}
