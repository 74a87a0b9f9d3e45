import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../support/basic.ts";
import { furlong } from "../../support/command.ts";
import { iplFile } from "../../support/ipl-file.ts";

function runWith(modules, program, others = {}) {
  const IPLINPUT = iplFile({ prm: Object.keys(modules).map((name) => `XCALL=${name}`) });
  const files = Object.entries({ ...modules, ...others }).filter(([, text]) => text !== undefined);
  return furlong(["run", "MAIN"], folderWith({ ...Object.fromEntries(files), IPLINPUT, "MAIN.bas": program }));
}

test("the example in the docs", () => {
  const page = readFileSync("docs/xcall.md", "utf8");
  const block = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page)[1];
  const module = /XCALL=(.+)/.exec(block("iplinput"))[1];
  const files = { [module]: block("ts"), IPLINPUT: block("iplinput"), "MAIN.bas": block("basic") };
  expect(furlong(["run", "MAIN"], folderWith(files))).toEqual({
    output: block("output"),
    message: "",
    status: 0,
  });
});

test("every kind of module loads", () => {
  const modules = {
    "a.js": 'module.exports = (register) => register("A", {}, () => 1);',
    "b.cjs": 'exports.default = (register) => register("B", {}, () => 2);',
    "c c.mjs": 'const n = await 3; export default async (register) => register("C", {}, await (() => n));',
    "esm/d.js": 'export default (register) => register("D", {}, () => 4);',
    "e.ts": 'import { Rate } from "./rate.ts"; export default (register: any) => register("E", {}, () => Rate.High);',
  };
  const others = { "esm/package.json": '{"type":"module"}', "rate.ts": "export enum Rate { High = 5 }" };
  const program = "10 FOR I=65 TO 69; XCALL CHR(I); PRINT TCB(3),; NEXT I";
  expect(runWith(modules, program, others)).toEqual({ output: " 1 2 3 4 5", message: "", status: 0 });
});

test("every module that cannot be used is reported at its line, and nothing runs", () => {
  const { output, message, status } = runWith(
    {
      "gone.js": undefined,
      "broken.ts": "export default (\n  let",
      "plain.js": "exports.run = () => {};",
      "kind.js": 'module.exports = (register) => register("A", { x: "in date" }, () => {});',
      "twice.js": 'module.exports = (register) => [1, 2].map(() => register("B", {}, () => {}));',
    },
    '10 PRINT "RAN"',
  );
  expect([output, status]).toEqual(["", 2]);
  expect(message.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^IPLINPUT:3: the XCALL module gone.js cannot be loaded: there is no file /),
    expect.stringMatching(/^IPLINPUT:4: .*broken.ts:2:/),
    expect.stringMatching(/^IPLINPUT:5: .*default export must be a function/),
    expect.stringMatching(/^IPLINPUT:6: .*the argument x of A is "in date"/),
    expect.stringMatching(/^IPLINPUT:7: .*B is already registered, by twice.js/),
  ]);
});

test("what a module leaves running does not keep the task, nor end it with a stack trace", () => {
  const leaving = (work) => runWith({ "a.js": `module.exports = (r) => r("A", {}, () => void ${work});` }, 'XCALL "A"');
  expect(leaving("setInterval(() => {}, 100)").status).toBe(0);
  expect(leaving('setTimeout(() => { throw new Error("late"); })')).toMatchObject({
    status: 1,
    message: "furlong: an XCALL module failed after the task had ended: Error: late\n",
  });
});
