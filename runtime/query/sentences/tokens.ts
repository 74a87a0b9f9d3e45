// The words of a sentence. A `?` takes the next of the values that came with it, which is never read as part of it.
import { BasicError } from "../../errors/basic-error.ts";
import { Err } from "../../errors/codes.ts";
import { FaultyText } from "../../programs/asides.ts";
import type { Value } from "../../multivalues/values.ts";

export interface Token {
  readonly kind: "word" | "quoted" | "given" | "end";
  /** As it was written, less any quotes. */
  readonly text: string;
  /** A word in capitals, or else "". */
  readonly word: string;
  readonly offset: number;
  readonly given?: Value;
}

/** Word processors turn quotes into $91$ to $94$. */
const QUOTED = /"[^"]*"|'[^']*'|\\[^\\]*\\|\x93[^\x94]*\x94|\x91[^\x92]*\x92/;
const RELATION = /[<>]=|<>/;
/** It may hold #, and end with a subscript. */
const NAME = /[^\s"'\\()=<>?#\x91\x93][^\s"'\\()=<>?]*(?:\(\d+\))?/;
const TOKEN = new RegExp([QUOTED, RELATION, NAME, /\S/].map(({ source }) => source).join("|"), "g");
const MAX_TOKENS = 20_000;

export class Tokens {
  private next = 0;
  private readonly tokens: Token[] = [];

  constructor(
    private readonly sentence: string,
    values: readonly Value[],
  ) {
    let used = 0;
    for (const { 0: text, index: offset } of sentence.matchAll(TOKEN)) {
      const plain: Token = { kind: "word", text, word: text.toUpperCase(), offset };
      if (this.tokens.length === MAX_TOKENS) this.refuse(plain, `a sentence may have ${MAX_TOKENS} words`);
      if (text === "?") {
        if (used === values.length) this.refuse(plain, "there is no value for this ?", Err.parameter);
        const given = values[used++]!;
        this.tokens.push({ kind: "given", text: String(given), word: "", offset, given });
      } else if (!/^["'\\\x91\x93]/.test(text)) this.tokens.push(plain);
      else if (text.length === 1) this.refuse(plain, "this quote is never closed");
      else this.tokens.push({ kind: "quoted", text: text.slice(1, -1), word: "", offset });
    }
    this.tokens.push({ kind: "end", text: "", word: "", offset: sentence.length });
    if (used < values.length) {
      this.refuse(
        this.tokens.at(-1)!,
        `there are ${values.length} value(s), and only ${used} ? for them`,
        Err.parameter,
      );
    }
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.next + ahead, this.tokens.length - 1)]!;
  }

  take(): Token {
    const token = this.peek();
    this.next++;
    return token;
  }

  /** Takes the next word if it is one of these. */
  skip(...words: string[]): boolean {
    if (!words.includes(this.peek().word)) return false;
    this.next++;
    return true;
  }

  /** Whether the next is in quotes, or is a `?`. */
  get seesText(): boolean {
    return this.peek().kind === "quoted" || this.peek().kind === "given";
  }

  wholeNumber(what: string, most: number): number {
    const { text } = this.peek();
    if (!/^\d+$/.test(text) || Number(text) > most) this.expected(what);
    return Number(this.take().text);
  }

  expected(what: string): never {
    const token = this.peek();
    const found =
      token.kind === "end" ? "the end of the sentence" : token.kind === "word" ? token.text : `"${token.text}"`;
    this.refuse(token, `expected ${what}, but found ${found}`);
  }

  refuse({ offset }: Token, cause: string, code: number = Err.syntax): never {
    throw new FaultyText(this.sentence, offset, code, `column ${offset + 1}: ${cause}`);
  }

  /** Runs `work`, and blames this token for its errors. */
  blaming<Result>(token: Token, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      this.refuse(token, error.message, error.code);
    }
  }
}
