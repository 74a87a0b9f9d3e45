// `furlong file copy`, `rename` and `erase`.
import type { Command } from "commander";
import { copyFile, copyOrdinaryFile, counted, FileError, pathOf, withFile } from "../../../filesys/index.ts";
import type { Task } from "../../../runtime/index.ts";
import { isStored, requireStatus } from "./describe.ts";
import { diskOption, onSite, type ProgressLine, type SiteOptions, subcommand } from "./on-site.ts";

export function copyCommand(): Command {
  return subcommand("copy", "copy a file, with its definition, to a new name", "CUSTOMER CUSTOMER_2024 --disk 1")
    .argument("<name>", "the file")
    .argument("<newName>", "a name that is not in use")
    .addOption(diskOption("the disk for the copy, if not the file's own"))
    .action((name: string, newName: string, options: SiteOptions) =>
      onSite(options, (task, progress) => copy(task, name, newName, options.disk, progress)),
    );
}

export function renameCommand(): Command {
  return subcommand("rename", "give a file a new name", "CUSTOMER CUSTOMER_OLD")
    .argument("<name>", "the file")
    .argument("<newName>", "a name that is not in use")
    .action((name: string, newName: string, options: SiteOptions) =>
      onSite(options, ({ files }) => {
        // The RENAME directive looks only in the file's own folder, and one name would then hide the other.
        if (files.status(newName) !== undefined) throw new FileError("duplicateFile", `${newName} already exists`);
        files.rename(name, newName);
        return `Renamed ${name} to ${newName}.`;
      }),
    );
}

export function eraseCommand(): Command {
  return subcommand("erase", "erase files", "WORK1 WORK2 --force")
    .argument("<names...>", "the files")
    .option("--force", "erase them even if they hold data")
    .action((names: string[], options: SiteOptions & { force?: boolean }) =>
      onSite(options, (task) => {
        const paths = new Set(names.map((name) => checkErasable(task, name, options.force === true)));
        for (const path of paths) task.files.erase(path);
        return `Erased ${names.join(", ")}.`;
      }),
    );
}

function copy(task: Task, name: string, newName: string, disk: number | undefined, progress: ProgressLine): string {
  const { files } = task;
  const status = requireStatus(task, name);
  const destination = { name: newName, disk: disk ?? status.place.disk };
  if (isStored(status)) {
    const count = copyFile(files, name, destination, progress.for(`Copying ${name}`));
    return `Copied ${counted(count, "record")} from ${name} to ${newName}.`;
  }
  copyOrdinaryFile(files, name, destination);
  return `Copied ${name} to ${newName}.`;
}

/** Every name is checked before any file goes. Gives the file's path. */
function checkErasable(task: Task, name: string, force: boolean): string {
  const status = requireStatus(task, name);
  if (status.type === "directory") throw new FileError("parameter", `${name} is a folder`);
  const count = isStored(status) ? withFile(task.files, name, true, (file) => file.recordCount()) : undefined;
  if (force || count === 0) return pathOf(status.place);
  const contents = count === undefined ? "may hold data" : `has ${counted(count, "record")}`;
  throw new FileError("access", `${name} ${contents}, so nothing was erased; add --force to erase it`);
}
