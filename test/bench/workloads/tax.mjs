// Federal withholding by the calc core, and by the same worksheet written plainly with decimal.js.
// Both run in this process, from figures that are already in their own form of number.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import Decimal from "decimal.js";
import { build } from "esbuild";
import { standIns } from "../../../utils/build/stand-ins.mjs";
import { FURLONG, scratch } from "../measure.mjs";

const CORE = fileURLToPath(new URL("../../../apps/calc/tax", import.meta.url));
const PAY_DATE = "2026-03-06";
const EMPLOYEES = 5000;
const PASSES = 20;
const ROUNDS = 7;

const inputs = Array.from({ length: EMPLOYEES }, (_, number) => ({
  periods: [52, 26, 24, 12][number % 4],
  wages: ((50_000 + ((number * 7919) % 900_000)) / 100).toFixed(2),
  status: ["single", "married", "head"][number % 3],
  step2: number % 7 === 0,
  step3: number % 5 === 0 ? "2200.00" : "0.00",
  step4a: number % 11 === 0 ? "1500.00" : "0.00",
  step4b: number % 13 === 0 ? "4000.00" : "0.00",
  extraTax: number % 17 === 0 ? "25.00" : "0.00",
}));

async function loadCore() {
  const exported = ["index", "fields", "us/pay", "us/income-tax"].map((name) => `export * from "./${name}.ts";`);
  const outfile = join(scratch, "tax.cjs");
  await build({
    stdin: { contents: exported.join("\n"), resolveDir: CORE },
    bundle: true,
    platform: "node",
    plugins: [standIns],
    define: {
      "import.meta.url": JSON.stringify(pathToFileURL(outfile)),
      __filename: JSON.stringify(FURLONG),
    },
    outfile,
  });
  cpSync(join(CORE, "tables/tax-tables"), join(scratch, "tax-tables"), { recursive: true });
  return (await import(outfile)).default;
}

function decimalWorksheet() {
  const { income } = JSON.parse(readFileSync(join(CORE, "tables/tax-tables/2026/US.json"), "utf8"));
  const each = (object, convert) =>
    Object.fromEntries(Object.entries(object).map(([name, value]) => [name, convert(value)]));
  const rowOf = ([start, rate, base]) => [
    new Decimal(start),
    new Decimal(rate.slice(0, -1)).div(100),
    new Decimal(base),
  ];
  const [standard, checked] = [income.standard, income.step2].map((table) => each(table, (rows) => rows.map(rowOf)));
  const deduction = each(income.deduction, (amount) => new Decimal(amount));
  return ({ periods, wages, status, step2, step3, step4a, step4b, extraTax }) => {
    const annual = Decimal.max(
      0,
      wages
        .times(periods)
        .plus(step4a)
        .minus(step4b)
        .minus(step2 ? 0 : deduction[status]),
    );
    const row = (step2 ? checked : standard)[status].findLast(([start]) => start.lte(annual));
    const tax = row ? annual.minus(row[0]).times(row[1]).plus(row[2]) : new Decimal(0);
    return Decimal.max(0, tax.minus(step3)).div(periods).toDecimalPlaces(2, Decimal.ROUND_HALF_UP).plus(extraTax);
  };
}

function inDecimals(input) {
  const amounts = ["wages", "step3", "step4a", "step4b", "extraTax"].map((name) => [name, new Decimal(input[name])]);
  return { ...input, ...Object.fromEntries(amounts) };
}

/** For each `[items, calculate]`, the nanoseconds that one calculation takes in the best round. */
function timesOf(entrants) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    entrants.map(([items, calculate]) => {
      const before = process.cpuUsage();
      for (let pass = 0; pass < PASSES; pass++) items.map(calculate);
      const { user, system } = process.cpuUsage(before);
      return ((user + system) * 1000) / (PASSES * items.length);
    }),
  );
  return entrants.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}

export default async () => {
  const { answerTaxRequest, record, TaxTables, US_PAY, usIncomeTax } = await loadCore();
  const tables = new TaxTables();
  const pays = inputs.map((input) => ({ ...input, payDate: PAY_DATE })).map(record(US_PAY));
  const requests = inputs.map((input) => ({ kind: "us-federal", payDate: PAY_DATE, input }));
  const decimals = inputs.map(inDecimals);
  const worksheet = decimalWorksheet();
  requests.forEach((request, index) => {
    const [ours, theirs] = [answerTaxRequest(tables, request).result.federalTax, worksheet(decimals[index]).toFixed(2)];
    if (ours !== theirs) throw new Error(`${JSON.stringify(request)} gave ${ours}, and decimal.js ${theirs}`);
  });
  const [core, plain, whole, plainFromText] = timesOf([
    [pays, (pay) => usIncomeTax(tables, "US", pay)],
    [decimals, worksheet],
    [requests, (request) => answerTaxRequest(tables, request)],
    [inputs, (input) => worksheet(inDecimals(input)).toFixed(2)],
  ]);
  const perSecond = (nanoseconds) => Math.round(1e6 / nanoseconds) * 1000;
  return [
    {
      label: `tax: ${perSecond(core)} worksheets a second, against decimal.js`,
      ours: core,
      theirs: plain,
      unit: "ns",
      atMost: 0.2,
    },
    { label: "tax: a whole request, against decimal.js from text", ours: whole, theirs: plainFromText, unit: "ns" },
  ];
};
