import { describe, expect, test } from "vitest";
import {
  DIRECT,
  EXTRACT,
  fileWith,
  FIND,
  folder,
  outcome,
  PEXTRACT,
  PREAD,
  READ,
  readAll,
  segment,
  SEP,
  task,
} from "./support.ts";

const pointer = (file) => [outcome(() => file.key("previous")), outcome(() => file.key("next"))];

describe("the pointer", () => {
  test.each([
    ["a new channel is before the first key", () => {}, ["!endOfFile", "A"]],
    ["READ leaves it between the neighbours", (file) => file.read({ key: "C" }, READ), ["A", "E"]],
    ["so does PREAD", (file) => (file.read({ key: "E" }, READ), file.read({}, PREAD)), ["A", "E"]],
    ["EXTRACT stays on the record", (file) => file.read({ key: "C" }, EXTRACT), ["C", "C"]],
    ["so does PEXTRACT", (file) => (file.read({ key: "E" }, READ), file.read({}, PEXTRACT)), ["C", "C"]],
    ["a failed READ moves it", (file) => outcome(() => file.read({ key: "D" }, READ)), ["C", "E"]],
    ["a failed FIND does not", (file) => outcome(() => file.read({ key: "D" }, FIND)), ["!endOfFile", "A"]],
    ["WRITE moves past the record", (file) => file.write("", { key: "B" }), ["A", "C"]],
    ["a WRITE that keeps the lock stays", (file) => file.write("", { key: "B", keepLocked: true }), ["B", "B"]],
    ["REMOVE moves past the gap", (file) => file.remove("C"), ["A", "E"]],
    ["the highest key ends the file", (file) => file.read({ key: "E" }, READ), ["C", "!endOfFile"]],
    ["the first and last keys leave it alone", (file) => [file.key("first"), file.key("last")], ["!endOfFile", "A"]],
  ])("%s", (_title, act, expected) => {
    const file = fileWith(task(), ["C", "E", "A"]);
    act(file);
    expect(pointer(file)).toEqual(expected);
  });
});

describe("DIRECT", () => {
  test("orders keys by byte, and keeps all 256 bytes", () => {
    const keys = ["", "\0\x01", "A", "A\0B", "AB", "\x8a", "\xff".repeat(8)];
    const file = fileWith(task(), keys.toReversed());
    expect(readAll(file)).toEqual(keys);
    expect(file.key("last")).toBe(keys.at(-1));
  });

  test("a short key equals the same key padded with zero bytes", () => {
    expect(fileWith(task(), ["A"]).read({ key: "A\0\0" }, READ)).toBe("A");
  });

  test("refuses what the definition does not allow", () => {
    const file = fileWith(task(), ["A", "B"], { ...DIRECT, capacity: 2 });
    expect(outcome(() => file.write("", { key: "C" }))).toBe("!fileFull");
    expect(outcome(() => file.write("", { key: "123456789" }))).toBe("!keyTooLong");
    expect(outcome(() => file.write("x".repeat(65), { key: "A" }))).toBe("!recordTooLong");
    expect(outcome(() => file.write("", { key: "A", mustBeNew: true }))).toBe("!duplicateKey");
    expect(outcome(() => file.write("", {}))).toBe("!access");
    expect(outcome(() => file.remove(undefined))).toBe("!access");
    expect(outcome(() => file.remove("Z"))).toBe("!missingKey");
    expect(readAll(file)).toEqual(["A", "B"]);
  });

  test("numbers records as they are added, and reuses the room of a removed one", () => {
    const file = fileWith(task(), ["Z", "M", "A"], { ...DIRECT, capacity: 4 });
    expect(file.index()).toBe(2);
    expect([0, 1, 2, 3, 4].map((index) => outcome(() => file.read({ index }, READ)))).toEqual([
      "Z",
      "M",
      "A",
      "",
      "!endOfFile",
    ]);
    file.remove("M");
    file.write("B", { key: "B" });
    file.write("C", { key: "C" });
    file.write("new", { index: 0 });
    expect([file.read({ index: 1 }, READ), file.read({ key: "Z" }, READ), file.recordCount()]).toEqual(["C", "new", 4]);
  });

  test("holds the largest record", () => {
    const file = fileWith(task(), [], { ...DIRECT, recordSize: 32767 });
    const record = Array.from({ length: 32767 }, (_, index) => String.fromCharCode(index % 256)).join("");
    file.write(record, { key: "A" });
    file.lock();
    file.unlock();
    expect([file.read({ key: "A" }, READ), file.key("first")]).toEqual([record, "A"]);
  });

  test("keeps its layout fingerprint", () => {
    expect(fileWith(task(), [], { ...DIRECT, layout: "v1:€" }).definition.layout).toBe("v1:€");
  });
});

describe("MSORT", () => {
  const person = (id, town, mail = id) => [id, town, mail, ""].join(SEP);
  const ids = (records) => records.map((record) => record.split(SEP)[0]);

  function people(files = task()) {
    const sorts = [
      { segments: [segment(1, 0, 2)] },
      { name: "TOWN", segments: [segment(2, 0, 4)] },
      { name: "MAIL", unique: true, segments: [segment(3, 0, 4, true)] },
    ];
    files.define("F", 0, { type: "msort", recordSize: 40, sorts });
    const file = files.open("F");
    for (const [id, town] of [
      ["03", "ROME"],
      ["01", "ROME"],
      ["02", "OSLO"],
    ])
      file.write(person(id, town), {});
    return file;
  }

  test("reads duplicates in the order of the primary key, and a descending sort backwards", () => {
    const file = people();
    expect(ids([file.read({ sort: "TOWN" }, READ), ...readAll(file)])).toEqual(["02", "01", "03"]);
    expect(ids([file.read({ sort: "MAIL" }, READ), ...readAll(file)])).toEqual(["03", "02", "01"]);
    expect(ids([file.read({ key: "02" }, READ)])).toEqual(["02"]);
    expect([outcome(() => file.read({ key: "0" }, READ)), file.key("next")]).toEqual(["!missingKey", "03\0\0"]);
  });

  test("a loop that reads by the key it was just given visits each duplicate once", () => {
    const file = people();
    outcome(() => file.read({ sort: "TOWN", key: "" }, READ));
    expect(ids([1, 2, 3].map(() => file.read({ key: file.key("next") }, READ)))).toEqual(["02", "01", "03"]);
  });

  test("gives the next record's key in another sort without changing sorts", () => {
    const file = people();
    file.read({ key: "01" }, READ);
    expect([file.key("next", "TOWN"), file.key("last", "TOWN"), file.key("next")]).toEqual(["OSLO", "ROME", "02"]);
  });

  test("a clash on a unique sort changes nothing", () => {
    const file = people();
    expect(outcome(() => file.write(person("01", "BERN", "02"), {}))).toBe("!duplicateKey");
    expect([file.key("first", "TOWN"), file.recordCount()]).toEqual(["OSLO", 3]);
  });

  test("a record needs every key field", () => {
    expect(outcome(() => people().write(`04${SEP}BERN${SEP}`, {}))).toBe("!keyFieldMissing");
  });

  test("changing the key being read by goes on from the old place", () => {
    const file = people();
    file.read({ sort: "TOWN" }, EXTRACT);
    file.write(person("02", "YORK"), {});
    expect(ids(readAll(file))).toEqual(["01", "03", "02"]);
  });

  test("removes the duplicate that was just read", () => {
    const file = people();
    file.read({ sort: "TOWN", key: "ROME" }, READ);
    file.read({}, READ);
    file.remove("ROME");
    expect(ids([file.read({ sort: "0" }, READ), ...readAll(file)])).toEqual(["01", "02"]);
  });

  test("adds and removes sorts, wholly or not at all", () => {
    const files = task();
    people(files).close();
    const initial = { name: "X", segments: [segment(2, 0, 1, true)] };
    expect(outcome(() => files.addSort("F", { ...initial, unique: true }))).toBe("!duplicateKey");
    expect(outcome(() => files.addSort("F", { segments: [segment(9, 0, 1)] }))).toBe("!sortFieldMissing");
    expect(outcome(() => files.removeSort("F", "0"))).toBe("!primarySortRemoved");
    files.removeSort("F", "TOWN");
    files.addSort("F", initial);
    const file = files.open("F");
    expect(ids([file.read({ sort: "X" }, READ), ...readAll(file)])).toEqual(["01", "03", "02"]);
    expect(outcome(() => file.read({ sort: "TOWN" }, READ))).toBe("!parameter");
  });

  const one = { segments: [segment(0, 0, 1)] };
  test.each([
    ["msort", Array(17).fill(one), "!tooManyMsortSorts"],
    ["tisam", Array(17).fill(one), "!tooManyTisamSorts"],
    ["tisam", [{ segments: Array(9).fill(segment(0, 0, 1)) }], "!tooManySegments"],
    ["msort", [{ ...one, unique: false }], "!primaryKeyNotUnique"],
    ["msort", [{ ...one, name: "N".repeat(21) }], "!sortNameTooLong"],
    ["msort", [{ segments: [segment(256, 0, 1)] }], "!fieldNumber"],
    ["msort", [{ segments: [segment(0, 0, 100), segment(0, 0, 45)] }], "!outOfRange"],
  ])("checks a %s definition, case %#", (type, sorts, expected) => {
    expect(outcome(() => task().define("F", 0, { type, recordSize: 200, sorts }))).toBe(expected);
  });
});

test("under a lease, two channels fill exactly the numbers that are free", () => {
  const files = task(folder(), { pollsOften: true });
  const keys = Array.from({ length: 300 }, (_, number) => `old${number}`);
  const file = fileWith(files, keys, { ...DIRECT, capacity: 400 });
  const freed = keys.filter((_, number) => number % 7 === 0 || (number > 100 && number < 140));
  for (const key of freed) file.remove(key);
  files.idle();

  const added = Array.from({ length: 100 + freed.length }, (_, number) => `new${number}`);
  const channels = [file, files.open("F")];
  added.forEach((key, number) => channels[number % 3 === 0 ? 0 : 1].write(key, { key }));
  expect(outcome(() => file.write("", { key: "extra" }))).toBe("!fileFull");
  const byNumber = Array.from({ length: 400 }, (_, index) => file.read({ index }, READ));
  expect(byNumber.toSorted()).toEqual([...keys.filter((key) => !freed.includes(key)), ...added].toSorted());
});
