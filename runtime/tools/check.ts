// Finds what is wrong with programs, and what stands in the way of porting them, without running them.
import { basename } from "node:path";
import { callFault, type Callee, type CompiledLine, type Concern, constantText } from "../../compiler/index.ts";
import {
  directivesIn,
  type Finding,
  hasTrap,
  keptTrees,
  type LineTree,
  offsetOf,
  placeInFile,
} from "../../compiler/index.ts";
import { perLine, plainOperandsOf, referenceFindings, treesOf, unsetVariableFindings } from "../../compiler/index.ts";
import { attempt } from "../errors/attempt.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { withControlsShown } from "../errors/report.ts";
import { asBasicError } from "../errors/translation.ts";
import { hostName, withoutPadding } from "../files/names.ts";
import { Dictionary } from "../formats/definitions/dictionary.ts";
import { faultyFormatReferences } from "../formats/references.ts";
import type { Review } from "../keywords/concerns.ts";
import { splitCallTarget } from "../programs/call-keywords.ts";
import { displayed } from "../programs/displayed.ts";
import { hintAtLookalike } from "../programs/lookalike.ts";
import type { Program } from "../programs/program.ts";
import type { Task } from "../task/task.ts";
import { usesIn } from "./keyword-uses.ts";
import { attributeFaults, isRecordVerb, occurrenceFault, recordVerbFault } from "./link-checks.ts";
import { procedureFindings } from "./procedure-checks.ts";
import { SyntaxChecks } from "./syntax-checks.ts";

/** Its text is in Unicode, and safe to show. */
export interface Report extends Concern {
  readonly file: string;
  /** As an editor counts them, from 1. */
  readonly row: number;
  readonly column: number;
  /** In a listing, the number of the line. */
  readonly lineNumber?: number;
}

/** Gives a program's reports, in the light of all the programs that have been examined by then. */
export type Verdict = () => Report[];

type Directive = ReturnType<typeof directivesIn>[number];
type Tentative = Finding & Pick<Review, "file">;

const MEND_FORMAT = "Make the statement and the format's definition agree.";

export class Checker {
  private readonly callees = new WeakMap<Program, Callee>();
  private readonly syntax: SyntaxChecks;
  /** The programs that others RUN, and so hand their variables to. */
  private readonly overlays = new WeakSet<Program>();
  private readonly filesMade = { keyed: new Set<string>(), ordinary: new Set<string>() };
  /** The parts of a line whose findings depend on other files. Most lines have none. */
  private readonly outwardPartsOf = perLine((nodes) => ({
    transfers: directivesIn(nodes, "CALL", "RUN"),
    formatUses: nodes.filter((node) => node.kind === "format" || isRecordVerb(node)),
    keywordUses: usesIn(this.task, nodes, "review", "makes"),
  }));

  constructor(private readonly task: Task) {
    this.syntax = new SyntaxChecks(task);
  }

  /** Throws a BasicError if the file is not a program that can be read. */
  check(path: string): Report[] {
    return this.examineFile(path)();
  }

  /** Only the trees of called programs outlive this, since all of a large system's would take gigabytes. */
  examineFile(path: string): Verdict {
    const { programs } = this.task;
    programs.keepsTrees = true;
    try {
      const program = programs.at(path);
      const verdict = this.examine(program);
      keptTrees.delete(program.compiled);
      return verdict;
    } finally {
      programs.keepsTrees = false;
    }
  }

  examine(program: Program): Verdict {
    const findings = program.origin.isProtected ? [] : this.findingsIn(program);
    return () =>
      findings
        .filter(({ kind, file }) => this.fileFits(file) && !(kind === "unset-variable" && this.overlays.has(program)))
        .map((finding) => ({
          file: program.displayPath,
          ...placeInFile(finding.line, finding.offset),
          lineNumber: program.numbered ? finding.line.number : undefined,
          ...this.shown(finding),
        }))
        .sort((left, right) => left.row - right.row || left.column - right.column);
  }

  /** Throws a BasicError if the definition is faulty. */
  checkFormat(path: string): Report[] {
    const { task } = this;
    const format = task.state(Dictionary).formatAt(path, basename(path, ".format"));
    return attributeFaults(task, format).map(({ line, cause }) => ({
      file: displayed(path),
      row: line,
      column: 1,
      ...this.shown({ severity: "error", kind: "format", cause, advice: "Add what it names, or correct the name." }),
    }));
  }

  private shown({ severity, kind, subject, cause, advice }: Concern): Concern {
    const safe = (bytes: string): string => this.task.codec.toUnicode(withControlsShown(bytes));
    return { severity, kind, subject: subject && safe(subject), cause: safe(cause), advice };
  }

  private findingsIn(program: Program): Tentative[] {
    const { numbered, outline } = program;
    const trees = this.callees.get(program)?.trees ?? treesOf(program.compiled, this.task.programs.compileOptions());
    const faults = trees.filter(({ line }) => line.fault).map(({ line }) => this.syntax.ofFaultyLine(line, numbered));
    const unset = unsetVariableFindings(trees, (line, name) => this.syntax.ofUndimensionedArray(line, name));
    return [
      ...faults,
      ...referenceFindings(trees, outline, numbered),
      ...this.formatFindings(program),
      ...this.statementFindings(program, trees),
      ...(numbered ? [] : procedureFindings(this.task, trees)),
      // A line that cannot be read may be the one that sets a variable.
      ...unset.filter(({ kind }) => faults.length === 0 || kind !== "unset-variable"),
    ];
  }

  private formatFindings({ compiled }: Program): Finding[] {
    const faultyDefinitions = new Set<string>();
    return faultyFormatReferences(this.task, compiled).flatMap(({ line, name, error }): Finding | [] => {
      const place = { line, offset: offsetOf(line, name), cause: error.message };
      const subject = name.split(".")[0]!.slice(1);
      const isMissing = attempt(() => this.task.state(Dictionary).findFormat(subject) === undefined, undefined);
      if (isMissing === undefined) {
        if (faultyDefinitions.has(subject)) return [];
        faultyDefinitions.add(subject);
        return { ...place, severity: "error", kind: "format", advice: "Correct the format's definition." };
      }
      if (!isMissing) return { ...place, severity: "error", kind: "format", advice: MEND_FORMAT };
      const advice = "Bring its definition over, or check the folder that has it too.";
      return { ...place, severity: "warning", kind: "missing-format", subject, advice };
    });
  }

  private statementFindings(program: Program, trees: readonly LineTree[]): Tentative[] {
    const findings: Tentative[] = [];
    for (const { line, nodes } of trees) {
      const { transfers, formatUses, keywordUses } = this.outwardPartsOf(nodes);
      for (const transfer of transfers) findings.push(...this.transferFindings(program, line, transfer));
      for (const node of formatUses) {
        const cause =
          node.kind === "format"
            ? occurrenceFault(this.task, node.name, node.occurrence !== undefined)
            : recordVerbFault(this.task, node.invocation);
        if (!cause) continue;
        const offset = offsetOf(line, node.kind === "format" ? node.name : undefined);
        findings.push({ line, offset, severity: "error", kind: "format", cause, advice: MEND_FORMAT });
      }
      for (const { name, entry, written } of keywordUses) {
        const made = entry.makes && written.text("name");
        if (made) this.filesMade[entry.makes!].add(withoutPadding(made));
        const review = entry.review?.(written, program.numbered);
        if (review !== undefined) findings.push({ ...review, line, offset: offsetOf(line, name) });
      }
    }
    return findings;
  }

  private fileFits(file: Review["file"]): boolean {
    if (file === undefined) return true;
    if (this.filesMade.ordinary.has(withoutPadding(file.name))) return false;
    if (this.filesMade.keyed.has(withoutPadding(file.name))) return true;
    try {
      const type = this.task.files.status(hostName(this.task, file.name))?.type;
      return type === undefined ? file.is === "possibly keyed" : !["system", "directory", "indexed"].includes(type);
    } catch (error) {
      // A disk that is out of reach says nothing either way.
      return asBasicError(error) && file.is === "possibly keyed";
    }
  }

  private transferFindings(caller: Program, line: CompiledLine, transfer: Directive): Finding[] {
    const target = constantText(plainOperandsOf(transfer)[0]);
    if (target === undefined) return [];
    const { name, label } = splitCallTarget(target);
    const at = (concern: Concern): Finding[] => [{ line, offset: offsetOf(line, `"${target}"`), ...concern }];
    let callee: Program;
    try {
      callee = name === undefined ? caller : this.task.programs.named(name);
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      const advice =
        error.code === Err.missingOrDuplicateFile
          ? "Bring it over, or check the folder that has it too."
          : "Bring that program over as a listing.";
      const cause = error.message + hintAtLookalike(this.task, name ?? "");
      return at({ severity: "warning", kind: "missing-program", subject: name, cause, advice });
    }
    if (transfer.invocation.signature.name === "RUN") {
      if (callee !== caller) this.overlays.add(callee);
      return [];
    }
    const cause = callFault(transfer, this.analysed(callee), label);
    if (cause === undefined) return [];
    // Programs try a CALL to learn which release of its target a site has.
    const severity = caller.numbered && hasTrap(transfer) ? "warning" : "error";
    const advice = "Make the CALL and its target agree.";
    return at({ severity, kind: "arguments", subject: name, cause: `CALL "${target}": ${cause}`, advice });
  }

  private analysed(program: Program): Callee {
    let callee = this.callees.get(program);
    if (callee === undefined) {
      callee = { trees: treesOf(program.compiled, this.task.programs.compileOptions()), outline: program.outline };
      this.callees.set(program, callee);
    }
    return callee;
  }
}
