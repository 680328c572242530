// Bills written plainly, with no checks and no caches: five plans in decimal.js, and 岡山 in floats.
// The figures are those of tests/reference. `prices` holds a month's [lng, lpg, butane].
const Decimal = require("decimal.js");

const OKAYAMA_OTHER = [
  [10, 927.3, 271.49],
  [25, 1354.1, 228.81],
  [100, 1640.1, 217.37],
  [Infinity, 2982.1, 203.95],
];
const OKAYAMA_WINTER = [
  [10, 927.3, 271.49],
  [25, 1354.1, 228.81],
  [45, 1640.1, 217.37],
  [Infinity, 5456, 132.57],
];
const OTAKE = [
  [18, 759.42, 244.54],
  [33, 1457.13, 205.77],
  [45, 2736.28, 167.01],
  [67, 3207.71, 156.54],
  [Infinity, 3558.66, 151.3],
];
const YAMAGUCHI_SUMMER = [
  [5, 900, 246.71],
  [25, 950, 236.71],
  [50, 1650, 208.71],
  [100, 1950, 202.71],
  [Infinity, 2250, 199.71],
];
const YAMAGUCHI_WINTER = [
  [5, 900, 246.71],
  [25, 950, 236.71],
  [50, 2150, 188.71],
  [100, 2350, 184.71],
  [Infinity, 2550, 182.71],
];

const wakamatsu = (basic, winterRate, otherRate) => {
  const [winter, other] = [winterRate, otherRate].map((rate) => [[Infinity, basic, rate]]);
  return {
    tables: (month) => (month === 12 || month <= 3 ? winter : other),
    weights: [0.9502, 0.0535],
    basePrice: 78730,
    coefficient: 0.083,
    settle: (charge) => charge.floor(),
  };
};

const PLANS = {
  "okayama-heating": {
    tables: (month) => (month <= 4 ? OKAYAMA_WINTER : OKAYAMA_OTHER),
    weights: [0.9235, 0.0822],
    basePrice: 79220,
    coefficient: 0.083,
    taxIncluded: true,
    settle: (charge) => charge.floor(),
  },
  "otake-floor-heating": {
    tables: () => OTAKE,
    weights: [0.9783, 0.0232],
    basePrice: 84070,
    coefficient: 0.081,
    taxIncluded: true,
    discountName: "浴乾割引",
    settle(charge, discount, usage) {
      const before = charge.floor();
      return discount && usage > 0 ? before.minus(Decimal.min(before.times(0.05).floor(), 2200)) : before;
    },
  },
  "yamaguchi-school-heating": {
    tables: (month) => (month === 12 || month <= 4 ? YAMAGUCHI_WINTER : YAMAGUCHI_SUMMER),
    weights: [0.9749, 0.0272],
    usesButane: true,
    cap: 121040,
    basePrice: 75650,
    coefficient: 0.086,
    discountName: "空調パック割引",
    settle: (charge, discount) => (discount ? charge.minus(charge.times(0.2).ceil()) : charge).floor(),
  },
  "wakamatsu-aircon-1": wakamatsu(2500, 144.14, 127.83),
  "wakamatsu-aircon-2": wakamatsu(1250, 152.86, 134.25),
};

const monthOf = (serial) => new Date((serial - 25569) * 86400000).getUTCMonth() + 1;
const tableFor = (plan, usage, month) => plan.tables(month).find(([upTo]) => usage <= upTo);
const nearestTen = (value) => value.toNearest(10, Decimal.ROUND_HALF_UP);

function adjustment(plan, [lng, lpg, butane]) {
  const first = nearestTen(new Decimal(lng)).times(plan.weights[0]);
  const second = nearestTen(new Decimal(plan.usesButane ? butane : lpg)).times(plan.weights[1]);
  const average = nearestTen(first.plus(second));
  const capped = plan.cap ? Decimal.min(average, plan.cap) : average;
  const variation = capped.minus(plan.basePrice).toNearest(100, Decimal.ROUND_DOWN);
  const net = variation.div(100).times(plan.coefficient);
  return plan.taxIncluded ? net.times(1.1) : net;
}

function decimalBill({ tariff, usage, periodEnd, periodStart, prices, discount }) {
  const plan = PLANS[tariff];
  const days = periodStart ? periodEnd - periodStart + 1 : 30;
  const prorated = days <= 24 || days >= 36;
  const monthlyUsage = prorated ? new Decimal(usage).times(30).div(days).toNumber() : usage;
  const [, monthly, base] = tableFor(plan, monthlyUsage, monthOf(periodEnd));
  const basic = prorated
    ? new Decimal(monthly).times(days).div(30).toDecimalPlaces(2, Decimal.ROUND_DOWN)
    : monthly;
  const rate = adjustment(plan, prices).plus(base).toDecimalPlaces(2, Decimal.ROUND_DOWN);
  const charge = plan.settle(rate.times(usage).plus(basic), discount, usage);
  return (plan.taxIncluded ? charge : charge.plus(charge.times(0.1).floor())).toNumber();
}

function floatBill({ usage, periodEnd, prices: [lng, lpg] }) {
  const average =
    Math.round((Math.round(lng / 10) * 10 * 0.9235 + Math.round(lpg / 10) * 10 * 0.0822) / 10) * 10;
  const [, basic, base] = tableFor(PLANS["okayama-heating"], usage, monthOf(periodEnd));
  const rate = Math.floor((base + Math.trunc((average - 79220) / 100) * 0.083 * 1.1) * 100) / 100;
  return Math.floor(basic + rate * usage);
}

module.exports = { PLANS, decimalBill, floatBill };
