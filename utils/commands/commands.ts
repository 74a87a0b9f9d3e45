// Every command, by its name.
import type { Command } from "commander";
import { backupCommand } from "./backup/backup.ts";
import { restoreCommand } from "./backup/restore.ts";
import { READER, readerCommand } from "./backup/whole-site.ts";
import { compileLibraryCommand } from "./compile-library.ts";
import { configCommand } from "./config.ts";
import { diskCommand } from "./disk.ts";
import { fileCommand } from "./file.ts";
import { ghostCommand } from "./ghost.ts";
import { moveCommand } from "./move.ts";
import { queryCommand } from "./query.ts";
import { remoteTaskCommand } from "./remote-task.ts";
import { runCommand } from "./run.ts";
import { serveCommand } from "./serve.ts";
import { spoolCommand } from "./spool.ts";
import { demoCommand } from "./suite/demo.ts";
import { initCommand } from "./suite/init.ts";
import { tasksCommand } from "./tasks.ts";
import { taxCommand } from "./tax.ts";
import { checkCommand } from "./tools/check.ts";
import { formatCommand } from "./tools/format.ts";
import { lspCommand } from "./tools/lsp.ts";
import { testCommand } from "./tools/test.ts";
import { userCommand } from "./user.ts";

type Commands = Readonly<Record<string, () => Command>>;

/** In the order of the help. Each is inside a function, so that its code is loaded only if it is wanted. */
const LISTED: Commands = {
  run: () => runCommand(),
  init: () => initCommand(),
  demo: () => demoCommand(),
  serve: () => serveCommand(),
  user: () => userCommand(),
  check: () => checkCommand(),
  format: () => formatCommand(),
  test: () => testCommand(),
  lsp: () => lspCommand(),
  config: () => configCommand(),
  file: () => fileCommand(),
  query: () => queryCommand(),
  disk: () => diskCommand(),
  tasks: () => tasksCommand(),
  spool: () => spoolCommand(),
  backup: () => backupCommand(),
  restore: () => restoreCommand(),
  move: () => moveCommand(),
  tax: () => taxCommand(),
};

/** furlong starts these itself. */
const HIDDEN: Commands = {
  ghost: () => ghostCommand(),
  "remote-task": () => remoteTaskCommand(),
  [READER]: () => readerCommand(),
  "compile-library": () => compileLibraryCommand(),
};

/** Describing them all takes as long as running a short program, so one that `firstWord` names is added alone. */
export function addCommands(parent: Command, firstWord: string | undefined): void {
  if (firstWord === undefined) return;
  const all = Object.entries({ ...LISTED, ...HIDDEN });
  const named = all.filter(([name]) => name === firstWord);
  for (const [name, describe] of named.length > 0 ? named : all) {
    parent.addCommand(describe().copyInheritedSettings(parent), { hidden: name in HIDDEN });
  }
}
