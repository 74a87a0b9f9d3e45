// DSD and SSZ: what a program can learn about the devices of its site.
import { statfsSync } from "node:fs";
import { type Disk, onHost } from "../../filesys/index.ts";
import type { Device } from "../../iplinput/index.ts";
import type { Printer } from "../../terminal/index.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { binary, layOut } from "../files/byte-layout.ts";
import { DiskState } from "../files/disk-keywords.ts";
import { diskNumbered, withoutPadding } from "../files/names.ts";
import type { Keyword } from "../keywords/entry.ts";
import { Printing } from "../printing/printing.ts";
import { quoted } from "../strings/bytes.ts";
import type { Task } from "../task/task.ts";

const DEVICE_BYTES = 20;
const DIRECTORY_NAME_BYTES = 64;
const TABLE_NAME_BYTES = 8;
/** The largest power of two that fits DSD's two bytes. */
const MAX_SECTOR_BYTES = 2 ** 15;
const PRINTER_PORT = 9;
const SPOOLED = 1;
const SPOOLER_CODES: Partial<Record<Printer["spooler"], number>> = { device: 0, append: 0, slave: 2 };

export const deviceStatusKeywords: readonly Keyword[] = [
  {
    syntax: "DSD(id$)",
    returns: "string",
    summary: "The status of a disk, a printer, a ghost or a terminal, in the manual's layout.",
    differs: "A hierarchical disk shows the name on its DEV line, not the folder where a file was last found.",
    run: (task, id: string) => describe(task, withoutPadding(id)),
  },
  {
    syntax: "SSZ(disk%)",
    returns: "number",
    summary: "The size of a block on the host's disk that holds this logical one.",
    run: (task, number: number) => sectorBytes(task, diskNumbered(task, number)),
  },
];

function describe(task: Task, id: string): string {
  const { devices, start } = task.settings.configuration;
  const printer = task.state(Printing).site.find(id);
  if (printer !== undefined) return describePrinter(task, printer);
  // The line for the task's own terminal goes by the task's id, whatever id it has in the file.
  const device = devices.find((each) => each.id === id && id !== start.terminal);
  if (device === undefined && id === task.settings.taskId)
    return describeTerminal(id, task.console.terminal.table.name);
  switch (device?.kind) {
    case "disk":
      return describeDisk(task, device);
    case "terminal":
      return describeTerminal(id);
    case "ghost":
      return layOut(DEVICE_BYTES, { 1: id, 4: "G" });
    default:
      throw new BasicError(Err.parameter, `this task has no device ${quoted(id)}`);
  }
}

function describePrinter(task: Task, { id, spooler }: Printer): string {
  return layOut(DEVICE_BYTES, {
    1: id.slice(0, 2),
    4: "P",
    5: binary(PRINTER_PORT, 1),
    6: binary(SPOOLER_CODES[spooler] ?? SPOOLED, 1),
    11: field(task.state(Printing).tableOf(id).name, TABLE_NAME_BYTES),
  });
}

function describeTerminal(id: string, table = ""): string {
  return layOut(DEVICE_BYTES, { 1: id.slice(0, 2), 4: "T", 11: field(table, TABLE_NAME_BYTES) });
}

function describeDisk(task: Task, disk: Device & { kind: "disk" }): string {
  const restrictions = task.state(DiskState).restrictionsOn(disk);
  const letters = [
    ["disabled", "D"],
    ["disabled locally", "L"],
    ["reserved", "R"],
  ] as const;
  return layOut(DEVICE_BYTES + 2 + DIRECTORY_NAME_BYTES, {
    1: disk.id,
    6: binary(disk.hierarchical ? 3 : Math.sign(disk.subdirectoryLength), 1),
    11: letters.find(([restriction]) => restrictions.has(restriction))?.[1] ?? " ",
    21: binary(Math.min(sectorBytes(task, disk), MAX_SECTOR_BYTES), 2),
    23: field(task.codec.toBytes(disk.name), DIRECTORY_NAME_BYTES),
  });
}

function sectorBytes(task: Task, disk: Disk): number {
  const directory = task.files.searchPath.directoryOf(disk);
  return onHost(directory, () => statfsSync(directory).bsize);
}

function field(text: string, bytes: number): string {
  return text.padEnd(bytes).slice(0, bytes);
}
