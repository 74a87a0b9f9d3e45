import { homedir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { createTask, defaultSettings, ProgramCache, runProgram } from "../../runtime/index.ts";
import { STANDARD_STREAMS, StreamConsole } from "../../runtime/index.ts";
import { BUILD } from "../build/identity.ts";

export function runCommand(): Command {
  return new Command("run")
    .description("run one program, and exit")
    .argument("<program>", "a program's name, or the path of its file")
    .argument("[arguments...]", "what the program reads as ARG(1) onward")
    .allowUnknownOption()
    .addHelpText("after", "\nExample:\n  furlong run STATEMENT C100")
    .action(run);
}

function run(program: string, programArguments: string[]): void {
  const cacheHome = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const task = createTask({
    settings: defaultSettings(process.cwd()),
    console: (task) => new StreamConsole(task, STANDARD_STREAMS),
    arguments: ["furlong", ...programArguments],
    cache: new ProgramCache(join(cacheHome, "furlong", "programs"), BUILD),
  });
  const { status, message } = runProgram(task, program);
  if (message !== "") process.stderr.write(message);
  process.exitCode = status;
}
