// Converts a file to its changed format or link. The records go to a draft, which takes the file's place in one step.
import {
  counted,
  type Definition,
  definitionOf,
  type DefinitionRequest,
  InterchangeError,
  isRefusal,
  makeDefinition,
  type OpenFile,
  recordsOf,
  RecordWriter,
  withFile,
  withTrueName,
} from "../../filesys/index.ts";
import { Dictionary } from "../formats/definitions/dictionary.ts";
import type { Format } from "../formats/format.ts";
import type { Task } from "../task/task.ts";
import { Conversion, type Renamings } from "./conversion.ts";
import { DataFile, type DictionaryOptions } from "./data-file.ts";
import { formatted } from "./format-shape.ts";
import type { Reporting } from "./transfers.ts";

export interface RestructureRequest extends DictionaryOptions, Reporting {
  /** The format of a file that does not remember its own. */
  readonly from?: string | undefined;
  readonly rename?: Renamings | undefined;
  readonly allowLoss?: boolean | undefined;
}

export interface Restructured {
  readonly count: number;
  /** In words. */
  readonly losses: readonly string[];
}

/** Undefined if the file already suits its format. */
export function restructure(task: Task, name: string, request: RestructureRequest): Restructured | undefined {
  const data = new DataFile(task, name, request);
  return withFile(task.files, data.name, true, (file) => {
    const old = definitionOf(file);
    const conversion = new Conversion(oldFormat(data, old, request), newFormat(data), request.rename ?? [], data.text);
    const wanted = makeDefinition(data.name, newDefinition(data, old, conversion.to));
    const isSame = (["type", "capacity", "recordSize", "keySize", "sorts", "layout"] as const).every(
      (part) => JSON.stringify(wanted[part]) === JSON.stringify(old[part]),
    );
    if (isSame && !request.rename && data.sortFileName === undefined) return undefined;
    return data.build({ replacing: file }, wanted, (draft) => {
      const count = convertAll(data, file, draft, conversion, request);
      const losses = lossesIn(conversion, old, wanted);
      if (losses.length === 0 || request.allowLoss) return { count, losses };
      const remedy = "keep a renamed element with --rename OLD=NEW, or accept the loss with --allow-loss";
      throw new InterchangeError(
        [...losses, `${data.name} was not changed, since this would lose data; ${remedy}`].join("\n"),
      );
    });
  });
}

function oldFormat(data: DataFile, definition: Definition, { from }: RestructureRequest): Format {
  const stored = data.storedFormat(definition);
  const given = from === undefined ? undefined : data.task.state(Dictionary).format(from.toUpperCase());
  if (stored && given && stored.layout !== given.layout) {
    throw new InterchangeError(`${data.name} was not made for the format ${given.name}; leave out --from`);
  }
  const format = stored ?? given;
  if (format !== undefined) return format;
  throw new InterchangeError(`${data.name} was not made through a link, so name its present format with --from FORMAT`);
}

function newFormat(data: DataFile): Format {
  const format = data.currentFormat();
  if (format === undefined)
    throw new InterchangeError(`${data.name} has no link or format; name one with --link or --format`);
  if (data.link === undefined || data.link.format === format) return format;
  throw new InterchangeError(
    `the link ${data.link.name} gives ${data.name} the format ${data.link.format.name}; leave out --format`,
  );
}

function newDefinition({ link, name }: DataFile, old: Definition, { size, layout }: Format): DefinitionRequest {
  if (old.type === "sort") throw new InterchangeError(`${name} is a SORT file, which has no records`);
  if (link === undefined) {
    if (old.sorts.length === 0) return { ...old, recordSize: Math.max(size, old.recordSize), layout };
    throw new InterchangeError(
      `the keys of ${name} are cut from its records, so it needs a link; name one with --link`,
    );
  }
  const request = link.fileRequest;
  if (request.type === "indexed" && old.type !== "indexed" && old.type !== "serial") {
    throw new InterchangeError(`${name} has keys, and cannot become an INDEXED file`);
  }
  return request;
}

function convertAll(
  { name, link }: DataFile,
  file: OpenFile,
  draft: OpenFile,
  conversion: Conversion,
  { faults, progress }: Reporting,
): number {
  const [namer, writer] = [new RecordWriter(file), new RecordWriter(draft)];
  let count = 0;
  for (const record of recordsOf(file, progress)) {
    const place = (): string => namer.placeOf(record);
    const old = formatted(conversion.from, record.bytes, name, (_, cause) => faults.add(place(), cause));
    if (old === undefined) continue;
    const bytes = conversion.convert(old, place);
    const key = link && draft.type === "direct" ? link.primaryKeyOf(bytes) : record.key;
    try {
      writer.write({ key, index: record.index, bytes }, true);
      count++;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      faults.add(place(), `once converted, ${withTrueName(error.message, name)}`);
    }
  }
  faults.requireNone(`${name} was not changed`);
  return count;
}

function lossesIn({ losses }: Conversion, old: Definition, wanted: Definition): string[] {
  const lostSorts = old.sorts.slice(1).filter(({ name }) => wanted.sorts.every((sort) => sort.name !== name));
  return [
    ...Array.from(
      losses.values(),
      ({ name, count, example }) => `${name}: ${counted(count, "value")}, first in ${example}`,
    ),
    ...lostSorts.map(({ name }) => `sort ${name}: the link does not have it`),
  ];
}
