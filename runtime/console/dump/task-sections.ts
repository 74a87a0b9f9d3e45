// The parts of a DUMP that describe the task as a whole.
import { explain, type Explanation, type FlagName, PARAMETERS } from "../../../iplinput/index.ts";
import { FileChannel } from "../../files/file-channel.ts";
import { implementationOf } from "../../keywords/entry.ts";
import { programSize } from "../../programs/resident-keywords.ts";
import type { Task } from "../../task/task.ts";
import { GlobalVariables } from "../../variables/global-variables.ts";
import { describeValue, type Section } from "./program-sections.ts";

export const activeProgramsSection: Section = ({ task }) => {
  const frames = [...task.frame.chain()].toReversed();
  return [
    ...frames.map(({ level, program }) => `${level} ${program.name} (${programSize(program)})`),
    `TOTAL PROGRAM SPACE USED = ${frames.reduce((total, { program }) => total + programSize(program), 0)}`,
  ];
};

export const callStackSection: Section = ({ task }) =>
  [...task.frame.chain()].flatMap(({ program, call }) => {
    const caller = call?.caller;
    return caller
      ? `${program.name} called by ${caller.program.name} at line ${caller.program.lineAt(caller.pc).number}`
      : [];
  });

export const residentSection: Section = ({ task }) => [...task.programs.resident.keys()];

export const breakpointsSection: Section = ({ task }) => {
  const watched = [...task.frame.chain()].filter(({ breakCondition }) => breakCondition);
  return watched.length === 0
    ? ["No breakpoints currently active"]
    : watched.map(({ program }) => `ESCAPE WHEN is active in ${program.name}`);
};

export const globalsSection: Section = ({ task }, wanted) =>
  [...task.state(GlobalVariables).values]
    .filter(([name]) => (wanted ?? name.toUpperCase()) === name.toUpperCase())
    .flatMap(([name, value]) => describeValue(name, value));

/** The system variables named, or all of them. */
export const systemSection =
  (names?: readonly string[]): Section =>
  ({ task }, wanted) =>
    task.dialect.keywords
      .filter(
        ({ syntax, returns }) =>
          returns && /^\w+$/.test(syntax) && (names?.includes(syntax) ?? true) && (wanted ?? syntax) === syntax,
      )
      .toSorted((a, b) => a.syntax.localeCompare(b.syntax))
      .flatMap((keyword) =>
        describeValue(keyword.syntax, (implementationOf(keyword) as (task: Task) => number | string)(task)),
      );

type ChannelKind = "file" | "printer" | "terminal";

export const channelsSection =
  (...kinds: ChannelKind[]): Section =>
  ({ task }) => {
    const printers = new Set([
      "LP",
      ...task.settings.configuration.devices.filter(({ kind }) => kind === "printer").map(({ id }) => id),
    ]);
    const rows = [[0, task.channels.get(0)] as const, ...task.channels.entries()].flatMap(([number, channel]) => {
      const kind = channel instanceof FileChannel ? "file" : printers.has(channel.name) ? "printer" : "terminal";
      return kinds.includes(kind) ? `Channel ${number}  ${channel.name}` : [];
    });
    return rows.length > 0 ? rows : ["No channels open"];
  };

/** The settings that start with one of these words. */
export const configurationSection =
  (...words: string[]): Section =>
  ({ task: { settings, codec } }) =>
    explain(settings.configuration)
      .filter(({ setting }) => words.some((word) => setting.startsWith(word)))
      .map(({ setting, meaning }: Explanation) => codec.toBytesWherePossible(`${setting}: ${meaning}`));

export const flagsSection: Section = ({ task }) =>
  Object.entries(PARAMETERS)
    .filter(([, parameter]) => !("value" in parameter || "cancels" in parameter))
    .map(([name]) => `${name}  ${task.settings.flags.has(name as FlagName) ? "On" : "Off"}`);

export const iplFileSection: Section = ({ task: { settings, codec } }) => [
  `IPL input file = ${codec.toBytesWherePossible(settings.configuration.file ?? "(none)")}`,
];

export const windowsSection: Section = ({ task }, wanted) => {
  const { screen, table } = task.console.terminal;
  const { layers, current, main } = screen.windows;
  const nameOf = (window: typeof main): string => (window === main ? "MAIN" : window.name);
  return [
    `Number of windows = ${layers.length}`,
    `Current window = ${nameOf(current)}`,
    `Model code = ${table.name}`,
    ...layers
      .filter((window) => (wanted ?? nameOf(window).toUpperCase()) === nameOf(window).toUpperCase())
      .map((window) => {
        const { width, height, column, row } = window.bounds;
        return `${nameOf(window)}  ${width} by ${height} at ${column},${row}`;
      }),
  ];
};
