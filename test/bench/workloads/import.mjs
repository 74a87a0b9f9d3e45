import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FURLONG, runOnce, scratch } from "../measure.mjs";

const FORMAT = "CODE text 8 key\nNAME text 30\nBALANCE number 12.2\nOPENED date\n";
const ROWS_PER_WRITE = 10_000;

/** The keys are scattered, as they are in a table that is sorted by something else. */
function tableOf(rowCount) {
  const path = join(scratch, `${rowCount}.csv`);
  writeFileSync(path, "CODE,NAME,BALANCE,OPENED\n");
  const row = (n) => `C${(n * 7919) % rowCount},"Customer ${n}, Inc.",${n % 1000}.25,2024-0${(n % 9) + 1}-15\n`;
  for (let first = 0; first < rowCount; first += ROWS_PER_WRITE) {
    appendFileSync(path, Array.from({ length: ROWS_PER_WRITE }, (_, index) => row(first + index)).join(""));
  }
  return path;
}

/** An import makes a missing file as a draft, and adds to one that exists in place. */
function measureImport(table, rowCount, fileExists) {
  const reporter = fileURLToPath(new URL("../report-heap.cjs", import.meta.url));
  const script = `printf %s "$1" > C.format; echo "file = C" > C.link
    ${fileExists ? 'echo CODE | "$2" "$3" file import C - > made' : ""}
    "$2" --expose-gc --require "$4" "$3" file import C "$5"`;
  const command = ["bash", "-ec", script, "-", FORMAT, process.execPath, FURLONG, reporter, table];
  const { wallMs, stderr } = runOnce(command, `Imported ${rowCount.toLocaleString("en-US")} records into C.`);
  return { wallMs, heapMegabytes: Number(/heap (\d+)/.exec(stderr)[1]) / 2 ** 20 };
}

export default function importing() {
  const tables = [1_000_000, 100_000].map((rowCount) => [tableOf(rowCount), rowCount]);
  return [false, true].flatMap((fileExists) => {
    const [large, small] = tables.map(([table, rowCount]) => measureImport(table, rowCount, fileExists));
    const label = (figure) => `import: ${figure}, 1M / 100k rows, ${fileExists ? "existing" : "new"} file`;
    return [
      { label: label("wall time"), ours: large.wallMs, theirs: small.wallMs },
      { label: label("live heap"), ours: large.heapMegabytes, theirs: small.heapMegabytes, unit: "MB", atMost: 1.25 },
    ];
  });
}
