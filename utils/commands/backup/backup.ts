import { readdirSync } from "node:fs";
import { Command } from "commander";
import { backUp } from "../../../filesys/index.ts";
import { iplOption } from "../../start/site.ts";
import { describeTotals, faultLines, siteOf, storedTotals, supervised } from "./whole-site.ts";

export function backupCommand(): Command {
  return new Command("backup")
    .description("copy the whole site to one file, even while it is in use")
    .argument("<file>", "the backup to make, or an earlier one to replace")
    .addOption(iplOption())
    .option("--exclude <path>", "leave out a file or folder; may be repeated", (path, earlier: string[] = []) => [
      ...earlier,
      path,
    ])
    .addHelpText("after", "\nExample:\n  furlong backup /mnt/backups/monday.backup")
    .action(backup);
}

function backup(file: string, { ipl, exclude }: { ipl?: string; exclude?: string[] }): Promise<void> {
  const site = siteOf(ipl, exclude);
  return supervised(async (supervision) => {
    // A scheduled job in the wrong folder must not seem to succeed.
    if (readdirSync(site.directory).length === 0) {
      return { lines: [`${site.directory} is empty, so there is nothing to back up.`], hasFailed: true };
    }
    const { findings, ordinaryFileCount } = await backUp(site, file, supervision);
    const faults = faultLines(findings);
    if (faults.length === 0) {
      const totals = { ...storedTotals(findings), ordinaryFileCount };
      if (site.iplFile === undefined && totals.storedFileCount === 0) {
        supervision.watcher.warn(`${site.directory} has no IPLINPUT and no data files; is it the site's folder?`);
      }
      return { lines: [`Backed up ${describeTotals(totals)}, to ${file}.`] };
    }
    const advice = `The site is damaged, so ${file} was not written. Run "furlong file verify" for the whole picture.`;
    return { lines: [...faults, advice], hasFailed: true };
  }, site);
}
