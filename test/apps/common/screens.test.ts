import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { furlong } from "../../support/command.ts";
import { Clerk, Site } from "../../support/suite.ts";

const BOOKS = `CALL "BOOKS::OPEN_COMPANY", 2025, 2026
CALL "BOOKS::ADD_ACCOUNTS", "1000 asset Cash,3900 equity Retained,4000 income Sales,6100 expense Rent"`;

/** The guide's small application, as its own text gives it. */
function fleet() {
  const guide = readFileSync("docs/framework.md", "utf8");
  const files = [...guide.matchAll(/`(FLEET_\w+\.(?:format|bas))`[^`]*(?:`[^`]+`[^`]*)*?\n```\n(.*?)```/gs)];
  return { ...Object.fromEntries(files.map(([, name, text]) => [name, text])), "FLEET_VEHICLE.link": "" };
}

function fleetSite() {
  const site = new Site(`${BOOKS}
    CALL "BOOKS::SAVE", "CO_OPERATOR", "CODE=FL|NAME=Fleet|IS_SUPERVISOR=Y"`);
  site.write(fleet());
  site.basic('CALL "BOOKS::SAVE", "CO_OPERATOR", "CODE=FL|FIRST_MENU=FLEET_MENU"');
  return site;
}

test("the guide's application imports, reports and guards the account that it uses", () => {
  const site = fleetSite();
  site.write({
    "good.csv": "code,name,fuel,cost,account\nZ1,Truck,d,900.50,1000\nB2,=Van,Petrol,100,\nA3,Pickup,diesel,0.25,\n",
    "bad.csv": "code,name,fuel,cost,account\nC4,Car,steam,1,\nD5,Car,d,-1,\nE6,Car,d,1,77\nF7,Sound,d,1,\n",
  });
  expect(site.run("APP_LOAD", "01", "FLEET_VEHICLE", "good.csv").status).toBe(0);
  const { status, message } = site.run("APP_LOAD", "01", "FLEET_VEHICLE", "bad.csv");
  expect([status, message.split("\n")]).toEqual([
    1,
    [
      'bad.csv:2: fuel: "steam" is not one of: Diesel  Petrol  Electric.',
      "bad.csv:3: A cost cannot be negative.",
      "bad.csv:4: Asset account 77 is not on file.",
      "There are 3 errors. Nothing was imported.",
      "",
    ],
  ]);
  expect(site.run("FLEET_COST", "01", "VEHICLES=A..M").output).toBe(
    "fuel,code,name,cost\ndiesel,A3,Pickup,0.25\npetrol,B2,'=Van,100.00\n",
  );
  const page = site.run("FLEET_COST", "01", "TO=screen").output;
  expect(page).toMatch(/Total diesel +900\.75\n[^]*Total petrol +100\.00\n[^]*Total +1,000\.75/);
  expect(site.run("FLEET_COST", "01", "COLOUR=red")).toMatchObject({ status: 2, message: /no option COLOUR/ });
  site.basic(`READ LINK %GL_ACCOUNT, "01", "1000"
    CALL "APP_MASTER::DELETE_RECORD", %GL_ACCOUNT, ERR=*NEXT
    CALL "BOOKS::ASSERT_REFUSED", "in use in Vehicles (Z1)"`);
});

test("the guide's job and its test run, and an import spells codes as a screen does", () => {
  const site = fleetSite();
  site.write({ "a.csv": "code,name,cost\n000007,Van,10\n", "b.csv": "code,name\n7,Old van\n8,Car\n" });
  for (const file of ["a.csv", "b.csv"]) site.run("APP_LOAD", "01", "FLEET_VEHICLE", file);
  expect(site.run("FLEET_SPEND", "01", "7", "125.50")).toMatchObject({ status: 0, message: "" });
  expect(site.run("FLEET_COST", "01").output).toBe(
    "fuel,code,name,cost\ndiesel,000007,Old van,135.50\ndiesel,000008,Car,0.00\n",
  );
  expect(furlong(["test"], site.folder).output).toContain("1 test, 0 failed.");
  expect(furlong(["query", 'COUNT FLEET_VEHICLE WITH FUEL = "Diesel"'], site.folder).output).toMatch(/^2 records/);
});

test("an admin is told of a report that was only held, an unknown printer, and an operator with no password", () => {
  const site = new Site(BOOKS);
  site.write({ "operators.csv": "code,name\nCY,Cy\n" });
  expect(site.run("GL_CHART_LIST", "01", "TO=printer").output).toBe("Chart of Accounts is held as report 1.\n");
  expect(site.run("GL_CHART_LIST", "01", "TO=printer", "PRINTER=P9").message).toContain("There is no printer P9.");
  expect(site.run("APP_LOAD", "01", "CO_OPERATOR", "operators.csv").output).toContain("CY has no password");
});

test("furlong tasks shows each operator's company and screen", async () => {
  const site = fleetSite();
  const clerk = await site.signOn("2026-01-15", "FL");
  await clerk.choose("Vehicles");
  await clerk.sees(/F9 List/);
  expect(furlong(["tasks"], site.folder).output).toMatch(/ FL 01 Vehicles\n/);
});

test("a master record is added with lookups and shortcuts, changed by number, logged and reported", async () => {
  const site = fleetSite();
  const clerk = await site.signOn("2026-01-15", "FL");
  await clerk
    .enter("x")
    .enter("2")
    .sees(/Vehicles +_+ +to +Last/);
  await clerk.press("F4").choose("Vehicles");
  await clerk.enter("7").sees("000007 is not on file. Add it?");
  await clerk.enter("", "Van\x01\x07", "e", "+30", "1.234").sees("Type at most 2 decimals.");
  await clerk
    .press("backspace")
    .enter("")
    .sees(/Cost +1\.23\b/);
  await clerk.press("up").enter("12-").press("F2").sees("Tab By name");
  await clerk.enter("cas").sees(/1000 +Cash[^]*Correct\?/);
  await clerk.enter("").sees("A cost cannot be negative.");
  await clerk.enter("5", "12").press("pageDown").enter("").sees("000007 has been saved.");
  expect(site.run("APP_UNLOAD", "01", "FLEET_VEHICLE").output).toContain("000007,Van,electric,2026-02-14,12.00,1000");

  await clerk.enter("", "Lorry").press("escape").sees("Discard your changes?");
  await clerk.enter("").press("pageDown").enter("").sees("000007 has been saved.");
  const changes = site.basic(`SCAN %APP_CHANGE, "01", "FLEET_VEHICLE", SRT="RECORD"
    WHILE MORE(%APP_CHANGE)
      IF %APP_CHANGE.ACTION = "change" THEN PRINT %APP_CHANGE.OPERATOR, " ", %APP_CHANGE.BEFORE, " ", %APP_CHANGE.AFTER
    WEND`);
  expect(changes).toBe("FL Van Lorry\n");

  await clerk.press("F4").choose("Cost of the Fleet");
  await clerk.sees(/Vehicles +_+ +to +Last/);
  await clerk.enter("", "", "c", "fleet").sees("has been saved as fleet.csv");
  expect(readFileSync(join(site.folder, "fleet.csv"), "utf8")).toBe(
    "fuel,code,name,cost\nelectric,000007,Lorry,12.00\n",
  );
  await clerk.enter("").sees(/Send to +Csv/i);
  await clerk.enter("", "", "", "fleet").sees("This would replace the file fleet.csv. Go on?");
});

test("a record in use names its holder, and is free once they leave it", async () => {
  const site = fleetSite();
  site.basic(
    'CALL "BOOKS::SAVE", "FLEET_VEHICLE", "CODE=A|NAME=Van"\nCALL "BOOKS::SAVE", "CO_OPERATOR", "CODE=SUP|FIRST_MENU=FLEET_MENU"',
  );
  const [first, second] = await Promise.all([site.signOn("2026-01-15", "FL"), site.signOn("2026-01-15")]);
  await (await first.choose("Vehicles")).enter("A").sees("F9 Print");
  await (await second.choose("Vehicles")).enter("A").sees("A is in use by FL");
  await first.press("F4").sees("F9 List");
  await second.enter("r").sees("F9 Print");
});

test("an unexpected error is rolled back, logged and explained", async () => {
  const site = fleetSite();
  site.write({
    "FLEET_COST.bas": `TRANSACTION BEGIN
      CALL "BOOKS::SAVE", "FLEET_VEHICLE", "CODE=A|NAME=Van"
      CALL "APP_SCREEN::POP_UP", "Left open", 20, 3
      PRINT 1 / 0`,
  });
  const clerk = await site.signOn("2026-01-15", "FL");
  await clerk.enter("2").sees(/unexpected[^]*Error 40 at FLEET_COST:4/);
  const { text } = await clerk.enter("").sees("Enter Choose");
  expect(text).not.toContain("Left open");
  site.basic(`ASSERT MISSING(%FLEET_VEHICLE, "01")
    SCAN %APP_EVENT, OPT="REVERSE"
    ASSERT MORE(%APP_EVENT) AND %APP_EVENT.KIND = "error" AND %APP_EVENT.OPERATOR = "FL"`);
});

test("the first sign-on sets the supervisor's password, which is stored only as a hash", async () => {
  const site = new Site(BOOKS);
  const first = new Clerk([], { directory: site.folder });
  await first.sees("New password");
  await first.enter("short").sees("at least eight");
  await first.enter("correct horse", "correct house").sees("The two passwords differ.");
  await first.enter("correct horse").sees("Enter Choose");
  await first.press("F4").sees("Sign off?");
  expect((await first.enter("").exit).exitCode).toBe(0);
  expect(first.output).not.toContain("horse");
  expect(site.basic('READ LINK %CO_OPERATOR, "SUP"\nPRINT %CO_OPERATOR.PASSWORD')).toMatch(/^scrypt:15:\S+:\S+\n$/);

  const second = new Clerk([], { directory: site.folder });
  await second.sees("Operator");
  await second.enter("sup").press("pageDown").sees("do not match");
  await second.enter("correct horse", "", "").sees("Main Menu");
});

test("going back to change the operator calls for that operator's password", async () => {
  const site = new Site(`${BOOKS}
    CALL "BOOKS::SAVE", "CO_OPERATOR", "CODE=JB|NAME=Clerk"
    CALL "APP_PASSWORD::STORE", "JB", "clerk's word"
    CALL "APP_PASSWORD::STORE", "SUP", "correct horse"`);
  const clerk = new Clerk([], { directory: site.folder });
  await clerk.sees("Operator");
  await clerk.enter("jb", "clerk's word").sees("F2 Lookup  F4 Back");
  clerk.press("up", "up").type("sup");
  await clerk.press("pageDown").sees("do not match");
  await clerk.enter("correct horse", "", "").sees(/Main Menu.* SUP/);
});

test("the grid inserts, deletes, jumps and balances, and will not save what is out of balance", async () => {
  const site = new Site(BOOKS);
  const clerk = await site.signOn("2026-01-15");
  await clerk.choose("General Ledger", "Journal Entries");
  await clerk.sees("Control total");
  await clerk.press("pageDown").sees("Left to distribute");
  await clerk.press("pageDown").sees("^N Insert");
  await clerk.enter("6100", "100", "", "4000", "", "30", "").sees("Left to distribute 70.00-");
  await clerk.enter("", "").sees("out of balance by 70.00");
  await clerk.enter("").press("F8").enter("2");
  clerk.press("F8").enter("").type("\x0e");
  await clerk.enter("1000", "", "", "").sees(/2 +1000 +70\.00[^]*3 +4000[^]*distribute 0\.00/);
  clerk.type("\x04");
  await clerk.sees("Left to distribute 30.00-");
  await clerk.press("up").enter("").press("F8", "pageDown").enter("").sees("Number 1 has been saved.");
  expect(site.run("APP_POST_BATCH", "01", "1").status).toBe(0);
  site.basic('CALL "BOOKS::ASSERT_BALANCES", "2026-01-31", "1000 -100.00,6100 100.00"');
});
