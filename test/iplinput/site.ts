import { realpathSync } from "node:fs";
import { join } from "node:path";
import { ConfigurationError, formatFinding, loadConfiguration } from "../../iplinput/index.ts";
import { folderWith } from "../support/basic.ts";

export function load(files, options = {}) {
  const directory = realpathSync(folderWith(files));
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
