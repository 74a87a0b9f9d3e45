// Two files of accounts, between which tasks move money, and the checks that they must always pass.
import assert from "node:assert/strict";
import { Site } from "./site.mjs";

const ACCOUNT_COUNT = 5;
const OPENING_BALANCE = 50_000_000;

export class Ledger {
  /** The number of the last transfer that each mover has shown as done. */
  shown = new Map();
  deadlockCount = 0;

  /** LEFT and the journal are on disk 0. */
  static async open(diskOfRight) {
    const ledger = new Ledger(new Site());
    await ledger.site.run("make-ledger", [diskOfRight, ACCOUNT_COUNT, OPENING_BALANCE]);
    return ledger;
  }

  constructor(site) {
    this.site = site;
  }

  /** It runs until it is killed, or has made `transferCount` transfers. */
  startMover(seed, { transferCount = 999_999, through = [] } = {}) {
    const id = String(this.shown.size).padStart(5, "0");
    this.shown.set(id, 0);
    const mover = this.site.start("move-money", [id, seed, ACCOUNT_COUNT, transferCount], through);
    mover.ended = mover.ended.then(() => {
      this.shown.set(id, Number(mover.lines.findLast((line) => line !== "deadlock") ?? 0));
      this.deadlockCount += mover.lines.filter((line) => line === "deadlock").length;
      return mover;
    });
    return mover;
  }

  /** May be called while money is moving. Returns the balances. */
  async checkTotal(site = this.site, depth = "accounts") {
    const sections = (await site.run("audit", [depth])).join("\n").split("--\n");
    const [left, leftByBalance, right, rightByBalance, journal, log] = sections.map((text) => text.match(/\S+/g) ?? []);
    const byBalance = (records) => records.map((each) => each.slice(3) + each.slice(0, 3)).sort();
    assert.deepEqual(
      leftByBalance.map((each) => byBalance([each])[0]),
      byBalance(left),
      "LEFT's sorts disagree",
    );
    assert.deepEqual(
      rightByBalance.map((each) => byBalance([each])[0]),
      byBalance(right),
      "RIGHT's sorts disagree",
    );
    const balances = new Map([...left, ...right].map((record) => [record.slice(0, 3), Number(record.slice(3))]));
    const total = [...balances.values()].reduce((sum, balance) => sum + balance);
    assert.equal(total, 2 * ACCOUNT_COUNT * OPENING_BALANCE, "the total has changed");
    return { balances, journal, log };
  }

  /** Also replays the journal, and looks for all that the movers have shown. Returns the number of transfers. */
  async checkEverything(site = this.site, shown = this.shown) {
    const { balances, journal, log } = await this.checkTotal(site, "everything");
    for (const [, , from, to, amount] of journal.map((line) => line.split(","))) {
      balances.set(from, balances.get(from) + Number(amount));
      balances.set(to, balances.get(to) - Number(amount));
    }
    assert.deepEqual(
      new Set(balances.values()),
      new Set([OPENING_BALANCE]),
      "the journal does not explain the balances",
    );
    for (const [name, lines] of Object.entries({ journal, log })) {
      const counts = new Map();
      for (const [id, number] of lines.map((line) => line.split(","))) {
        assert.equal(Number(number), (counts.get(id) ?? 0) + 1, `the ${name} has a hole before ${id},${number}`);
        counts.set(id, Number(number));
      }
      for (const [id, last] of shown) assert(last <= (counts.get(id) ?? 0), `the ${name} lacks ${id},${last}`);
    }
    return journal.length;
  }
}
