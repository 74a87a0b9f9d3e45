import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { KeyDecoder } from "../../terminal/keys/decoder.ts";
import { codec, Rig, tables, useFakeClock } from "./rig.ts";

useFakeClock();

function decode(table, ...pieces) {
  const decoder = new KeyDecoder(tables.named(table), codec);
  const keys = [...pieces.flatMap((piece) => decoder.feed(piece)), ...decoder.expire()];
  return keys.filter((key) => key.name !== "unknown").map((key) => (key.name === "text" ? key.character : key.name));
}

// The sequences are those of the terminfo database.
test.each([
  ["xterm", "\x1bOP\x1b[15~\x1b[24~\x1b[1;2P", ["F1", "F5", "F12", "F13"]],
  [
    "xterm",
    "\x1b[A\x1bOB\x1b[H\x1bOF\x1b[3~\x1b[Z\x7f",
    ["up", "down", "home", "end", "delete", "back-tab", "backspace"],
  ],
  ["linux", "\x1b[[A\x1b[[E\x1b[17~\x1b[1~\x1b[4~", ["F1", "F5", "F6", "home", "end"]],
  ["vt100", "\x1bOS\x1bOt\x1bOx\b", ["F4", "F5", "F10", "backspace"]],
  ["vt220", "\x1b[17~\x1b[34~\x1b[6~", ["F6", "F20", "page-down"]],
  ["scoansi", "\x1b[M\x1b[X\x1b[G\x1b[L\x7f\x82", ["F1", "F12", "page-down", "insert", "delete", "é"]],
  [
    "wy50",
    "\x01@\r\x01O\r\x0b\n\x0c\x1e\x1bW\x1bK",
    ["F1", "F16", "up", "down", "right", "home", "delete", "page-down"],
  ],
  ["w60e", "\x01C\r\x1bI\x1bE\r", ["F4", "back-tab", "insert-line", "enter"]],
  ["xterm", "\x064\x060\x06x", ["F4", "F10", "control", "x"]],
])("%s decodes %j", (table, bytes, keys) => {
  expect(decode(table, bytes)).toEqual(keys);
  expect(decode(table, ...bytes)).toEqual(keys);
});

test.each([
  "\x1b[99;5~",
  "\x1b[<0;12;7M",
  "\x1b[200~",
  "\x1bOz",
  "\x1b[2$",
  "\x1b]11;rgb:0/0/0\x07",
  "\x1bP1$r\x1b\\",
  "\x1bx",
])("the unknown sequence %j is dropped whole", (sequence) => {
  expect(decode("xterm", `a${sequence}b`)).toEqual(["a", "b"]);
  expect(decode("xterm", "a", ...sequence, "b")).toEqual(["a", "b"]);
});

test("a sequence that is cut short loses no key after it", () => {
  expect(decode("xterm", "\x1b[1;\r\x1b[\x1b[A\x1b\x1b[B\x1b\r")).toEqual([
    "enter",
    "up",
    "escape",
    "down",
    "escape",
    "enter",
  ]);
});

test("UTF-8 becomes Windows-1252, and what has no byte is told apart", () => {
  const bytes = Buffer.from("é€Š語😀").toString("latin1");
  expect(decode("xterm", ...bytes, "\xe9a")).toEqual(["é", "\x80", "foreign", "foreign", "foreign", "foreign", "a"]);
});

test("CR LF is one Enter", () => {
  expect(decode("xterm", "a\r", "\nb\n\n")).toEqual(["a", "enter", "b", "enter", "enter"]);
});

test("any bytes decode alike however they are split", () => {
  const bytes = fc.array(fc.constantFrom(..."\x1b\x1b[[O1;5~AP\r\n\x06a\xc3\xa9\xe2\x82\xac"), { maxLength: 20 });
  fc.assert(
    fc.property(bytes, (pieces) => {
      expect(decode("xterm", ...pieces)).toEqual(decode("xterm", pieces.join("")));
    }),
    { numRuns: 500 },
  );
});

test("an escape byte is the Escape key only once nothing has followed it", () => {
  const terminal = new Rig().types("\x1b", 60, "[", 900, "A", "\x1b", 150, "[");
  expect([1, 2, 3].map(() => terminal.readKey().name)).toEqual(["up", "escape", "text"]);
});

test("a busy task sees Escape out of turn, and keeps the other keys", () => {
  const rig = new Rig();
  rig.arrived = "a\x1b[A";
  expect(rig.terminal.pollEscape()).toBe(false);
  rig.arrived = "\x03b";
  expect(rig.terminal.pollEscape()).toBe(true);
  expect([1, 2, 3].map(() => rig.terminal.readKey().sent)).toEqual(["a", "\x1b[A", "b"]);
});

test("a task that is reading its type-ahead gets Escape in its turn", () => {
  const terminal = new Rig().types("ab\x03");
  terminal.readKey();
  expect(terminal.pollEscape()).toBe(false);
  vi.advanceTimersByTime(100);
  expect(terminal.pollEscape()).toBe(true);
});

test("a hang-up ends a wait", () => {
  expect(() => new Rig().terminal.readKey()).toThrow(expect.objectContaining({ kind: "hangUp" }));
});
