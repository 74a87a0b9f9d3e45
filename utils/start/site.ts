import { writeSync } from "node:fs";
import { Option } from "commander";
import { registerCalcCore } from "../../apps/index.ts";
import { type Configuration, formatFinding, loadConfiguration } from "../../iplinput/index.ts";
import {
  Codec,
  DEFAULT_SEPARATOR,
  DIALECT_NAMES,
  type Remote,
  type XcallModule,
  XcallRegistry,
} from "../../runtime/index.ts";
import { hostFilesOf, registerRemoteUser } from "./remote.ts";
import { registerUpkeep } from "./upkeep-xcalls.ts";

/** For every command that works on a site. */
export function iplOption(): Option {
  return new Option("--ipl <file>", "the IPL file to use in place of ./IPLINPUT");
}

/** For every command that reads programs. */
export function dialectOption(): Option {
  return new Option("--dialect <name>", "the dialect of the programs, in place of the site's").choices(DIALECT_NAMES);
}

/** Reads the system files and shows their warnings. Their faults are thrown, and end the command. */
export function loadSite(file: string | undefined, directory = process.cwd()): Configuration {
  const configuration = loadConfiguration({
    directory,
    file,
    environment: process.env,
    decodeLegacy: (bytes) => new Codec(DEFAULT_SEPARATOR).toUnicode(bytes),
  });
  for (const { source, cause } of configuration.warnings) {
    // Written at once, which process.stderr does not do in a worker.
    writeSync(2, `${formatFinding({ source, cause: `warning: ${cause}` })}\n`);
  }
  return configuration;
}

/** The functions that the site's programs may XCALL. */
export async function loadXcalls(
  configuration: Configuration,
  remote?: Remote,
  hostModule?: XcallModule,
): Promise<XcallRegistry> {
  const xcalls = new XcallRegistry((register) => {
    registerCalcCore(register, configuration.siteDirectory, hostFilesOf(remote));
    registerUpkeep(register, configuration, remote);
    registerRemoteUser(register);
  });
  await xcalls.loadSiteModules(configuration, loader.importModule);
  await hostModule?.(xcalls.registerFor("the Node program"));
  return xcalls;
}
