// The `furlong` command.
import { Command, CommanderError } from "commander";
import { FileError } from "../filesys/index.ts";
import { ConfigurationError } from "../iplinput/index.ts";
import { BasicError } from "../runtime/index.ts";
import { PrinterError, TerminalError } from "../terminal/index.ts";
import { VERSION } from "./build/identity.ts";
import { addCommands } from "./commands/commands.ts";
import { signOn } from "./commands/sign-on.ts";
import { ExitStatus } from "./exit-status.ts";
import { guardOutput } from "./layout.ts";

export function main(): void {
  const furlong = new Command("furlong")
    .description("Business BASIC with keyed files")
    .version(VERSION)
    .usage("[taskID] [IPLfile]\n       furlong <command> [options]")
    .argument("[words...]", "start a task, with this id and this IPL file if they are given")
    .action(signOn)
    .helpCommand(true)
    .addHelpText(
      "after",
      "\nExamples:\n  furlong demo\n  furlong init books\n  furlong run PROGRAM\n  furlong T1 IPLINPUT",
    )
    .on("beforeAllHelp", () => guardOutput())
    .enablePositionalOptions()
    .showHelpAfterError()
    .exitOverride();

  addCommands(furlong, process.argv[2]);
  furlong.parseAsync().catch(report);
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.success : ExitStatus.usage;
    return;
  }
  if (error instanceof ConfigurationError || error instanceof TerminalError) {
    process.stderr.write(`${error.message}\n`);
    process.exitCode = ExitStatus.usage;
    return;
  }
  if (error instanceof PrinterError || error instanceof FileError || error instanceof BasicError) {
    process.stderr.write(`furlong: ${error.message}\n`);
    process.exitCode = ExitStatus.failure;
    return;
  }
  const detail = error instanceof Error && process.env.FURLONG_DEBUG ? error.stack : String(error);
  process.stderr.write(`furlong: internal error: ${detail}\nSet FURLONG_DEBUG=1 to see where, and please report it.\n`);
  process.exitCode = ExitStatus.failure;
}
