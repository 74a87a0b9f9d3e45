// A data file together with what the data dictionary knows of it.
import {
  buildFile,
  CellText,
  type Definition,
  type DefinitionRequest,
  type Destination,
  type Follower,
  type OpenFile,
  recordsOf,
  withFile,
} from "../../filesys/index.ts";
import { attempt } from "../errors/attempt.ts";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { hostName } from "../files/names.ts";
import { Dictionary } from "../formats/definitions/dictionary.ts";
import { readFormat } from "../formats/definitions/format-text.ts";
import { Format } from "../formats/format.ts";
import type { Link } from "../formats/links/link.ts";
import { SortEntries } from "../formats/links/sort-entries.ts";
import { unless } from "../errors/attempt.ts";
import type { Task } from "../task/task.ts";
import { FormatShape } from "./format-shape.ts";

export interface DictionaryOptions {
  readonly link?: string | undefined;
  readonly format?: string | undefined;
  /** Uses numbered fields, whatever the dictionary says. */
  readonly fields?: boolean | undefined;
}

const LINK_ENDING = ".link";

export class DataFile {
  readonly name: string;
  readonly link: Link | undefined;
  readonly text: CellText;

  /** `name` is that of a file, or else of a link. */
  constructor(
    readonly task: Task,
    name: string,
    private readonly options: DictionaryOptions,
  ) {
    const dictionary = task.state(Dictionary);
    const named = task.programs.find(name + LINK_ENDING) === undefined ? undefined : name;
    const linkName = options.link ?? named;
    const link = linkName === undefined ? linkTo(task, name) : dictionary.link(linkName);
    const linked = link && hostName(task, link.definition.file);
    this.name = options.link === undefined && task.files.status(name) === undefined ? (linked ?? name) : name;
    this.link = options.link !== undefined || linked === this.name ? link : undefined;
    this.text = new CellText(task.codec, task.settings.separator);
  }

  /** The format as it is defined today. */
  currentFormat(): Format | undefined {
    const dictionary = this.task.state(Dictionary);
    if (this.options.format !== undefined) return dictionary.format(this.options.format.toUpperCase());
    return this.link?.format ?? dictionary.findFormat(this.name.toUpperCase());
  }

  /** The format that the file was made for, as far as the file remembers it. */
  storedFormat({ layout }: Definition): Format | undefined {
    return layout === undefined ? undefined : new Format(this.task, this.name, readFormat(layout.split("\n")));
  }

  /** Undefined for numbered fields. */
  shapeFor(definition: Definition, format: Format | undefined): FormatShape | undefined {
    if (format === undefined || definition.type === "sort") return undefined;
    const link = this.link?.format.layout === format.layout ? this.link : undefined;
    return new FormatShape(format, link, this.name, definition, this.text);
  }

  /** A DIRECT file's link may keep further sorts in a second file, which must follow every change. */
  get sortFileName(): string | undefined {
    const { link, task, name } = this;
    if (!link?.hasSortFile) return undefined;
    const { file, sortFile } = link.definition;
    return sortFile !== undefined && hostName(task, file) === name ? hostName(task, sortFile) : `${name}sk`;
  }

  /** Runs `work` with a function that brings the sort file up to date with one record. */
  keepingSorts<T>(work: (follow?: Follower) => T): T {
    const { task, link, sortFileName } = this;
    if (sortFileName === undefined || task.files.status(sortFileName) === undefined) return work();
    const entries = new SortEntries(link!);
    return withFile(task.files, sortFileName, false, (sorts) =>
      work((record, old) => {
        for (const key of old === undefined ? [] : entries.of(old)) unless("missingKey", () => sorts.remove(key));
        for (const key of record === undefined ? [] : entries.of(record)) sorts.write("", { key });
      }),
    );
  }

  /** As `buildFile`. The sort file goes just before the new records come, so that it is never out of step with them. */
  build<T>(destination: Destination, request: DefinitionRequest, fill: (draft: OpenFile) => T): T {
    const { task, link, sortFileName } = this;
    const { files } = task;
    if (sortFileName === undefined) return buildFile(files, destination, request, fill);
    if (request.layout !== undefined && request.layout !== link!.format.layout) {
      throw new BasicError(Err.formatCorrupt, `these records were not made for the format ${link!.format.name}`);
    }
    const result = buildFile(files, destination, request, fill, () => {
      if (files.status(sortFileName) !== undefined) files.erase(sortFileName);
    });
    const entries = new SortEntries(link!);
    withFile(files, this.name, false, (file) =>
      buildFile(
        files,
        { name: sortFileName, disk: file.place.disk },
        { type: "sort", keySize: entries.longest },
        (sorts) => {
          for (const { bytes } of recordsOf(file)) for (const key of entries.of(bytes)) sorts.write("", { key });
        },
      ),
    );
    return result;
  }
}

/** A link on the site's disks that has another name than its file. */
function linkTo(task: Task, fileName: string): Link | undefined {
  const { files } = task;
  return files.searchPath.disks
    .flatMap((disk) => files.namesIn(files.searchPath.directoryOf(disk)))
    .filter((name) => name.endsWith(LINK_ENDING))
    .map((name) => attempt(() => task.state(Dictionary).link(name.slice(0, -LINK_ENDING.length)), undefined))
    .find((link) => link !== undefined && hostName(task, link.definition.file) === fileName);
}
