import { Command } from "commander";
import { salvageCommand } from "./backup/salvage.ts";
import { verifyCommand } from "./backup/verify.ts";
import { infoCommand, listCommand } from "./file/describe.ts";
import { copyCommand, eraseCommand, renameCommand } from "./file/manage.ts";
import { restructureCommand } from "./file/restructure.ts";
import { exportCommand, importCommand } from "./file/transfer.ts";

const SUBCOMMANDS = [
  listCommand,
  infoCommand,
  copyCommand,
  renameCommand,
  eraseCommand,
  importCommand,
  exportCommand,
  restructureCommand,
  verifyCommand,
  salvageCommand,
];

export function fileCommand(): Command {
  const file = new Command("file")
    .description("list, copy, import and export data files")
    .addHelpText("after", "\nExamples:\n  furlong file list\n  furlong file export CUSTOMER customers.csv")
    .showHelpAfterError()
    .exitOverride();
  for (const subcommand of SUBCOMMANDS) file.addCommand(subcommand().copyInheritedSettings(file));
  return file;
}
