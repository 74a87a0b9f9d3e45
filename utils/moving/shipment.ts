// What the kit writes on the old system: FKINDEX, and the parts that it names. A line of FKINDEX has four fields,
// kind|disk|detail|name:
//
//   KIT       the detail is the version of this layout
//   DATA      the detail is a part, its count of records and its checksum. The part is an exact dump
//   TEXT      the same, with a count of bytes. The part is those bytes, in hexadecimal
//   PROGRAM   the same, with a count of lines. The part is the listing
//   FORMAT    the same, with the bytes that the format has. The part is its definition
//   RULES     the same, with a count of rules. Each line of the part is rule|result
//   QUEUED    a program that FKSCRIPT is to list
//   SKIPPED   the detail says why something was not carried
//   CAUTION   the detail says what a person must look at
//   END       FKSCRIPT has run to its end
//
// A checksum is that of a dump: BASIC's CRC of the part's lines, without their ends.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Checksum, InterchangeError, onHost } from "../../filesys/index.ts";

export const INDEX_FILE = "FKINDEX";
export const FIRST_NOTE = "KIT||1|";
const NOTE = /^(KIT|DATA|TEXT|PROGRAM|FORMAT|RULES|QUEUED|SKIPPED|CAUTION|END)\|(\w*)\|([^|]*)\|(.*)$/;

export interface Note {
  readonly kind: string;
  /** Such as D1, or empty. */
  readonly disk: string;
  readonly detail: string;
  /** In bytes. */
  readonly name: string;
}

export interface Part {
  readonly path: string;
  readonly count: number;
  readonly checksum: string;
}

export class Shipment {
  readonly notes: readonly Note[];
  /** By their names in capitals, since some ways of copying change the case. */
  private readonly files: ReadonlyMap<string, string>;

  constructor(private readonly folder: string) {
    this.files = new Map(onHost(folder, () => readdirSync(folder)).map((name) => [name.toUpperCase(), name]));
    const path = this.pathOf(INDEX_FILE);
    const lines = linesOf(path);
    if (lines[0] !== FIRST_NOTE)
      throw new InterchangeError(`${path} is not from this furlong's kit: it must start ${FIRST_NOTE}`);
    this.notes = lines.flatMap((line, index) => {
      const [, kind, disk = "", detail = "", name = ""] = NOTE.exec(line) ?? [];
      if (kind !== undefined) return { kind, disk, detail, name };
      if (line.trim() === "") return [];
      throw new InterchangeError(`${path}:${index + 1}: this is not a line that the kit writes`);
    });
  }

  partOf({ detail }: Note): Part {
    const [name = "", count, checksum = ""] = detail.split(" ");
    return { path: this.pathOf(name), count: Number(count), checksum };
  }

  private pathOf(name: string): string {
    const found = this.files.get(name);
    if (found === undefined) throw new InterchangeError(`${join(this.folder, name)} is missing`);
    return join(this.folder, found);
  }
}

/** For a part that is small. */
export function checkedLinesOf(part: Part): string[] {
  return [...checked(linesOf(part.path), part)];
}

/** Passes lines on, and throws after the last unless they were the part's. */
export function* checked(lines: Iterable<string>, part: Part): Generator<string> {
  const checksum = new Checksum();
  for (const line of lines) {
    checksum.add(line);
    yield line;
  }
  requireChecksum(String(checksum), part);
}

export function requireChecksum(found: string, { path, checksum }: Part): void {
  if (found === checksum) return;
  throw new InterchangeError(`${path} has changed on the way: its checksum is ${found}, and was ${checksum}`);
}

/** In bytes. A copy made as text may have gained carriage returns, and a final Ctrl-Z. */
function linesOf(path: string): string[] {
  const text = onHost(path, () => readFileSync(path, "latin1")).replace(/(\r?\n)?\x1a?$/, "");
  return text === "" ? [] : text.split(/\r?\n/);
}
