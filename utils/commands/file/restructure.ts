import type { Command } from "commander";
import { counted } from "../../../filesys/index.ts";
import { restructure, type RestructureRequest } from "../../../runtime/index.ts";
import { dictionaryOptions, onSite, pairOption, type SiteOptions, subcommand } from "./on-site.ts";

export function restructureCommand(): Command {
  const examples = ["CUSTOMER", "CUSTOMER --rename PHONE=TELEPHONE"];
  const command = subcommand(
    "restructure",
    "convert a file to its changed format or link, by element name",
    ...examples,
  )
    .argument("<name>", "the file, or its link")
    .addOption(pairOption("--rename <old=new>", "an element that has a new name"))
    .option("--allow-loss", "drop, cut, round or blank the values that do not fit")
    .option("--from <format>", "the format that the records have now, if the file was not made through a link");
  return dictionaryOptions(command).action((name: string, options: SiteOptions & Omit<RestructureRequest, "faults">) =>
    onSite(options, (task, line) => {
      const progress = line.for(`Restructuring ${name}`);
      const result = restructure(task, name, { ...options, progress, faults: line.faultsIn(name) });
      if (result === undefined) return `${name} already suits its format.`;
      const losses = result.losses.map((loss) => `Lost ${loss}\n`).join("");
      return `${losses}Restructured ${counted(result.count, "record")} of ${name}.`;
    }),
  );
}
