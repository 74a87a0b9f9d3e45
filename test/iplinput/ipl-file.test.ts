import fc from "fast-check";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { explain } from "../../iplinput/index.ts";
import { iplFile } from "../support/ipl-file.ts";
import { faults, load, warnings } from "./site.ts";

const withDevice = (line) => ({ IPLINPUT: iplFile({ dev: [line, "Dz,1,,,,,,.", "Mz,7,,,,,,tty"], ipl: "Mz" }) });
const device = (line) => load(withDevice(line)).devices[0];

test("with no IPL file the current folder is disk 0", () => {
  const { file, devices, siteDirectory, general, start, warnings } = load({});
  expect(file).toBeUndefined();
  expect(devices[0]).toMatchObject({ id: "D0", number: 0, directory: siteDirectory });
  expect(general).toMatchObject({ dateOrder: "M", dateSeparator: "/" });
  expect(start).toEqual({ terminal: "T0" });
  expect(warnings).toEqual([]);
});

test("paths start at the folder of the IPL file, and each setting knows its line", () => {
  const text = iplFile({ dev: ["D0,1,,,,,,BOOKS", "T0,5,,,,,,tty"], ipl: "T0,MENU" });
  const { devices, start, siteDirectory } = load({ "site/NIGHT": text, "site/BOOKS/A": "" }, { file: "site/NIGHT" });
  expect(siteDirectory).toMatch(/\/site$/);
  expect(devices[0]).toMatchObject({
    directory: join(siteDirectory, "BOOKS"),
    source: { file: "site/NIGHT", line: 3 },
  });
  expect(start).toEqual({ terminal: "T0", program: "MENU", source: { file: "site/NIGHT", line: 5 } });
});

test.each([
  [",OOPS", { errorProgram: { name: "OOPS", entry: "RUN", allowsConsole: true } }],
  [",.OOPS,1", { errorProgram: { name: "OOPS", entry: "CALL", allowsConsole: false } }],
  [",,,2,Y,-", { errorProgram: undefined, fileCaching: 2, dateOrder: "Y", dateSeparator: "-" }],
  [",,,,D,.,85:1,290", { dateOrder: "D", dateSeparator: ".", daylightSaving: "85:1 to 290" }],
  [",,,,,85:1,290", { dateOrder: "M", dateSeparator: "/", daylightSaving: "85:1 to 290" }],
])("CNF 1,2,1,40%s", (cnf, expected) => {
  expect(load({ IPLINPUT: iplFile({ cnf }) }).general).toMatchObject({ openFiles: 40, ...expected });
});

test.each([
  ["D3,1,,,,,,SALES", { kind: "disk", number: 3, name: "SALES", subdirectoryLength: 0, hierarchical: false }],
  ["D3,1,,,,,SALES", { name: "SALES" }],
  ["D3,1,,,,,,2024", { name: "2024" }],
  ['D3,1,,,,,,"My Books, old"', { name: "My Books, old" }],
  ["DA,1,,,1,,,SALES", { number: 10, subdirectoryLength: 3 }],
  ["Da,1,,,2,,,SALES", { number: 36, subdirectoryLength: 2 }],
  ["D3,1,,,,1,,", { hierarchical: true, name: "." }],
  ["D3,1,,,1,,", { hierarchical: true, subdirectoryLength: 0 }],
  ["T5,5,,,,,,tty", { kind: "terminal", windows: true, port: "tty", setsSerialLine: false }],
  ["T500,7,2400,1,7,2,3,ttyS1", { id: "T500", windows: false, port: "ttyS1", setsSerialLine: true }],
  ["LP,4,,,,,lp0", { kind: "printer", width: 132, shared: false, spooler: "device", timeoutSeconds: 15 }],
  ["P1,4,,96,1,1,,lp -o a,b", { width: 96, shared: true, spooler: "pipe", target: "lp -o a,b" }],
  ["P1,4,,,,2,7,tty", { spooler: "slave", timeoutSeconds: 7 }],
  ["P1,4,,,,3,,lpr", { spooler: "temporary file" }],
  ["P1,4,,,,4,,out.txt", { spooler: "append" }],
  ["G0,8", { kind: "ghost", id: "G0" }],
])("DEV %s", (line, expected) => {
  expect(device(line)).toMatchObject(expected);
});

test("environment variables are put in, and one that is not set is left out with a warning", () => {
  const IPLINPUT = iplFile({ dev: ["D0,1,,,,,,${BASE}x/$Part", "T0,7,,,,,,tty"], ipl: "T0,$FIRST" });
  const configuration = load({ IPLINPUT, "ax/b/A": "" }, { environment: { BASE: "a", Part: "b", first: "NO" } });
  expect(configuration.devices[0].name).toBe("ax/b");
  expect(configuration.start.program).toBeUndefined();
  expect(configuration.warnings).toEqual([
    { source: { file: "IPLINPUT", line: 5 }, cause: "the environment variable FIRST is not set, and is left out" },
  ]);
});

describe("a file as people save it gives the clean file's settings", () => {
  const clean = iplFile({
    cnf: ",,0,0,D,.",
    prm: ["IF47,SEP=1C", "LONG-PROMPT"],
    dev: ["DB,1,,,,,,/", "T0,5,,,,,,tty", "LP,4,,80,1,1,,lp -d café", "G0,8"],
  });
  const settings = (IPLINPUT) =>
    explain(load({ IPLINPUT: Buffer.from(IPLINPUT) })).map(
      ({ setting, meaning }) => `${setting.toUpperCase()} ${meaning}`,
    );

  test.each([
    ["CR LF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["lower case", clean.toLowerCase()],
    ["stray spaces", clean.replaceAll(",", " , ").replaceAll("=", " = ").replaceAll("\n", " \n\t")],
    ["blank lines and comments", `# Head office\n\n${clean.replaceAll("\n", "\n\n")}`],
    ["no final newline", clean.trimEnd()],
    ["trailing commas", clean.replaceAll("\n", ",,\n")],
    ["a byte order mark", `\ufeff${clean}`],
    ["a final Ctrl-Z", `${clean}\x1a`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["UTF-16, high byte first", Buffer.from(`\ufeff${clean}`, "utf16le").swap16()],
    ["Latin-1", Buffer.from(clean, "latin1")],
  ])("%s", (_, text) => {
    expect(settings(text)).toEqual(settings(clean));
  });
});

describe("faults", () => {
  test("all are reported, in order, with suggestions", () => {
    const IPLINPUT = "CNF 2,2,1,x,,,,Q\nPTM 1,9\nPRM NOROUDN\nDEV D0,99,,,,,.\nDVE T0,7,,,,,tty\nIPL 1,2,T0\nEND\n";
    expect(faults({ IPLINPUT })).toEqual([
      'IPLINPUT:1: the number of partitions must be 1, not "2"',
      'IPLINPUT:1: the number of open files must be a whole number of 1 or more, not "x"',
      'IPLINPUT:1: the date format must be M, D or Y, not "Q"',
      'IPLINPUT:2: unknown statement "PTM"; did you mean PTN?',
      'IPLINPUT:3: unknown PRM "NOROUDN"; did you mean NOROUND?',
      'IPLINPUT:4: the device type must be 1, 4, 5, 6, 7 or 8, not "99"',
      'IPLINPUT:5: unknown statement "DVE"; did you mean DEV?',
    ]);
  });

  test.each([
    ["X0,1,,,,,,.", 'the id of a disk must be D and one letter or digit, not "X0"'],
    ["D1,1,,,,,,", "the directory of D1 is missing"],
    ["D1,1,,,x,,,.", "the subdirectory flag must be a whole number from 0 to 9"],
    ["D1,1,,,,,,,DATA", "too many commas"],
    ["D1,1,,,2,1,,.", "a hierarchical disk cannot have a subdirectory flag"],
    ["D1,1,,2,,,,S1:/data", "SERVER.MAP has no server S1"],
    ["T1,7", "the port of T1 is missing"],
    ["P1,4,,80,2,,tty", "the shared flag (field 5) must be 0 or 1"],
    ["G0,8,,,X", "a ghost task has only an id and a type"],
  ])("DEV %s", (line, cause) => {
    expect(faults(withDevice(line))).toEqual([expect.stringContaining(`IPLINPUT:3: ${cause}`)]);
  });

  const clean = iplFile();
  test.each([
    [clean.replace("END\n", ""), "IPLINPUT:5: the END line is missing"],
    [clean.replace(/CNF.*\n/, ""), "IPLINPUT:1: the CNF line is missing"],
    [clean.replace("IPL", "PRM IF47\nIPL"), "IPLINPUT:5: PRM must come before DEV"],
    [`${clean}DEV D1,1,,,,,,.\n`, "IPLINPUT:7: DEV must come before END"],
    [clean.replace("END", "PTN 1,5\nEND"), "IPLINPUT:6: a second PTN line; the first is line 2"],
    [clean.replace("2,T0", "2,T9"), 'IPLINPUT:5: no DEV line defines the terminal "T9"; did you mean T0?'],
    [iplFile({ dev: ["D0,1,,,,,,.", "D0,1,,,,,,."] }), "IPLINPUT:4: D0 is already defined on line 3"],
    [iplFile({ dev: ["D0,1,,,,1", "D1,1,,,,1"] }), "IPLINPUT:4: only one disk may be hierarchical"],
    [iplFile({ dev: ["T0,7,,,,,,tty"] }), "IPLINPUT:4: no disk is defined"],
    ["\n", "IPLINPUT:1: the file has no statements"],
    [iplFile({ dev: ["D0,1,,,,,,$BOOKS"] }), "must be a name (the environment variable BOOKS is not set"],
    [Buffer.from([1, 0, 2]), "IPLINPUT: is not a text file"],
    ["#".repeat(1_000_001), "IPLINPUT: is too large"],
  ])("in the layout: %#", (IPLINPUT, message) => {
    expect(faults({ IPLINPUT })).toEqual([expect.stringContaining(message)]);
  });

  test("a file that is named must be there", () => {
    expect(faults({}, { file: "NIGHT" })).toEqual(["NIGHT: no such file"]);
    expect(faults({ "IPLINPUT/A": "" })).toEqual(["IPLINPUT: is a folder, not a file"]);
  });

  test("damage of any kind gives faults with their lines, never a crash", () => {
    const damage = fc.tuple(fc.nat(clean.length), fc.nat(4), fc.string({ unit: fc.constantFrom(...',"$=:\n 1DPx') }));
    fc.assert(
      fc.property(damage, ([at, length, text]) => {
        const IPLINPUT = clean.slice(0, at) + text + clean.slice(at + length);
        for (const fault of faults({ IPLINPUT })) expect(fault).toMatch(/^IPLINPUT:\d+: \S/);
      }),
    );
  });
});

test.each([
  [iplFile().replace("1,2,1", "1,7,1"), "IPLINPUT:1: CNF counts 7 DEV lines, and the file has 2"],
  [iplFile({ dev: ["D0,1,,,,,,GONE", "T0,7,,,,,,tty"] }), "IPLINPUT:3: the folder of disk D0 is not there"],
  [iplFile({ dev: ["D0,1,,,,,,."] }), 'IPLINPUT:4: no DEV line defines the terminal "T0"'],
  [iplFile({ dev: ["D0,1,,,,,,.", "G1,8"], ipl: "" }), "IPLINPUT:4: ghost tasks are numbered in order"],
])("a warning does not stop the loading: %#", (IPLINPUT, message) => {
  expect(warnings({ IPLINPUT })).toEqual([expect.stringContaining(message)]);
});
