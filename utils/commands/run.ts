import { Command } from "commander";
import { runProgram } from "../../runtime/index.ts";
import { iplOption } from "../start/site.ts";
import { finish, startTask } from "../start/task.ts";

export function runCommand(): Command {
  return new Command("run")
    .description("run one program, and exit")
    .argument("<program>", "a program's name, or the path of its file")
    .argument("[arguments...]", "what the program reads as ARG(1) onward")
    .addOption(iplOption())
    .allowUnknownOption()
    .addHelpText("after", "\nExample:\n  furlong run STATEMENT C100")
    .action(run);
}

async function run(program: string, programArguments: string[], { ipl }: { ipl?: string }): Promise<void> {
  finish(runProgram(await startTask({ ipl, arguments: programArguments }), program));
}
