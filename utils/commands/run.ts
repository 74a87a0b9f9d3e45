import { Command } from "commander";
import { runProgram } from "../../runtime/index.ts";
import { dialectOption, iplOption } from "../start/site.ts";
import { finish, type SiteOptions, startTask } from "../start/task.ts";

export function runCommand(): Command {
  return new Command("run")
    .description("run one program, and exit")
    .argument("<program>", "a program's name, or the path of its file")
    .argument("[arguments...]", "what the program reads as ARG(1) onward")
    .addOption(iplOption())
    .addOption(dialectOption())
    .allowUnknownOption()
    .addHelpText("after", "\nExample:\n  furlong run STATEMENT C100")
    .action(run);
}

async function run(program: string, programArguments: string[], site: SiteOptions): Promise<void> {
  const task = await startTask({ ...site, arguments: programArguments });
  finish(runProgram(task, program));
}
