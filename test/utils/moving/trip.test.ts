// The whole move, with furlong in the part of the old system.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { folder, task } from "../../filesys/support.ts";
import { furlong } from "../../support/command.ts";
import { basic, iplFile, put } from "../backup/site.ts";
import { EVERY_BYTE, makeOldSite, REPORT_OUTPUT, runKit } from "./old-site.ts";

function newSite(ipl = iplFile("d0", "d1")) {
  const site = put(folder(), { IPLINPUT: ipl });
  for (const disk of ["d0", "d1", "out"]) mkdirSync(join(site, disk));
  return site;
}

const load = (site, shipment, ...words) => furlong(["move", "load", shipment, ...words], site);

/** A file's definition, and its keys and records with their padding, as a program sees them. */
const CONTENTS = `
FOR PLACE=1 TO LEN(NAMES$) STEP 11
  NAME$=CVT(NAMES$(PLACE+2,9),128)
  OPEN (1,OPT="DISK="+NAMES$(PLACE,2)) NAME$
  PRINT NAME$," ",HTA(XFD(1,5))
  WHILE 1
    PRINT HTA(KEY(1,ERR=*NEXT))
    READ RECORD (1,END=*BREAK) R$
    PRINT HTA(R$)
  WEND
  CLOSE (1)
NEXT PLACE`;
const FILES = ["D0CUSTFILE", "D0BINARY", "D0KEYS", "D1KEYS", "D1PEOPLE", "D1PARTS", "D1SLOTS", "D1LOG", "D1EMPTY"];
const contentsOf = (site) => basic(site, `NAMES$="${FILES.map((name) => name.padEnd(11)).join("")}"${CONTENTS}`);

describe("a site with every kind of file", () => {
  let old, printed;
  beforeAll(() => {
    old = mkdtempSync(join(tmpdir(), "furlong-old-"));
    makeOldSite(old);
    printed = runKit(old);
  }, 120_000);
  afterAll(() => rmSync(old, { recursive: true }));

  function copyOfShipment() {
    const copy = folder();
    cpSync(join(old, "out"), copy, { recursive: true, filter: (path) => !path.includes(".furlong") });
    return copy;
  }

  const partOf = (name) =>
    new RegExp(`\\|(FK\\d+) .*\\|${name}\n`).exec(readFileSync(join(old, "out/FKINDEX"), "latin1"))[1];

  test("arrives byte for byte, and its programs run", () => {
    const site = newSite();
    const { output, message, status } = load(site, join(old, "out"));
    expect({ message, status }).toEqual({ message: "", status: 0 });
    expect(contentsOf(site)).toBe(contentsOf(old));
    expect(furlong(["run", "REPORT"], site).output).toBe(REPORT_OUTPUT);
    expect(basic(site, 'OPEN (1) "PEOPLE"\nREAD (1,SRT="NAME") K$\nPRINT K$')).toBe("P2\n");
    expect(readFileSync(join(site, "d1/PLAIN.bas"), "utf8")).toBe('00100 PRINT "disk 1"\n');
    expect(readFileSync(join(site, "d1/NOTES"))).toEqual(EVERY_BYTE);
    expect(readFileSync(join(site, "d1/NOTHING"), "utf8")).toBe("");
    expect(existsSync(join(site, "d1/TERMINAL.old"))).toBe(true);
    expect(readFileSync(join(site, "d0/CUST.format"), "utf8").split("\n")).toEqual([
      "CODE text 6 full key required",
      '  heading="The ""code"""',
      "TAG text 4 zeros separator",
      "BALANCE number 9.2 type=0",
      "SALES number 4.2 *3 type=3",
      "OPENED date type=5",
      "SEEN datetime",
      "ACTIVE yesno",
      '  ! preset "Y"',
      "PHONE phone",
      "",
    ]);

    const [, checksum] = /DATA D1 PEOPLE FK\d+ 2 (\w{4})/.exec(printed);
    expect(output).toMatch(new RegExp(`D1 +PEOPLE +MSORT +2 records +${checksum}\n`));
    expect(output).toMatch(
      /The kit could not carry:\n {2}D1 folder: .*\n {2}D0 SECRET.bas: it is encrypted.*\n {2}#LOST: error 161.*\n\n/,
    );
    expect(output).toContain("D1 LINKED.bas: it opens a link");
    expect(output).toContain("agrees with furlong on all 57 rules");
    expect(output).toContain("Loaded 17 files; the kit left 3 behind.");

    expect(load(site, join(old, "out"))).toMatchObject({
      status: 1,
      message: expect.stringContaining("add --replace"),
    });
    basic(site, 'INITFILE "PEOPLE"');
    expect(load(site, join(old, "out"), "--replace").status).toBe(0);
    expect(contentsOf(site)).toBe(contentsOf(old));
  });

  test.each([
    ["Rounding of halves", ".13/-.13/.14"],
    ["PRECISION after EXIT", ".3333"],
    ["The day after 4 October 1582", "15821015"],
    ["A jump to a missing line", "the next line"],
    ["A listed line that goes on in a second row", "AB"],
    ["Keywords with no spaces", "3"],
    ["Precedence of minus and powers", "4/64"],
    ["The bytes of numbers in a record, and its padding", "2E358A2D318A0000"],
    ["A clash on a unique secondary key", "error 11"],
  ])("the kit prints: %s", (rule, result) => expect(printed).toContain(`\n${rule}: ${result}\n`));

  test("survives a copy that changes line ends and the case of names", () => {
    const shipment = copyOfShipment();
    for (const name of readdirSync(shipment)) {
      const path = join(shipment, name);
      writeFileSync(path, `${readFileSync(path, "latin1").replaceAll("\n", "\r\n")}\x1a`, "latin1");
      renameSync(path, join(shipment, name.toLowerCase()));
    }
    const site = newSite();
    expect(load(site, shipment)).toMatchObject({ message: "", status: 0 });
    expect(contentsOf(site)).toBe(contentsOf(old));
    expect(furlong(["run", "REPORT"], site).output).toBe(REPORT_OUTPUT);
  });

  test("names each part that has changed or gone, and loads the others", () => {
    const shipment = copyOfShipment();
    const edit = (name, from, to) =>
      writeFileSync(join(shipment, name), readFileSync(join(shipment, name), "latin1").replace(from, to), "latin1");
    edit(partOf("PEOPLE"), "416E6E", "416E6F");
    edit(partOf("NOTES"), "0001", "0002");
    edit(partOf("REPORT.bas"), "CUSTFILE", "CUSTFILF");
    rmSync(join(shipment, partOf("LOG")));
    edit("FKINDEX", "|NOTHING\n", "|../escaped\n");
    edit("FKINDEX", /PROGRAM\|D1.*PLAIN.bas\nEND.*\n/, "");
    const site = newSite();
    const { message, status } = load(site, shipment);
    expect(status).toBe(1);
    for (const fault of [
      /D1 PEOPLE: .*the dump has been changed/,
      /D1 NOTES: .*has changed on the way/,
      /D0 REPORT.bas: .*has changed on the way/,
      /D1 LOG: .*is missing/,
      /escaped: that is not the name of a file/,
      /D1 PLAIN.bas: FKSCRIPT did not list it/,
      /FKINDEX has no END/,
      /Loaded 11 files/,
    ]) {
      expect(message).toMatch(fault);
    }
    expect(readdirSync(join(site, "d1")).sort()).toEqual([".furlong", "LINKED.bas", "TERMINAL.old"]);
    expect(task(join(site, "d1")).status("PEOPLE")).toBeUndefined();
  });

  test("names the clash when a format would take the name of an ordinary file", () => {
    const shipment = copyOfShipment();
    const index = join(shipment, "FKINDEX");
    writeFileSync(index, readFileSync(index, "latin1").replace("|NOTES\n", "|CUST.format\n"), "latin1");
    expect(load(folder(), shipment).message).toContain("another file has been loaded as CUST.format");
  });

  test("never lets one file replace its namesake when two disks become one", () => {
    const site = folder();
    expect(load(site, join(old, "out"), "--replace").message).toContain("D1 KEYS: it has a namesake");
    expect(task(site).status("KEYS").type).toBe("sort");
  });
});

test("each rule that differs is named, with the PRM that mends it", () => {
  const flags = ["NOROUND", "NUMERR26", "CVTSTRIP", "ERRMASK", "IF47", "PRINTRECORD"];
  const ipl = (parameters) => iplFile("d0", "d1", "out").replace("DEV", `PRM ${parameters.join("\nPRM ")}\nDEV`);
  const old = newSite(ipl([...flags, "SEP=7E", "VAR-NOTSET-ERR", "SHORTVAR"]));
  put(old, {
    "d0/A.bas": "10 FORMAT INCLUDE #F\n",
    "d1/F.format": "N number 3\n",
    "d1/FKNAMES": "D0 A.bas\nD0 BUSY\nD0 WANTED\n#F\n",
  });
  basic(old, '10 DIRECT "WANTED",2,5,8,0,0; DIRECT "BUSY",2,5,8,0,0; DIRECT "OTHER",2,5,8,0,0');
  task(join(old, "d0")).open("BUSY");
  runKit(old, "2\n");

  const { output } = load(newSite(), join(old, "out"));
  expect(output).toContain('Rounding after each operator: "1" there, and ".99" here. To mend it, add PRM NOROUND.');
  for (const flag of flags) expect(output).toContain(`add PRM ${flag}`);
  expect(output).toContain('The field separator: "7E" there, and "8A" here. To mend it, set PRM SEP=7E.');
  expect(output).toContain("D0 BUSY: another task is using it");
  expect(output).toContain("Loaded 3 files");
  expect(load(newSite(ipl([...flags, "SEP=7E"])), join(old, "out")).output).toContain("agrees with furlong on all");
});

test.each(readdirSync("utils/moving/kit"))("%s keeps to what Thoroughbred has", (file) => {
  expect(file).toMatch(/^FK[A-Z]{1,6}\.bas$/);
  expect(readFileSync("utils/moving/kit/FKFILE.bas", "utf8")).toContain(` ${file.replace(".bas", "")} `);
  for (const line of readFileSync(join("utils/moving/kit", file), "utf8").trimEnd().split("\n")) {
    expect(line).toMatch(/^0\d{4} [ -~]{3,126}$/);
    expect(line.replace(/"[^"]*"/g, "")).not.toMatch(/[a-z;!\\]|=\*|ROUND\(|THEN$/);
    expect(line).not.toContain("::");
  }
});
