import { decode } from "../reading/lines.ts";
import { NAME_FIELD } from "./devices.ts";

/** An IPL file, with another directory on each of the given DEV lines. UTF-16 becomes UTF-8, and all else is kept. */
export function redirectDisks(file: Buffer, directoriesByLine: ReadonlyMap<number, string>): Buffer {
  const text = decode(file, (bytes) => bytes);
  const encoding = text === file.toString("latin1") ? "latin1" : "utf8";
  const leadingFields = new RegExp(`^(?:[^,]*,){1,${NAME_FIELD}}`);
  const linesAndEnds = text.split(/(\r*\n|\r)/).map((part, index) => {
    const directory = directoriesByLine.get(index / 2 + 1);
    if (directory === undefined) return Buffer.from(part, encoding);
    // Without its "./", a folder whose name is a number would be taken for one of the numeric fields.
    return Buffer.concat([Buffer.from(leadingFields.exec(part)?.[0] ?? "", encoding), Buffer.from(`./${directory}`)]);
  });
  return Buffer.concat(linesAndEnds);
}
