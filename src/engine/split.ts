import { priceWindowOf } from "./adjustment";
import { Amount } from "./amount";
import { monthOf } from "./calendar";
import { basicCharge, monthlyBasic, type Charges } from "./charges";
import { figuresOf, type Band } from "./figures";
import { ratesFor } from "./month-rates";
import type { Period, Rating } from "./rating";
import { Refusal } from "./refusal";
import type { Rounding } from "./rounding";
import { bandFor, seasonIn } from "./tables";
import type { Tariff } from "./tariff";
import { formerShareOf, formula, type Trace } from "./trace";
import type { Split } from "./versions";

/** Something that each of the two versions has a share of. */
interface Shares<Value> {
  readonly former: Value;
  readonly new: Value;
}

interface SplitBill {
  readonly period: Period;
  readonly split: Split;
  readonly rating: Rating;
  readonly usage: Amount;
}

function usageShares(tariff: Tariff, split: Split, usage: Amount, trace?: Trace): Shares<Amount> {
  const { splitFormerHeat, splitNewHeat, splitRoundedShare, splitUsageRounding } = tariff;
  // Richer gas does the same work in less volume, so each side's days are weighted by the other's heat value.
  const weight = (days: number, heat: string | null): { value: Amount; shown: string } => ({
    value: Amount.scaled(days).times(Amount.of(heat ?? "1")),
    shown: heat === null ? `${days}` : `${heat} × ${days}`,
  });
  const weights = {
    former: weight(split.formerDays, splitNewHeat.value),
    new: weight(split.newDays, splitFormerHeat.value),
  };
  const side = splitRoundedShare.value;
  const [part, whole] = [usage.times(weights[side].value), weights.former.value.plus(weights.new.value)];
  const computed = part.dividedBy(whole, splitUsageRounding.value).atMost(usage);
  const rest = usage.minus(computed);
  trace?.push({
    name: `${side}Usage`,
    formula: `${formula`${usage}`} × ${weights[side].shown} ÷ (${weights.former.shown} + ${weights.new.shown})`,
    unrounded: part.toDecimal().div(whole.toDecimal()),
    rounding: splitUsageRounding.value,
    result: computed,
    cites: [splitUsageRounding, splitRoundedShare],
  });
  trace?.push({
    name: side === "new" ? "formerUsage" : "newUsage",
    formula: formula`${usage} − ${computed}`,
    result: rest,
    cites: [splitRoundedShare],
  });
  return side === "new" ? { new: computed, former: rest } : { new: rest, former: computed };
}

/** The former version and its band for the whole usage. */
function formerBand({ period, split, rating, usage }: SplitBill, trace?: Trace): [Tariff, Band] {
  const { tariff } = period.governing;
  const { former } = split;
  if (
    !former ||
    former.pricing.value !== "whole" ||
    former.taxIncluded.value !== tariff.taxIncluded.value ||
    !Amount.of(former.taxRate.value).minus(Amount.of(tariff.taxRate.value)).isZero()
  ) {
    throw new Refusal({ kind: "splitNotComputable", tariff });
  }
  const season = seasonIn(figuresOf(former), monthOf(period.periodEnd), period.customer.season, trace);
  return [former, bandFor(former, season, usage, rating.proratedDays, trace)];
}

function formerRate(bill: SplitBill, trace?: Trace): Amount {
  const { governing, periodEnd, prices, customer } = bill.period;
  const { formerUnitRate, subsidy } = customer;
  if (formerUnitRate) {
    const cites = [governing.tariff.splitUntil];
    trace?.push({ name: "formerRate", formula: formula`${formerUnitRate}`, result: formerUnitRate, cites });
    return bill.rating.rates.lessSubsidy(formerUnitRate, subsidy);
  }
  const formerTrace = formerShareOf(trace);
  const [former, { table }] = formerBand(bill, formerTrace);
  const month = governing.tariff.splitPriceMonth.value ?? monthOf(periodEnd);
  const window = priceWindowOf(former, month);
  const sameWindow =
    window.first === bill.rating.rates.window.first && window.last === bill.rating.rates.window.last;
  const feedstocks = former.weights.map(({ feedstock }) => feedstock);
  // An average or adjustment that was published for the new version says nothing of the former.
  const { kind } = prices.quote(month, window, feedstocks);
  if ((!prices.byMonth && !sameWindow) || kind === "average" || kind === "adjustment") {
    throw new Refusal({ kind: "formerPricesNeeded", window });
  }
  return ratesFor(former, monthOf(periodEnd), prices, formerTrace, month).rateOf(table, subsidy).billed;
}

function basicShares(bill: SplitBill, trace?: Trace): Shares<Amount> {
  const { period, split, rating } = bill;
  const { tariff } = period.governing;
  const rule = tariff.splitBasicRounding;
  if (rule.value === null)
    return { former: Amount.ZERO, new: basicCharge(tariff, rating, period.customer, trace) };

  const wholeDays =
    rating.proratedDays === null ? split.formerDays + split.newDays : tariff.standardDays.value;
  const share = (version: Tariff, band: Band, days: number, rounding: Rounding, log?: Trace): Amount => {
    const monthly = monthlyBasic(version, band, period.customer, log);
    const forDays = monthly.times(Amount.scaled(days));
    const result = forDays.dividedBy(Amount.scaled(wholeDays), rounding);
    log?.push({
      name: "basicShare",
      formula: formula`${monthly} × ${days} ÷ ${wholeDays}`,
      unrounded: forDays.toDecimal().div(wholeDays),
      rounding,
      result,
      cites: [rule],
    });
    return result;
  };
  return {
    former: share(...formerBand(bill), split.formerDays, rule.value, formerShareOf(trace)),
    new: share(tariff, rating.band, split.newDays, rule.value, trace),
  };
}

/** The charges of a period in which the tariff was revised. */
export function splitCharges(bill: SplitBill, trace?: Trace): Charges {
  const { tariff } = bill.period.governing;
  const usages = usageShares(tariff, bill.split, bill.usage, trace);
  const rates = { former: formerRate(bill, trace), new: bill.rating.rate.billed };
  const basics = basicShares(bill, trace);

  const rounding = tariff.splitChargeRounding.value;
  const chargeOf = (side: keyof Shares<Amount>, log?: Trace): Amount => {
    const unrounded = basics[side].plus(rates[side].times(usages[side]));
    const result = rounding ? unrounded.round(rounding) : unrounded;
    log?.push({
      name: "chargeShare",
      formula: formula`${basics[side]} + ${rates[side]} × ${usages[side]}`,
      unrounded,
      rounding,
      result,
      cites: [tariff.splitChargeRounding, tariff.splitBasicRounding],
    });
    return result;
  };
  const [former, current] = [chargeOf("former", formerShareOf(trace)), chargeOf("new", trace)];
  const sum = former.plus(current);
  trace?.push({
    name: "undiscounted",
    formula: formula`${former} + ${current}`,
    result: sum,
    cites: [tariff.splitUntil],
  });
  return {
    basic: basics.former.plus(basics.new),
    volumetric: rates.former.times(usages.former).plus(rates.new.times(usages.new)),
    sum,
  };
}
