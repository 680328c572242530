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

/** The tax within a charge is worked out only when asked for, since most callers want the total alone. */
export class Bill implements Taxed {
  constructor(
    readonly tariff: Tariff,
    readonly rating: Rating,
    private readonly charges: Charges,
    readonly discount: Amount,
    /** In the tariff's own tax basis. */
    private readonly charge: Amount,
  ) {}

  get basic(): Amount {
    return this.charges.basic;
  }

  get volumetric(): Amount {
    return this.charges.volumetric;
  }

  get net(): Amount {
    return taxed(this.tariff, this.charge).net;
  }

  get tax(): Amount {
    return taxed(this.tariff, this.charge).tax;
  }

  get total(): Amount {
    return this.tariff.taxIncluded.value ? this.charge : taxed(this.tariff, this.charge).total;
  }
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

  const due = customer.late ? lateCharge(tariff, charge, trace) : charge;
  if (trace) taxed(tariff, due, trace);
  return new Bill(tariff, rating, charges, discount, due);
}

/** Usage from two meter readings, each rounded first. Negative where they run backwards. */
export function usageBetween({ readingRounding }: Tariff, previous: Amount, current: Amount): Amount {
  return current.round(readingRounding.value).minus(previous.round(readingRounding.value));
}
