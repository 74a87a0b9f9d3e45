import { spawnSync } from "node:child_process";
import { Command } from "commander";
import {
  type Configuration,
  explain,
  type Explanation,
  formatFinding,
  formatSource,
  type Printer,
} from "../../iplinput/index.ts";
import { settingsFor, SitePrinters, terminalTablesOf } from "../../runtime/index.ts";
import { TerminalError } from "../../terminal/index.ts";
import { show } from "../layout.ts";
import { iplOption, loadSite, loadXcalls } from "../start/site.ts";

/** One long entry must not push every meaning off the screen. */
const WIDEST_COLUMN = 28;

export function configCommand(): Command {
  return new Command("config")
    .description("check the system files, and explain the settings in force")
    .addOption(iplOption())
    .addHelpText("after", "\nExample:\n  furlong config --ipl /srv/books/IPLINPUT")
    .action(showConfiguration);
}

async function showConfiguration({ ipl }: { ipl?: string }): Promise<void> {
  const configuration = loadSite(ipl);
  // Whatever would stop a task from starting must show here too.
  settingsFor(configuration, () => configuration.start.terminal);
  await loadXcalls(configuration);
  checkTables(configuration);
  checkPrinters(configuration);
  const rows = explain(configuration);
  const inForce = rows.filter(({ hasEffect }) => hasEffect);
  const idle = rows.filter(({ hasEffect, source }) => !hasEffect && source !== undefined);
  const line = layoutFor([...inForce, ...idle]);
  const sections = [
    `Site: ${configuration.siteDirectory}${configuration.file === undefined ? " (it has no IPLINPUT)" : ""}\n`,
    `In force:\n${inForce.map(line).join("")}`,
  ];
  if (idle.length > 0) sections.push(`No effect:\n${idle.map(line).join("")}`);
  show(sections.join("\n"));
}

/** A missing table stops only the terminals that are mapped to it, and a copied TERM.MAP names many that are long gone. */
function checkTables(configuration: Configuration): void {
  const terminalTables = terminalTablesOf(configuration);
  for (const { names, table, source } of configuration.terminalMap) {
    if (terminalTables.has(table)) continue;
    const cause = `warning: there is no terminal table ${table}, so a task cannot start where TERM is ${names.join("|")}`;
    process.stderr.write(`${formatFinding({ source, cause })}\n`);
  }
  const faults = [...terminalTables.faults(), ...new SitePrinters(configuration).tables.faults()];
  if (faults.length > 0) throw new TerminalError("faultyTable", faults.join("\n"));
}

function checkPrinters({ devices, siteDirectory }: Configuration): void {
  for (const printer of devices.filter((device) => device.kind === "printer")) {
    const doubt = doubtAbout(printer, siteDirectory);
    if (doubt && printer.source)
      process.stderr.write(`${formatFinding({ source: printer.source, cause: `warning: ${doubt}` })}\n`);
  }
}

function doubtAbout({ id, spooler, target }: Printer, cwd: string): string | undefined {
  if (spooler === "device" && /\s/.test(target))
    return `${id} is a device; for a command, make field 6 the spooler 1 or 3`;
  const command = /^[\w./-]+(?=\s|$)/.exec(target)?.[0];
  if (command === undefined || (spooler !== "pipe" && spooler !== "temporary file")) return undefined;
  const isFound = spawnSync("sh", ["-c", 'command -v -- "$0"', command], { cwd }).status === 0;
  return isFound ? undefined : `${id} prints with ${command}, which is not found`;
}

function layoutFor(rows: readonly Explanation[]): (row: Explanation) => string {
  const origin = ({ source }: Explanation) => (source === undefined ? "default" : formatSource(source));
  const widthOf = (cells: string[]) => Math.min(WIDEST_COLUMN, Math.max(...cells.map(({ length }) => length)));
  const originWidth = widthOf(rows.map(origin));
  const settingWidth = widthOf(rows.map(({ setting }) => setting));
  return (row) => `  ${origin(row).padEnd(originWidth)}  ${row.setting.padEnd(settingWidth)}  ${row.meaning}\n`;
}
