// The `furlong` command.
import { Command, CommanderError } from "commander";
import { VERSION } from "./build/identity.ts";
import { runCommand } from "./commands/run.ts";
import { ExitStatus } from "./exit-status.ts";

const furlong = new Command("furlong")
  .description("Business BASIC with keyed files")
  .version(VERSION)
  .enablePositionalOptions()
  .showHelpAfterError()
  .exitOverride();

for (const command of [runCommand()]) furlong.addCommand(command.copyInheritedSettings(furlong));

furlong.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.success : ExitStatus.usage;
    return;
  }
  const detail = error instanceof Error && process.env.FURLONG_DEBUG ? error.stack : String(error);
  process.stderr.write(`furlong: internal error: ${detail}\nSet FURLONG_DEBUG=1 to see where, and please report it.\n`);
  process.exitCode = ExitStatus.failure;
});
