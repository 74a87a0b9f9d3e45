// A `basic` block that is followed by an `output` block is an example, and must print just that.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, run } from "./support/basic.ts";
import { furlong } from "./support/command.ts";

describe.each(
  ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((page) => page.endsWith(".md")),
)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  // These pages' examples need other files, and have tests of their own.
  const examples = /formats|links|xcall/.test(page)
    ? []
    : [...text.matchAll(/^```basic\n([^`]*)```\n+```output\n([^`]*)```/gm)];

  test.each(examples.map(([, source, output]) => [source, output]))("example %#", (source, output) => {
    expect(run(Buffer.from(source))).toMatchObject({ output, message: "" });
  });

  const fragments = [...text.matchAll(/^```basic\n([^`]*)```\n(?!\n*```output)/gm)].map(([, source]) => source);
  test.each(fragments)("fragment %# has no error", (source) => {
    expect(furlong(["check", "--quiet", "P.bas"], folderWith({ "P.bas": source }))).toMatchObject({ status: 0 });
  });

  test("its links lead somewhere", () => {
    const links = [...text.matchAll(/\]\(([\w./-]+\.\w+)?(?:#([\w-]+))?\)/g)];
    const isBroken = ([, file, anchor]) => {
      const target = file === undefined ? page : join(dirname(page), file);
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    };
    expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
  });
});

function anchorsOf(page) {
  const headings = [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)];
  return headings.map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
