// `furlong tasks`: who is on, and what they hold or wait for.
import { Command } from "commander";
import {
  describeChannel,
  isGhostId,
  localTimeText,
  placeOf,
  releaseGhost,
  Roster,
  tasksOn,
} from "../../runtime/index.ts";
import type { TaskNote } from "../../runtime/index.ts";
import { inColumns, printable, showLines } from "../layout.ts";
import { iplOption, loadSite } from "../start/site.ts";
import { latestGhostFailures } from "./ghost.ts";

type Tasks = ReturnType<typeof tasksOn>;

export function tasksCommand(): Command {
  return new Command("tasks")
    .description("show who is on, in which program, and what they hold or wait for")
    .option("--json", "as JSON")
    .option("--release <ghost>", "end a ghost, as RELEASE does")
    .addOption(iplOption())
    .addHelpText("after", "\nExample:\n  furlong tasks --release G0")
    .action(showTasks);
}

function showTasks({ ipl, json, release }: { ipl?: string; json?: true; release?: string }, command: Command): void {
  const roster = new Roster(loadSite(ipl).siteDirectory);
  if (release !== undefined) {
    if (!isGhostId(release) || !roster.isTaken(release)) command.error(`error: ${release} is not a running ghost`);
    return releaseGhost(roster, release);
  }
  const tasks = tasksOn(roster);
  if (json)
    return showLines([
      JSON.stringify(
        tasks.map(({ id, note }) => ({ id, ...note })),
        undefined,
        2,
      ),
    ]);
  showLines([...(tasks.length === 0 ? ["No task is on."] : describeTasks(tasks)), ...latestGhostFailures(roster)]);
}

function describeTasks(tasks: Tasks): string[] {
  const [heading, ...lines] = inColumns([
    ["Task", "Process", "User", "Since", "State", "Program"],
    ...tasks.map(rowOf),
  ]);
  const detailsOf = ({ note }: Tasks[number]) => (note ? details(note, tasks) : []);
  return [
    heading!,
    ...tasks.flatMap((task, index) => [lines[index]!, ...detailsOf(task).map((line) => `      ${line}`)]),
  ];
}

function rowOf({ id, note }: Tasks[number]): string[] {
  if (note === undefined) return [id, "", "", "", "starting", ""];
  const isBlocked = note.channels.some(({ awaited }) => awaited !== undefined);
  const state = isBlocked ? "blocked" : note.waitingAt === undefined ? "running" : "waiting";
  return [id, String(note.processId), note.user, localTimeText(note.startedAtMs), state, note.doing || placeOf(note)];
}

function details({ doing, waitingAt, inTransaction, channels }: TaskNote, tasks: Tasks): string[] {
  return [
    ...(waitingAt && !doing ? [`at ${waitingAt}`] : []),
    ...(inTransaction ? ["in a transaction, which holds every record that it has extracted or changed"] : []),
    ...channels.map((channel) => describeChannel(channel, tasks)),
  ].map(printable);
}
