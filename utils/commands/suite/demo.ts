import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { Command, Option } from "commander";
import { onHost } from "../../../filesys/index.ts";
import { runProgram } from "../../../runtime/index.ts";
import { finish, startTask } from "../../start/task.ts";
import { portNumber, serve } from "../serve.ts";
import { makeSite } from "./new-site.ts";

export function demoCommand(): Command {
  return new Command("demo")
    .description("sign on to a company with sample books, which is made on first use")
    .option("--fresh", "throw away the changes that you have made to it")
    .option("--web", "open it in a browser")
    .addOption(
      new Option("--http <port>", "the port for --web, in place of any free one")
        .argParser(portNumber)
        .implies({ web: true }),
    )
    .addHelpText("after", "\nExamples:\n  furlong demo\n  furlong demo --web")
    .action(demo);
}

async function demo({ fresh, web, http = 0 }: { fresh?: true; web?: true; http?: number }): Promise<void> {
  const site = join(process.env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "furlong", "demo");
  // On a terminal the command starts again in a worker, by when this has been done.
  if (isMainThread && (fresh || !existsSync(site))) makeDemo(site, fresh === true);
  const ipl = join(site, "IPLINPUT");
  if (web) return serve({ ipl, http, demoProgram: "DEMO_START" });
  const task = await startTask({ ipl, arguments: [] });
  finish(runProgram(task, "DEMO_START"));
}

/** Made aside and then renamed, so that one which is interrupted is never taken for whole. */
function makeDemo(site: string, isReplacing: boolean): void {
  if (process.stderr.isTTY) process.stderr.write(`Making the demo company in ${site}...\n`);
  const draft = onHost(site, () => {
    mkdirSync(dirname(site), { recursive: true });
    return mkdtempSync(`${site}-`);
  });
  try {
    makeSite(draft, true);
    // Another command may have made it meanwhile, and be using it.
    if (!isReplacing && existsSync(site)) return;
    onHost(site, () => {
      rmSync(site, { recursive: true, force: true });
      renameSync(draft, site);
    });
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
