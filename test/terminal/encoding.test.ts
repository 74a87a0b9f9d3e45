import { expect, test } from "vitest";
import { encodeBorderPosition, encodeMnemonic, encodePosition, scanOutput } from "../../terminal/index.ts";

test("a mnemonic is an escape and its name, with a length byte if the name is long", () => {
  expect(encodeMnemonic("CS")).toBe("\x1bCS");
  expect(encodeMnemonic("RED")).toBe("\x1b\x03RED");
});

test("output scans back into the pieces that it was joined from", () => {
  const output = ["a", encodeMnemonic("RED"), encodePosition(138, 10), "5;", encodePosition(7)];
  expect(scanOutput(output.join("") + encodeBorderPosition("left", 2) + encodeMnemonic("G0"))).toEqual([
    { kind: "text", text: "a" },
    { kind: "mnemonic", name: "RED" },
    { kind: "position", column: 138, row: 10 },
    { kind: "text", text: "5;" },
    { kind: "position", column: 7, row: undefined },
    { kind: "border", side: "left", offset: 2 },
    { kind: "mnemonic", name: "G0" },
  ]);
});

test.each(["\x1b", "a\x1b[2Jb", "\x1bC", "\x1b\x06RED", "\x1b@12"])("%j is only text", (text) => {
  expect(scanOutput(text)).toEqual([{ kind: "text", text }]);
});
