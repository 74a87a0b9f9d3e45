import fc from "fast-check";
import { expect, test } from "vitest";
import { CREATE_OPTIONS, parseOptions } from "../../terminal/index.ts";
import { basic, Rig } from "./rig.ts";

const rowsAfter = async (output, options = {}) => (await new Rig(options).print(output).seen()).rows;

test("printed lines are sent as they are, below what the shell has shown", async () => {
  const rig = new Rig({ before: "$ one\n$ two\n" }).print("a  b\n\n  c\n");
  expect(rig.sent).toBe("a  b\n\n  c\n");
  expect((await rig.seen()).rows).toEqual(["$ one", "$ two", "a  b", "", "  c"]);
});

test("every line reaches the scrollback, even those printed between two flushes", async () => {
  const lines = Array.from({ length: 100 }, (_, index) => `line ${index}`);
  const rig = new Rig({ before: "$ run\n" }).print(lines.join("\n"));
  expect((await rig.seen()).allRows).toEqual(["$ run", ...lines]);
});

test("addressing the screen pushes the shell's lines into the scrollback", async () => {
  const seen = await new Rig({ before: "$ run\n" }).print("'CS'@(3,1)here").seen();
  expect(seen.rows).toEqual(["", "   here"]);
  expect(seen.allRows[0]).toBe("$ run");
});

test.each([
  ["abc'CR'X'LF'de'BS'Y", ["Xbc", "dY"]],
  ["abcdef@(2)'CL'", ["ab"]],
  ["ab\ncd\nef@(1,1)'CE'", ["ab", "c"]],
  ["abc@(1)'IC'@(0,1)abc@(1)'DC'", ["a bc", "ac"]],
  ["a\nb\nc@(0,1)'LD'", ["a", "c"]],
  ["a\nb\nc@(0,1)'DL'", ["a", "c"]],
  ["a\nb@(0,1)'LI'x", ["a", "x", "b"]],
  ["'SB'Name: 'SF'Ada'SB'!'CF'", ["Name:    !"]],
  ["\na'VT'b'CH'c", ["cb", "a"]],
  ["a\tb", ["a       b"]],
  ["'G2''G0''G3''BG'x\xc4'EG'x\xca", ["┌─┐│└x┼"]],
  ["a\x00\x0e\x1b[31m\x7f\x9db", ["a[31m?b"]],
  ["caf\xe9 \x80", ["café €"]],
  ["ab'BO'\x1b[2D'EO'", ["ab"]],
  ["abc'ES'[2K", []],
  ["'EM''ZZ'ok", ["ok"]],
  ["secret'DO'", []],
  ["secret'DO''DN'", ["secret"]],
  ["kept'MO''CS'status'MN'", ["status"]],
  ["kept'MO''CS'status'MN''RS'", ["kept"]],
])("%j shows %j", async (output, rows) => {
  expect(await rowsAfter(output)).toEqual(rows);
});

test("a full row wraps only when more follows", async () => {
  expect(await rowsAfter("abcd\nefghij", { columns: 4, rows: 4 })).toEqual(["abcd", "efgh", "ij"]);
});

test("an unknown mnemonic is refused by name", () => {
  expect(() => new Rig().print("'ZZ'")).toThrow("'ZZ' is not a mnemonic of the terminal table XTERM");
});

test("with no graphic base, accented capitals are letters and mnemonics still draw lines", async () => {
  expect(await rowsAfter("\xc9'G9'", { graphicBase: null })).toEqual(["É┴"]);
});

test.each([
  ["'SB'", "dim"],
  ["'BR'", "dim reverse"],
  ["'EX''BR'", "reverse"],
  ["'BF'", "reverse"],
  ["'SB''BR''ER'", ""],
  ["'BU'", "underline"],
  ["'BD'", "underline blink"],
  ["'BV''EB'", ""],
  ["'RED'", "fg1"],
  ["'BACKGR''BLUE''YELLOW'", "fg11 bg4"],
  ["'CLI''CYAN''SB'", "dim fg6"],
])("%s writes in the style %j", async (mnemonics, style) => {
  expect((await new Rig().print(`${mnemonics}x`).seen()).style(0, 0)).toBe(style);
});

test("only what has changed is sent", () => {
  const rig = new Rig().print("'CS'@(10,5)Total 100.00@(0,0)");
  expect(rig.sentBy(() => rig.print("'CS'@(10,5)Total 900.00@(0,0)"))).toBe("\x1b[6;17H9\x1b[1;1H");
});

test.each([
  ["vt100", "\x1b[3;11H\x1b[0;1;7m\x1b(0q\x1b(Be"],
  ["wy50", '\x1b="*\x1b)\x1bH\x02:\x1bH\x03e'],
  ["wy60", '\x1b="*\x1bG4\x1bcED\x1bcDe'],
  ["scoansi", "\x1b[3;11H\x1b[0;1;7m\xc4e"],
])("%s gets its own sequences", (table, bytes) => {
  const rig = new Rig({ table }).print("'CS'");
  expect(rig.sentBy(() => rig.print("@(10,2)'BF''G0'e"))).toBe(bytes);
});

test("a terminal that wraps at once is never sent its very last cell", () => {
  const rig = new Rig({ table: "wy60", columns: 10, rows: 3 }).print("'CS'@(8,2)YZ");
  expect(rig.sent).not.toContain("Z");
  expect(rig.sentBy(() => rig.print("\n"))).toContain("Z");
});

test("closing leaves a plain pen and a visible cursor below the form", async () => {
  const rig = new Rig().print("'CS''CO'@(0,5)'BF'form@(0,1)");
  rig.terminal.close();
  rig.sent += "$";
  const seen = await rig.seen(Infinity);
  expect([seen.rows[6], seen.style(0, 6), seen.isCursorHidden]).toEqual(["$", "", false]);
});

test("lines go on below a host command's output, and a form is kept for a refresh", async () => {
  const rig = new Rig().print("before\n");
  rig.terminal.lend(() => (rig.sent += "host\n"));
  expect((await rig.print("after").seen()).rows).toEqual(["before", "host", "after"]);

  rig.print("'CS'form\n");
  rig.terminal.lend(() => (rig.sent += "host\n"));
  expect((await rig.print("'RS'").seen()).rows).toEqual(["form"]);
});

test("whatever is printed, the terminal ends up showing the model", async () => {
  const output = fc.oneof(
    fc.stringMatching(/^[ab ]{1,14}$/),
    fc.constantFrom(
      ..."LF LF LF CR BS VT CL CE CF LD LI IC DC SB SF BR ER BU EU RED G1".split(" ").map((name) => `'${name}'`),
    ),
    fc.tuple(fc.nat(12), fc.nat(5)).map(([column, row]) => `@(${column},${row})`),
    fc.nat(12).map((column) => `@(${column})`),
    fc.constantFrom("flush", "flush", "window", "'SWAP'", "'CS'", "'BACKGR''BLUE'"),
  );
  const property = fc.asyncProperty(fc.array(output, { maxLength: 60, size: "max" }), async (steps) => {
    const rig = new Rig({ columns: 12, rows: 5 });
    const { screen } = rig.terminal;
    for (const step of steps) {
      if (step === "flush") rig.terminal.flush();
      else if (step !== "window") rig.terminal.print(basic(step));
      else if (screen.windows.layers.length < 5) {
        const corner = screen.windows.layers.length;
        screen.windows.create(
          { column: corner * 2, row: corner - 1, width: 6, height: 4 },
          parseOptions(["BORDER=CHAR #"], CREATE_OPTIONS),
        );
      }
    }
    const seen = await rig.seen();
    const rows = screen.snapshot().text(0, 60).replaceAll("\xc1", "│").match(/.{12}/g);
    expect(seen.text).toBe(
      rows
        .map((row) => row.trimEnd())
        .join("\n")
        .trimEnd(),
    );
    if (screen.physicalCursor.column < 12 && screen.physicalCursor.row < 5)
      expect(seen.cursor).toEqual(screen.physicalCursor);
  });
  await fc.assert(property, { numRuns: 200 });
});
