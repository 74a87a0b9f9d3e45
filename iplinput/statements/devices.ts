// DEV id, type, five numbers, name
//
// The manual's own examples often have fewer commas than that, so a last field that is no number is taken as the name
// wherever it stands. In its proper place the name runs to the end of the line, and may hold commas.
import { resolve } from "node:path";
import type { Device, Disk, Ghost, Printer, ServerDisk, Spooler, Terminal } from "../configuration.ts";
import { choice, integer, matching, name, optional, quoted } from "../reading/values.ts";
import { ID_CHARACTERS, TASK_ID, TASK_LETTERS, foldDeviceId } from "./device-ids.ts";
import type { Fields } from "./fields.ts";

export const SERVER_FIELD = 3;
export const NAME_FIELD = 7;

/** By the number on the DEV line. */
const SPOOLERS: readonly Spooler[] = ["device", "pipe", "slave", "temporary file", "append"];
const SERVER_PRODUCTS = [undefined, "Oracle", "TS Network DataServer", "ODBC", "SQL Server", "MySQL"];
const POSTGRESQL = SERVER_PRODUCTS.length;

interface DeviceType {
  readonly noun: string;
  readonly id: RegExp;
  readonly idRule: string;
  readonly read: (id: string, fields: Fields, siteDirectory: string) => Device;
}

const TERMINAL: DeviceType = {
  noun: "terminal",
  id: TASK_ID,
  idRule: `2 to 4 letters or digits that start with one of ${TASK_LETTERS}`,
  read: readTerminal,
};

const TYPES = {
  1: { noun: "disk", id: /^D[0-9A-Za-z]$/, idRule: "D and one letter or digit", read: readDisk },
  4: {
    noun: "printer",
    id: /^[LPCFNOQRS0-9][0-9A-Za-z]$/,
    idRule: "2 letters or digits that start with a digit or one of LPCFNOQRS",
    read: readPrinter,
  },
  5: TERMINAL,
  6: TERMINAL,
  7: TERMINAL,
  8: { noun: "ghost task", id: /^G[0-9A-Za-z]$/, idRule: "G and one letter or digit", read: readGhost },
} satisfies Record<number, DeviceType>;

export function readDev(fields: Fields, siteDirectory: string): Device | undefined {
  const typeNumber = fields.read(1, "the device type", choice("1", "4", "5", "6", "7", "8"));
  if (typeNumber === undefined) return undefined;
  const type: DeviceType = TYPES[typeNumber];
  const id = foldDeviceId(fields.text(0));
  fields.read(0, `the id of a ${type.noun}`, (_, what) => matching(type.id, type.idRule)(id, what));
  placeName(fields);
  return type.read(id, fields, siteDirectory);
}

function placeName(fields: Fields): void {
  const { raw } = fields;
  if (raw.length > NAME_FIELD) {
    if (fields.text(NAME_FIELD) === "") fields.fault(`too many commas: the name belongs after comma ${NAME_FIELD}`);
    raw[NAME_FIELD] = raw.splice(NAME_FIELD).join(",");
  } else if (raw.length > 2 && !/^\d+$/.test(fields.text(raw.length - 1))) {
    raw[NAME_FIELD] = raw.pop()!;
  }
}

/** DEV Dn, 1, , server kind, subdirectories, hierarchical, caching, directory */
function readDisk(id: string, fields: Fields, siteDirectory: string): Disk | ServerDisk {
  const common = { source: fields.source, id, number: ID_CHARACTERS.indexOf(id.charAt(1)) };
  const serverFlag = fields.read(SERVER_FIELD, "the server flag", optional(integer(0, POSTGRESQL))) ?? 0;
  if (serverFlag === POSTGRESQL) return { ...common, ...readPostgresDisk(id, fields, siteDirectory) };
  fields.read(2, "field 3 of a disk", optional(integer(0)));
  const product = SERVER_PRODUCTS[serverFlag];
  if (product !== undefined) return { ...common, kind: "server", product, ...readTarget(fields) };

  const subdirectoryFlag = fields.read(4, "the subdirectory flag", optional(integer(0, 9))) ?? 0;
  const hierarchicalFlag = fields.read(5, "the hierarchical flag", optional(integer(0, 1))) ?? 0;
  fields.read(6, "the file caching flag", optional(integer(0, 4)));

  // The manual's sample file puts the 1 of its hierarchical disk a field early. Only that disk can do without a name.
  const unnamed = fields.text(NAME_FIELD) === "";
  const hierarchical = hierarchicalFlag === 1 || (unnamed && subdirectoryFlag === 1);
  const written = hierarchical && unnamed ? "." : (fields.read(NAME_FIELD, `the directory of ${id}`, name) ?? ".");
  const subdirectoryLength = hierarchical ? 0 : subdirectoryFlag === 1 ? 3 : subdirectoryFlag;
  if (hierarchicalFlag === 1 && subdirectoryFlag > 0)
    fields.fault("a hierarchical disk cannot have a subdirectory flag");
  const directory = resolve(siteDirectory, written);
  return { ...common, kind: "disk", name: written, directory, subdirectoryLength, hierarchical };
}

/** DEV Dn, 1, directory, 6, , , , server:user/password */
function readPostgresDisk(id: string, fields: Fields, siteDirectory: string): Omit<Disk, "id" | "number"> {
  const written = fields.text(2) || id;
  const { server, argument } = readTarget(fields);
  const [user, ...password] = argument.split("/");
  const login = { server, user: user || undefined, password: password.join("/") || undefined };
  const directory = resolve(siteDirectory, written);
  return { kind: "disk", name: written, directory, subdirectoryLength: 0, hierarchical: false, login };
}

function readTarget(fields: Fields): Pick<ServerDisk, "server" | "argument"> {
  return fields.read(NAME_FIELD, "the server", readServer) ?? { server: "", argument: "" };
}

function readServer(text: string, what: string): Pick<ServerDisk, "server" | "argument"> {
  const [server = "", ...rest] = text.split(":");
  // A line that lacks its colon may be all login, so the message shows no more than an id's worth of it.
  const shown = server.trim().replace(/(?<=..).+/, "...");
  return { server: matching(/^\S\S$/, "a two-character id from SERVER.MAP")(shown, what), argument: rest.join(":") };
}

/** DEV Tn, 5|6|7, baud, parity, data bits, stop bits, null handling, port */
function readTerminal(id: string, fields: Fields): Terminal {
  const serialLine = [
    fields.read(2, "the baud rate", optional(integer(0))),
    fields.read(3, "the parity", optional(integer(0, 2))),
    fields.read(4, "the number of data bits", optional(integer(0, 8))),
    fields.read(5, "the number of stop bits", optional(integer(0, 2))),
    fields.read(6, "the null flag", optional(integer(0, 3))),
  ];
  return {
    source: fields.source,
    kind: "terminal",
    id,
    windows: fields.text(1) === "5",
    port: fields.read(NAME_FIELD, `the port of ${id}`, name) ?? "",
    setsSerialLine: serialLine.some((value) => value !== undefined),
  };
}

/** DEV Pn, 4, , width, shared, spooler, time-out, device or command */
function readPrinter(id: string, fields: Fields): Printer {
  fields.read(2, "field 3 of a printer", optional(integer(0)));
  return {
    source: fields.source,
    kind: "printer",
    id,
    width: fields.read(3, "the line width", optional(integer(0, 65_000))) || 132,
    shared: fields.read(4, "the shared flag (field 5)", optional(integer(0, 1))) === 1,
    spooler: SPOOLERS[fields.read(5, "the spooler flag (field 6)", optional(integer(0, 4))) ?? 0]!,
    timeoutSeconds: fields.read(6, "the time-out", optional(integer(0))) || 15,
    // Quotes stay, since in a command they are the shell's.
    target: fields.read(NAME_FIELD, `the device or command of ${id}`, matching(/./, "a name")) ?? "",
  };
}

/** DEV Gn, 8 */
function readGhost(id: string, fields: Fields): Ghost {
  const extra = fields.raw.slice(2).join("").trim();
  if (extra !== "") fields.fault(`a ghost task has only an id and a type, so ${quoted(extra)} is out of place`);
  return { source: fields.source, kind: "ghost", id };
}
