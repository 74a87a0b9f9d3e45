import { expect, onTestFinished, test, vi } from "vitest";
import { DIRECT, EXTRACT, fileWith, folder, outcome, READ, readAll, task } from "./support.ts";

function twoTasks(options = {}) {
  const directory = folder();
  const [first, second] = [task(directory), task(directory, options)];
  return { first, second, mine: fileWith(first, ["A", "B"]), theirs: second.open("F") };
}

test("a batch is seen by its own task at once, and by others when it is due", () => {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  const { first, mine, theirs } = twoTasks({ readLockedRecords: true });
  mine.write("new", { key: "A" });
  first.flushIfDue();
  expect([first.open("F").read({}, READ), theirs.read({ key: "A" }, READ), first.hasPendingWrites]).toEqual([
    "new",
    "A",
    true,
  ]);
  now.mockReturnValue(50);
  first.flushIfDue();
  expect([theirs.read({ key: "A" }, READ), first.hasPendingWrites]).toEqual(["new", false]);
});

test("a transaction keeps its changes and locks through flush and close", () => {
  const { first, second, mine, theirs } = twoTasks();
  first.begin();
  mine.write("new", { key: "A" });
  mine.read({ key: "B" }, EXTRACT);
  mine.close();
  first.idle();
  expect(["A", "B"].map((key) => outcome(() => theirs.read({ key }, READ)))).toEqual(["!busy", "!busy"]);
  theirs.close();
  expect([outcome(() => first.erase("F")), outcome(() => second.erase("F"))]).toEqual(["!busy", "!busy"]);
  expect(readAll(first.open("F"))).toEqual(["new", "B"]);
  first.commit();
  expect(readAll(second.open("F"))).toEqual(["new", "B"]);
});

test("a rollback frees what the transaction extracted, and keeps the writes before it", () => {
  const { first, mine, theirs } = twoTasks();
  mine.write("before", { key: "B" });
  first.begin();
  mine.remove("B");
  mine.read({ key: "A" }, EXTRACT);
  first.rollback();
  expect([readAll(theirs), outcome(() => mine.write("", {}))]).toEqual([["A", "before"], "!access"]);
});

test("a savepoint covers a disk that is first used inside it", () => {
  const files = task();
  files.begin("nested");
  files.begin("nested");
  const file = fileWith(files, ["A"]);
  files.rollback();
  file.write("B", { key: "B" });
  files.commit();
  expect([readAll(files.open("F")), files.inTransaction]).toEqual([["B"], false]);
});

test("a snapshot stays as it was, passes locks, and refuses writes", () => {
  const { first, second, mine, theirs } = twoTasks();
  second.begin("snapshot");
  mine.remove("B");
  mine.write("new", { key: "A", keepLocked: true });
  first.flush();
  second.idle();
  second.define("WORK", 0, DIRECT);
  expect([theirs.read({}, EXTRACT), ...readAll(theirs), theirs.recordCount()]).toEqual(["A", "A", "B", 2]);
  expect(outcome(() => theirs.write("", { key: "C" }))).toBe("!access");
  second.commit();
  expect(theirs.key("last")).toBe("A");
});

test("transactions must pair", () => {
  const files = task();
  expect([outcome(() => files.commit()), outcome(() => files.rollback())]).toEqual([
    "!noTransaction",
    "!noTransaction",
  ]);
  files.begin();
  expect([outcome(() => files.begin()), outcome(() => files.begin("snapshot"))]).toEqual([
    "!inTransaction",
    "!inTransaction",
  ]);
});

test("closing the file system rolls back", () => {
  const { first, mine, theirs } = twoTasks();
  first.begin();
  mine.remove("A");
  first.close();
  expect(readAll(theirs)).toEqual(["A", "B"]);
});
