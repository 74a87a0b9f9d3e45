// `furlong query`: Pick-style sentences from the shell.
import { existsSync } from "node:fs";
import { Command, InvalidArgumentError, Option } from "commander";
import { FileError, ReaderGone, type WriteText, writingTo } from "../../filesys/index.ts";
import { activeListLines, BasicError, FaultyText, plainLine, runSentence, type Task } from "../../runtime/index.ts";
import { ExitStatus } from "../exit-status.ts";
import { printable } from "../layout.ts";
import { iplOption } from "../start/site.ts";
import { finish, startTaskOn } from "../start/task.ts";

interface QueryOptions {
  readonly ipl?: string;
  readonly csv?: true;
  readonly json?: true;
  readonly explain?: true;
  readonly unmasked?: true;
  readonly value?: readonly string[];
  readonly memory?: number;
}

const EXAMPLES = `
Examples:
  furlong query 'SORT AP_VENDOR BY NAME NAME CITY'
  furlong query 'SUM CO_ITEM BALANCE WITH PARTY = ?' --value ACME --json
  furlong query 'SELECT AR_CUSTOMER WITH STATE "NY"' 'SAVE-LIST NEW-YORK'`;

export function queryCommand(): Command {
  return new Command("query")
    .description("ask a question of a file, in one sentence")
    .argument("<sentence...>", "such as 'LIST CUSTOMER NAME'; several run in turn, and share their select lists")
    .addOption(new Option("--csv", "as CSV").conflicts("json"))
    .option("--json", "as JSON")
    .option("--explain", "show which key would be used, and read nothing")
    .option("--value <text>", "for a ? in the first sentence; may be repeated", (text, earlier: string[] = []) => [
      ...earlier,
      text,
    ])
    .option("--unmasked", "show masked elements in full")
    .option("--memory <megabytes>", "sort on disk beyond this (default: 32)", megabytes)
    .addOption(iplOption())
    .addHelpText("after", EXAMPLES)
    .action(query);
}

function megabytes(text: string): number {
  if (!/^\d{1,4}$/.test(text) || Number(text) === 0) throw new InvalidArgumentError("It must be from 1 to 9999.");
  return Number(text) * 2 ** 20;
}

async function query(words: string[], options: QueryOptions): Promise<void> {
  // A sentence that was not put in quotes arrives word by word.
  const sentences = /\s/.test(words[0]!) ? words : [words.join(" ")];
  const task = await startTaskOn("streams", { ipl: options.ipl, arguments: [] });
  if (task.settings.configuration.file === undefined && existsSync("../IPLINPUT")) {
    process.stderr.write("furlong: warning: only this folder is read; for the site above it, add --ipl ../IPLINPUT\n");
  }
  const complaints: string[] = [];
  try {
    writingTo("-", (write) => complaints.push(...runAll(task, sentences, options, write)));
  } catch (error) {
    if (!(error instanceof ReaderGone)) complaints.push(...complaintOf(task, error));
  } finally {
    task.close();
  }
  const message = complaints.map((line) => `${printable(line)}\n`).join("");
  finish({ status: message === "" ? ExitStatus.success : ExitStatus.failure, message });
}

function complaintOf({ codec }: Task, error: unknown): string[] {
  if (error instanceof FileError) return [`furlong: ${error.message}`];
  if (!(error instanceof BasicError)) throw error;
  const place =
    error instanceof FaultyText ? [`  ${error.text.replace(/[\t\n\r]/g, " ")}`, `  ${" ".repeat(error.offset)}^`] : [];
  return [`furlong: ${error.message}`, ...place].map((line) => codec.toUnicode(line));
}

/** Gives the warnings. */
function runAll(task: Task, sentences: readonly string[], options: QueryOptions, write: WriteText): string[] {
  const { codec } = task;
  const form = (["explain", "csv", "json"] as const).find((each) => options[each]);
  function print(lines: Iterable<string>): void {
    for (const line of lines) write(`${codec.toUnicode(plainLine(line))}\n`);
  }
  return sentences.flatMap((sentence, index) => {
    const values = index === 0 ? options.value?.map((value) => codec.toBytes(value)) : [];
    const request = {
      sentence: codec.toBytes(sentence),
      values,
      form,
      isUnmasked: options.unmasked,
      memoryBytes: options.memory,
    };
    const { notice, warnings } = runSentence(task, request, print);
    // A list would die with this process, so the last one is shown.
    const isLast = index === sentences.length - 1;
    const left = isLast ? activeListLines(task, request) : undefined;
    if (left !== undefined) print(left);
    else if (notice !== undefined && form === undefined) print([notice]);
    return warnings.map((warning) => codec.toUnicode(warning));
  });
}
