import { readSyntax, type Syntax, type ValueType } from "./notation.ts";

/** What the runtime tells the compiler about one keyword. */
export interface KeywordDescription {
  readonly syntax: string;
  readonly returns?: ValueType;
  readonly addition?: boolean;
  /** Where a directive may be used, if not everywhere. */
  readonly onlyIn?: "program" | "command";
  /** The numbers that the directive stands for when it is written alone, and is listed with. */
  readonly implied?: readonly number[];
  /** How generated code calls it: without the task, with it, or for the step to go on at. */
  readonly convention: "compute" | "run" | "jump" | "transfer";
}

export interface Signature extends Syntax, Omit<KeywordDescription, "syntax"> {
  /** The keyword's place in the list that the vocabulary was made from. */
  readonly id: number;
  readonly syntax: string;
}

/** The keywords of a dialect, by name. Several signatures may share a name. */
export class Vocabulary {
  private readonly functionsByName = new Map<string, Signature[]>();
  /** Keyed without spaces, since `SET DIR` and `SETDIR` are the same. */
  private readonly directivesBySpelling = new Map<string, Signature[]>();

  constructor(keywords: readonly KeywordDescription[]) {
    keywords.forEach((keyword, id) => {
      const signature = { ...keyword, ...readSyntax(keyword.syntax), id };
      const table = keyword.returns === undefined ? this.directivesBySpelling : this.functionsByName;
      const key = signature.name.replaceAll(" ", "");
      table.set(key, [...(table.get(key) ?? []), signature]);
    });
  }

  directives(spelling: string): readonly Signature[] {
    return this.directivesBySpelling.get(spelling) ?? [];
  }

  functions(name: string): readonly Signature[] {
    return this.functionsByName.get(name)?.filter(({ brackets }) => brackets !== "none") ?? [];
  }

  systemVariable(name: string): Signature | undefined {
    return this.functionsByName.get(name)?.find(({ brackets }) => brackets === "none");
  }

  directiveSpellings(): string[] {
    return [...this.directivesBySpelling.keys()];
  }
}
