// The three statements that an IPL file has once each.
import type { ErrorProgram, General, Partition, Start } from "../configuration.ts";
import { choice, integer, matching, name, optional } from "../reading/values.ts";
import { foldDeviceId } from "./device-ids.ts";
import type { Fields } from "./fields.ts";

const SEPARATOR_FIELD = 8;

/** CNF 1, devices, 1, open files, error program, trace flag, caching, date order, separator, summer start, end */
export function readCnf(fields: Fields): General {
  // The manual's own example of summer time leaves out the comma of the separator.
  if (/^\d[\d:]+$/.test(fields.text(SEPARATOR_FIELD))) fields.raw.splice(SEPARATOR_FIELD, 0, "");
  fields.limit(11, "CNF");
  fields.read(0, "the number of partitions", integer(1, 1));
  const deviceCount = fields.read(1, "the number of devices", integer(0)) ?? 0;
  fields.read(2, "the number of tasks", integer(1, 1));
  const character = optional(matching(/^[ -~]$/, "one ASCII character"));
  const dayAndHour = optional(matching(/^\d{1,3}(:\d{1,2})?$/, "a day of the year, with an optional :hour"));
  return {
    source: fields.source,
    deviceCount,
    openFiles: fields.read(3, "the number of open files", integer(1)) ?? 0,
    errorProgram: readErrorProgram(fields),
    fileCaching: fields.read(6, "the file caching flag", optional(integer(0, 4))),
    dateOrder: fields.read(7, "the date format", optional(choice("M", "D", "Y"))) ?? "M",
    dateSeparator: fields.read(SEPARATOR_FIELD, "the date separator", character) ?? "/",
    daylightSaving:
      [fields.read(9, "the start of summer time", dayAndHour), fields.read(10, "the end of summer time", dayAndHour)]
        .filter((day) => day !== undefined)
        .join(" to ") || undefined,
  };
}

function readErrorProgram(fields: Fields): ErrorProgram | undefined {
  const program = fields.read(4, "the error program", optional(name));
  const allowsConsole = fields.read(5, "the trace flag", optional(integer(0, 1))) !== 1;
  if (program === undefined) return undefined;
  const called = /^\.[^./]/.test(program);
  return { name: called ? program.slice(1) : program, entry: called ? "CALL" : "RUN", allowsConsole };
}

/** PTN 1, bytes */
export function readPtn(fields: Fields): Partition {
  fields.limit(2, "PTN");
  fields.read(0, "the partition number", integer(1, 1));
  return { source: fields.source, bytes: fields.read(1, "the partition size", integer(1, 99_999_999_999)) ?? 0 };
}

/** IPL 1, reserved, terminal, program */
export function readIpl(fields: Fields): Start {
  fields.limit(4, "IPL");
  fields.read(0, "the partition number", optional(integer(1, 1)));
  fields.read(1, "the reserved field", optional(integer(0)));
  return {
    source: fields.source,
    terminal: foldDeviceId(fields.text(2)),
    program: fields.read(3, "the program", optional(name)),
  };
}
