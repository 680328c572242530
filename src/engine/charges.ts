import { Amount } from "./amount";
import type { Customer } from "./customer";
import type { Band } from "./figures";
import type { UnitRate } from "./month-rates";
import type { Rating } from "./rating";
import { Refusal } from "./refusal";
import type { Tariff } from "./tariff";
import { formula, type Trace } from "./trace";

/** 基本料金 and 従量料金, before discounts and rounding. */
export interface Charges {
  readonly basic: Amount;
  readonly volumetric: Amount;
  readonly sum: Amount;
}

/** A whole month's basic charge, for all meters and with any 流量基本料金. */
export function monthlyBasic(tariff: Tariff, band: Band, customer: Customer, trace?: Trace): Amount {
  const { meters = 1, contractFlow } = customer;
  const { basicCharge, flowRate } = band.table;
  if (meters !== 1 && !tariff.perMeter.value) throw new Refusal({ kind: "notPerMeter", tariff });
  const each = band.basicCharge;
  const fixed = meters === 1 ? each : each.times(Amount.scaled(meters));
  trace?.push({
    name: "basicCharge",
    formula: meters === 1 ? formula`${each}` : formula`${each} × ${meters}`,
    result: fixed,
    cites: meters === 1 ? [basicCharge] : [basicCharge, tariff.perMeter],
  });

  if (flowRate.value === null) {
    if (contractFlow && !hasFlowCharge(tariff)) throw new Refusal({ kind: "noFlowCharge", tariff });
    return fixed;
  }
  if (!contractFlow) throw new Refusal({ kind: "flowNeeded", tariff });
  const result = fixed.plus(Amount.of(flowRate.value).times(contractFlow));
  trace?.push({
    name: "flowCharge",
    formula: formula`${fixed} + ${flowRate.value} × ${contractFlow}`,
    result,
    cites: [flowRate],
  });
  return result;
}

export function hasFlowCharge({ seasons }: Tariff): boolean {
  return seasons.some(({ tables }) => tables.some(({ flowRate }) => flowRate.value !== null));
}

export function basicCharge(tariff: Tariff, rating: Rating, customer: Customer, trace?: Trace): Amount {
  const monthly = monthlyBasic(tariff, rating.band, customer, trace);
  const days = rating.proratedDays;
  if (days === null) return monthly;
  const { standardDays, prorationRounding } = tariff;
  const forDays = monthly.times(Amount.scaled(days));
  const result = forDays.dividedBy(Amount.scaled(standardDays.value), prorationRounding.value);
  trace?.push({
    name: "proratedBasic",
    formula: formula`${monthly} × ${days} ÷ ${standardDays.value}`,
    unrounded: forDays.toDecimal().div(standardDays.value),
    rounding: prorationRounding.value,
    result,
    cites: [standardDays, prorationRounding],
  });
  return result;
}

function blockCharges(
  tariff: Tariff,
  rating: Rating,
  usage: Amount,
  customer: Customer,
  which: keyof UnitRate,
  trace?: Trace,
): Amount[] {
  if (rating.proratedDays !== null) throw new Refusal({ kind: "blocksNotProrated", tariff });
  const { tables } = rating.season;
  let lower = Amount.ZERO;
  return tables.slice(0, tables.indexOf(rating.table) + 1).map((table) => {
    const upper = table.upTo.value === null ? usage : usage.atMost(Amount.of(table.upTo.value));
    const rate = (table === rating.table ? rating.rate : rating.rates.rateOf(table, customer.subsidy))[which];
    const result = rate.times(upper.minus(lower));
    const shown = trace ? formula`${rate} × (${upper} − ${lower})` : "";
    trace?.push({
      name: "block",
      subject: table.name,
      formula: shown,
      result,
      cites: [tariff.pricing, table.upTo],
    });
    lower = upper;
    return result;
  });
}

/** 従量料金 at the billed rates or, for a discount that leaves out the adjustment, at the base rates. */
export function volumetricCharge(
  tariff: Tariff,
  rating: Rating,
  usage: Amount,
  customer: Customer,
  which: keyof UnitRate,
  trace?: Trace,
): Amount {
  const blocks =
    tariff.pricing.value === "blocks" && blockCharges(tariff, rating, usage, customer, which, trace);
  const rate = rating.rate[which];
  const result = blocks ? blocks.reduce((sum, block) => sum.plus(block)) : rate.times(usage);
  trace?.push({
    name: "volumetric",
    formula: blocks ? blocks.map((block) => formula`${block}`).join(" + ") : formula`${rate} × ${usage}`,
    result,
    cites: [tariff.pricing],
  });
  return result;
}

export function ordinaryCharges(
  tariff: Tariff,
  rating: Rating,
  usage: Amount,
  customer: Customer,
  trace?: Trace,
): Charges {
  const basic = basicCharge(tariff, rating, customer, trace);
  const volumetric = volumetricCharge(tariff, rating, usage, customer, "billed", trace);
  const sum = basic.plus(volumetric);
  trace?.push({
    name: "undiscounted",
    formula: formula`${basic} + ${volumetric}`,
    result: sum,
    cites: [tariff.pricing],
  });
  return { basic, volumetric, sum };
}
