// The words of a format's or a link's definition. Spacing and case are free, and `!` starts a comment.

/** What is wrong with a definition, and on which line. */
export class DefinitionFault extends Error {
  constructor(
    readonly line: number,
    cause: string,
    /** The element at fault, for DNE. */
    readonly element = "",
  ) {
    super(cause);
  }
}

/** Word processors turn quotes into $93$ and $94$. */
const WORD = /"(?:[^"]|"")*"|\x93[^\x94]*\x94|!.*|\.\.|[=,+*"\x93]|(?:(?!\.\.)[^\s=,+*"!])+/gs;
const PUNCTUATION = /^(?:\.\.|[=,+])$/;
const NAME = /^[A-Z][A-Z0-9_-]*$/;
const MAX_NAME_LENGTH = 64;

/** One line, taken from left to right. */
export class Words {
  private next = 0;

  constructor(
    readonly line: number,
    private readonly words: readonly string[],
  ) {}

  get isDone(): boolean {
    return this.next === this.words.length;
  }

  /** In lower case; "" past the end of the line. */
  peek(ahead = 0): string {
    return this.words[this.next + ahead]?.toLowerCase() ?? "";
  }

  /** Takes the next word if it is this one. */
  skip(word: string): boolean {
    if (this.peek() !== word) return false;
    this.next++;
    return true;
  }

  /** A bare word, or what is inside quotes. */
  value(what: string): string {
    const word = this.words[this.next];
    if (word === undefined || PUNCTUATION.test(word)) this.refuse(`expected ${what}, but found ${this.found()}`);
    if (word === '"' || word === "\x93") this.refuse("a quote is opened and never closed");
    this.next++;
    return /^["\x93]/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word;
  }

  name(what: string): string {
    const written = this.value(what);
    const name = written.toUpperCase();
    if (NAME.test(name) && name.length <= MAX_NAME_LENGTH) return name;
    if (/^[#;/*]/.test(name)) this.refuse(`expected ${what}, but found "${written}"; a comment starts with !`);
    this.refuse(`"${written}" cannot be ${what}: use a letter, then up to 63 letters, digits, _ or -`);
  }

  /** One or more items, with `separator` between them. */
  list<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.skip(separator)) items.push(item());
    return items;
  }

  end(): void {
    if (!this.isDone) this.refuse(`expected the end of the line, but found ${this.found()}`);
  }

  refuse(cause: string): never {
    throw new DefinitionFault(this.line, cause);
  }

  private found(): string {
    return this.isDone ? "the end of the line" : `"${this.words[this.next]}"`;
  }
}

/** The rows that say something. */
export function linesOf(rows: readonly string[]): Words[] {
  return rows.flatMap((row, index) => {
    const words = (row.match(WORD) ?? []).filter((word) => !word.startsWith("!"));
    const foreign = /[^\0-\xff]/u.exec(words.join(""));
    if (foreign !== null) throw new DefinitionFault(index + 1, `the character "${foreign[0]}" cannot be used in BASIC`);
    return words.length === 0 ? [] : [new Words(index + 1, words)];
  });
}
