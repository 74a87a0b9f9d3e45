import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import { FileError, onHost } from "../file-error.ts";
import { readable } from "./archive/format.ts";
import { damaged, type Finding } from "./reader/messages.ts";
import { type Site, SiteTree } from "./site-tree.ts";
import { runJob, type Supervision } from "./supervisor.ts";

/**
 * Checks every stored file of a site, or those with the given names or paths. No store is opened in this process, so a
 * name is sought in all of them.
 */
export async function verify(site: Site, names: readonly string[], supervision: Supervision): Promise<Finding[]> {
  const wanted = names.map((name) => ({
    name: basename(name),
    directory: name.includes("/") ? onHost(name, () => realpathSync.native(dirname(name))) : undefined,
  }));
  const findings: Finding[] = [];
  for (const { hostPath } of new SiteTree(site).storeFolders()) {
    const directory = readable(hostPath);
    const here = wanted.filter((each) => (each.directory ?? directory) === directory).map(({ name }) => name);
    if (names.length > 0 && here.length === 0) continue;
    findings.push(...(await verifyStore(directory, names.length > 0 ? here : undefined, supervision)));
  }
  // A store that is damaged as a whole may be hiding the file.
  const missing = wanted.find(({ name }) => !findings.some((finding) => (finding.name ?? name) === name));
  if (missing === undefined) return findings;
  throw new FileError("missingFile", `the site has no keyed, INDEXED or SERIAL file named ${missing.name}`);
}

/** Makes a file's secondary keys afresh from its records, in one commit. Gives the reason if it could not. */
export async function rebuildSorts(
  directory: string,
  name: string,
  supervision: Supervision,
): Promise<string | undefined> {
  const { failure, findings } = await runJob({ kind: "rebuild", directory, name }, supervision);
  return failure?.text ?? findings[0]?.faults[0];
}

/** After a damaged file, a new reader goes on with the others. */
async function verifyStore(
  directory: string,
  names: string[] | undefined,
  supervision: Supervision,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (;;) {
    const skipped = findings.flatMap(({ name }) => name ?? []);
    const result = await runJob({ kind: "verify", directory, names, skipped }, supervision);
    const files = result.findings.filter(({ name }) => name !== undefined && !skipped.includes(name));
    if (files.some(({ faults }) => faults.length > 0)) {
      // The last reader will report on the store itself.
      findings.push(...files);
      continue;
    }
    findings.push(...result.findings);
    const { failure } = result;
    if (failure !== undefined)
      findings.push({ ...damaged({ directory }, failure.text), isOutOfReach: !failure.isDamage });
    return findings;
  }
}
