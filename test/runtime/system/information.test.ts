import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { evaluate, run } from "../../support/basic.ts";

const host = (command) => execFileSync("sh", ["-c", command], { encoding: "utf8" }).trim();

test.each([
  ["INF(0,0)", host("uname -s")],
  ["INF(0,1)", host("uname -r")],
  ["INF(1,0)", host("uname -m")],
  ["INF(3,2)", host("id -un")],
  ["STR(DEC(INF(3,4)))", `${process.pid}`],
  ["STR(DEC($00$+INF(3,0)))", `${process.pid % 65536}`],
  ["HTA(INF(3,1))", `${(process.pid % 65536).toString(16).toUpperCase().padStart(4, "0")}000000000000`],
  ["INF(3,5)", "ERR=41"],
  ["INF(-1,0)", "ERR=41"],
  ["INF(4,99999)", "ERR=41"],
  ["SYS", "FURLONG 8.8.0; U"],
  ["SSN", " 0"],
  ["BSZ(2)", " 0"],
  ["BSZ(0)", "ERR=41"],
  ["BSZ(8)", "ERR=41"],
])("%s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test("INF(4,n) goes through the environment", () => {
  expect(run('10 A$=INF(4,N); N=N+1; IF POS("TZ="=A$)=1 THEN PRINT A$ ELSE GOTO 10').output).toBe("TZ=UTC\n");
});

test.each([
  [[], "00000000"],
  [["UPPER", "NOROUND", "SERIAL-EOF"], "81200000"],
  [["IF47", "VAR-NOTSET-ERR", "LOCKBYCHANNEL", "EDITPUBLICS", "NUMERR26"], "04011084"],
])("PRM with %j", (flags, bits) => {
  expect(evaluate("HTA(PRM)", "", { flags })).toBe(bits);
});

test("SET PRM takes effect at once, and leaves alone the PRMs that have no bit", () => {
  const compare = 'IF 1.001=1 THEN PRINT "SAME" ELSE PRINT "APART"';
  const source = `10 ${compare}\n20 SET PRM $08000003$; ${compare}\n30 PRINT HTA(PRM), TCB(30)`;
  expect(run(source, { flags: ["IF47", "SHORTVAR"] }).output).toBe("SAME\nAPART\n08000000 1\n");
  expect(run("10 SET PRM $08$").error).toBe(17);
});

test.each([
  'A = API("User32", "Beep", 1, A$)',
  'API("User32", "Beep")',
  'A$ = DSK("")',
  "A$ = DSK(0)",
  "SETDRIVE 0",
  "GET 1, 9, A$",
  "PUT 1, 9, A$, B$",
])("%s is error -1", (statement) => {
  expect(run(`10 ${statement}`)).toMatchObject({ error: -1, message: expect.stringContaining("is not available") });
});

test("a keyword of another platform can be trapped", () => {
  expect(run("10 PUT 1, 9, ERR=20, A$; STOP\n20 PRINT ERR").output).toBe("-1\n");
});
