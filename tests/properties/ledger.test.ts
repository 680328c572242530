// A range call remembers what its rows share. No row may get what belongs to another.
import fc from "fast-check";
import { gasBill } from "../../src/cells/calls";
import { d, Decimal } from "../reference/arithmetic";
import { bill, BillInput } from "../reference/bill";
import { asCell } from "../reference/cell";
import { addDays, serial } from "../reference/dates";
import { PLANS, planOf } from "../reference/plans";
import { call, callOne, shown } from "../support/call";
import { dayFrom, LAMP, pinned } from "./bills";
import { anyCell } from "./cells";
import { between, check, figure, sometimes } from "./check";
import { billArguments } from "./formula";
import { subsidy } from "./prices";

const IDS = Object.keys(PLANS).filter((id) => id !== LAMP);
const price = fc.oneof(fc.constantFrom(53430, 96534), between(20_000, 170_000));

const FACTS = {
  tariff: fc.constantFrom(...IDS, ...IDS.map(pinned)),
  usage: fc.oneof(between(0, 120), figure(0, 120, 1), figure(0, 120, 3)),
  periodEnd: fc.oneof(dayFrom("2019-10", 3), dayFrom("2019-11", 120)),
  lng: price,
  lpg: price,
  butane: price,
  days: sometimes(between(15, 45), 2),
  discount: fc.constantFrom(undefined, true, "name"),
  periodKind: sometimes(fc.constantFrom("start", "stop"), 2),
  meters: sometimes(between(2, 3), 6),
  late: sometimes(fc.constant(true), 6),
  subsidy: sometimes(subsidy, 2),
  basePrice: sometimes(between(60_000, 90_000)),
  taxRate: sometimes(fc.constantFrom(0.08, 0.1)),
};

/** Each fact has one value throughout, or a few that recur in any combination, or too many to compare in turn. */
const ledgers = fc
  .tuple(
    between(2, 280),
    ...Object.values(FACTS).map((values: fc.Arbitrary<unknown>) =>
      fc.constantFrom(1, 1, 2, 3, 12).chain((size) => fc.array(values, { minLength: size, maxLength: size })),
    ),
  )
  .chain(([length, ...pools]) =>
    fc.array(fc.tuple(...pools.map((pool) => fc.noBias(fc.constantFrom(...pool)))), {
      minLength: length,
      maxLength: length,
    }),
  )
  .map((rows) =>
    rows.map((values) => {
      const { days, discount, ...facts } = Object.fromEntries(
        Object.keys(FACTS).map((name, i) => [name, values[i]]),
      );
      return {
        ...facts,
        periodStart: days && addDays(facts.periodEnd, 1 - days),
        // Only a plan that has a discount is asked for it, or most rows would be refusals.
        discount:
          planOf(facts.tariff).discountName &&
          (discount === "name" ? planOf(facts.tariff).discountName : discount),
      } as BillInput;
    }),
  );

/** The rows' arguments as one call: a column where they differ, and a single value where they do not. */
const asColumns = (calls) =>
  calls[0].map((first, i) =>
    calls.every((args) => Object.is(args[i], first)) ? first : calls.map((args) => [args[i]]),
  );

test("a ledger with any mix of varying arguments and bad cells equals the reference and its single calls", () => {
  const spoilt = fc.array(fc.tuple(between(0, 279), between(0, 99), anyCell), { maxLength: 12 });
  check(40, fc.tuple(ledgers, spoilt, fc.boolean()), ([inputs, slips, serials]) => {
    const calls = inputs.map((input) => billArguments(input, { serials }).map((cell) => cell ?? null));
    const places = [...calls[0].keys()].filter((i) => i < 5 || i % 2 === 0);
    // A bad cell at the head of a column may fail the whole call, so the first row is left sound.
    const bad = slips.map(([at, place, cell]) => {
      const row = 1 + (at % (calls.length - 1));
      calls[row][places[place % places.length]] = cell;
      return row;
    });
    const result = gasBill(...asColumns(calls));
    const rows = calls.map((_, row) => result[result.length > 1 ? row : 0]);
    expect(rows).toEqual(calls.map((args) => gasBill(...args)[0]));

    const sound = (_, row) => !bad.includes(row);
    const expected = inputs.map((input) => asCell(() => bill(input).total));
    // With two faults in a row, the reference need not name the same one first.
    const refusedOr = (cell) => (typeof cell === "string" ? "refused" : cell);
    expect(shown(rows).flat().filter(sound).map(refusedOr)).toEqual(expected.filter(sound).map(refusedOr));
  });
});

test("a ledger with more prices than are remembered", () => {
  const adjustments = Array.from({ length: 60_000 }, (_, row) => (((row * 7) % 55_000) + 1) / 1000);
  const input = { tariff: "okayama-heating", usage: 100, periodEnd: "2020-01-15" };
  const result = call(
    "GASBILL",
    ...billArguments(input),
    "adjustment",
    adjustments.map((value) => [value]),
  );
  const sampled = (_, row) => row % 37 === 0;
  expect(result.filter(sampled)).toEqual(
    adjustments.filter(sampled).map((adjustment) => [bill({ ...input, adjustment }).total.toNumber()]),
  );
});

test("a usage is taken to six decimals, whether it is dust, a tie or text", () => {
  const reading = figure(0, 99_999, 3);
  const usages = fc.oneof(
    fc.tuple(reading, reading).map(([a, b]) => Math.abs(a - b)),
    fc
      .tuple(fc.constantFrom(0, 10, 65_536, 1e8), between(0, 999_999))
      .map(([whole, millionths]) => Number(`${whole}.${String(millionths).padStart(6, "0")}5`)),
    fc.double({ min: 0, max: 1e9, noNaN: true }),
    figure(0, 500, 6).map((usage) => usage.toFixed(6)),
  );
  check(3000, usages, (usage) => {
    // At 1 yen per m³, the volumetric charge is the usage.
    const options = ["baseUnitRate", 1, "item", "volumetric"];
    expect(callOne("GASBILL", "okayama-heating", usage, serial("2020-01-15"), "base", null, ...options)).toBe(
      d(usage).toDecimalPlaces(6, Decimal.ROUND_HALF_UP).toNumber(),
    );
  });
});
