import DecimalJs from "decimal.js";
import fc from "fast-check";
import { Amount } from "../../src/engine/amount";

const Decimal = DecimalJs.clone({ precision: 200 });
const MODES = {
  down: Decimal.ROUND_DOWN,
  up: Decimal.ROUND_UP,
  halfUp: Decimal.ROUND_HALF_UP,
  floor: Decimal.ROUND_FLOOR,
};

// Small figures for ties, and figures on both sides of the point where doubles give way to bigints.
const units = fc.oneof(
  fc.bigInt(-200n, 200n),
  fc.bigInt(10n ** 15n - 5n, 10n ** 15n + 5n),
  fc.bigInt(-(2n ** 54n), 2n ** 54n),
  fc.bigInt(-(10n ** 8n), 10n ** 8n),
);
const figure = fc
  .tuple(units, fc.integer({ min: 0, max: 8 }))
  .map(([digits, scale]) => new Decimal(`${digits}e-${scale}`).toFixed());
const check = (property) => fc.assert(property, { seed: 1, numRuns: 3000 });

test("sums, products and comparisons agree with decimal.js", () => {
  check(
    fc.property(figure, figure, (a, b) => {
      const [x, y, exact] = [Amount.of(a), Amount.of(b), new Decimal(a)];
      expect([x.plus(y), x.minus(y), x.times(y)].map(String)).toEqual(
        [exact.plus(b), exact.minus(b), exact.times(b)].map((value) => value.toFixed()),
      );
      expect([x.exceeds(y), x.minus(y).isZero(), x.toNumber()]).toEqual([
        exact.gt(b),
        exact.eq(b),
        Number(a),
      ]);
    }),
  );
});

test("every rounding of a quotient agrees with decimal.js", () => {
  const divisor = fc.oneof(
    fc.constant("1"),
    figure.filter((value) => Number(value) > 0),
  );
  check(
    fc.property(
      figure,
      divisor,
      fc.constantFrom(...Object.keys(MODES)),
      fc.constantFrom("0.0001", "0.01", "0.5", "1", "10", "100"),
      (a, b, direction, step) => {
        const expected = new Decimal(a).div(b).toNearest(step, MODES[direction]);
        expect(String(Amount.of(a).dividedBy(Amount.of(b), { direction, step }))).toBe(expected.toFixed());
      },
    ),
  );
});

test("rounding agrees with decimal.js at any number of decimals", () => {
  const fine = fc
    .tuple(units, fc.integer({ min: 0, max: 24 }))
    .map(([digits, scale]) => new Decimal(`${digits}e-${scale}`));
  check(
    fc.property(fine, figure, fc.constantFrom(...Object.keys(MODES)), (a, b, direction) => {
      const [x, y] = [Amount.of(a.toFixed()), Amount.of(b)];
      expect([
        String(x.round({ direction, step: "1" })),
        String(x.plus(y)),
        x.exceeds(y),
        y.exceeds(x),
      ]).toEqual([a.toNearest(1, MODES[direction]).toFixed(), a.plus(b).toFixed(), a.gt(b), a.lt(b)]);
    }),
  );
});
