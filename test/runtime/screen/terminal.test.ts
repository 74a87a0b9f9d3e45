// The built command, on a real pseudo-terminal.
import { describe, expect, test } from "vitest";
import { FURLONG, furlong } from "../../support/command.ts";
import { iplFile } from "../../support/ipl-file.ts";
import { Keys, Session } from "../../support/session.ts";

const start = (program, { files, ...options } = {}) =>
  new Session(["run", "P"], { files: { P: program, ...files }, ...options });

/** Runs `script` in a shell, where `run` is the program. */
const inShell = (script, program, options = {}) =>
  new Session(["-c", `run() { "$0" "$FURLONG" run P; }; ${script}`, process.execPath], {
    command: ["/bin/sh"],
    files: { P: program },
    env: { FURLONG },
    ...options,
  });

const ipl = (...lines) =>
  ["CNF 1,2,1,80", "PTN 1,60000", ...lines, "DEV D0,1,,,,,,.", "DEV T0,5,,,,,tty", "IPL 1,2,T0", "END"].join("\n");

test.each([
  [",CUTERR", "ERR=40", true],
  [",SORRY,1", "Sorry", true],
  [",SORRY,0", "READY", false],
])("after an error under CNF ...%s the screen shows %s, and the task ends: %s", async (cnf, shown, ends) => {
  const files = { IPLINPUT: iplFile({ cnf, ipl: "T0,P" }), P: "10 PRINT 1/0", SORRY: '10 PRINT "Sorry"' };
  const session = new Session([], { files });
  await session.sees(shown);
  if (!ends) session.type("RELEASE", Keys.enter);
  await session.exit;
  expect(session.screen.text.includes("READY")).toBe(!ends);
});

describe("output", () => {
  test("lines scroll under the shell's, with no escape sequences, and stay in the scrollback", async () => {
    const session = inShell("echo before; run; echo after", "FOR I=1 TO 60; PRINT STR(I); NEXT I");
    await session.exit;
    expect(session.screen.allRows).toEqual(["before", ...Array.from({ length: 60 }, (_, n) => `${n + 1}`), "after"]);
    expect(session.output).not.toMatch(/\x1b.*60/s);
  });

  test("an error is reported below the form, in plain text, with status 1", async () => {
    const session = start(`PRINT 'CS', @(0,3), 'BF', "form", @(0,0), 'CO',\nPRINT 1/0`);
    expect((await session.exit).exitCode).toBe(1);
    const { screen } = session;
    expect([screen.rows[3], screen.rows[4], screen.style(0, 4), screen.isCursorHidden]).toEqual([
      "form",
      expect.stringContaining("P:2: ERR=40"),
      "",
      false,
    ]);
  });

  test("a busy program's output appears while it runs", async () => {
    await start('10 PRINT "working",\n20 GOTO 20').sees("working");
  });

  test("a window covers the screen and gives it back", async () => {
    const session = start(`PRINT 'CS', "abcdefghijkl", 'LF', "mnopqrstuvwx"
      WINDOW CREATE (8,3,2,0) "TITLE=Hi", "INITCOLOR=BACKGR=BLUE+YELLOW"
      INPUT "? ", A$
      WINDOW POP
      INPUT A$, *`);
    const screen = await session.sees("?");
    expect(screen.rows).toEqual(["ab┌Hi────┐kl", "mn│?     │wx", "  └──────┘"]);
    expect([screen.style(3, 1), screen.cursor]).toEqual(["fg11 bg4", { column: 5, row: 1 }]);
    session.type("Y\r");
    await session.sees(/^abcdefghijkl\nmnopqrstuvwx$/);
  });

  test("a new size is seen, and a form outlives a small one", async () => {
    const session = start(`PRINT 'CS', @(60,20), "corner", @(0,0),
      INPUT "go", *
      WINDOW GETINFO (I$[ALL])
      INPUT @(0,1), "size", (DEC(I$[10])), (DEC(I$[11])), *`);
    await session.sees("go");
    for (const [columns, rows] of [
      [40, 10],
      [100, 30],
    ]) {
      const sent = session.output.length;
      session.resize(columns, rows);
      await session.sees(() => session.output.slice(sent).includes("go"));
    }
    session.type("\r");
    expect((await session.sees("size 100 30")).rows[20]).toBe("corner".padStart(66));
  });
});

describe("input", () => {
  test("is echoed and edited, keeps accents, and sets CTL", async () => {
    const session = start('INPUT "Name: ", N$\nPRINT HTA(N$), CTL');
    await session.sees("Name:");
    session.type("éx", Keys.backspace, "€", Keys.F5);
    await session.exit;
    expect(session.screen.rows).toEqual(["Name: é€", "E980 5"]);
  });

  test("typed before the program starts is kept", async () => {
    const session = start('INPUT A$, B$\nPRINT "got ", A$, B$');
    session.type("one\rtwo\r");
    await session.sees("got onetwo");
  });

  test("a paste larger than the input ring arrives whole", async () => {
    const session = start(`PRINT 'EE', "ready"; WAIT .3
      FOR I=1 TO 2000; INPUT A$; N=N+LEN(A$); NEXT I
      PRINT "total", N`);
    await session.sees("ready");
    session.type(`${"x".repeat(99)}\r`.repeat(2000));
    await session.sees("total 198000");
  });

  test("SIZ=, LEN=, EDT and TIM= end it as the manual says", async () => {
    const session = start(`PRINT 'EE', "ready"
      INPUT (0,SIZ=2) A$; R$=A$+STR(CTL)
      INPUT (0,LEN=2) A$; R$=R$+" "+A$+STR(CTL)
      INPUT EDT (0,TIM=0) A$; R$=R$+" "+A$+STR(CTL)
      INPUT (0,TIM=0,ERR=*NEXT) A$
      PRINT R$, " error", ERR, "."`);
    await session.sees("ready");
    session.type("abcde\rf", Keys.pageUp);
    await session.sees("ab5 cd0 f-17 error 0.");
  });

  test("FINPUT edits a field, and gives Escape the CTL that EDT= names", async () => {
    const session = start(`A$="abc"
      FINPUT (0, ATR=$0502010510$+CHR(3), EDT=$000000$+CHR(100)+$01$) A$
      PRINT @(0,3), A$, CTL,
      FINPUT (0, ATR=$0500040101$, TIM=0) B$
      PRINT @(0,4), CTL`);
    const screen = await session.sees("abc__");
    expect([screen.rows[1], screen.style(2, 1), screen.cursor]).toEqual(["  abc__", "reverse", { column: 2, row: 1 }]);
    session.type("x", Keys.escape);
    await session.sees("Xbc 100\n-99");
  });

  test.each([
    ["", ",EDT=$00000000$", "x 0."],
    ["SETESC 30;", ",EDT=$00000000$", "trapped 0."],
    ["", "", "stopped by the Escape key"],
  ])("Escape with no CTL value of its own, in %s FINPUT %s", async (trap, modes, shown) => {
    const session = start(`10 SET CTL 9; ${trap} FINPUT (0,ATR=$0500000505$${modes}) A$
      20 PRINT @(0,2),A$,CTL,"."; END
      30 PRINT @(0,2),"trapped",CTL,"."`);
    await session.sees("_____");
    session.type("x", Keys.escape);
    expect((await session.sees(shown)).text).toContain(shown);
  });

  test("FINPUT edits the elements of a format as a person types them", async () => {
    const files = { "BILL.format": "CODE text 2\nDUE date\nPAID number 8.2*2" };
    const program = `FORMAT INCLUDE #BILL; #BILL.DUE=DTN("03022026","MMDDYYYY"); #BILL.PAID(2)=12.5
      FINPUT (0,ATR=$0500000A$) #BILL.DUE
      FINPUT (0,ATR=$0500010A$) #BILL.PAID(2)
      FINPUT (0,ATR=$0500020A$) #BILL.CODE
      FINPUT (0,ATR=$0500030A$,ERR=*NEXT) #BILL.PAID(2)
      PRINT @(0,5), NTD(#BILL.DUE,"YYYY-MM-DD"), #BILL.PAID(2), " ", #BILL.CODE, ERR`;
    const session = start(program, { files });
    await session.sees("03022026");
    session.type("04\r9\rabc\rx\r");
    await session.sees("2026-04-02 92.5 ab 166");
  });

  test("WINDOW FKEYS makes a function key type", async () => {
    const session = start('WINDOW FKEYS ($0105$+"LIST"+$0D$)\nINPUT ">", A$\nPRINT "got ", A$, CTL');
    await session.sees(">");
    session.type(Keys.F1);
    await session.sees("got LIST 0");
  });
});

describe("special keys", () => {
  test.each(["30 GOTO 30", "30 WAIT 1000", "30 INPUT A$"])("Escape interrupts %s", async (line) => {
    const session = start(`10 SETESC 100\n20 PRINT "ready"\n${line}\n100 PRINT "trapped", ERR`);
    await session.sees("ready");
    session.type(Keys.escape);
    await session.sees("trapped 127");
  });

  test("PRM OFF-ERR127 leaves ERR alone, and Ctrl-C is Escape", async () => {
    const program = '10 SETESC 100; PRINT "ready"\n20 GOTO 20\n100 PRINT "trapped", ERR';
    const session = start(program, { files: { IPLINPUT: ipl("PRM OFF-ERR127") } });
    await session.sees("ready");
    session.type("\x03");
    await session.sees("trapped 0");
  });

  test("SET ESCKEY makes Escape a function key, until it is undone", async () => {
    const session = start('SET ESCKEY 4\nINPUT "A: ", A$\nPRINT "key", CTL\nSET ESCKEY 0\nINPUT "B: ", B$');
    await session.sees("A:");
    session.type("\x03");
    await session.sees(/key 4\s+B:/);
    session.type("\x03");
    expect((await session.exit).exitCode).toBe(1);
  });

  test("a hotkey calls its program in the middle of an entry, until it is cancelled", async () => {
    const program = `SET HOTKEY 3, "HELP"; SET HOTKEY $01$, "BAD"
      INPUT "Code: ", A$
      SET HOTKEY 3, ""
      INPUT "Again: ", B$
      PRINT "got ", A$, CTL
      INPUT (0,ERR=*NEXT) *
      PRINT "error", ERR`;
    const HELP = 'WINDOW CREATE (20,3,0,5) "TITLE=Help"\nINPUT *\nWINDOW POP\nEXIT';
    const session = start(program, { files: { HELP, BAD: "PRINT 1/0" } });
    await session.sees("Code:");
    session.type("ab", Keys.F3);
    await session.sees("┌Help");
    session.type("\rcd\r", Keys.F3, "\x01");
    await session.exit;
    expect(session.screen.rows).toEqual(["Code: abcd", "Again:", "got abcd 3", "error 40"]);
  });

  test("the quit key asks, and ends even a loop that traps Escape", async () => {
    const session = start('10 SETESC 20; PRINT "ready",\n20 GOTO 20');
    await session.sees("ready");
    session.type("\x02");
    await session.sees("Return to UNIX (Y/N) ?");
    session.type("n\r");
    await session.sees(/^ready$/);
    session.type("\x02y\r");
    expect(await session.exit).toMatchObject({ exitCode: 0, signal: 0 });
  });

  test("PRM QUIT moves the quit key, and PRM DEBUG makes it call a program", async () => {
    const files = { IPLINPUT: ipl("PRM QUIT=20", "PRM DEBUG=PEEK"), PEEK: 'PRINT "peeked"' };
    const session = start('10 PRINT "ready"\n20 IF CTL=0 GOTO 20\n30 PRINT CTL', { files });
    await session.sees("ready");
    session.type("\x02\x14");
    await session.sees("ready\npeeked\n-99999");
  });
});

describe("the terminal is restored", () => {
  const FORM = `10 PRINT 'CS', 'CO', 'BF', "ready",`;

  test.each([
    ["an exit", "20 INPUT (0,TIM=0,ERR=30) *", undefined, 0],
    ["SIGTERM while waiting", "20 INPUT (0,ERR=20) *", "SIGTERM", 143],
    ["SIGABRT", "20 INPUT *", "SIGABRT", 134],
    ["SIGINT in a loop", "20 GOTO 20", "SIGINT", 130],
    ["SIGHUP in WAIT", "20 WAIT 1000", "SIGHUP", 129],
  ])("after %s", async (_, line, signal, status) => {
    const script = `was=$(stty -g); sh -c 'echo "pid $$."; exec "$0" "$FURLONG" run P' "$0"; s=$?; [ "$was" = "$(stty -g)" ] && echo "same $s"; read done`;
    const session = inShell(script, `${FORM}\n${line}`);
    await session.sees("ready");
    if (signal) process.kill(Number(/pid (\d+)\./.exec(session.output)[1]), signal);
    await session.sees("same ");
    const { screen } = session;
    expect([screen.rows.at(-1), screen.style(0, screen.rows.length - 1), screen.isCursorHidden]).toEqual([
      `same ${status}`,
      "",
      false,
    ]);
  });

  test("after the task runs out of memory, which is said in a line", async () => {
    const program = `${FORM}\n20 DIM A$[30000],B$(60000); FOR I=1 TO 30000; A$[I]=NOT(B$); NEXT I`;
    const session = start(program, { env: { NODE_OPTIONS: "--max-old-space-size=40" } });
    const { exitCode } = await session.exit;
    const { rows, isCursorHidden } = session.screen;
    expect([exitCode, rows.at(-1), isCursorHidden]).toEqual([1, "furlong: the task ran out of memory", false]);
  });

  test("and a hang-up ends a program that traps every error", async () => {
    const session = start('10 SETERR 10; INPUT (0,ERR=10) "ready", *');
    await session.sees("ready");
    session.pty.destroy();
    expect((await session.exit).signal).toBe(1);
  });
});

test("a hang-up rolls back the open transaction, keeps earlier writes and frees the locks", async () => {
  const program = `DIRECT "F",4,10,10,0,0; OPEN (1) "F"; WRITE (1,KEY="A") "old"
    TRANSACTION BEGIN; WRITE (1,KEY="A") "new"; WRITE (1,KEY="B") "new"
    INPUT "ready", *`;
  const CHECK = 'OPEN (1) "F"; EXTRACT (1,KEY="A",TIM=0) A$; READ (1,KEY="B",DOM=*NEXT) B$\nPRINT A$, "/", B$';
  const session = start(program, { files: { CHECK } });
  await session.sees("ready");
  session.pty.destroy();
  await session.exit;
  expect(furlong(["run", "CHECK"], session.directory).output).toBe("old/\n");
});

test("a host command has the terminal in its ordinary mode, and Ctrl-C stops only the command", async () => {
  const session = start(`SYSTEM "echo first; read word; echo got $word; exec sleep 100"
    INPUT "back: ", A$
    PRINT A$, CTL`);
  await session.sees("first");
  session.type("ax\x7fb\r");
  await session.sees("got ab");
  session.type("\x03");
  await session.sees("back:");
  session.type("c", Keys.F2);
  await session.sees("back: c\nc 2");
});

describe("tables", () => {
  test("TERM.MAP chooses a site's own table", async () => {
    const files = { "TERM.MAP": "shop:STORES", "terminals/stores.term": "like xterm\nkey F9 ^T\nmnemonic HI hello" };
    const session = start("INPUT 'HI', *\nPRINT CTL", { files, env: { TERM: "shop" } });
    await session.sees("hello");
    session.type("\x14");
    await session.sees("hello\n 9");
  });

  test.each([
    [{ "TERM.MAP": "\nshop:NONE" }, /TERM.MAP:2: there is no terminal table called "NONE"/],
    [{ "terminals/shop.term": "like xterm\nkey" }, /shop.term:2: there is no key/],
  ])("a fault stops start-up with status 2", async (files, message) => {
    const session = start("END", { files, env: { TERM: "shop" }, columns: 200 });
    expect((await session.exit).exitCode).toBe(2);
    expect(session.screen.text).toMatch(message);
  });

  test("SET TERM changes what is sent and what keys mean", async () => {
    const session = start('SET TERM "W60E"\nINPUT @(10,2), "ready", *\nRELEASE CTL');
    await session.sees(() => session.output.includes("ready"));
    expect(session.output).toContain('\x1b="*');
    session.type("\x01F\r");
    expect((await session.exit).exitCode).toBe(7);
  });

  test("PRM WINDOWCOLORS colours the main window", async () => {
    const screen = await start('INPUT "ready", *', { files: { IPLINPUT: ipl("PRM WINDOWCOLORS=144+6") } }).sees(
      "ready",
    );
    expect([screen.style(0, 0), screen.style(79, 23)]).toEqual(["fg11 bg4", expect.stringContaining("bg4")]);
  });
});
