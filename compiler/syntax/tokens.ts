// The lexer. It accepts any text, since only the parser can tell where a remark begins.
import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import type { Vocabulary } from "../signatures/vocabulary.ts";

const token = (name: string, label: string, pattern: RegExp | string, ...categories: TokenType[]): TokenType =>
  createToken({ name, label, pattern, categories, line_breaks: false });

const symbol = (name: string, text: string, ...categories: TokenType[]): TokenType =>
  token(name, `"${text}"`, text, ...categories);

const category = (name: string, label: string): TokenType => createToken({ name, label, pattern: Lexer.NA });

export const Literal = category("Literal", "a constant");
export const Word = token("Word", "a name", /[A-Za-z][A-Za-z0-9_]*[$%]?/);
export const Numeral = token("Numeral", "a number", /(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?/, Literal);
export const Quoted = token("Quoted", "a string", /"(?:[^"\n]|"")*"/, Literal);
export const Hex = token("Hex", "a hexadecimal string", /\$[0-9A-Za-z]*\$/, Literal);
export const Mnemonic = token("Mnemonic", "a mnemonic", /'[ !#-&(-~]{2,31}'/, Literal);
export const FormatVariable = token("FormatVariable", "a format", /#[A-Za-z][A-Za-z0-9_]*\$/);
export const Format = token("Format", "a format", /[#%][A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z0-9_][A-Za-z0-9_-]*)?/);
/** A field of the string before it. */
export const Member = token("Member", "a field", /\.[A-Za-z][A-Za-z0-9_]*[$%]?/);

export const Sign = category("Sign", "a sign");
export const Multiplier = category("Multiplier", '"*" or "/"');
export const Comparator = category("Comparator", "a comparison");
export const Connective = category("Connective", "AND or OR");

export const Power = token("Power", '"**"', /\*\*|\^/);
export const Star = symbol("Star", "*", Multiplier);
const Inequality = token("Inequality", "a comparison", /<>|><|<=|=<|>=|=>|<|>/, Comparator);
export const Equals = symbol("Equals", "=", Comparator);
export const OpenRound = symbol("OpenRound", "(");
export const CloseRound = symbol("CloseRound", ")");
export const OpenSquare = symbol("OpenSquare", "[");
export const CloseSquare = symbol("CloseSquare", "]");
export const Comma = symbol("Comma", ",");
export const Colon = symbol("Colon", ":");
export const Semicolon = symbol("Semicolon", ";");
export const Plus = symbol("Plus", "+", Sign);
export const At = symbol("At", "@");
export const Question = symbol("Question", "?");
export const Unclosed = token("Unclosed", "an unclosed string", /"[^"\n]*/);

const KEYWORDS = new Map<string, TokenType>();

/** Every keyword is also a Word, so it can be a name wherever the grammar does not look for the keyword. */
function keyword(word: string, ...categories: TokenType[]): TokenType {
  const type = createToken({ name: word, label: word, pattern: Lexer.NA, categories: [Word, ...categories] });
  KEYWORDS.set(word, type);
  return type;
}

export const All = keyword("ALL");
export const Def = keyword("DEF");
export const Dim = keyword("DIM");
export const Else = keyword("ELSE");
export const Fi = keyword("FI");
export const Fnend = keyword("FNEND");
export const For = keyword("FOR");
export const If = keyword("IF");
export const Iol = keyword("IOL");
export const Iolist = keyword("IOLIST");
export const Len = keyword("LEN");
export const Let = keyword("LET");
export const Next = keyword("NEXT");
export const On = keyword("ON");
export const Rem = keyword("REM");
export const Return = keyword("RETURN");
export const Step = keyword("STEP");
export const Table = keyword("TABLE");
export const Then = keyword("THEN");
export const To = keyword("TO");
export const Wend = keyword("WEND");
export const While = keyword("WHILE");
export const Like = keyword("LIKE", Comparator);
keyword("AND", Connective);
keyword("OR", Connective);
KEYWORDS.set("REMARK", Rem).set("REMARKS", Rem);

const VENDOR_NAME = /\][A-Za-z0-9_]+[$%]?/y;

/** The vendor's own variables start with "]", which is a name unless it can close a subscript. */
const VendorName = createToken({
  name: "VendorName",
  categories: [Word],
  line_breaks: false,
  start_chars_hint: ["]"],
  pattern: (text, offset, tokens) => {
    VENDOR_NAME.lastIndex = offset;
    const match = VENDOR_NAME.exec(text);
    return match === null || closesSubscript(tokens) ? null : match;
  },
});

/** The count of open square brackets goes on from where it stopped, or a long line would take quadratic time. */
let counted = { tokens: [] as readonly IToken[], length: 0, open: 0 };

function closesSubscript(tokens: readonly IToken[]): boolean {
  if (counted.tokens !== tokens) counted = { tokens, length: 0, open: 0 };
  for (; counted.length < tokens.length; counted.length++) {
    const { tokenType } = tokens[counted.length]!;
    counted.open += Number(tokenType === OpenSquare) - Number(tokenType === CloseSquare);
  }
  return counted.open > 0 && /[\w$%.)\]"']$/.test(tokens.at(-1)!.image);
}

const Space = createToken({ name: "Space", pattern: /[ \t\n\f\xa0]+|\\(?=[ \t]*(?:!.*)?\n)/, group: Lexer.SKIPPED });
const Comment = createToken({ name: "Comment", pattern: /![^\n]*/, group: "comments" });

/** In the order in which the lexer tries them. */
// prettier-ignore
export const TOKEN_TYPES: TokenType[] = [
  Space, Comment, Word, VendorName, Numeral, Quoted, Unclosed, Hex, Mnemonic, FormatVariable, Format, Member,
  Power, Star, symbol("Slash", "/", Multiplier), Plus, symbol("Minus", "-", Sign), Inequality, Equals,
  OpenRound, CloseRound, OpenSquare, CloseSquare, Comma, Colon, Semicolon, At, Question,
  token("Stray", "a stray character", /[\0-\uffff]/),
  Literal, Sign, Multiplier, Comparator, Connective, ...new Set(KEYWORDS.values()),
];

/** Where a dialect has the function `!`, it is a name and starts no comment. */
const Negation = token("Negation", "a name", /!(?=\()/);

const newLexer = (types: TokenType[]): Lexer =>
  new Lexer(types, { positionTracking: "onlyOffset", skipValidations: true, safeMode: false });

let plainLexer: Lexer | undefined;
let negatingLexer: Lexer | undefined;

export function tokenize(text: string, vocabulary?: Vocabulary): { tokens: IToken[]; comments: IToken[] } {
  const negates = text.includes("!(") && vocabulary?.functions("!").length;
  const lexer = negates
    ? (negatingLexer ??= newLexer([Negation, ...TOKEN_TYPES]))
    : (plainLexer ??= newLexer(TOKEN_TYPES));
  const { tokens, groups } = lexer.tokenize(text);
  for (const word of tokens) {
    if (word.tokenType !== Word && word.tokenType !== VendorName && word.tokenType !== Negation) continue;
    word.image = word.image.toUpperCase();
    const isFi = word.image === "ENDIF" && vocabulary?.form("endIf") !== undefined;
    word.tokenType = isFi ? Fi : (KEYWORDS.get(word.image) ?? Word);
    word.tokenTypeIdx = word.tokenType.tokenTypeIdx!;
  }
  return { tokens, comments: groups.comments ?? [] };
}
