// `furlong file import` and `export`.
import { extname } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  counted,
  DATE_ORDERS,
  DECIMAL_MARKS,
  type Encoding,
  ENCODINGS,
  type ImportOptions,
  isDump,
  type TableForm,
  TextSource,
  writingTo,
} from "../../../filesys/index.ts";
import {
  type DictionaryOptions,
  exportDump,
  exportRecords,
  importDump,
  importRecords,
  type Task,
} from "../../../runtime/index.ts";
import {
  dictionaryOptions,
  diskOption,
  onSite,
  pairOption,
  type ProgressLine,
  type SiteOptions,
  subcommand,
} from "./on-site.ts";

type Form = TableForm | "dump";

interface Options extends SiteOptions, DictionaryOptions, ImportOptions {
  readonly as?: Form;
  readonly encoding?: Encoding;
  readonly replace?: boolean;
}

const FORMS_BY_ENDING: Readonly<Record<string, Form>> = {
  ".csv": "csv",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".dump": "dump",
};

/** Without it, Excel takes UTF-8 for Windows-1252. */
const BYTE_ORDER_MARK = "\ufeff";

const formOption = (otherwise: string): Option =>
  new Option("--as <form>", `the form of the text, if not ${otherwise}`).choices(["csv", "jsonl", "dump"]);
const fieldsOption = (): Option =>
  new Option("--fields", "use the key and numbered fields, even if the file has a format").conflicts("format");

export function exportCommand(): Command {
  const examples = ["CUSTOMER customers.csv", "CUSTOMER --as jsonl | jq .NAME", "CUSTOMER CUSTOMER.dump"];
  const command = subcommand("export", "write a file's records as CSV, JSON Lines or an exact dump", ...examples)
    .argument("<name>", "the file, or its link")
    .argument("[path]", "where to write them; - is standard output", "-")
    .addOption(formOption("as the path ends: .csv, .jsonl or .dump"));
  return dictionaryOptions(command)
    .addOption(fieldsOption())
    .action((name: string, path: string, options: Options) => {
      const form = options.as ?? (path === "-" ? "csv" : FORMS_BY_ENDING[extname(path).toLowerCase()]);
      if (form === undefined) command.error(`error: ${path} does not end in .csv, .jsonl or .dump; choose with --as`);
      else onSite(options, (task, progress) => exportFile(task, name, path, form, options, progress));
    });
}

export function importCommand(): Command {
  const examples = ["CUSTOMER customers.csv", "ITEM prices.csv --update --decimal comma", "CUSTOMER CUSTOMER.dump"];
  const command = subcommand("import", "read CSV, JSON Lines or an exact dump into a file, all or nothing", ...examples)
    .argument("<name>", "the file, or its link")
    .argument("<path>", "what to read; - is standard input")
    .addOption(new Option("--update", "let rows change the records that have their keys").conflicts("replace"))
    .option("--replace", "put the rows in the place of all the file's records")
    .addOption(diskOption("the disk for a file that has to be made"))
    .addOption(formOption("as it seems"));
  return dictionaryOptions(command)
    .addOption(fieldsOption())
    .addOption(pairOption("--map <heading=name>", "the column that a heading stands for"))
    .option("--numbers <fields>", "with no format: the fields that are numbers, as FIELD3,FIELD4", (text) =>
      text.split(","),
    )
    .option("--key <field>", "with no format: the field that is also the key")
    .addOption(pairOption("--zeros <column=width>", "fill a code's digits with zeros, which a spreadsheet drops"))
    .option("--ignore-unknown", "leave out the columns that the file does not have")
    .option("--no-header", "the cells are in the file's own order, with no header")
    .option("--header-row <number>", "the rows above this one are a title", rowIn)
    .option("--short-rows", "a row that stops early ends in empty cells")
    .addOption(
      new Option("--totals <action>", "what to do with a row that looks like totals").choices(["skip", "keep"]),
    )
    .option("--delimiter <character>", 'what divides the cells, such as ";" or tab', delimiterIn)
    .addOption(new Option("--encoding <name>", "the character set").choices(ENCODINGS))
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices(DECIMAL_MARKS))
    .addOption(new Option("--dates <order>", "the order of day, month and year").choices(DATE_ORDERS))
    .option("--first-year <year>", "the earliest year that two digits may stand for", yearIn)
    .action((name: string, path: string, options: Options) =>
      onSite(options, (task, progress) => {
        const source = new TextSource(path, task.codec, options.encoding);
        try {
          return importFile(task, name, source, options, progress);
        } finally {
          source.close();
        }
      }),
    );
}

function exportFile(
  task: Task,
  name: string,
  path: string,
  form: Form,
  options: Options,
  line: ProgressLine,
): string | undefined {
  // Records that scroll by are progress enough.
  const progress = path === "-" && process.stdout.isTTY ? undefined : line.for(`Exporting ${name}`);
  const summary = writingTo(path, (write) => {
    if (form === "dump") return dumpSummary(exportDump(task, name, write, progress));
    if (form === "csv" && path !== "-") write(BYTE_ORDER_MARK);
    return counted(
      exportRecords(task, name, { ...options, form, progress, faults: line.faultsIn(name) }, write),
      "record",
    );
  });
  return path === "-" ? undefined : `Exported ${summary} from ${name} to ${path}.`;
}

function importFile(task: Task, name: string, source: TextSource, options: Options, line: ProgressLine): string {
  const form = options.as ?? formOf(source);
  const request = { ...options, progress: line.for(`Importing ${source.name}`), faults: line.faultsIn(source.name) };
  if (form === "dump") {
    if (options.update) throw source.error("a dump makes a whole file, so it cannot be used with --update");
    return `Imported ${dumpSummary(importDump(task, name, source, request))} into ${name}.`;
  }
  const { added, updated } = importRecords(task, name, source, { ...request, form });
  const parts = options.update ? `: ${added} added, ${updated} updated` : "";
  return `Imported ${counted(added + updated, "record")} into ${name}${parts}.`;
}

function dumpSummary({ count, checksum }: { count: number; checksum: string }): string {
  return `${counted(count, "record")} (checksum ${checksum})`;
}

/** The text says more than the name does: spreadsheets save tables as .txt, and pipes have no name. */
function formOf(source: TextSource): Form {
  if (isDump(source)) return "dump";
  const [start = ""] = source.pieces();
  return /^\s*(?:\[\s*)?\{\s*["}]/.test(start)
    ? "jsonl"
    : (FORMS_BY_ENDING[extname(source.name).toLowerCase()] ?? "csv");
}

function delimiterIn(text: string): string {
  const delimiter = /^(?:tab|\\t)$/i.test(text) ? "\t" : text;
  if (/^[^"\r\n]$/.test(delimiter)) return delimiter;
  throw new InvalidArgumentError("A delimiter is one character other than a quote, or the word tab.");
}

function rowIn(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Rows are numbered from 1.");
}

function yearIn(text: string): number {
  if (/^[12]\d{3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("A year has four digits, such as 1930.");
}
