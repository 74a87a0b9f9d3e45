import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { FileError, onHost } from "../file-error.ts";
import { draftOf } from "../store/shared-files.ts";
import { syncFolder } from "../store/store-folder.ts";
import { startsLikeBackup } from "./archive/archive-reader.ts";
import type { Site } from "./site-tree.ts";
import { type JobResult, runJob, type Supervision } from "./supervisor.ts";

/** The file appears, whole and synced, only if no finding has a fault. Until then an earlier backup stays as it is. */
export async function backUp(site: Site, file: string, supervision: Supervision): Promise<JobResult> {
  const path = onHost(file, () => replaceable(file));
  const draft = draftOf(path);
  try {
    const result = await runJob({ kind: "backup", site, draft, file }, supervision);
    if (result.failure !== undefined) throw new FileError("host", result.failure.text);
    if (result.findings.some(({ faults }) => faults.length > 0)) return result;
    onHost(file, () => {
      renameSync(draft, path);
      syncFolder(dirname(path));
    });
    return result;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A slip of the hand must not put a backup in the place of a program or IPLINPUT. Gives the real path. */
function replaceable(file: string): string {
  const status = statSync(file, { throwIfNoEntry: false });
  if (status === undefined) return resolve(file);
  if (status.isFile() && (status.size === 0 || isBackup(file))) return realpathSync(file);
  throw new FileError("duplicateFile", `${file} exists and is not a backup; choose another name`);
}

function isBackup(file: string): boolean {
  const descriptor = openSync(file, "r");
  try {
    return startsLikeBackup(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
