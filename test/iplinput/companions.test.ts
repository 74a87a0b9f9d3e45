import { describe, expect, test } from "vitest";
import { taskIdsFor, terminalTableFor } from "../../iplinput/index.ts";
import { iplFile } from "../support/ipl-file.ts";
import { faults, load, warnings } from "./site.ts";

const portList = (count) => Array.from({ length: count }, (_, index) => `tty${index}\n`).join("");

describe("TERMINAL", () => {
  test("ids follow the manual's sequence", () => {
    const { ports } = load({ TERMINAL: portList(930) });
    const ids = [0, 9, 10, 35, 36, 61, 62, 7 * 62, 929].map((position) => ports[position].taskId);
    expect(ids).toEqual(["T0", "T9", "TA", "TZ", "Ta", "Tz", "U0", "A0", "Mz"]);
  });

  test("a listed port gets its own id, and no other task does", () => {
    const IPLINPUT = iplFile({ dev: ["D0,1,,,,,,.", "T0,7,,,,,,tty", "T3,7,,,,,,modem"] });
    const configuration = load({ IPLINPUT, TERMINAL: "console\r\n\r\n /dev/pts/4 " });
    expect(taskIdsFor(configuration, "/dev/pts/4").slice(0, 3)).toEqual(["T1", "T2", "T4"]);
    expect(taskIdsFor(configuration, "/dev/pts/5").slice(0, 2)).toEqual(["T2", "T4"]);
    expect(taskIdsFor(configuration, undefined)[0]).toBe("T2");
  });

  test("with no list, the id on the IPL line comes first", () => {
    const configuration = load({ IPLINPUT: iplFile({ dev: ["D0,1,,,,,,.", "T7,7,,,,,,tty"], ipl: "T7" }) });
    expect(taskIdsFor(configuration, undefined).slice(0, 2)).toEqual(["T7", "T0"]);
  });

  test("bad lists", () => {
    expect(faults({ TERMINAL: portList(931) })).toEqual(["TERMINAL:931: there are only 930 task ids to give to ports"]);
    expect(faults({ TERMINAL: "a\nb c" })).toEqual(['TERMINAL:2: a line holds the name of one port, not "b c"']);
    expect(warnings({ TERMINAL: "a\nb\na" })).toEqual(["TERMINAL:3: a is already T0, and stays so"]);
  });
});

test("TERM.MAP chooses a table by any of its names", () => {
  const configuration = load({ "TERM.MAP": "vt220 | vt320 : VT22\nansi:SCO\n" });
  expect(["vt320", "ANSI", "xterm"].map((term) => terminalTableFor(configuration, term))).toEqual([
    "VT22",
    "SCO",
    undefined,
  ]);
  expect(faults({ "TERM.MAP": "ansi:SCO\nvt100" })).toEqual([expect.stringMatching(/^TERM.MAP:2: expected/)]);
});

test("SERVER.MAP", () => {
  const text = "Our servers\n#X1:no\nS1:north:6000\nS2:south::SECURE\nS3 : Ledger\nS4:east:7:Books\nS5:west:PARENT\n";
  expect(load({ "system/SERVER.MAP": text }).servers).toMatchObject([
    { id: "S1", host: "north", port: 6000, secure: false, source: { line: 3 } },
    { id: "S2", host: "south", port: undefined, secure: true },
    { id: "S3", host: "Ledger" },
    { id: "S4", port: 7, dataSource: "Books" },
    { id: "S5", parent: true, dataSource: undefined },
  ]);
  expect(faults({ "SERVER.MAP": "SRV:a\nS1:\nS2:a:70000" })).toEqual([
    'SERVER.MAP:1: the id of a server must be two characters, not "SRV"',
    "SERVER.MAP:2: the host of S1 is missing; it must be a name or an address",
    'SERVER.MAP:3: the port of S2 must be a whole number from 1 to 65535, not "70000"',
  ]);
});

test("TSI.INI", () => {
  const text =
    '[TSI]\nanything=1\n; ours\n[basic]\nWindow_VSize = 30 ; tall\nwindow_icon=\n[MOUSE]\nclick="OFF"\ncontrolkey=F=';
  expect(load({ "TSI.INI": text }).preferences.map(({ key, value }) => [key, value])).toEqual([
    ["window_vsize", 30],
    ["click", false],
    ["controlkey", "F="],
  ]);
  expect(faults({ "TSI.INI": "[MOUSE]\nclik=on\nmouse=maybe\nwheel=on\nhello\n[BASCI]" })).toEqual([
    'TSI.INI:2: unknown key "clik"; did you mean click?',
    'TSI.INI:3: mouse must be on, off, yes or no, not "maybe"',
    "TSI.INI:5: expected [SECTION] or key=value",
    'TSI.INI:6: unknown section "BASCI"; did you mean BASIC?',
  ]);
});
