// PRM clause [, [PRM] clause]...        clause: name [[=] value]
import { Fault, type Findings, type Source } from "../reading/findings.ts";
import { suggestion } from "../reading/suggest.ts";
import { quoted } from "../reading/values.ts";
import type { Clause, Parameters } from "./parameters.ts";
import { PARAMETERS, type Parameter, type ParameterName } from "./table.ts";

const NAMES = Object.keys(PARAMETERS) as ParameterName[];

export function readPrm(text: string, source: Source, parameters: Parameters, findings: Findings): void {
  const clauses = splitClauses(text);
  if (clauses.length === 0) findings.fault(source, "PRM needs the name of a parameter");
  for (const clause of clauses) findings.attempt(source, () => parameters.clauses.push(readClause(clause, source)));
}

/** A comma starts a new clause, unless it is in quotes, or a number or the rest of a password follows it. */
function splitClauses(text: string): string[] {
  const clauses: string[] = [];
  for (const piece of text.match(/(?:["“][^"”]*["”]|[^,])+/g) ?? []) {
    const clause = piece.trim().replace(/^PRM\s*(?=[a-z])/i, "");
    const previous = clauses.at(-1);
    if (clause === "") continue;
    if (previous !== undefined && (/^\d+$/.test(clause) || (isSecret(previous) && splitName(clause) === undefined))) {
      clauses[clauses.length - 1] = `${previous},${piece.trimEnd()}`;
    } else clauses.push(clause);
  }
  return clauses;
}

/** A clause whose name is misspelt may be a login too. */
function isSecret(clause: string): boolean {
  const name = splitName(clause)?.name;
  return name === undefined ? clause.includes("/") : "secret" in PARAMETERS[name];
}

/** Hyphens, underscores and spaces are all alike in a name, as in LONG_PROMPT and IEEE SWAP. */
function splitName(clause: string): { name: ParameterName; text: string } | undefined {
  const letters = (name: string) => name.toUpperCase().replace(/[-_\s]/g, "");
  for (const words of [/^[\w-]+(\s+[\w-]+){2}/, /^[\w-]+\s+[\w-]+/, /^[\w-]+/]) {
    const written = words.exec(clause)?.[0] ?? "";
    const name = NAMES.find((known) => letters(known) === letters(written));
    if (name !== undefined) return { name, text: clause.slice(written.length).replace(/^\s*=?\s*/, "") };
  }
  return undefined;
}

function readClause(clause: string, source: Source): Clause {
  const parts = splitName(clause);
  if (parts === undefined) {
    const written = /^[^\s=]*/.exec(clause)![0];
    throw new Fault(`unknown PRM ${quoted(written)}${suggestion(written.replaceAll("_", "-"), NAMES)}`);
  }
  const { name, text } = parts;
  const parameter: Parameter = PARAMETERS[name];
  if (parameter.value === undefined && text !== "") {
    throw new Fault(`PRM ${name} takes no value: it is on if it is there. Put a comma before another PRM`);
  }
  const value = parameter.value === undefined ? true : parameter.value(text, `PRM ${name}`);
  return { name, value: value as Clause["value"], text, source };
}
