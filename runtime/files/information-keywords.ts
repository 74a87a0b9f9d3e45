// FID, XFD and FST: what a program can learn about a file.
import { lstatSync, readlinkSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { onHost } from "../../filesys/index.ts";
import type { Channel } from "../channels/channel.ts";
import { ConsoleChannel } from "../channels/console-channel.ts";
import { dayNumberOf, localNow, SECONDS_PER_DAY } from "../dates/calendar.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { describeLink } from "../formats/links/describe-link.ts";
import type { Keyword } from "../keywords/entry.ts";
import { keyDefinitions, terminalDetails } from "../screen/description.ts";
import type { Task } from "../task/task.ts";
import { binary, layOut } from "./byte-layout.ts";
import { FileChannel } from "./file-channel.ts";
import { describeSorts, identify, identifyBriefly, isProgram, typeCodeOf } from "./identification.ts";
import { diskId, hostName } from "./names.ts";

const UNIX = 0x22;
const DISK_DEVICE = 1;
const TERMINAL_DEVICE = 7;
const UNKNOWN_HOST_TYPE = 0x4f;

const HOST_TYPES: readonly (readonly [code: number, matches: (status: Stats) => boolean])[] = [
  [0x0a, (status) => status.isDirectory()],
  [0x0b, (status) => status.isFile()],
  [0x40, (status) => status.isBlockDevice()],
  [0x41, (status) => status.isCharacterDevice()],
  [0x42, (status) => status.isFIFO()],
  [0x44, (status) => status.isSocket()],
  [0x45, (status) => status.isSymbolicLink()],
];

/** When the file's status changed, when it was read, and when it was written: day numbers times 10,000. */
function timesOf(status: Stats): string {
  const encode = (moment: Date): string => {
    const { date, seconds } = localNow(moment);
    return binary(dayNumberOf(date)! * 10_000 + Math.floor((seconds * 10_000) / SECONDS_PER_DAY), 6);
  };
  return [status.ctime, status.atime, status.mtime].map(encode).join("");
}

function describeHostFile({ file }: FileChannel, task: Task): string {
  const status = onHost(file.hostPath, () => statSync(file.hostPath));
  return layOut(85, {
    3: binary(status.ino, 8),
    36: binary(status.mode, 2),
    38: binary(status.size, 4),
    48: file.isReadOnly ? "Y" : "N",
    54: timesOf(status),
    72: binary(status.size, 6),
    86: task.codec.toBytes(join(file.place.directory, file.place.name)),
  });
}

function describeDevice(channel: Channel, task: Task): string {
  if (channel.deviceStatus) return layOut(43, channel.deviceStatus());
  const [type, name] =
    channel instanceof FileChannel ? [DISK_DEVICE, diskId(channel.file.place.disk)] : [TERMINAL_DEVICE, channel.name];
  const details = channel instanceof ConsoleChannel ? terminalDetails(task) : {};
  return layOut(43, { 1: binary(type, 1), 2: name.slice(0, 2), ...details });
}

/** The manual has files without keys answer with their defined size. */
function recordsInUse({ task, file }: FileChannel): number {
  if (file.type === "indexed" || file.type === "serial") return file.definition!.capacity;
  return file.recordCount() ?? (isProgram(task, file) ? 1 : -1);
}

const FILE_DESCRIPTIONS: Readonly<Record<number, (channel: FileChannel, task: Task) => string>> = {
  0: describeHostFile,
  3: describeSorts,
  4: describeLink,
  5: (channel) => `${identify(channel)}\0${describeSorts(channel)}`,
  6: identifyBriefly,
  10: (channel) => binary(recordsInUse(channel), 5),
};

function describeChannel(task: Task, number: number, option: number): string {
  const channel = task.channels.get(number);
  if (option === 1) return describeDevice(channel, task);
  if (option === 2 && channel instanceof ConsoleChannel) return keyDefinitions(task);
  const describe = FILE_DESCRIPTIONS[option];
  if (describe !== undefined && channel instanceof FileChannel) return describe(channel, task);
  throw new BasicError(Err.parameter, `XFD has no option ${option} for ${channel.name}`);
}

function describePath(task: Task, path: string, option: number): string {
  integerInRange(option, 0, 1, "FST's option");
  const name = hostName(task, path);
  const found = task.files.status(name);
  if (found === undefined) throw new BasicError(Err.missingOrDuplicateFile, `there is no file named ${name}`);
  const status = onHost(name, () => lstatSync(found.hostPath));
  const target = status.isSymbolicLink() ? onHost(name, () => readlinkSync(found.hostPath)) : "";
  return layOut(118, {
    1: binary(UNIX, 2),
    5: binary(option === 1 ? typeCodeOf(task, found) : 0, 2),
    11: binary(status.dev, 4),
    15: binary(status.ino, 4),
    19: binary(status.mode, 2),
    21: binary(HOST_TYPES.find(([, matches]) => matches(status))?.[0] ?? UNKNOWN_HOST_TYPE, 2),
    23: binary(status.nlink, 2),
    25: binary(status.uid, 2),
    27: binary(status.gid, 2),
    29: binary(status.rdev, 4),
    33: binary(status.size, 4),
    37: timesOf(status),
    55: binary(status.size, 6),
    119: task.codec.toBytes(target),
  });
}

const SHARED_STORE = "The host's details of a keyed, INDEXED or SERIAL file are those of its folder's store.";

export const informationKeywords: readonly Keyword[] = [
  {
    syntax: "FID(channel%)",
    returns: "string",
    summary: "The name, type and sizes of the channel's file, or the name of its device.",
    differs: "A name of more than eight characters goes on from byte 23.",
    run(task, number: number) {
      const channel = task.channels.get(number);
      return channel instanceof FileChannel ? identify(channel) : channel.name;
    },
  },
  {
    syntax: "XFD(channel%, option%)",
    returns: "string",
    summary:
      "More about a channel: 0 its host file, 1 its device, 2 a terminal's keys, 3 its sorts, " +
      "4 its link, 5 all that FILE needs, 10 its record count.",
    differs: `${SHARED_STORE} Option 10 also counts an MSORT file that has no limit.`,
    run: describeChannel,
  },
  {
    syntax: "FST(path$, option%)",
    returns: "string",
    summary: "What the host knows of a file; option 1 adds its BASIC type.",
    differs: SHARED_STORE,
    run: describePath,
  },
];
