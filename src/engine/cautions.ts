// What a definition may well say, and probably does not mean. It still bills as written.
import { Amount } from "./amount";
import { tablesOf } from "./contract-terms";
import type { Figure } from "./decimal";
import type { Citation, Fact } from "./fact";
import { nameKey } from "./names";
import type { Rounding } from "./rounding";
import type { RateTable, Tariff } from "./tariff";

export type Caution = { readonly at: Citation } & (
  | { readonly kind: "basicChargeDropped"; readonly table: string; readonly before: Figure }
  | { readonly kind: "contractRateDropped"; readonly table: string }
  | { readonly kind: "edgeCut"; readonly edge: Figure; readonly rounding: Rounding }
  | { readonly kind: "rateCut"; readonly rate: Figure; readonly rounding: Rounding }
  | { readonly kind: "capWithoutFormula" }
  | { readonly kind: "unread"; readonly notes: readonly string[] }
);

const cuts = ({ value, standing }: Fact<Rounding>, figure: Amount): boolean =>
  standing === "assumed" && !figure.round(value).minus(figure).isZero();

/** Whether a meter reading loses digits to a rounding that the user's definition never stated. */
export const cutsReading = ({ origin, readingRounding }: Tariff, reading: Amount): boolean =>
  origin === "user" && cuts(readingRounding, reading);

/** The terms that a table charges on. The flow has no name. */
const contractRates = ({ flowRate, quantityRates }: RateTable): string[] =>
  [{ name: "", price: flowRate }, ...quantityRates].flatMap(({ name, price }) =>
    price.value ? [nameKey(name)] : [],
  );

function* droppedBasicCharges({ pricing, seasons }: Tariff): Generator<Caution> {
  for (const { tables } of pricing.value === "blocks" ? seasons : []) {
    for (const [index, band] of tables.entries()) {
      const [previous, { name: table, basicCharge: at }] = [tables[index - 1], band];
      if (!previous) continue;
      const before = previous.basicCharge.value;
      if (Number(at.value) === 0 && Number(before) > 0)
        yield { kind: "basicChargeDropped", table, before, at };
      else if (contractRates(previous).some((name) => !contractRates(band).includes(name)))
        yield { kind: "contractRateDropped", table, at: at === previous.basicCharge ? band.unitRate : at };
    }
  }
}

/** One of each, since one row mends them all. */
function* cutDigits(tariff: Tariff): Generator<Caution> {
  const { readingRounding, rateRounding, bandBasis, adjusted } = tariff;
  const tables = tablesOf(tariff);
  const edge = tables.find(({ upTo }) => upTo.value && cuts(readingRounding, Amount.of(upTo.value.at)))?.upTo;
  if (edge?.value && bandBasis.value === "usage")
    yield { kind: "edgeCut", edge: edge.value.at, rounding: readingRounding.value, at: edge };
  const rate = tables.find(
    ({ unitRate }) => unitRate.value && cuts(rateRounding, Amount.of(unitRate.value)),
  )?.unitRate;
  if (rate?.value && adjusted.value)
    yield { kind: "rateCut", rate: rate.value, rounding: rateRounding.value, at: rate };
}

function* idleCap({ basePrice, caps }: Tariff): Generator<Caution> {
  const cap = caps.find(({ price }) => price.value !== null);
  if (cap && basePrice.value === null) yield { kind: "capWithoutFormula", at: cap.price };
}

function* unreadPassages({ unread = [] }: Tariff): Generator<Caution> {
  if (unread[0]) yield { kind: "unread", notes: unread.map(({ value }) => value), at: unread[0] };
}

export const findCautions = (tariff: Tariff): Caution[] => [
  ...unreadPassages(tariff),
  ...droppedBasicCharges(tariff),
  ...cutDigits(tariff),
  ...idleCap(tariff),
];
