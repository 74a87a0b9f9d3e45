// What makes a task a remote user's. The server names the user in the environment, so the task's ghosts are confined too.
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { ANY_FILES, type HostFiles, Refusal } from "../../apps/index.ts";
import { Fence, FileError } from "../../filesys/index.ts";
import { borrowedFiles, type Configuration } from "../../iplinput/index.ts";
import { isGranted, type Register, type Remote } from "../../runtime/index.ts";
import { type Identity, IDENTITY_VARIABLE, SERVER_FOLDER } from "../server/contract.ts";
import { cacheFolder } from "./cache-folder.ts";

/** These name the host's commands and hold its passwords, or decide which task is which. */
const SYSTEM_FILES = ["IPLINPUT", "IPLPRM", "SERVER.MAP", "TERMINAL", "TERM.MAP", "TSI.INI", SERVER_FOLDER];

function remoteIdentity(): Identity | undefined {
  const text = process.env[IDENTITY_VARIABLE];
  return text === undefined ? undefined : JSON.parse(text);
}

export function remoteOf(configuration: Configuration, offer: Remote["offer"]): Remote | undefined {
  const identity = remoteIdentity();
  if (identity === undefined) return undefined;
  const { user, grants, secretFiles } = identity;
  const { siteDirectory, file, devices, parameters } = configuration;
  const disks = devices.flatMap((device) => (device.kind === "disk" ? device.directory : []));
  const hostPrograms = [...parameters.all("XCALL"), ...parameters.all("SYSTEM")].map(({ value }) => value);
  const barred = [
    ...[...SYSTEM_FILES, ...hostPrograms].map((name) => resolve(siteDirectory, name)),
    ...(file === undefined ? [] : [join(siteDirectory, basename(file))]),
    ...borrowedFiles(configuration),
    ...secretFiles,
    cacheFolder(),
    dirname(fileURLToPath(import.meta.url)),
    // Where a process's environment and memory are files.
    "/proc",
  ];
  const folders = [siteDirectory, ...disks, ...(grants.includes("files") ? [sep] : [])];
  return { user, grants, fence: new Fence(folders, barred), offer };
}

export function hostFilesOf(remote: Remote | undefined): HostFiles {
  if (remote === undefined) return ANY_FILES;
  return {
    require(path) {
      try {
        remote.fence.require(path);
      } catch (error) {
        throw error instanceof FileError ? new Refusal(`${error.message}.`) : error;
      }
    },
    offer: (path) => remote.offer(resolve(path)),
  };
}

/** A backup holds the site's secrets, so a remote user's must have the ending that the fence never lets them open. */
export function requireBackupName(remote: Remote | undefined, file: string): void {
  if (remote === undefined) return;
  if (!file.endsWith(".backup")) throw new Refusal("The name of a remote user's backup must end in .backup.");
  hostFilesOf(remote).require(dirname(file));
}

export function requireRestoreFolder(remote: Remote | undefined, folder: string): void {
  if (!isGranted(remote, "files")) throw new Refusal("A remote user may check a backup, but not restore it.");
  hostFilesOf(remote).require(folder);
}

export function registerRemoteUser(register: Register): void {
  register("REMOTE_USER", { user: "out string", operator: "out string" }, () => {
    const { user = "", operator = "" } = remoteIdentity() ?? {};
    return { user, operator };
  });
}
