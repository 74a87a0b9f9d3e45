// What OPEN does with its name and its OPT=.
import type { Disk, OpenOptions } from "../../filesys/index.ts";
import type { Channel } from "../channels/channel.ts";
import { ConsoleChannel } from "../channels/console-channel.ts";
import { BasicError } from "../errors/basic-error.ts";
import { integerInRange, MAX_STRING_BYTES, unavailable } from "../errors/checks.ts";
import { Err } from "../errors/codes.ts";
import { openLink, reviewLinkOptions } from "../formats/links/open-link.ts";
import { openGhost } from "../ghosts/ghost-channel.ts";
import { hostCommand, rawOpen, type Review, unsupported, type Written } from "../keywords/concerns.ts";
import { openPrinter, requirePrinter } from "../printing/open-printer.ts";
import { SpoolChannel } from "../printing/spool-channel.ts";
import { ObjectLibrary } from "../programs/object-library.ts";
import { SocketChannel } from "../sockets/socket-channel.ts";
import { quoted } from "../strings/bytes.ts";
import { ShellChannel } from "../system/shell-channel.ts";
import type { Task } from "../task/task.ts";
import { channelOn } from "./channel-kinds.ts";
import { diskWithId, hostName, isTaskId, withoutPadding } from "./names.ts";

export interface OpenOperands {
  /** OPT=. */
  readonly option?: string;
  readonly recordSize?: number;
  readonly separator?: string;
  /** DEV=. */
  readonly device?: string;
  /** A print job's title, and the file that the PDF printer writes. */
  readonly title?: string;
  readonly file?: string;
}

export interface OpenRequest extends OpenOperands {
  readonly name: string;
  /** The parts of OPT=, such as `TEXT` or `TABLE=LASER`, by their word in capitals. */
  readonly words: ReadonlyMap<string, string | undefined>;
  readonly disks: readonly Disk[] | undefined;
}

const DISK_LIMIT = /(?:^|[,|])\s*DISK([=<>])(\S*)\s*$/i;

type Opener = (task: Task, request: OpenRequest) => Channel;

/** The first of these words that OPT= has decides how the name is opened. */
const OPENERS: Readonly<Record<string, Opener>> = {
  LINK: openLink,
  DLINK: openLink,
  SHELL: (task, { name }) => new ShellChannel(task, name),
  SOCKET: (task, { name, words }) =>
    new SocketChannel(task, hostName(task, name), words.has("LISTEN") ? "listen" : "connect"),
  DDE: () => unavailable('OPT="DDE"', "this version has no link to Windows programs"),
  OLIB: (task, { name }) => new ObjectLibrary(task, name),
  TABLE: requirePrinter,
  INITTAB: requirePrinter,
  EXACT: requirePrinter,
  SPOOL: (task, { name }) => new SpoolChannel(task, name),
  APPEND: (task, request) => openFile(task, request, { as: "append" }),
  TEXT: (task, request) => openFile(task, request, { as: "text" }),
};

/** Each opens the names of one kind of device, and gives undefined for other names. */
const DEVICES: readonly ((task: Task, request: OpenRequest) => Channel | undefined)[] = [
  (task, { name }) => (isTaskId(task, withoutPadding(name)) ? new ConsoleChannel(task) : undefined),
  (task, request) => {
    const disk = diskWithId(task, withoutPadding(request.name));
    return disk && openFile(task, request, {}, task.files.searchPath.directoryOf(disk));
  },
  openPrinter,
  openGhost,
];

export function openChannel(task: Task, name: string, operands: OpenOperands): Channel {
  const request = { ...operands, name, ...parseOption(task, operands.option ?? "") };
  const opener = Object.entries(OPENERS).find(([word]) => request.words.has(word))?.[1];
  if (opener !== undefined) return opener(task, request);
  if (request.words.size > 0) throw new BasicError(Err.parameter, `OPEN has no option ${quoted(operands.option!)}`);
  for (const device of DEVICES) {
    const channel = device(task, request);
    if (channel !== undefined) return channel;
  }
  const { recordSize } = request;
  if (recordSize !== undefined) integerInRange(recordSize, 1, MAX_STRING_BYTES, "ISZ=");
  return openFile(task, request, { recordSize });
}

export function reviewOpen(written: Written): Review | undefined {
  const words = [...wordsOf(written.text("option")?.replace(DISK_LIMIT, "") ?? "").keys()];
  const word = Object.keys(OPENERS).find((known) => words.includes(known));
  if (word === "LINK" || word === "DLINK") return reviewLinkOptions(words);
  if (word === "SHELL") return hostCommand('OPT="SHELL"');
  if (word === "DDE") return unsupported('OPT="DDE"', "Reach the other program by a file, a socket or XCALL.");
  if (word === "TEXT" || word === "APPEND") return rawOpen(`OPT="${word}"`, written.text("name"), "keyed");
  if (word !== undefined) return undefined;
  if (words.length > 0) return unsupported(`OPT="${words[0]}"`, "Correct its spelling, or open the file without it.");
  return written.has("recordSize") ? rawOpen("ISZ=", written.text("name"), "possibly keyed") : undefined;
}

function openFile(
  task: Task,
  request: OpenRequest,
  options: OpenOptions,
  path = hostName(task, request.name),
): Channel {
  const { separator = task.settings.separator, device, title, file, disks } = request;
  if ((device ?? title ?? file) !== undefined) {
    throw new BasicError(
      Err.parameter,
      `there is no printer ${path}, and DEV=, TITLE= and FILE= are only for printers`,
    );
  }
  if (separator.length !== 1)
    throw new BasicError(Err.parameter, `SEP= must be one character, not ${quoted(separator)}`);
  return channelOn(task, task.files.open(path, { ...options, disks }), separator);
}

// option := word ["=" value] ("|" | ",") ... ["DISK" ("=" | "<" | ">") disk-id]
function parseOption(task: Task, option: string): Pick<OpenRequest, "words" | "disks"> {
  const limit = DISK_LIMIT.exec(option);
  const words = wordsOf(option.slice(0, limit?.index));
  return { words, disks: limit ? disksBy(task, limit[1]!, limit[2]!) : undefined };
}

function wordsOf(option: string): OpenRequest["words"] {
  const words = new Map<string, string | undefined>();
  for (const part of option.split(/[,|]/)) {
    const [word = "", value] = part.trim().split(/=(.*)/s);
    if (word !== "") words.set(word.toUpperCase(), value);
  }
  return words;
}

/** Before and after refer to the order of the site's DEV lines. */
function disksBy(task: Task, relation: string, id: string): readonly Disk[] {
  const disk = diskWithId(task, id);
  if (disk === undefined) throw new BasicError(Err.parameter, `there is no disk ${quoted(id)}`);
  const { disks } = task.files.searchPath;
  const place = disks.indexOf(disk);
  return relation === "=" ? [disk] : relation === "<" ? disks.slice(0, place) : disks.slice(place + 1);
}
