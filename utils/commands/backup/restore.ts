import { readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { checkBackup, restore, type SiteItem, type Watcher } from "../../../filesys/index.ts";
import { redirectDisks } from "../../../iplinput/index.ts";
import { Roster } from "../../../runtime/index.ts";
import { describeTotals, type Outcome, supervised } from "./whole-site.ts";

interface Options {
  readonly check?: boolean;
  readonly replace?: boolean;
}

export function restoreCommand(): Command {
  return new Command("restore")
    .description("make a site from a backup, having checked all of it")
    .argument("<file>", "the backup")
    .argument("[folder]", "a new or empty folder for the site")
    .option("--check", "only check the backup")
    .option("--replace", "if the folder is not empty, move what it holds aside")
    .addHelpText("after", "\nExamples:\n  furlong restore monday.backup books\n  furlong restore --check monday.backup")
    .action((file: string, folder: string | undefined, options: Options, command: Command) => {
      if ((folder === undefined) !== (options.check === true)) command.error("error: give either a folder or --check");
      return supervised(({ watcher }) =>
        folder === undefined ? check(file, watcher) : restoreInto(folder, file, options, watcher),
      );
    });
}

const origin = ({ directory, madeAt }: SiteItem): string => `${directory} as it stood at ${madeAt}`;

function check(file: string, watcher: Watcher): Outcome {
  const { site, totals } = checkBackup(file, watcher);
  return { lines: [`${file} is sound. It holds ${origin(site)}: ${describeTotals(totals)}.`] };
}

function restoreInto(directory: string, file: string, options: Options, watcher: Watcher): Outcome {
  const notes: string[] = [];
  const { site, totals, aside } = restore({
    file,
    directory,
    watcher,
    mayReplace: options.replace === true,
    hasTasks: () => new Roster(directory).takenIds().length > 0,
    adjust: (draft, unpacked) => notes.push(...keepDisksInside(draft, directory, unpacked)),
  });
  if (aside !== undefined) notes.push(`What ${directory} held before is in ${aside}. Erase that when you are sure.`);
  return { lines: [`Restored ${origin(site)}, to ${directory}: ${describeTotals(totals)}.`, ...notes] };
}

/** A copy whose IPL file still named the live site's folders would read and write the live data. */
function keepDisksInside(draft: string, directory: string, { iplFile = "", disks }: SiteItem): string[] {
  const strays = disks.filter(({ name, folder }) => resolve(directory, name) !== resolve(directory, folder));
  const path = join(draft, iplFile);
  if (strays.length === 0 || !statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
  const text = redirectDisks(readFileSync(path), new Map(strays.map(({ line, folder }) => [line, folder])));
  const mode = statSync(path).mode & 0o777;
  renameSync(path, `${path}.original`);
  writeFileSync(path, text, { flag: "wx", mode, flush: true });
  return [
    ...strays.map(({ id, name, folder }) => `Disk ${id} was ${name}, and is now ${join(directory, folder)}.`),
    `${iplFile} has been changed to match, and was kept as ${iplFile}.original. Change any other IPL file yourself.`,
  ];
}
