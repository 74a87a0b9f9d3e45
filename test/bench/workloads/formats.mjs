import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bestOf, furlong, program, scratch } from "../measure.mjs";

const ANSWER = "99900000.05 8300043.48";

const besideFormat = (path) => ["sh", "-c", 'cp "$0" . && exec "$@"', program("LEDGER.format"), ...furlong(path)];

export default () => {
  const source = readFileSync(program("formats.bas"), "utf8");
  const plain = join(scratch, "variables.bas");
  const withVariables = source.replace("FORMAT INCLUDE %LEDGER", "DIM MONTHS(12)").replaceAll(".CODE", ".CODE$");
  writeFileSync(plain, withVariables.replaceAll("%LEDGER.", ""));
  const [elements, variables] = bestOf([program("formats.bas"), plain].map((path) => [besideFormat(path), ANSWER]));
  return [
    { label: "formats: CPU, elements against variables", ours: elements.cpuMs, theirs: variables.cpuMs, atMost: 1.75 },
  ];
};
