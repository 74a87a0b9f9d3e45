// Each test runs as a process of its own, in a folder that is made for it and removed after it.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { basename, delimiter, extname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError } from "commander";
import { counted } from "../../../filesys/index.ts";
import type { Configuration } from "../../../iplinput/index.ts";
import { ExitStatus } from "../../exit-status.ts";
import { printable, show } from "../../layout.ts";
import { libraryFolders } from "../../start/library.ts";
import { iplOption } from "../../start/site.ts";
import { openWorkspace, orReport, takesPaths, type Workspace } from "./program-files.ts";

const TEST_FILE = /_TEST(\.bas)?$/i;
const TEST_PREFIX = "TEST_";
const SET_UP = "SET_UP";
/** Not 0, so that a test which ends its task before its last assertion does not pass. */
const PASSED = 86;
const MOST_OUTPUT_BYTES = 2 ** 26;
const OUTPUT_LINES_SHOWN = 20;

interface TestOptions {
  readonly ipl?: string;
  readonly only?: string;
  readonly timeout: number;
}

interface Test {
  readonly path: string;
  readonly label: string;
  readonly hasSetUp: boolean;
}

interface Run {
  readonly status: number | string | null | undefined;
  readonly isLate: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export function testCommand(): Command {
  return takesPaths(new Command("test"), false)
    .description("run the TEST_ procedures of the programs whose names end in _TEST")
    .option("--only <text>", "run only the tests whose labels contain this")
    .option("--timeout <seconds>", "how long each test may take", seconds, 60)
    .addOption(iplOption())
    .addHelpText("after", "\nExample:\n  furlong test programs tests --only DISCOUNT")
    .action(runTests);
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) < 1e6) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds.");
}

async function runTests(paths: string[], { ipl, only = "", timeout }: TestOptions): Promise<void> {
  const workspace = openWorkspace(paths.length > 0 ? paths : [process.cwd()], ipl);
  const tests = testsIn(workspace).filter(({ label }) => label.includes(only.toUpperCase()));
  let failedCount = 0;
  const failures = inTurns(tests, (test) => failureOf(test, workspace, timeout));
  for (const [index, test] of tests.entries()) {
    const failure = await failures[index];
    const title = printable(`${relative("", test.path)}::${test.label}`);
    show(failure === undefined ? `ok    ${title}\n` : `FAIL  ${title}\n${failure}\n`);
    if (failure !== undefined) failedCount++;
  }
  const none = `There are no tests: a test is a label that starts with ${TEST_PREFIX}, in a program named NAME_TEST.bas.`;
  show(tests.length === 0 ? `${none}\n` : `${counted(tests.length, "test")}, ${failedCount} failed.\n`);
  if (failedCount > 0 || tests.length === 0) process.exitCode = ExitStatus.failure;
}

/** Works on as many items at once as there are processors. The results are in the order of the items. */
function inTurns<Item, Result>(items: readonly Item[], work: (item: Item) => Promise<Result>): Promise<Result>[] {
  const waiting: (() => void)[] = [];
  return items.map(async (item, index) => {
    if (index >= availableParallelism()) await new Promise<void>((start) => waiting.push(start));
    return work(item).finally(() => waiting.shift()?.());
  });
}

function testsIn({ task, programs }: Workspace): Test[] {
  return programs
    .filter((path) => TEST_FILE.test(basename(path)))
    .flatMap((path) => {
      const labels =
        orReport(task, () => task.programs.at(path).compiled.lines.flatMap(({ label }) => label ?? [])) ?? [];
      const hasSetUp = labels.includes(SET_UP);
      return labels.filter((label) => label.startsWith(TEST_PREFIX)).map((label) => ({ path, label, hasSetUp }));
    });
}

async function failureOf(test: Test, { task, folders }: Workspace, timeout: number): Promise<string | undefined> {
  const site = mkdtempSync(join(tmpdir(), "furlong-test-"));
  try {
    lendModules(task.settings.configuration, site);
    const { status, isLate, stdout, stderr } = await runIn(site, test, folders, timeout);
    if (status === PASSED) return undefined;
    const cause = isLate ? `it did not end within ${counted(timeout, "second")}` : stderr;
    const printed = stdout ? stdout.trimEnd().split("\n").slice(-OUTPUT_LINES_SHOWN) : [];
    const explanation = withoutRunner(cause) || "it ended the task, and should end with EXIT";
    return [...printed.map((line) => `| ${line}`), ...explanation.split("\n")]
      .map((line) => `      ${line}`)
      .join("\n");
  } finally {
    rmSync(site, { recursive: true, force: true });
  }
}

/** Gives a test's site the XCALL modules of the real one, and nothing else of it. */
function lendModules({ parameters, siteDirectory }: Configuration, site: string): void {
  const paths = new Set(parameters.all("XCALL").map(({ value }) => resolve(siteDirectory, value)));
  if (paths.size === 0) return;
  const lines = [...paths].map((path, index) => {
    symlinkSync(path, join(site, `module${index}${extname(path)}`));
    return `PRM XCALL=module${index}${extname(path)}`;
  });
  const devices = ["DEV D0,1,,,,,,.", "DEV T0,5,,,,,,tty"];
  writeFileSync(
    join(site, "IPLINPUT"),
    ["CNF 1,2,1,60", "PTN 1,1000000", ...lines, ...devices, "IPL 1,2,T0", "END", ""].join("\n"),
  );
}

function runIn(site: string, test: Test, folders: readonly string[], timeout: number): Promise<Run> {
  const procedures = (test.hasSetUp ? [SET_UP, test.label] : [test.label]).map((each) => `${test.path}::${each}`);
  const words = [fileURLToPath(import.meta.url), "run", "TEST_RUNNER", String(PASSED), ...procedures];
  const env = { ...process.env, FURLONG_LIBRARY: [...folders, process.cwd(), ...libraryFolders()].join(delimiter) };
  const limits = { timeout: Math.ceil(timeout * 1000), killSignal: "SIGKILL", maxBuffer: MOST_OUTPUT_BYTES } as const;
  return new Promise((settle) => {
    execFile(process.execPath, words, { cwd: site, env, ...limits }, (error, stdout, stderr) => {
      const hostFault = typeof error?.code === "string" ? error.message : undefined;
      settle({ status: error?.code, isLate: error?.killed === true, stdout, stderr: hostFault ?? stderr });
    }).stdin?.end();
  });
}

/** Paths come back in full, since the test ran elsewhere. */
function withoutRunner(message: string): string {
  return message
    .replace(/^.*TEST_RUNNER\.bas:\d+: called from here\n.*\n/m, "")
    .replaceAll(`${process.cwd()}/`, "")
    .trimEnd();
}
