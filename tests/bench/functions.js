// Measures the built dist/functions.js, argument reading included. Needs node --expose-gc.
const assert = require("node:assert");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { decimalBill, floatBill } = require("./baselines");
const { JANUARY_2020, SHAPES, delivered, ledger, priceTable, samplePrice } = require("./ledgers");

const BUNDLE = readFileSync(join(__dirname, "../../dist/functions.js"));
const RUNS = 5;
const TARIFF = [["okayama-heating"]];

const built = {};
globalThis.CustomFunctions = { associate: (id, implementation) => (built[id] = implementation), Error };
new Function(BUNDLE.toString())();

/** V8 goes on sweeping in other threads after a collection, which must not be charged to the work that follows. */
function collectGarbage() {
  globalThis.gc();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
}

/**
 * The median of each piece of work, in ms. They take turns, so that a busy moment falls on all alike.
 * A piece's `prepare` makes its input, untimed.
 */
function race(...works) {
  const times = works.map(() => []);
  const results = [];
  for (let run = 0; run < RUNS; run++) {
    works.forEach((work, index) => {
      const input = work.prepare?.();
      results[index] = undefined;
      collectGarbage();
      const start = performance.now();
      results[index] = work(input);
      times[index].push(performance.now() - start);
    });
  }
  return works.map((_, index) => ({
    ms: times[index].sort((a, b) => a - b)[RUNS >> 1],
    result: results[index],
  }));
}

let missed = 0;
function report(work, figure, target, met) {
  if (met === false) missed++;
  console.log(`${work}\n  ${figure}${target ? `\n  target: ${target}: ${met ? "met" : "MISSED"}` : ""}`);
}
const ms = (timing) => `${timing.ms.toFixed(1)} ms`;
const ratio = (a, b) => `${(a.ms / b.ms).toFixed(1)}×`;

function wholeLedger(name, shape) {
  const { bills, args } = ledger(200_000, shape);
  const loop = (bill) => () => bills.map((facts) => [bill(facts)]);
  // Excel delivers fresh ranges for each call, so no run profits from what V8 learnt of the last one's text.
  const call = Object.assign((fresh) => built.GASBILL(...fresh), { prepare: () => delivered(args) });
  const inFloats = !shape.tariffs && !shape.firstDays;
  const [ours, decimal, float] = race(call, loop(decimalBill), ...(inFloats ? [loop(floatBill)] : []));
  assert.deepStrictEqual(ours.result, decimal.result);
  const wrong = float?.result.filter(([yen], row) => yen !== decimal.result[row][0]).length;
  report(
    `GASBILL over 200,000 rows: ${name}`,
    `${ms(ours)}; decimal.js ${ms(decimal)} (${ratio(decimal, ours)} ours)` +
      (float ? `; floats ${ms(float)}, ${wrong} of them wrong` : ""),
    ...(shape.hasTarget ? ["20× decimal.js", decimal.ms >= 20 * ours.ms] : []),
  );
}

function singleCalls() {
  const { bills, args } = ledger(20_000);
  const [, usage, dates] = args;
  const each = (call) => () => usage.map((used, row) => call([used], [dates[row]], row)[0][0]);
  const withNumbers = (tariffOf) =>
    each((used, date, row) => {
      const [lng, lpg] = bills[row].prices;
      return built.GASBILL(tariffOf(row), used, date, [[lng]], [[lpg]], []);
    });
  // Excel hands each call its own copy of a range, strings and all.
  const copies = (range) => Array.from({ length: 200 }, () => delivered(range));
  const [tables, definitions] = [copies(priceTable(120)), copies(built.GASTARIFFDEF(TARIFF, []))];

  const [decimal, numbers, table, definition] = race(
    () => bills.map(decimalBill),
    withNumbers(() => TARIFF),
    each((used, date, row) => built.GASBILL(TARIFF, used, date, tables[row % 200], null, [])),
    withNumbers((row) => definitions[row % 200]),
  );
  for (const { result } of [numbers, table, definition]) assert.deepStrictEqual(result, decimal.result);
  report(
    "20,000 single-cell calls",
    `${ms(numbers)}; decimal.js ${ms(decimal)}`,
    "no slower than decimal.js",
    numbers.ms <= decimal.ms,
  );

  // A range that is edited before every call shows what parsing it each time would cost.
  let edit = 0;
  const edited = (range, call) => () => Array.from({ length: 200 }, () => call([...range, [`※${edit++}`]]));
  const [usage0, date0] = [[usage[0]], [dates[0]]];
  const [newTable, newDefinition] = race(
    edited(tables[0], (range) => built.GASBILL(TARIFF, usage0, date0, range, null, [])),
    edited(definitions[0], (range) => built.GASBILL(range, usage0, date0, [["base"]], null, [])),
  );
  for (const [name, kept, parsed] of [
    ["120-row price table", table, newTable],
    ["definition range", definition, newDefinition],
  ]) {
    const [keptUs, parsedUs] = [(kept.ms * 1000) / 20_000, (parsed.ms * 1000) / 200];
    report(
      `Single-cell calls that each pass a ${name}`,
      `${keptUs.toFixed(1)} µs a call; ${parsedUs.toFixed(0)} µs when it has changed`,
      "not parsed again (a fifth of the time or less)",
      keptUs * 5 <= parsedUs,
    );
  }
}

function growth(name, rows, callFor) {
  const [small, large] = race(
    ...[rows, rows * 10].map((count) => {
      const call = callFor(count);
      return () => call().length;
    }),
  );
  report(
    `${name}: ${rows.toLocaleString("en")} rows, then ten times as many`,
    `${ms(small)}, then ${ms(large)} (${ratio(large, small)})`,
    "linear (15× or less)",
    large.ms <= 15 * small.ms,
  );
}

function withOwnPrices(rows) {
  const [, usage, dates] = ledger(rows).args;
  const [lng, lpg] = [0, 1].map(() => usage.map(() => [samplePrice()]));
  return () => built.GASBILL(TARIFF, usage, dates, lng, lpg, []);
}

function cacheSize() {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed / 1e6);
  const kept = [0, 1, 2, 3].map(() => {
    withOwnPrices(100_000)();
    return heap();
  });
  report(
    "The whole heap after each 100,000 rows of new prices",
    kept.map((mb) => `${mb.toFixed(1)} MB`).join(", "),
    "bounded (the last within 10 MB of the first)",
    kept.at(-1) - kept[0] <= 10,
  );
}

function whatIfs() {
  const [, usage, dates, table] = ledger(200_000).args;
  const pairs = (...cells) => cells.map((cell) => [[cell]]);
  const months = Array.from({ length: 12 }, (_, index) => [JANUARY_2020 + 14 + 30 * index]);
  const other = [["otake-floor-heating"]];
  const [revenue, solved, breakEven] = race(
    () => built.GASREVENUE(TARIFF, other, usage, dates, table, null, []),
    () => built.GASSOLVERATES(TARIFF, null, usage, dates, table, null, pairs("change", 0.03)),
    () => built.GASBREAKEVEN(TARIFF, other, months, table, null, []),
  );
  const billed = built
    .GASBILL(solved.result, usage, dates, table, null, [])
    .reduce((sum, [yen]) => sum + yen, 0);
  assert.strictEqual((billed / revenue.result[3][1]).toFixed(3), "1.030");
  report(
    "What-ifs: 200,000 bills on 366 dates, and break-evens over 12 months",
    `GASREVENUE ${ms(revenue)}; GASSOLVERATES ${ms(solved)}; GASBREAKEVEN ${ms(breakEven)}`,
  );
}

for (const [name, shape] of Object.entries(SHAPES)) wholeLedger(name, shape);
whatIfs();
singleCalls();
growth("A price table", 200_000, (rows) => {
  const { args } = ledger(rows);
  return () => built.GASBILL(...args);
});
growth("Every row with its own prices", 20_000, withOwnPrices);
cacheSize();
report(
  "dist/functions.js",
  `${Math.round(BUNDLE.length / 1000)} KB`,
  "at most 450 KB",
  BUNDLE.length <= 450_000,
);
process.exitCode = missed > 0 ? 1 : 0;
