// `furlong file list` and `info`.
import { statSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { type Definition, FileError, type FileStatus, pathOf, type Sort, withFile } from "../../../filesys/index.ts";
import type { Task } from "../../../runtime/index.ts";
import { diskOption, onSite, type SiteOptions, subcommand } from "./on-site.ts";

interface Options extends SiteOptions {
  readonly all?: boolean;
  readonly json?: boolean;
}

/** What --json prints. A file that another task has locked shows only its name, place and type. */
interface Description extends Partial<Omit<Definition, "type" | "separator">> {
  readonly name: string;
  readonly disk: number;
  readonly folder: string;
  readonly type: string;
  readonly records?: number | undefined;
  readonly sizeBytes?: number;
  readonly locked?: true;
}

export function listCommand(): Command {
  return subcommand("list", "list the data files on the site's disks", "", '"AR*" --disk 1')
    .argument("[pattern]", "only names like this, where * is any characters and ? is one")
    .addOption(diskOption("only this disk"))
    .option("--all", "programs, text files and folders too")
    .option("--json", "print JSON")
    .action((pattern: string | undefined, options: Options) =>
      onSite(options, (task) => {
        const found = list(task, pattern ?? "*", options);
        return options.json ? JSON.stringify(found, undefined, 2) : table(found);
      }),
    );
}

export function infoCommand(): Command {
  return subcommand("info", "show a file's definition and how many records it has", "CUSTOMER")
    .argument("<name>", "the file")
    .option("--json", "print JSON")
    .action((name: string, options: Options) =>
      onSite(options, (task) => {
        const description = describe(task, requireStatus(task, name));
        return options.json ? JSON.stringify(description, undefined, 2) : details(description);
      }),
    );
}

export function requireStatus({ files }: Task, name: string): FileStatus {
  const status = files.status(name);
  if (status === undefined) throw new FileError("missingFile", `there is no file named ${name}`);
  return status;
}

export const isStored = ({ type }: FileStatus): boolean => type !== "system" && type !== "directory";

function list(task: Task, pattern: string, { disk, all }: Options): Description[] {
  const { files } = task;
  const { searchPath } = files;
  const wild = (character: string): string => (character === "*" ? ".*" : character === "?" ? "." : `\\${character}`);
  const wanted = new RegExp(`^${pattern.replace(/\*+/g, "*").replace(/[$()*+.?[\\\]^{|}]/g, wild)}$`, "is");
  const disks = disk === undefined ? searchPath.disks : [searchPath.disk(disk)];
  return [...new Set(disks.map((each) => searchPath.directoryOf(each)))].flatMap((folder) =>
    files.namesIn(folder).flatMap((name) => {
      const status = wanted.test(name) ? files.status(join(folder, name)) : undefined;
      return status !== undefined && (all || isStored(status)) ? [describe(task, status)] : [];
    }),
  );
}

function describe({ files, codec }: Task, status: FileStatus): Description {
  const { place, type, hostPath } = status;
  const found = { name: place.name, disk: place.disk, folder: place.directory, type };
  if (type === "directory") return { ...found, type: "folder" };
  if (!isStored(status)) return { ...found, type: "text", sizeBytes: statSync(hostPath).size };
  try {
    return withFile(files, pathOf(place), false, (file) => {
      const { capacity, recordSize, keySize, sorts, layout } = file.definition!;
      const named = sorts.map((sort) => ({ ...sort, name: codec.toUnicode(sort.name) }));
      return { ...found, records: file.recordCount(), capacity, recordSize, keySize, sorts: named, layout };
    });
  } catch (error) {
    if (error instanceof FileError && error.kind === "busy") return { ...found, locked: true };
    throw error;
  }
}

function table(descriptions: readonly Description[]): string {
  if (descriptions.length === 0) return "No files were found.";
  const rows = [
    ["Name", "Type", "Disk", "Records", "Capacity", "Record size", "Key size"],
    ...descriptions.map(({ name, type, disk, records, locked, capacity, recordSize, keySize }) =>
      [
        name,
        type.toUpperCase(),
        disk,
        locked ? "locked" : (records ?? ""),
        capacity || "",
        recordSize || "",
        keySize || "",
      ].map(String),
    ),
  ];
  const widths = rows[0]!.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0));
  const pad = (cell: string, column: number): string => cell[column < 2 ? "padEnd" : "padStart"](widths[column]!);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

function details(description: Description): string {
  const { name, type, disk, folder, records, capacity, recordSize, keySize, sorts = [], layout } = description;
  const rows: (readonly [string, string | number | undefined])[] = [
    ["Name", name],
    ["Type", type.toUpperCase()],
    ["Disk", `${disk} (${folder})`],
    ["State", description.locked && "locked by a task, so its definition cannot be read"],
    ["Bytes", description.sizeBytes],
    ["Records", records],
    ["Capacity", capacity === 0 ? "no limit" : capacity],
    ["Record size", recordSize || undefined],
    ["Key size", keySize || undefined],
    ...sorts.map((sort) => ["Sort", sortText(sort)] as const),
    ...(layout?.split("\n") ?? []).map((line) => ["Element", line] as const),
  ];
  return rows.flatMap(([label, value]) => (value === undefined ? [] : [`${label.padEnd(13)}${value}`])).join("\n");
}

/** As MSORT and ADDSORT take it. */
function sortText({ name, unique, segments }: Sort): string {
  const parts = segments.map(
    (part) => `[${part.field}:${part.offset + 1}:${part.length}${part.descending ? ':"D"' : ""}]`,
  );
  return `"${name}":${parts.join("+")}${unique ? ':"U"' : ""}`;
}
