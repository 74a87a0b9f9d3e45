import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { XcallRegistry } from "../../../runtime/index.ts";
import { run } from "../../support/basic.ts";

const xcalls = new XcallRegistry();
const register = xcalls.registerFor("site.js");
register("add", { a: "in number", b: "in number" }, ({ a, b }) => a + b);
register("sum", { a: "in number", b: "in number", sum: "out number" }, ({ a, b }) => ({ sum: a + b, status: 7 }));
register("upper", { text: "inout string" }, ({ text }) => ({ text: text.toUpperCase() }));
register("reverse", { data: "inout bytes" }, ({ data }) => ({ data: data.toReversed() }));
register("double", { list: "inout number[]" }, ({ list }) => ({ list: list.map((each) => each * 2) }));
register("words", { text: "in string", words: "out string[]" }, ({ text }) => ({ words: text.match(/\S+/g) ?? [] }));
register("state", { status: "out string" }, () => ({ status: "paid" }));
register("eval", { code: "in string", text: "out string", number: "out number" }, ({ code }) => runInThisContext(code));

test.each([
  ['XCALL "add", 2, 3; PRINT TCB(3)', " 5"],
  ['XCALL "add", "V,V:L,R", 2, 3; PRINT TCB(3)', " 5"],
  ['XCALL "sum", .1, .2, S; PRINT S, TCB(3); PRECISION 14; IF S = .3 THEN PRINT "EXACT"', " .3 7\nEXACT"],
  ['XCALL "sum", .001, .002, S; PRECISION 3; PRINT S', " .003"],
  ['S = 9; XCALL "sum", "V,V,V", 1, 2, S; PRINT S', " 9"],
  ['A$ = "caf" + $E99C$; XCALL "upper", "R", A$; PRINT HTA(A$)', "434146C98C"],
  ['A$ = "r"; XCALL "upper", A$; PRINT A$', "R"],
  ['A$ = $008AFF80$; XCALL "reverse", A$; PRINT HTA(A$)', "80FF8A00"],
  ['DIM A[1:2,1:2]; A[2,1] = 4; XCALL "double", A[ALL]; PRINT A[2,1]', " 8"],
  ['XCALL "words", "a b c", W$[ALL]; PRINT W$[0], W$[2]', "ac"],
  ['DIM W$[1:1]; XCALL "words", "a b c", W$[ALL]; PRINT W$[1], W$[3]', "ac"],
  ['XCALL "state", S$; PRINT S$, TCB(3)', "paid 0"],
])("%s", (statements, output) => {
  expect(run(`10 ${statements}`, { xcalls })).toMatchObject({ output: `${output}\n`, message: "" });
});

test.each([
  ['"Add", 1, 2', 12, "did you mean add?"],
  ['"add", 1', 36, "add in site.js: it takes 2 argument(s) (a, b), and the XCALL gives 1"],
  ['"add", 1, "2"', 36, "argument 2, b, must be a number"],
  ['"add", "V", 1, 2', 17, "is not a format string"],
  ['"add", "V,X", 1, 2', 17, "is not a format string"],
  ['"sum", 1, 2, 3', 36, "must be a plain variable"],
  ['"double", A$[ALL]', 36, "must be a numeric array"],
  ['"double", A', 36, "must be a numeric array"],
  [`"eval", "throw new Error('no rate')", A$, A`, 103, "eval in site.js: no rate"],
  [`"eval", "throw null", A$, A`, 103, "eval in site.js: null"],
  [`"eval", "throw Object.assign(new Error('odd'), {errorNumber: 41})", A$, A`, 41, "odd"],
  [`"eval", "({text: ''})", A$, A`, 26, "the result number: undefined is not a number"],
  [`"eval", "({text: '', number: NaN})", A$, A`, 26, "NaN is not a number"],
  [`"eval", "({text: '', number: 1e300})", A$, A`, 40, "the result number"],
  [`"eval", "({text: '\\u0416', number: 1})", A$, A`, 17, "is not in Windows-1252"],
  [`"eval", "({text: 'x'.repeat(65001), number: 1})", A$, A`, 33, "65000 bytes"],
  [`"eval", "Promise.reject(1)", A$, A`, 26, "it returned a promise"],
])("XCALL %s", (operands, error, cause) => {
  expect(run(`10 XCALL ${operands}`, { xcalls })).toMatchObject({ error, message: expect.stringContaining(cause) });
});

test("a bad result is trapped, and changes no variable", () => {
  const source = `10 A$ = "OLD"; XCALL "eval", ERR=20, "({text: 'new'})", A$, A; STOP\n20 PRINT A$, ERR`;
  expect(run(source, { xcalls }).output).toBe("OLD 26\n");
});
