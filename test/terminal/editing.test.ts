import { describe, expect, test } from "vitest";
import { readEntry, readField, readLine } from "../../terminal/index.ts";
import { Rig, useFakeClock } from "./rig.ts";

useFakeClock();

const [UP, DOWN, RIGHT, LEFT] = [..."ABCD"].map((letter) => `\x1b[${letter}`);
const [HOME, END, INSERT, DELETE, F2] = ["\x1b[H", "\x1b[F", "\x1b[2~", "\x1b[3~", "\x1bOQ"];
const utf8 = (text) => Buffer.from(text).toString("latin1");

describe("an entry", () => {
  const read = (rig, request, ...keys) => readEntry(rig.types(...keys), { maxLength: 100, ...request });

  test.each([
    [{}, ["ab\x7fc\r"], "ac", "enter"],
    [{}, ["ac", LEFT, "b", UP, F2], "abc", "F2"],
    [{}, [utf8("e\u0301€\r")], "é\x80", "enter"],
    [{}, ["ab\x1b"], "ab", "escape"],
    [{ size: 2 }, ["abc"], "ab", "full"],
    [{ maxLength: 2 }, ["abc\r"], "ab", "enter"],
    [{ timeoutMs: 1000 }, ["a", 900, "b", 900, "c", 1100, "d"], "abc", "timeout"],
    [{ endsOnEditingKeys: true }, ["ab", LEFT], "ab", "left"],
  ])("%j with %j gives %j", (request, keys, text, ending) => {
    expect(read(new Rig(), request, ...keys)).toEqual({ text, ending });
  });

  test("pasted lines go to one entry each", async () => {
    const rig = new Rig();
    expect([read(rig, {}, "one\r\ntwo\r\n").text, read(rig, {}).text]).toEqual(["one", "two"]);
    expect((await rig.seen()).rows).toEqual(["one", "two"]);
  });

  test("a character with no byte is named until the next key", async () => {
    const rig = new Rig().print("Name: ");
    expect(read(rig, {}, utf8("a語"), "b", "\r").text).toBe("ab");
    expect((await rig.seen(1)).rows).toEqual(["The character U+8A9E cannot be stored, and was left out."]);
    expect((await rig.seen(2)).rows).toEqual(["Name: ab"]);
  });

  test("'EE' hides it, 'BI' passes every byte, and 'CU' answers it", async () => {
    const rig = new Rig().print("'EE'");
    expect(read(rig, {}, "secret\r").text).toBe("secret");
    expect((await rig.seen()).rows).toEqual([]);
    expect([1, 2].map(() => read(rig.print("'BI'"), { size: 2 }, `${UP}\r`).text)).toEqual(["\x1b[", "A\r"]);
    expect(read(rig.print("@(5,2)'CU'"), {}).text).toBe('"%');
  });

  test("'CI' and 'ET' discard type-ahead", () => {
    for (const mnemonic of ["'CI'", "'ET'"]) {
      const rig = new Rig();
      rig.arrived = "early";
      expect(read(rig.print(mnemonic), {}, "late\r").text).toBe("late");
    }
  });

  test("Enter on the bottom row of a form does not scroll it", async () => {
    const rig = new Rig({ rows: 3 }).print("'CS'title@(0,2)OK? ");
    read(rig, {}, "Y\r");
    expect((await rig.seen()).rows).toEqual(["title", "", "OK? Y"]);
  });
});

describe("a field", () => {
  const read = (rig, request, ...keys) =>
    readField(rig.types(...keys), { column: 0, row: 0, width: 8, maxLength: 16, initial: "", ...request });

  test("scrolls sideways as the manual shows", async () => {
    const rig = new Rig();
    expect(read(rig, {}, ..."ABCDEFGHIJ\r").text).toBe("ABCDEFGHIJ");
    const shown = await Promise.all([0, 1, 8, 9, 10].map(async (step) => (await rig.seen(step)).text));
    expect(shown).toEqual(["________", "A_______", "ABCDEFGH", "BCDEFGHI", "CDEFGHIJ"]);
  });

  test.each([
    [{ initial: "abc" }, ["X\r"], "Xbc", "enter"],
    [{ initial: "abc  " }, [F2], "abc  ", "F2"],
    [{ initial: "abc" }, [INSERT, "X", END, "Y", HOME, RIGHT, DELETE, DOWN], "XbcY", "down"],
    [{ initial: "abc", caret: 2 }, ["X\r"], "abX", "enter"],
    [{ initial: "abc", clearsOnFirstKey: true }, ["X\r"], "X", "enter"],
    [{ initial: "abc", clearsOnFirstKey: true }, [RIGHT, "X\r"], "aXc", "enter"],
    [{ initial: "abc" }, ["XY", UP, "Z", HOME, UP], "Zbc", "up"],
    [{ initial: "abc", endsOnUp: true }, ["XY", UP], "XYc", "up"],
    [{ initial: "abc", endsOnUp: true }, ["XY\x03\x03"], "abc", "escape"],
    [{ initial: "a b" }, ["\tX\r"], "a X", "enter"],
    [{ endsOnTab: true }, ["a\t"], "a", "tab"],
    [{ maxLength: 2 }, ["abc\r"], "ab", "enter"],
    [{ maxLength: 2, endsWhenFull: true }, ["abc"], "ab", "full"],
    [{ initial: "abc", capitalises: "typed" }, [utf8("ü\r")], "Übc", "enter"],
    [{ initial: "abc", capitalises: "all" }, ["x\r"], "XBC", "enter"],
    [{ timeoutMs: 1000 }, ["a", 2000], "a", "timeout"],
  ])("%j with %j gives %j", (request, keys, text, ending) => {
    expect(read(new Rig(), request, ...keys)).toEqual({ text, ending });
  });

  test("with no width it shows nothing", async () => {
    const rig = new Rig();
    expect(read(rig, { width: 0 }, "secret", "\r").text).toBe("secret");
    expect(rig.sent).not.toContain("s");
  });
});

describe("a command line", () => {
  const history = ["first", "second"];
  const complete = (before) => {
    const start = before.search(/\w*$/);
    return {
      start,
      candidates: ["PRINT", "PRECISION", "PREFIX"].filter((word) => word.startsWith(before.slice(start))),
    };
  };
  const read = (rig, ...keys) => readLine(rig.types(...keys), { prompt: ">", history, complete });

  test.each([
    [[UP, "\r"], "second"],
    [[UP, UP, UP, "!\r"], "first!"],
    [["new", UP, DOWN, DOWN, "\r"], "new"],
    [["bc\x01a\x05d\r"], "abcd"],
    [["one two \x17three\r"], "one three"],
    [["abc", LEFT, "\x15\r"], "c"],
    [["abc", LEFT, LEFT, "\x04\x0b\r"], "a"],
    [["10 PRI\t\r"], "10 PRINT"],
    [["P\t\r"], "PR"],
  ])("%j gives %j", (keys, text) => {
    expect(read(new Rig(), ...keys)).toEqual({ kind: "line", text });
  });

  test("Escape and Ctrl-D are told apart", () => {
    expect([read(new Rig(), "abc\x1b"), read(new Rig(), "\x04")]).toEqual([{ kind: "escape" }, { kind: "end" }]);
  });

  test("an ambiguous word lists its candidates", async () => {
    const rig = new Rig();
    read(rig, "PRE\t", "C\t\r");
    expect((await rig.seen()).rows).toEqual([">PRE", "PRECISION  PREFIX", ">PRECISION"]);
  });

  test("a line that wraps at the foot of the screen is edited in place", async () => {
    const rig = new Rig({ columns: 6, rows: 4, before: "1\n2\n3\n4\n" });
    expect(read(rig, "abcdefghijklm", HOME, DELETE, DELETE, "X", "\r").text).toBe("Xcdefghijklm");
    expect((await rig.seen()).allRows).toEqual(["1", "2", "3", "4", ">Xcdef", "ghijkl", "m"]);
  });
});
