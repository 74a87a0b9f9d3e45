import { existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FileError, onHost } from "../file-error.ts";
import type { Finding, SalvageJob } from "./reader/messages.ts";
import { runJob, type Supervision } from "./supervisor.ts";

/** Writes a stored file's sound records to a new dump. The faults of the result are the records that were lost. */
export async function salvage(request: Omit<SalvageJob, "kind">, supervision: Supervision): Promise<Finding> {
  const { path } = request;
  if (existsSync(path)) throw new FileError("duplicateFile", `${path} already exists; choose another name`);
  // The reader may crash, and then cannot tidy up.
  const drafts = onHost(path, () => mkdtempSync(`${path}.part-`));
  try {
    const draft = join(drafts, "dump");
    const { findings, failure, crashedOn } = await runJob({ ...request, kind: "salvage", path: draft }, supervision);
    if (failure !== undefined) throw new FileError("host", failure.text);
    const finding = findings.at(-1)!;
    if (crashedOn !== undefined)
      throw new FileError("corrupt", `${request.name} cannot be salvaged: ${finding.faults[0]}`);
    onHost(path, () => renameSync(draft, path));
    return finding;
  } finally {
    rmSync(drafts, { recursive: true, force: true });
  }
}
