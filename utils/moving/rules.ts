// Compares the old system's answers to FKRULES with furlong's. Ours are found by running the same program here, and so
// is any PRM that mends a difference: it is one under which furlong gives the old answer.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InterchangeError } from "../../filesys/index.ts";
import { defaultConfiguration, type FlagName } from "../../iplinput/index.ts";
import { createTask, runProgram, type Settings, StreamConsole, type Streams } from "../../runtime/index.ts";
import { kitFolder } from "./kit.ts";
import { checkedLinesOf, FIRST_NOTE, INDEX_FILE, type Part, Shipment } from "./shipment.ts";

/** Those that can change an answer. */
const FLAGS: readonly FlagName[] = [
  "NOROUND",
  "FULL-COMPARE",
  "NUMERR26",
  "CVTSTRIP",
  "ERRMASK",
  "IF47",
  "PRINTRECORD",
];
const SEPARATOR_RULE = "The field separator";
const NO_STREAMS: Streams = { read: () => Buffer.alloc(0), write: () => {}, sleep: () => {} };

/** From each rule to its result. */
type Answers = ReadonlyMap<string, string>;

export interface Difference {
  readonly rule: string;
  readonly theirs: string;
  readonly ours: string;
  /** Any one of these changes to the IPL file mends it. */
  readonly remedies: readonly string[];
}

export function answersIn(part: Part): Answers {
  return new Map(checkedLinesOf(part).map((line) => [line.split("|", 1)[0]!, line.slice(line.indexOf("|") + 1)]));
}

export function differencesFrom(theirs: Answers, settings: Settings): Difference[] {
  const ours = answersUnder(settings);
  const differing = [...theirs].filter(([rule, answer]) => ours.has(rule) && ours.get(rule) !== answer);
  if (differing.length === 0) return [];
  const trials = variationsOf(settings, theirs).map(([remedy, changed]) => ({
    remedy,
    answers: answersUnder(changed),
  }));
  return differing.map(([rule, answer]) => ({
    rule,
    theirs: answer,
    ours: ours.get(rule)!,
    remedies: trials.filter(({ answers }) => answers.get(rule) === answer).map(({ remedy }) => remedy),
  }));
}

function variationsOf(settings: Settings, theirs: Answers): [remedy: string, changed: Settings][] {
  const variations = FLAGS.map((flag): [string, Settings] => {
    const flags = new Set(settings.flags);
    const wasOn = flags.delete(flag);
    return [`${wasOn ? "remove" : "add"} PRM ${flag}`, { ...settings, flags: wasOn ? flags : flags.add(flag) }];
  });
  const [, digits] = /^"([0-9A-F]{2})"$/.exec(theirs.get(SEPARATOR_RULE) ?? "") ?? [];
  if (digits === undefined) return variations;
  return [
    ...variations,
    [`set PRM SEP=${digits}`, { ...settings, separator: String.fromCharCode(parseInt(digits, 16)) }],
  ];
}

/** The rules make files, so they get a disk of their own. */
function answersUnder(settings: Settings): Answers {
  const directory = mkdtempSync(join(tmpdir(), "furlong-rules-"));
  try {
    writeFileSync(join(directory, INDEX_FILE), `${FIRST_NOTE}\n`);
    const disks = [directory, kitFolder()].map((each, number) => ({ number, directory: each }));
    const flags = new Set(settings.flags);
    const task = createTask({
      settings: { ...settings, disks, flags, configuration: defaultConfiguration(directory) },
      console: (owner) => new StreamConsole(owner, NO_STREAMS),
    });
    const { message } = runProgram(task, join(kitFolder(), "FKRULES.bas"));
    const shipment = new Shipment(directory);
    const note = shipment.notes.find(({ kind }) => kind === "RULES");
    if (note === undefined) throw new InterchangeError(`the rules could not be tried here: ${message.trim()}`);
    return answersIn(shipment.partOf(note));
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
