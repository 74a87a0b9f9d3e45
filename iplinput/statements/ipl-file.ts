// An IPL file: CNF, PTN, any PRMs, the DEVs, IPL and END, in that order. IPLPRM holds PRMs and an optional END.
import { type Device, type IplSettings, type Start, defaultConfiguration } from "../configuration.ts";
import type { Parameters } from "../parameters/parameters.ts";
import { readPrm } from "../parameters/read.ts";
import type { Findings, Source } from "../reading/findings.ts";
import { suggestion } from "../reading/suggest.ts";
import { quoted } from "../reading/values.ts";
import { ID_CHARACTERS } from "./device-ids.ts";
import { readDev } from "./devices.ts";
import { Fields } from "./fields.ts";
import { STATEMENT_WORDS, type Statement, type StatementWord } from "./statement.ts";
import { readCnf, readIpl, readPtn } from "./task-lines.ts";

/** The statements that a file has exactly once, with an example of each. */
const REQUIRED: Partial<Record<StatementWord, string>> = {
  CNF: "the first line must be such as CNF 1,2,1,60",
  PTN: "the second line must be such as PTN 1,1000000",
  IPL: "the line before END must be such as IPL 1,2,T0",
  END: "the file may have been cut short",
};

export function readParameterFile(statements: readonly Statement[], parameters: Parameters, findings: Findings): void {
  let ended = false;
  for (const { word, text, source } of statements) {
    if (ended) findings.fault(source, `${word} comes after END`);
    else if (word === "END") ended = true;
    else if (word !== "PRM") findings.fault(source, `${word} belongs in the IPL file; IPLPRM holds only PRM lines`);
    else if (text !== undefined) readPrm(text, source, parameters, findings);
  }
}

export function readIplFile(
  statements: readonly Statement[],
  site: { readonly file: string; readonly directory: string },
  parameters: Parameters,
  findings: Findings,
): IplSettings {
  let { general, partition, start } = defaultConfiguration(site.directory);
  const devices: Device[] = [];
  checkLayout(statements, site.file, findings);

  for (const { word, text, source } of statements) {
    if (text === undefined) continue;
    const fields = new Fields(text, source, findings);
    if (word === "CNF") general = readCnf(fields);
    else if (word === "PTN") partition = readPtn(fields);
    else if (word === "PRM") readPrm(text, source, parameters, findings);
    else if (word === "IPL") start = readIpl(fields);
    else if (word === "END" && fields.raw.length > 0) fields.fault("END takes nothing after it");
    else if (word === "DEV") {
      const device = readDev(fields, site.directory);
      if (device !== undefined) devices.push(device);
    }
  }

  checkClashes(devices, findings);
  const deviceLines = statements.filter(({ word }) => word === "DEV").length;
  // What seems to be missing may be on a line that could not be read, and that line has its fault already.
  if (devices.length === deviceLines) checkPresence(devices, start, findings);
  if (general.source !== undefined && general.deviceCount !== deviceLines) {
    findings.warn(general.source, `CNF counts ${general.deviceCount} DEV lines, and the file has ${deviceLines}`);
  }
  return { general, partition, devices, start: { ...start, terminal: start.terminal || ownTerminal(devices) } };
}

function checkLayout(statements: readonly Statement[], file: string, findings: Findings): void {
  if (statements.length === 0) return findings.fault({ file, line: 1 }, "the file has no statements");
  const rank = (word: StatementWord) => STATEMENT_WORDS.indexOf(word);
  const first = new Map<StatementWord, Source>();
  let previous: StatementWord = "CNF";
  for (const { word, source } of statements) {
    const earlier = first.get(word);
    if (earlier === undefined) first.set(word, source);
    if (earlier !== undefined && word in REQUIRED) {
      findings.fault(source, `a second ${word} line; the first is line ${earlier.line}`);
      continue;
    }
    if (rank(word) < rank(previous)) {
      findings.fault(source, `${word} must come before ${previous}; the order is ${STATEMENT_WORDS.join(", ")}`);
    }
    previous = word;
  }

  for (const word of STATEMENT_WORDS) {
    if (first.has(word) || !(word in REQUIRED)) continue;
    const place = statements.find((statement) => rank(statement.word) > rank(word)) ?? statements.at(-1)!;
    findings.fault(place.source, `the ${word} line is missing; ${REQUIRED[word]}`);
  }
}

function checkClashes(devices: readonly Device[], findings: Findings): void {
  const byId = new Map<string, Device>();
  let hierarchical: Device | undefined;
  for (const device of devices) {
    const source = device.source!;
    const namesake = byId.get(device.id);
    if (namesake === undefined) byId.set(device.id, device);
    else findings.fault(source, `${device.id} is already defined on line ${namesake.source!.line}`);

    if (device.kind !== "disk" || !device.hierarchical) continue;
    if (hierarchical === undefined) hierarchical = device;
    else findings.fault(source, `only one disk may be hierarchical, and ${hierarchical.id} already is`);
  }
}

function checkPresence(devices: readonly Device[], start: Start, findings: Findings): void {
  const ghosts = devices.filter(({ kind }) => kind === "ghost");
  const stray = ghosts.findIndex(({ id }, index) => id !== `G${ID_CHARACTERS[index]}`);
  if (stray >= 0) {
    findings.warn(
      ghosts[stray]!.source!,
      `ghost tasks are numbered in order, so G${ID_CHARACTERS[stray]} was expected`,
    );
  }

  if (start.source === undefined) return;
  if (!devices.some(({ kind }) => kind === "disk" || kind === "server")) {
    findings.fault(start.source, "no disk is defined; put a line such as DEV D0,1,,,,,,DATA before this one");
  }
  const terminals = devices.filter(({ kind }) => kind === "terminal").map(({ id }) => id);
  if (start.terminal === "" || terminals.includes(start.terminal)) return;
  const cause = `no DEV line defines the terminal ${quoted(start.terminal)}`;
  // One of the manual's sample files has no terminal at all.
  if (terminals.length === 0) findings.warn(start.source, cause);
  else findings.fault(start.source, cause + suggestion(start.terminal, terminals));
}

function ownTerminal(devices: readonly Device[]): string {
  return devices.find(({ kind }) => kind === "terminal")?.id ?? "T0";
}
