import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ConfigurationError, formatFinding, loadConfiguration } from "../../iplinput/index.ts";

/** A folder with these files, removed after the test. A name that ends in a slash is a folder. */
export function makeSite(files = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "furlong-site-")));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const path = join(directory, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(path, content);
  }
  return directory;
}

/** A sound IPL file. Its PRM lines start at line 3, and its DEV lines come next. */
export function iplFile({ cnf = "", prm = [], dev = ["D0,1,,,,,,.", "T0,7,,,,,,tty"], ipl = "T0" } = {}) {
  const lines = [`CNF 1,${dev.length},1,40${cnf}`, "PTN 1,500000"];
  lines.push(...prm.map((text) => `PRM ${text}`), ...dev.map((text) => `DEV ${text}`), `IPL 1,2,${ipl}`, "END", "");
  return lines.join("\n");
}

export function load(files, options = {}) {
  const directory = makeSite(files);
  return loadConfiguration({ directory, environment: {}, systemDirectory: join(directory, "system"), ...options });
}

export function faults(files, options = {}) {
  try {
    load(files, options);
  } catch (error) {
    if (error instanceof ConfigurationError) return error.message.split("\n");
    throw error;
  }
  return [];
}

export function warnings(files, options = {}) {
  return load(files, options).warnings.map(formatFinding);
}
