// Ledgers of sample bills in the shapes that they come in: as facts for a baseline, and as GASBILL's arguments.
const { PLANS } = require("./baselines");

const JANUARY_2020 = 43831;
const IDS = Object.keys(PLANS);

let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const samplePrice = () => 40000 + random(80000);

/** [lng, lpg, butane] for each month from January 2020. */
const PRICES = Array.from({ length: 120 }, () => [samplePrice(), samplePrice(), samplePrice()]);

const dateOf = (serial) => new Date((serial - 25569) * 86400000);
const pricesOn = (serial) =>
  PRICES[(dateOf(serial).getUTCFullYear() - 2020) * 12 + dateOf(serial).getUTCMonth()];
const asText = (serial) => dateOf(serial).toISOString().slice(0, 10).replaceAll("-", "/");

const priceTable = (months) => [
  ["検針月", "LNG", "LPG", "ブタン"],
  ...PRICES.slice(0, months).map((prices, index) => [
    `${2020 + Math.floor(index / 12)}-${(index % 12) + 1}`,
    ...prices,
  ]),
];

/** Through JSON, as Excel's runtime delivers a range. */
const delivered = (range) => JSON.parse(JSON.stringify(range));

function billOf({ years = 1, decimals = 0, tariffs, firstDays }) {
  const tariff = tariffs ? IDS[random(IDS.length)] : IDS[0];
  const periodEnd = JANUARY_2020 + random(365 * years + 1);
  // One period in ten is a move in or out, and most of those are prorated.
  const days = random(10) === 0 ? 1 + random(45) : 28 + random(6);
  return {
    tariff,
    usage: random(200 * 10 ** decimals) / 10 ** decimals,
    periodEnd,
    periodStart: firstDays ? periodEnd - days + 1 : undefined,
    prices: pricesOn(periodEnd),
    discount: PLANS[tariff].discountName !== undefined && random(2) === 0,
  };
}

/** What is left of one meter reading less another, float dust and all. */
function subtracted(usage) {
  const previous = random(99_999_000) / 1000;
  return Number((previous + usage).toFixed(3)) - previous;
}

/** The rows are in no order. With no shape, they are 岡山 bills of whole m³ in 2020, priced from a table. */
function ledger(rows, shape = {}) {
  const { years = 1, tariffs, priceColumns, firstDays, dust, textDates } = shape;
  const bills = Array.from({ length: rows }, () => billOf(shape));
  const column = (cellOf) => delivered(bills.map((bill) => [cellOf(bill)]));
  const dates = (name) => column((bill) => (textDates ? asText(bill[name]) : bill[name]));
  const price = (index) => column(({ prices }) => prices[index]);
  const discountCell = ({ tariff, discount }) =>
    (discount ? [true, PLANS[tariff].discountName] : [null, ""])[random(2)];

  const options = [];
  if (tariffs) options.push([["discount"]], column(discountCell));
  if (tariffs && priceColumns) options.push([["butane"]], price(2));
  if (firstDays) options.push([["periodStart"]], dates("periodStart"));
  const args = [
    tariffs ? column(({ tariff }) => tariff) : [[IDS[0]]],
    column(({ usage }) => (dust ? subtracted(usage) : usage)),
    dates("periodEnd"),
    ...(priceColumns ? [price(0), price(1)] : [priceTable(12 * years), null]),
    options,
  ];
  return { bills, args };
}

const ALL_THREE = { priceColumns: true, decimals: 3, tariffs: true };

const SHAPES = {
  "Whole m³ and a price table": { hasTarget: true },
  "LNG and LPG columns": { priceColumns: true, hasTarget: true },
  "Fractional usages": { decimals: 3, hasTarget: true },
  "Tariff and discount by row": { tariffs: true, hasTarget: true },
  "All three at once": ALL_THREE,
  "Usages with float dust": { decimals: 1, dust: true },
  "Five years of dates, as text": { years: 5, textDates: true },
  "A first day by row": { firstDays: true },
  "All of the above": { ...ALL_THREE, dust: true, years: 5, textDates: true, firstDays: true },
};

module.exports = { JANUARY_2020, SHAPES, delivered, ledger, priceTable, samplePrice };
