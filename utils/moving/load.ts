// Loads all that the kit wrote, and reports on it. One file's fault does not stop the others.
import { counted, FileError, InterchangeError, writeAll } from "../../filesys/index.ts";
import { BasicError, type Task } from "../../runtime/index.ts";
import type { ProgressLine } from "../commands/file/on-site.ts";
import { answersIn, differencesFrom } from "./rules.ts";
import { type Note, Shipment } from "./shipment.ts";
import { type Unloaded, Unloader } from "./unloader.ts";

const FILE_KINDS = ["DATA", "TEXT", "PROGRAM", "FORMAT"];
/** That a name may gain as it is loaded. */
const LONGEST_ENDING = ".format";

const rowOf = ({ disk, name, type, size, checksum }: Unloaded, nameWidth: number): string =>
  `${disk.padEnd(4)}  ${name.padEnd(nameWidth)}  ${type.padEnd(7)}  ${size.padStart(18)}  ${checksum}\n`;

const section = (heading: string, lines: readonly string[]): string =>
  lines.length === 0 ? "" : `\n${heading}\n${lines.map((line) => `  ${line}\n`).join("")}`;

/** Throws at the end if anything that the kit carried has not been loaded. */
export function load(task: Task, folder: string, mayReplace: boolean, progress: ProgressLine): string {
  const shipment = new Shipment(folder);
  const { notes } = shipment;
  const describe = ({ disk, name }: Note, text: string): string =>
    `${task.codec.toUnicode(`${disk} ${name}`).trim()}: ${text}`;
  const listed = (kind: string): string[] =>
    notes.filter((note) => note.kind === kind).map((note) => describe(note, task.codec.toUnicode(note.detail)));

  const unloader = new Unloader(task, mayReplace);
  const faults = unlisted(notes).map((note) => describe(note, "FKSCRIPT did not list it"));
  let loadedCount = 0;
  const nameWidth = notes.reduce((widest, { name }) => Math.max(widest, name.length + LONGEST_ENDING.length), 0);
  writeAll(1, rowOf({ disk: "Disk", name: "Name", type: "Type", size: "Size", checksum: "Checksum" }, nameWidth));
  for (const note of filesIn(notes)) {
    const fault = faultOf(task, () => {
      const unloaded = unloader.unload(note, shipment.partOf(note), progress.for(`Loading ${note.name}`));
      progress.clear();
      writeAll(1, rowOf(unloaded, nameWidth));
      loadedCount++;
    });
    if (fault !== undefined) faults.push(describe(note, fault));
  }
  if (!notes.some(({ kind }) => kind === "END")) faults.push("FKINDEX has no END: the kit has not run to its end");
  progress.clear();

  const skipped = listed("SKIPPED");
  writeAll(1, section("The kit could not carry:", skipped) + section("Look at these yourself:", listed("CAUTION")));
  const rulesFault = faultOf(task, () => writeAll(1, compareRules(task, shipment)));
  if (rulesFault !== undefined) faults.push(`the rules: ${rulesFault}`);
  const summary = `Loaded ${counted(loadedCount, "file")}; the kit left ${skipped.length} behind.`;
  if (faults.length === 0) return `\n${summary} Next, run "furlong check ." for the porting report.`;
  throw new InterchangeError(`${section("Not loaded as they should be:", faults)}${summary}`);
}

/** A format is written twice if both of the kit's steps come upon it. */
function filesIn(notes: readonly Note[]): Note[] {
  const files = notes.filter(({ kind }) => FILE_KINDS.includes(kind));
  return [...new Map(files.map((note) => [`${note.kind} ${note.disk} ${note.name}`, note])).values()];
}

function unlisted(notes: readonly Note[]): Note[] {
  const settled = notes.filter(({ kind }) => kind === "PROGRAM" || kind === "SKIPPED");
  const names = new Set(settled.map(({ disk, name }) => `${disk} ${name}`));
  return notes.filter(({ kind, disk, name }) => kind === "QUEUED" && !names.has(`${disk} ${name}`));
}

function compareRules({ settings }: Task, shipment: Shipment): string {
  const note = shipment.notes.findLast(({ kind }) => kind === "RULES");
  if (note === undefined) throw new InterchangeError("FKRULES has not run to its end on the old system");
  const theirs = answersIn(shipment.partOf(note));
  const differences = differencesFrom(theirs, settings);
  if (differences.length === 0) return `\nThe old system agrees with furlong on all ${theirs.size} rules.\n`;
  const lines = differences.map(({ rule, theirs: there, ours, remedies }) => {
    const advice = remedies.length === 0 ? "No PRM mends it." : `To mend it, ${remedies.join(", or ")}.`;
    return `${rule}: ${there} there, and ${ours} here. ${advice}`;
  });
  return section(`The old system differs from furlong on ${differences.length} of ${theirs.size} rules:`, lines);
}

function faultOf({ codec }: Task, work: () => void): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof BasicError) return codec.toUnicode(error.message);
    if (error instanceof FileError || error instanceof InterchangeError) return error.message;
    throw error;
  }
}
