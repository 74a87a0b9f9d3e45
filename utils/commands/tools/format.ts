import { relative } from "node:path";
import { Command } from "commander";
import { counted } from "../../../filesys/index.ts";
import { formatProgram } from "../../../runtime/index.ts";
import { ExitStatus } from "../../exit-status.ts";
import { printable, show } from "../../layout.ts";
import { openWorkspace, orReport, takesPaths } from "./program-files.ts";

export function formatCommand(): Command {
  return takesPaths(new Command("format"), true)
    .description("lay programs out in one style")
    .option("--check", "change nothing, and fail if any program would change")
    .addHelpText("after", "\nExample:\n  furlong format --check programs")
    .action(format);
}

function format(paths: string[], { check = false }: { check?: boolean }): void {
  const { task, programs } = openWorkspace(paths);
  const changed = programs.filter((path) => orReport(task, () => formatProgram(task, path, !check)));
  for (const path of changed) show(`${printable(relative("", path))}\n`);
  const total = counted(programs.length, "program");
  show(`${changed.length} of ${total} ${check ? "would change" : "changed"}.\n`);
  if (check && changed.length > 0) process.exitCode = ExitStatus.failure;
}
