import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../support/basic.ts";
import { Keys, Session } from "../../support/session.ts";

const AT_PROMPT = /^>\s*$(?![^]*\S)/m;

async function enter(session, line, expected = AT_PROMPT) {
  session.type(line, Keys.enter);
  await session.sees(expected);
}

test("type a program, hit an error, mend the line, resume and save", async () => {
  const session = new Session([]);
  await session.sees(/HELP explains.*\nREADY\n>/);
  session.type("10 for i=1 to 3\r", "20 t=t+6/d\r", "30 next i\r", '40 print "TOTAL",t\r');
  await enter(session, "run", /\*ERR 40 .*division by zero\n00020 LET T=T\+6\/D\nREADY/);
  await enter(session, "edit 20", ">00020 LET T=T+6/D");
  session.type(Keys.backspace, "I", Keys.enter);
  await enter(session, "run", "TOTAL 11");
  session.type('save "SUMS"\r', "release\r");

  expect(await session.exit).toMatchObject({ exitCode: 0 });
  expect(readFileSync(join(session.directory, "SUMS"), "utf8")).toBe(
    '00010 FOR I=1 TO 3\n00020 LET T=T+6/I\n00030 NEXT I\n00040 PRINT "TOTAL",T\n',
  );
});

test("Escape stops a loop, whose variables can be changed before it goes on", async () => {
  const session = new Session([], {
    files: { SPIN: '10 PRINT "SPINNING"\n20 IF DONE=0 THEN GOTO 20\n30 PRINT "OUT"' },
  });
  await session.sees("READY");
  await enter(session, 'run "SPIN"', "SPINNING");
  session.type(Keys.escape);
  await session.sees("00020 IF DONE=0 THEN GOTO 00020\nREADY");
  session.type("done=err\r", "run\r");
  await session.sees("OUT");
  await enter(session, "print done", " 127");
});

test("under ESCOFF Escape stops the program, and after ESCON it runs the latest SETESC", async () => {
  const source = [
    '10 SETESC 100; ESCOFF; PRINT "FIRST"',
    "20 WAIT 100",
    '30 SETESC 200; ESCON; PRINT "SECOND"; WAIT 100; PRINT "BACK"; END',
    '100 PRINT "WRONG"',
    '200 PRINT "TRAPPED",ERR; RETURN',
  ];
  const session = new Session([], { files: { P: source.join("\n") } });
  await session.sees("READY");
  await enter(session, 'run "P"', "FIRST");
  session.type(Keys.escape);
  await session.sees("00020 WAIT 100\nREADY");
  session.type("goto 30\r");
  await enter(session, "run", "SECOND");
  session.type(Keys.escape);
  await session.sees("TRAPPED 127\nBACK");
});

test("completion, history and recall", async () => {
  const session = new Session([]);
  await session.sees("READY");
  session.type("invoice_total=20\r", "prec", Keys.tab);
  await session.sees(">PRECISION");
  session.type(" 2\r", "print invo", Keys.tab, "+1\r");
  await session.sees(" 21");
  session.type(Keys.up, "0\r");
  await session.sees(" 30");
  session.type("'\r");
  await session.sees(/>'\n>print INVOICE_TOTAL ?\+10/);
  await enter(session, "0", " 120");
});

test("EDITF opens the user's editor, and a failed editor changes nothing", async () => {
  const session = new Session([], {
    env: { VISUAL: "sh edit.sh" },
    files: { "edit.sh": 'grep -q OLD "$1" && sed -i s/OLD/NEW/ "$1"' },
  });
  await session.sees("READY");
  session.type('10 print "OLD"\r', "editf\r");
  await enter(session, "run", /^NEW$/m);
  await enter(session, "editf", /ended with\s+status 1/);
  await enter(session, "list", '00010 PRINT "NEW"');
});

test("LONG-PROMPT and NOBANNER", async () => {
  const ipl =
    "CNF 1,2,1,18\nPTN 1,9000\nPRM LONG-PROMPT,PRM NOBANNER\nDEV D0,1,,,,,.\nDEV T0,7,,,,,tty\nIPL 1,2,T0\nEND\n";
  const session = new Session([], { files: { IPLINPUT: ipl, FAIL: "10 X=1/0" } });
  await session.sees(/^READY/);
  await enter(session, 'run "FAIL"', "FAIL 40>");
});

test("every topic of DUMP works", () => {
  const topics = run("10 DUMP HELP").output.trim().split("\n");
  expect(topics).toHaveLength(39);
  expect(run(topics.map((topic) => `DUMP ${topic} (0)`).join("\n"))).toMatchObject({
    message: "",
    output: expect.stringContaining("*** END OF DUMP"),
  });
});
