import { Amount } from "./amount";
import { ordinaryCharges, volumetricCharge, type Charges } from "./charges";
import { discountOn, type Discountable } from "./discount";
import { lateCharge } from "./payment";
import { ratingFor, type Period, type Rating } from "./rating";
import { Refusal } from "./refusal";
import { splitCharges } from "./split";
import type { Tariff } from "./tariff";
import { taxed, type Taxed } from "./tax";
import { formula, type Trace } from "./trace";

export interface Bill extends Taxed {
  readonly tariff: Tariff;
  readonly rating: Rating;
  readonly basic: Amount;
  readonly volumetric: Amount;
  readonly discount: Amount;
}

function unadjustedCharge(
  period: Period,
  rating: Rating,
  usage: Amount,
  { basic }: Charges,
  trace?: Trace,
): Amount {
  const { tariff, split } = period.governing;
  if (split?.formerDays) throw new Refusal({ kind: "splitNotComputable", tariff });
  const volumetric = volumetricCharge(tariff, rating, usage, period.customer, "base");
  const result = basic.plus(volumetric);
  trace?.push({ name: "unadjusted", formula: formula`${basic} + ${volumetric}`, result, cites: [] });
  return result;
}

function discountable(
  period: Period,
  rating: Rating,
  usage: Amount,
  charges: Charges,
  trace?: Trace,
): Discountable {
  return {
    usage,
    charge: charges.sum,
    unadjusted: () => unadjustedCharge(period, rating, usage, charges, trace),
  };
}

export function computeBill(period: Period, usage: Amount, trace?: Trace): Bill {
  const { customer, governing } = period;
  const { tariff, split } = governing;
  const rating = ratingFor(period, usage, trace);
  const charges = split?.formerDays
    ? splitCharges({ period, split, rating, usage }, trace)
    : ordinaryCharges(tariff, rating, usage, customer, trace);

  const discount = customer.discounts
    ? discountOn(tariff, customer.discounts, discountable(period, rating, usage, charges, trace), trace)
    : Amount.ZERO;
  const unrounded = customer.discounts ? charges.sum.minus(discount) : charges.sum;
  const charge = unrounded.round(tariff.chargeRounding.value);
  trace?.push({
    name: tariff.taxIncluded.value ? "charge" : "netCharge",
    formula: customer.discounts ? formula`${charges.sum} − ${discount}` : formula`${charges.sum}`,
    unrounded,
    rounding: tariff.chargeRounding.value,
    result: charge,
    cites: [tariff.chargeRounding],
  });

  const { net, tax, total } = taxed(
    tariff,
    customer.late ? lateCharge(tariff, charge, trace) : charge,
    trace,
  );
  return { tariff, rating, basic: charges.basic, volumetric: charges.volumetric, discount, net, tax, total };
}

/** Usage from two meter readings, each rounded first. Negative where they run backwards. */
export function usageBetween({ readingRounding }: Tariff, previous: Amount, current: Amount): Amount {
  return current.round(readingRounding.value).minus(previous.round(readingRounding.value));
}
