// Why a line cannot be parsed, in the terms of someone who is porting it.
import { type CompiledLine, type Concern, type Finding, offsetOf } from "../../compiler/index.ts";
import { hintAtHabit, parseLine, type Stranger, strangerIn, Vocabulary } from "../../compiler/index.ts";
import { suggestion } from "../../iplinput/index.ts";
import { DIALECT_NAMES, dialectNamed } from "../dialects/dialects.ts";
import { Err } from "../errors/codes.ts";
import { describeKeyword } from "../keywords/entry.ts";
import type { Task } from "../task/task.ts";

export class SyntaxChecks {
  private others: { name: string; vocabulary: Vocabulary }[] | undefined;

  constructor(private readonly task: Task) {}

  ofFaultyLine(line: CompiledLine, numbered: boolean): Finding {
    const { cause, offset, code } = line.fault!;
    // A listing was written for some Business BASIC, and may be right in another.
    if (!numbered && hintAtHabit(line.text) !== undefined) {
      return { line, offset, severity: "error", kind: "syntax", cause, advice: "Correct the statement." };
    }
    const stranger = strangerIn(line);
    const own: Omit<Concern, "severity"> = stranger
      ? this.ofStranger(line, stranger)
      : { kind: "syntax", cause, advice: "Correct the statement." };
    const parsesWith = (vocabulary: Vocabulary): boolean =>
      parseLine(line.text, { vocabulary, blocks: !numbered, ownNames: new Set() }).fault === undefined;
    // A statement that is only for the console parses in every dialect.
    const other =
      code === Err.statementUsage ? undefined : this.otherDialects().find(({ vocabulary }) => parsesWith(vocabulary));
    return {
      line,
      offset: stranger?.offset ?? offset,
      severity: "error",
      ...(other ? ofDialect(other.name, own.cause) : own),
    };
  }

  private ofStranger({ text }: CompiledLine, { role, word, offset }: Stranger): Omit<Concern, "severity"> {
    const { dialect, programs } = this.task;
    const startsVerbs = role === "directive" && dialect.keywords.some(({ syntax }) => syntax.startsWith(`${word} `));
    const nextWord = startsVerbs ? /^\s+([A-Z]+)/i.exec(text.slice(offset + word.length))?.[1] : undefined;
    const subject = role === "option" ? `${word}=` : `${word} ${nextWord?.toUpperCase() ?? ""}`.trim();
    const lack = dialect.lacks?.get(subject);
    const mayBeMisspelt = role === "directive" && lack === undefined && !startsVerbs;
    const hint = mayBeMisspelt ? suggestion(word, programs.compileOptions().vocabulary.directiveSpellings()) : "";
    return {
      kind: "unsupported",
      subject,
      cause:
        role === "option" ? `the option ${subject} is not supported here` : `there is no ${role} ${subject}${hint}`,
      advice: lack ?? "Correct its spelling, or use one of the forms in the reference.",
    };
  }

  /** A function that takes only numbers reads as an array where the dialect lacks it. */
  ofUndimensionedArray(line: CompiledLine, name: string): Finding | undefined {
    const offset = offsetOf(line, name);
    if (!/^\s*\(/.test(line.text.slice(offset + name.length))) return undefined;
    const advice = this.task.dialect.lacks?.get(name);
    const cause = `there is no function ${name}`;
    if (advice !== undefined)
      return { line, offset, severity: "error", kind: "unsupported", subject: name, cause, advice };
    const other = this.otherDialects().find(({ vocabulary }) => vocabulary.functions(name).length > 0);
    return other && { line, offset, severity: "warning", ...ofDialect(other.name, `${cause}, and no DIM for it`) };
  }

  private otherDialects(): { name: string; vocabulary: Vocabulary }[] {
    return (this.others ??= DIALECT_NAMES.filter((name) => name !== this.task.dialect.name).map((name) => ({
      name,
      vocabulary: new Vocabulary(dialectNamed(name).keywords.map(describeKeyword)),
    })));
  }
}

function ofDialect(name: string, cause: string): Omit<Concern, "severity"> {
  return { kind: "dialect", subject: name, cause, advice: `It is correct in another dialect: try --dialect ${name}.` };
}
