import { gasBill } from "../../src/cells/calls";
import { bill } from "../reference/bill";

const PRICES = { lng: 53430, lpg: 52990 };

// Each usage comes back on other dates of the same month, which must not lend it their bill.
test.each([
  ["across seasons", "okayama-heating", ["2020-04-01", "2020-04-30", "2020-05-01", "2021-04-30"], {}],
  [
    "with a first day to prorate by",
    "okayama-heating",
    ["2020-06-05", "2020-06-20", "2020-06-30"],
    { periodStart: "2020-05-22" },
  ],
  [
    "across a revision",
    "tokyo-gunma-lamp",
    ["2016-10-15", "2016-10-25"],
    { periodStart: "2016-09-26", formerUnitRate: 58.5 },
  ],
])("a ledger that repeats its usages, %s", (_, tariff, dates, options) => {
  const rows = [0, 9, 60, 9, 1000, 1001, 9.5, 60].flatMap((usage) =>
    dates.map((periodEnd) => ({ usage, periodEnd })),
  );
  const [usages, ends] = ["usage", "periodEnd"].map((key) => rows.map((row) => [row[key]]));
  expect(gasBill(tariff, usages, ends, PRICES.lng, PRICES.lpg, ...Object.entries(options).flat())).toEqual(
    rows.map((row) => [bill({ tariff, ...PRICES, ...options, ...row }).total.toNumber()]),
  );
});

test("a ledger with more different prices than are kept bills every row by its own", () => {
  const rows = Array.from({ length: 5_000 }, (_, row) => ({ usage: 30, lng: 40_000 + 20 * (row % 2_500) }));
  const [usages, prices] = ["usage", "lng"].map((key) => rows.map((row) => [row[key]]));
  expect(gasBill("okayama-heating", usages, "2020-01-15", prices, PRICES.lpg)).toEqual(
    rows.map((row) => [
      bill({ tariff: "okayama-heating", periodEnd: "2020-01-15", ...PRICES, ...row }).total.toNumber(),
    ]),
  );
});

test("a pinned version and the same one split across its revision do not share a bill", () => {
  const facts = { periodStart: "2016-09-29", formerUnitRate: 150 };
  const both = ["tokyo-gunma-lamp@2016-10-14", "tokyo-gunma-lamp"];
  for (const tariffs of [both, [...both].reverse()]) {
    const expected = tariffs.map((tariff) => [
      bill({ tariff, usage: 30, periodEnd: "2016-10-28", ...PRICES, ...facts }).total.toNumber(),
    ]);
    expect(expected[0]).not.toEqual(expected[1]);
    expect(
      gasBill(
        tariffs.map((tariff) => [tariff]),
        30,
        "2016-10-28",
        PRICES.lng,
        PRICES.lpg,
        ...Object.entries(facts).flat(),
      ),
    ).toEqual(expected);
  }
});
