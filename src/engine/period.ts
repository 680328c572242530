import { isoDay, type Day } from "./calendar";
import type { Customer } from "./customer";
import { Refusal } from "./refusal";
import type { Tariff } from "./tariff";
import type { Trace } from "./trace";

// Longer than a year is a mistyped date, and prorating it would give a plausible bill.
export const MAX_PERIOD_DAYS = 366;

const LIMITS_BY_KIND = { regular: "prorateRegular", start: "prorateStart", stop: "prorateStop" } as const;

/** Both ends count. */
export function periodDays(start: Day, end: Day): number {
  if (start > end) throw new Refusal({ kind: "periodBackwards", start, end });
  if (end - start >= MAX_PERIOD_DAYS) throw new Refusal({ kind: "periodTooLong", start, end });
  return end - start + 1;
}

/** 日割: the days to prorate by, or null for a whole month's bill. */
export function proratedDays(
  tariff: Tariff,
  periodEnd: Day,
  customer: Customer,
  trace?: Trace,
): number | null {
  const { periodStart, periodKind = "regular", longByCompany } = customer;
  if (periodStart === undefined) return null;
  const days = periodDays(periodStart, periodEnd);
  trace?.push({
    name: "periodDays",
    formula: `${isoDay(periodStart)} ～ ${isoDay(periodEnd)}`,
    result: days,
    cites: [],
  });

  const rule = tariff[LIMITS_BY_KIND[periodKind]];
  const { short, long } = rule.value ?? { short: 0, long: Infinity };
  if (days > short && days < long) {
    trace?.push({
      name: "notProrated",
      formula: rule.value ? `${short} < ${days} < ${long}` : "",
      result: days,
      cites: [rule],
    });
    return null;
  }
  const excused = days >= long && longByCompany;
  trace?.push({
    name: excused ? "longByCompany" : "prorated",
    formula: days <= short ? `${days} ≤ ${short}` : `${days} ≥ ${long}`,
    result: days,
    cites: [rule],
  });
  return excused ? null : days;
}
