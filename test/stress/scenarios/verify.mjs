// A stopped store is damaged at random. Verify must end in good order, and may pass only a store that is as good as new.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { Site, Tally } from "../site.mjs";

const PAGE_BYTES = 4096;
/** Damage to these can undo the last commit, and leave a store that is sound but older. */
const META_PAGES = 2;
const HANG_MS = 30_000;

export default async function verify({ isShort, random, report }) {
  const site = new Site();
  await site.run("fill", [3000]);
  const records = await site.run("list-stock");
  const sound = readFileSync(site.dataFile());
  const anyPage = () => (META_PAGES + random(sound.length / PAGE_BYTES - META_PAGES)) * PAGE_BYTES;
  const flip = (copy, offset) => (copy[offset] ^= 1 + random(255));
  const kinds = {
    "a byte anywhere changed": (copy) => flip(copy, anyPage() + random(PAGE_BYTES)),
    "a byte at the head of a page changed": (copy) => flip(copy, anyPage() + random(64)),
    "a page zeroed": (copy, page = anyPage()) => copy.fill(0, page, page + PAGE_BYTES),
    "a page written in the wrong place": (copy, page = anyPage()) =>
      sound.copy(copy, anyPage(), page, page + PAGE_BYTES),
  };

  async function outcome() {
    const command = site.command(["file", "verify"]);
    const timer = setTimeout(() => command.child.kill(), HANG_MS);
    const { status, message } = await command.ended;
    clearTimeout(timer);
    if (status === 0) {
      assert.deepEqual(await site.run("list-stock"), records, "verify passed a store that has lost records");
      return "harmless";
    }
    assert.match(message, /^Damaged: /m, `verify ended with ${status}: ${message}`);
    return message.includes("crashed lmdb") ? "reported after a crash" : "reported";
  }

  for (const [title, damage] of Object.entries(kinds)) {
    const outcomes = new Tally();
    for (let trial = 0; trial < (isShort ? 3 : 100); trial++) {
      const copy = Buffer.from(sound);
      damage(copy);
      writeFileSync(site.dataFile(), copy);
      outcomes.add(await outcome());
    }
    report(`${title}: ${outcomes}`);
  }
}
