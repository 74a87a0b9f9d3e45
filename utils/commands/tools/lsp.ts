import { Command, Option } from "commander";
import { serve } from "../../lsp/index.ts";
import { dialectOption, iplOption } from "../../start/site.ts";

export function lspCommand(): Command {
  return (
    new Command("lsp")
      .description("serve an editor, by the Language Server Protocol on standard input and output")
      .addOption(iplOption())
      .addOption(dialectOption())
      // Editors add these of their own accord. The protocol's library reads the second for itself.
      .addOption(new Option("--stdio").hideHelp())
      .addOption(new Option("--clientProcessId <id>").hideHelp())
      .addHelpText(
        "after",
        "\nAn editor starts this command for itself; docs/editors.md shows how.\n\nExample:\n  furlong lsp --dialect bbx",
      )
      .action(serve)
  );
}
