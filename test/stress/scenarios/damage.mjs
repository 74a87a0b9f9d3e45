// A stopped store is cut short or has a byte changed, and is then read from end to end.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { Site, Tally } from "../site.mjs";

const RECORD_COUNT = 3000;
const PAGE_BYTES = 4096;
const RECORDS = Array.from({ length: RECORD_COUNT }, (_, n) => `ITEM ${String(n).padStart(7, "0")} IS ON THE SHELF`);

export default async function damage({ isShort, random, report }) {
  const site = new Site();
  await site.run("fill", [RECORD_COUNT]);
  const sound = readFileSync(site.dataFile());
  const known = new Set(RECORDS);

  async function outcomeOf(bytes) {
    writeFileSync(site.dataFile(), bytes);
    const task = site.start("list-stock");
    const timer = setTimeout(() => task.kill(), 20_000);
    const { status, lines, message } = await task.ended;
    clearTimeout(timer);
    assert.deepEqual(
      lines.filter((line) => !known.has(line)),
      [],
      "a changed record was returned",
    );
    if (status === 0) return lines.join() === RECORDS.join() ? "harmless" : "hid records";
    if (status !== 1) return "crashed or hung";
    return message.includes(site.dataFile()) ? "refused by name" : "gave another error";
  }

  async function tryAll(title, copies, allowed) {
    const outcomes = new Tally();
    for (const makeCopy of copies) outcomes.add(await outcomeOf(makeCopy()));
    report(`${title}: ${outcomes}`);
    for (const outcome of outcomes.keys()) assert(allowed?.includes(outcome) ?? true, `${title}: ${outcome}`);
  }

  const several = (make) => Array.from({ length: isShort ? 3 : 100 }, make);
  const cutTo = (length) => () => sound.subarray(0, length);
  const changeAt = (offsets) => () => {
    const copy = Buffer.from(sound);
    const bits = 1 + random(255);
    for (const offset of offsets) copy[offset] ^= bits;
    return copy;
  };
  /** Pages that are no longer in use may hold copies too. */
  function placesOf(text) {
    const places = [];
    for (let at = -1; (at = sound.indexOf(text, at + 1)) >= 0;) places.push(at);
    return places;
  }

  const pageCount = sound.length / PAGE_BYTES;
  const lengths = [0, 1, sound.length - PAGE_BYTES, sound.length - 1, random(sound.length)];
  const cuts = [...lengths, ...several(() => random(pageCount) * PAGE_BYTES)].map(cutTo);
  await tryAll("cut short", cuts, ["refused by name", "harmless"]);

  const inRecords = several(() => {
    const [record, byte] = [RECORDS[random(RECORD_COUNT)], random(RECORDS[0].length)];
    return changeAt(placesOf(record).map((place) => place + byte));
  });
  await tryAll("a byte of a record changed", inRecords, ["refused by name"]);

  // The tree has no checksums, so here the only promise is that no changed record is returned.
  await tryAll(
    "a byte anywhere changed",
    several(() => changeAt([random(sound.length)])),
  );
  await tryAll(
    "a byte at the head of a page changed",
    several(() => changeAt([random(pageCount) * PAGE_BYTES + random(64)])),
  );
}
