import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadConfiguration } from "../../../iplinput/index.ts";
import { SitePrinters } from "../../../runtime/index.ts";
import { folderWith, run } from "../../support/basic.ts";
import { iplFile } from "../../support/ipl-file.ts";

export const siteWith = (printers: string[], prm: string[] = []) =>
  iplFile({ prm, dev: ["D0,1,,,,,,.", "T0,7,,,,,,tty", ...printers] });

/** Runs a program, written in Unicode, on a site that has these printers' DEV lines. ARG(1) is its folder. */
export function runWith(printers: string[], source: string, files = {}) {
  const folder = folderWith({ IPLINPUT: siteWith(printers), ...files });
  return run(Buffer.from(source), { folder, arguments: [folder] });
}

export const contents = (folder: string, name: string, encoding = "utf8") => readFileSync(join(folder, name), encoding);

export const printersOf = (folder: string) =>
  new SitePrinters(loadConfiguration({ directory: folder, environment: {}, systemDirectory: folder }));
export const jobsIn = (folder: string) => printersOf(folder).queue.list();
