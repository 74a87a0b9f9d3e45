import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, run } from "../../support/basic.ts";
import { ENVIRONMENT, FURLONG, furlong } from "../../support/command.ts";

describe("SAVE", () => {
  test("that fails halfway leaves the old program whole, and no litter", () => {
    const long = Array.from({ length: 400 }, (_, index) => `${index + 100} REM ${"-".repeat(40)}`);
    const folder = folderWith({ OLD: '10 PRINT "OLD"\n', NEW: ['10 SAVE "OLD"', ...long].join("\n") });
    // Files may grow to 4 KB, which makes the write fail as a full disk would.
    const limited = ['trap "" XFSZ; ulimit -f 4; exec "$@"', "-", process.execPath, FURLONG, "run", "NEW"];
    const { stderr } = spawnSync("bash", ["-c", ...limited], { cwd: folder, env: ENVIRONMENT, encoding: "utf8" });
    expect(stderr).toMatch(/ERR=15.*OLD cannot be saved/);
    expect(readFileSync(join(folder, "OLD"), "utf8")).toBe('10 PRINT "OLD"\n');
    expect(readdirSync(folder).sort()).toEqual(["NEW", "OLD"]);
  });

  test("keeps the file's permissions, and writes UTF-8", () => {
    const folder = folderWith({ P: "10 END\n" });
    chmodSync(join(folder, "P"), 0o640);
    run('10 SAVE "P"; REM 5 \x80', { folder });
    expect(statSync(join(folder, "P")).mode & 0o777).toBe(0o640);
    expect(readFileSync(join(folder, "P"), "utf8")).toBe('00010 SAVE "P"; REM 5 €\n');
  });
});

test("a changed byte in a protected program is error 30", () => {
  const { folder } = run('10 PSAVE "P"\n100 END');
  const sealed = readFileSync(join(folder, "P"));
  sealed[130] = sealed[130] === 65 ? 66 : 65;
  expect(run('10 RUN "P"', { folder, files: { P: sealed } }).error).toBe(30);
});

describe("the cache of compiled programs", () => {
  function site(source) {
    const folder = folderWith({ P: source });
    const env = { XDG_CACHE_HOME: join(folder, "cache") };
    const programs = join(folder, "cache/furlong");
    const entries = () =>
      readdirSync(programs)
        .filter((name) => name.endsWith(".json"))
        .map((name) => join(programs, name));
    return { folder, entries, output: () => furlong(["run", "P"], folder, { env }).output };
  }

  test("is used again, and follows the source", () => {
    const { folder, entries, output } = site("10 PRINT 1");
    expect(output()).toBe(" 1\n");
    const { ino } = statSync(entries()[0]);
    expect([output(), statSync(entries()[0]).ino]).toEqual([" 1\n", ino]);
    writeFileSync(join(folder, "P"), "10 PRINT 2");
    expect(output()).toBe(" 2\n");
  });

  test("is ignored when damaged", () => {
    const { entries, output } = site("10 PRINT 7");
    output();
    writeFileSync(entries()[0], readFileSync(entries()[0], "utf8").replace("(7)", "(8)"));
    expect(output()).toBe(" 7\n");
  });

  test("is done without when it cannot be written", () => {
    const { folder, output } = site("10 PRINT 1");
    writeFileSync(join(folder, "cache"), "");
    expect(output()).toBe(" 1\n");
  });
});
