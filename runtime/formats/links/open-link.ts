// OPEN with OPT="LINK" or "DLINK".
import type { DefinitionRequest, OpenFile, Segment } from "../../../filesys/index.ts";
import type { Channel } from "../../channels/channel.ts";
import { BasicError } from "../../errors/basic-error.ts";
import { unavailable } from "../../errors/checks.ts";
import { Err } from "../../errors/codes.ts";
import { hostName, withoutPadding } from "../../files/names.ts";
import type { OpenRequest } from "../../files/open.ts";
import { type Review, unsupported } from "../../keywords/concerns.ts";
import type { Task } from "../../task/task.ts";
import { Dictionary } from "../definitions/dictionary.ts";
import { FormatData } from "../format-data.ts";
import { include, includedFormat, parseFormatName, scopeOf } from "../included.ts";
import { checkLayout } from "../stored-records.ts";
import { LinkChannel, type LinkOpening } from "./link-channel.ts";
import type { Link } from "./link.ts";
import { SortEntries } from "./sort-entries.ts";
import { SortFileChannel } from "./sort-file-channel.ts";
import { unless } from "../../errors/attempt.ts";

const FLAGS = ["LINK", "DLINK", "CREATE", "CHECK"];
const VALUED = ["ALIAS", "DATA-FILE", "SORT-FILE"];
const FOR_SQL_SERVERS = ["SID", "TABLE-NAME", "CTC"];
const UNPUBLISHED = ["TEXT", "TEXT-FILE", "REVERSED"];

export function openLink(task: Task, request: OpenRequest): Channel {
  const { words } = request;
  checkOptions(words);
  const link = task.state(Dictionary).link(withoutPadding(request.name));
  const data = dataArea(task, link, words.get("ALIAS"));
  const opening: LinkOpening = { link, words, data, mode: words.has("DLINK") ? "DLINK" : "LINK" };
  const fileName = words.get("DATA-FILE") ?? link.definition.file;
  const { file } = openPart(task, request, link, fileName, link.fileRequest);
  if (!link.hasSortFile) return new LinkChannel(task, file, opening);

  const sortName = words.get("SORT-FILE") ?? link.definition.sortFile ?? `${fileName}sk`;
  const sorts = closingOnError(file, () =>
    openPart(task, request, link, sortName, { type: "sort", keySize: new SortEntries(link).longest }),
  );
  const channel = new SortFileChannel(task, file, sorts.file, opening);
  if (sorts.isNew) closingOnError(channel, () => channel.fillSortFile());
  return channel;
}

/** The data file of a link that has no sort file. It is made if it is missing. */
export function openLinkFile(task: Task, link: Link): OpenFile {
  const request = { name: link.name, words: new Map([["CREATE", undefined]]), disks: undefined };
  return openPart(task, request, link, link.definition.file, link.fileRequest).file;
}

export function reviewLinkOptions(words: readonly string[]): Review | undefined {
  const other = words.find((word) => !FLAGS.includes(word) && !VALUED.includes(word));
  return other === undefined ? undefined : unsupported(`a link's option ${other}`, "Open the link without it.");
}

function checkOptions(words: OpenRequest["words"]): void {
  const refuse = (cause: string): BasicError => new BasicError(Err.parameter, cause);
  for (const [word, value] of words) {
    if (UNPUBLISHED.includes(word)) unavailable(`a link's option ${word}`, "Thoroughbred does not publish its layout");
    if (FOR_SQL_SERVERS.includes(word)) throw refuse(`${word}= is for a link to one of the vendor's SQL servers`);
    if (VALUED.includes(word) && !value) throw refuse(`a link's option ${word} needs = and a name`);
    if (!VALUED.includes(word) && (!FLAGS.includes(word) || value)) throw refuse(`a link has no option ${word}`);
  }
  if (words.has("LINK") && words.has("DLINK")) throw refuse("LINK and DLINK cannot both be given");
  if (words.has("CHECK") && !words.has("DATA-FILE") && !words.has("SORT-FILE")) {
    throw refuse("CHECK needs DATA-FILE= or SORT-FILE=");
  }
}

function dataArea({ frame }: Task, { format, name }: Link, written: string | undefined): FormatData {
  if (written === undefined) return new FormatData(`#${format.name}`, format);
  const alias = parseFormatName(written.trim());
  if (alias.slice(1) === format.name && !scopeOf(frame, alias).has(alias)) include(frame, alias, format);
  const data = includedFormat(frame, alias, Err.formatNotIncluded);
  if (data.format.layout === format.layout) return data;
  throw new BasicError(Err.parameter, `${alias} is not an alias of ${format.name}, the format of the link ${name}`);
}

function openPart(
  task: Task,
  { words, disks }: OpenRequest,
  link: Link,
  written: string,
  wanted: DefinitionRequest,
): { file: OpenFile; isNew: boolean } {
  const { files } = task;
  const name = hostName(task, written);
  const isNew = words.has("CREATE") && files.status(name) === undefined;
  if (isNew) {
    const disk = disks?.[0]?.number ?? link.definition.disk ?? files.searchPath.disks[0]?.number ?? 0;
    // Another task may have made it since.
    unless("duplicateFile", () => files.define(name, disk, wanted));
  }
  const file = files.open(name, { disks });
  closingOnError(file, () => {
    checkLayout(link.format, file);
    const difference = differenceOf(file, wanted);
    if (difference === undefined) return;
    const remedy =
      wanted.layout === undefined || words.has("DATA-FILE")
        ? ""
        : `; to convert it, run: furlong file restructure ${name}`;
    throw new BasicError(Err.parameter, `${name} does not suit the link ${link.name}: ${difference}${remedy}`);
  });
  return { file, isNew };
}

/** The files are checked whether or not OPT= says CHECK. */
function differenceOf({ type, definition }: OpenFile, wanted: DefinitionRequest): string | undefined {
  if (type !== wanted.type || definition === undefined) return `its type is ${type}, not ${wanted.type}`;
  const { recordSize = 0, keySize = 0, sorts = [] } = wanted;
  if (definition.recordSize < recordSize) return `its records have ${definition.recordSize} bytes, not ${recordSize}`;
  if (definition.keySize < keySize) return `its keys have ${definition.keySize} bytes, not ${keySize}`;
  const changed = sorts.findIndex(({ name, unique, segments }, index) => {
    const stored = index === 0 ? definition.sorts[0] : definition.sorts.find((sort) => sort.name === name);
    return stored === undefined || stored.unique !== unique || bytesOf(stored.segments) !== bytesOf(segments);
  });
  if (changed < 0) return undefined;
  return changed === 0 ? "it has another primary key" : `it has no sort ${sorts[changed]!.name} with these elements`;
}

/** Which bytes make a key, however they are grouped. The first field starts where the record does. */
function bytesOf(segments: readonly Segment[]): string {
  return segments
    .flatMap(({ field, offset, length, descending }) =>
      Array.from({ length }, (_, index) => `${field || 1}:${offset + index}:${descending}`),
    )
    .join();
}

function closingOnError<Result>(opened: { close(): void }, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    opened.close();
    throw error;
  }
}
