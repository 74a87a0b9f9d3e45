import { expect, test } from "vitest";
import { explain, formatFinding } from "../../iplinput/index.ts";
import { iplFile } from "../support/ipl-file.ts";
import { faults, load } from "./site.ts";

const parameters = (...prm) => load({ IPLINPUT: iplFile({ prm }) }).parameters;

test.each([
  ["SEP=1c", "SEP", 0x1c],
  ["WAITLOCK 0", "WAITLOCK", 0],
  ["BASE_YEAR=2000", "BASE-YEAR", 2000],
  ["PGCHARBASE =9", "PGCHARBASE", 0x90],
  ["pgcharbase=none", "PGCHARBASE", "NONE"],
  ['CMASK ",Kr"', "CMASK", { decimalPoint: ",", currency: "Kr" }],
  ['CMASK=","', "CMASK", { decimalPoint: ",", currency: "$" }],
  ['CMASK".R$"', "CMASK", { decimalPoint: ".", currency: "R$" }],
  ["IEEE SWAP", "IEEESWAP", true],
  ["var_notset_err", "VAR-NOTSET-ERR", true],
  ["SYSTEM=/bin/My Shell", "SYSTEM", "/bin/My Shell"],
])("PRM %s", (text, name, value) => {
  expect(parameters(text).get(name)).toEqual(value);
});

test("a line may hold several, with or without the word PRM", () => {
  const read = parameters('UPPER,PRM OPENLIB=LIB,77, PRMIF47,RMS 1,,2,CMASK ",F",SMC 1,3,QUIT=3');
  expect(read.flags()).toEqual(["UPPER", "IF47"]);
  expect(read.clauses.map(({ text }) => text)).toEqual(["", "LIB,77", "", "1,2", '",F"', "1,3", "3"]);
});

test("the last line counts, but every XCALL does", () => {
  const read = parameters("WAITLOCK=1", "XCALL=a.js", "SHORTVAR", "WAITLOCK=2", "XCALL=b.ts", "LONGVAR");
  expect(read.get("WAITLOCK")).toBe(2);
  expect(read.flags()).toEqual(["LONGVAR"]);
  expect(read.all("XCALL").map(({ value, source }) => [value, source.line])).toEqual([
    ["a.js", 4],
    ["b.ts", 7],
  ]);
});

test.each([
  ["WAITLOCK=61", 'PRM WAITLOCK must be a whole number from 0 to 60, not "61"'],
  ["WAITLOCK", "PRM WAITLOCK is missing"],
  ["SEP=8G", "PRM SEP must be two hexadecimal digits"],
  ["PGCHARBASE=NOEN", "did you mean NONE?"],
  ['CMASK "EUR"', "a point or a comma"],
  ["IF47=N", "PRM IF47 takes no value"],
  ["IF47 UPPER", "Put a comma before another PRM"],
  ["OPENLIB=LIB", "a file and a channel"],
  ["FULL_COMPAER", "did you mean FULL-COMPARE?"],
  ["", "PRM needs the name of a parameter"],
])("PRM %s is refused", (text, cause) => {
  const found = faults({ IPLINPUT: iplFile({ prm: [text] }) });
  expect(found).toEqual([expect.stringMatching(/^IPLINPUT:3: /)]);
  expect(found[0]).toContain(cause);
});

test("IPLPRM comes before the IPL file, the site's before the system's, and IPLPRM=N turns it off", () => {
  const files = { IPLINPUT: iplFile({ prm: ["QUIT=3"] }), "system/IPLPRM": "PRM QUIT=4\nPRM JOURNALING\nEND\n" };
  expect(load(files).parameters.get("QUIT")).toBe(3);
  expect(load(files).parameters.flags()).toEqual(["JOURNALING"]);
  expect(load({ ...files, IPLPRM: "PRM IF47" }).parameters.flags()).toEqual(["IF47"]);
  expect(load(files, { environment: { IPLPRM: "N" } }).parameters.flags()).toEqual([]);
});

test("IPLPRM holds only PRM lines", () => {
  expect(faults({ IPLPRM: "DEV G0,8\nEND\nPRM IF47" })).toEqual([
    "IPLPRM:1: DEV belongs in the IPL file; IPLPRM holds only PRM lines",
    "IPLPRM:3: PRM comes after END",
  ]);
});

test("the explanation tells an effect from its lack, and names what overrides a line", () => {
  const rows = explain(load({ IPLINPUT: iplFile({ prm: ["QUIT=3", "ALLOC", "QUIT=4"] }) }));
  expect(rows.filter(({ setting }) => setting.startsWith("PRM"))).toMatchObject([
    { setting: "PRM QUIT=3", hasEffect: false, meaning: "IPLINPUT:5 overrides it" },
    { setting: "PRM ALLOC", hasEffect: false, source: { file: "IPLINPUT", line: 4 } },
    { setting: "PRM QUIT=4", hasEffect: true },
  ]);
});

test("no explanation or warning shows a password", () => {
  const IPLINPUT = iplFile({
    prm: ["MYSQL-LOGIN=ann/hush,hush$hush,IF47", "oracle_login ann/hush"],
    dev: [
      "D0,1,,4,,,S1:ann/hush$hush",
      "T0,7,,,,,,tty",
      "P1,4,,,,1,,smbclient //host/laser -U ann%hush",
      "P2,4,,,,1,,PASSWD=hush send smb://ann:hush@host/laser --password hush",
    ],
  });
  const configuration = load({ IPLINPUT, "SERVER.MAP": "S1:host" });
  expect(configuration.parameters.flags()).toEqual(["IF47"]);
  expect(JSON.stringify([explain(configuration), configuration.warnings.map(formatFinding)])).not.toContain("hush");
});

test.each([
  [{ prm: ["MYSQL-LOGN=ann/hush,hush"] }],
  [{ dev: ["D0,1,,4,,,ann/hush"] }],
  [{ dev: ["D0,1,,S1:ann/hush,,,,x"] }],
])("no fault shows a password: %j", (parts) => {
  const found = faults({ IPLINPUT: iplFile(parts) });
  expect(found).not.toEqual([]);
  expect(found.join()).not.toContain("hush");
});
