// One line in the formatter's style. It works on tokens, so the line keeps its author's spelling, breaks and comments;
// the tree only says what the words are.
import type { IToken } from "chevrotain";
import * as Token from "../syntax/tokens.ts";
import type { TreeNode } from "../syntax/walk.ts";

/** An operand follows these, so a bracket after one is set apart, and a sign after one is no operator. */
const LEADING_WORDS = "IF THEN ELSE WHILE ON TO STEP AND OR LIKE ALL GOTO GOSUB RETURN IOLIST".split(" ");
const ITEM_OPTIONS = ["IOL", "LEN"];

const is = (token: IToken | undefined, ...types: IToken["tokenType"][]): boolean =>
  token !== undefined && types.some((type) => token.tokenType === type || token.tokenType.CATEGORIES!.includes(type));

/** `continuation` is the indent of each row after the first. */
export function spaceLine(text: string, nodes: readonly TreeNode[], continuation: string): string {
  const { tokens } = Token.tokenize(text);
  const roles = new Roles(tokens, nodes);
  let written = "";
  let offset = 0;
  for (const [index, token] of tokens.entries()) {
    const gap = text.slice(offset, token.startOffset);
    const closes = is(token, Token.CloseRound, Token.CloseSquare);
    if (gap.includes("\n")) written += brokenGap(gap, continuation) + (closes ? continuation.slice(4) : continuation);
    else if (index > 0 && roles.hasSpaceBefore(index)) written += " ";
    if (roles.startsText(index))
      return written + token.image + text.slice(token.startOffset + token.image.length).trimEnd();
    written += is(token, Token.Format, Token.FormatVariable) ? token.image.toUpperCase() : token.image;
    offset = token.startOffset + token.image.length;
  }
  return `${written} ${text.slice(offset).trim()}`.trim();
}

/** The rest of a row, such as a backslash or a comment, and any rows that hold only comments. */
function brokenGap(gap: string, indent: string): string {
  const [rest, ...rows] = gap
    .split("\n")
    .slice(0, -1)
    .map((piece) => piece.trim());
  return [rest && ` ${rest}`, ...rows.map((row) => row && indent + row), ""].join("\n");
}

class Roles {
  private readonly leadingWords = new Set(LEADING_WORDS);
  private readonly options = new Set(ITEM_OPTIONS);
  /** The keywords whose operand is the rest of the line. */
  private readonly textWords = new Set<string>();

  constructor(
    private readonly tokens: readonly IToken[],
    nodes: readonly TreeNode[],
  ) {
    for (const node of nodes) {
      if (node.kind === undefined && node.option !== undefined) this.options.add(node.option);
      if (node.kind === "remark") for (const word of ["REM", "REMARK", "REMARKS"]) this.textWords.add(word);
      if (node.kind === "table") this.textWords.add("TABLE");
      if (node.kind !== "directive" || node.invocation.signature.assigns) continue;
      const { signature, trailing, words } = node.invocation;
      const last = `${signature.name} ${words ?? ""}`.trim().split(" ").at(-1)!;
      this.leadingWords.add(last).add(signature.name.replaceAll(" ", ""));
      if (trailing[0]?.value.kind === "text") this.textWords.add(last);
    }
  }

  startsText(index: number): boolean {
    return is(this.tokens[index], Token.Word) && this.textWords.has(this.tokens[index]!.image);
  }

  hasSpaceBefore(index: number): boolean {
    const [before, token] = [this.tokens[index - 1]!, this.tokens[index]!];
    if (is(token, Token.Comma, Token.Semicolon, Token.Colon, Token.CloseRound, Token.CloseSquare)) return false;
    if (is(before, Token.OpenRound, Token.OpenSquare, Token.At)) return false;
    if (is(before, Token.Colon)) return index === 2 && !this.leads(0);
    if (this.isOptionSign(index) || this.isOptionSign(index - 1) || this.isPrefix(index - 1)) return false;
    if (is(before, Token.Equals) && is(token, Token.All)) return false;
    return !(is(token, Token.OpenRound, Token.OpenSquare) && this.endsValue(index - 1));
  }

  private leads(index: number): boolean {
    const token = this.tokens[index];
    return is(token, Token.Word) && this.leadingWords.has(token!.image);
  }

  private endsValue(index: number): boolean {
    const token = this.tokens[index];
    const kinds = [Token.Word, Token.Literal, Token.Format, Token.FormatVariable, Token.CloseRound, Token.CloseSquare];
    return is(token, ...kinds) && !this.leads(index);
  }

  /** The = of KEY= and its kin. */
  private isOptionSign(index: number): boolean {
    return is(this.tokens[index], Token.Equals) && this.options.has(this.tokens[index - 1]?.image ?? "");
  }

  /** A sign, or the star of *NEXT. */
  private isPrefix(index: number): boolean {
    if (is(this.tokens[index], Token.Star)) return this.isOptionSign(index - 1);
    return is(this.tokens[index], Token.Sign) && !this.endsValue(index - 1);
  }
}
