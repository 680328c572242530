import { Amount } from "../../engine/amount";
import { computeBill, type Bill } from "../../engine/bill";
import type { MonthRates } from "../../engine/month-rates";
import type { Period } from "../../engine/rating";
import type { Cell } from "../cell";

const LARGEST_COMMON_USAGE = 1000;
const PERIODS_KEPT = 2000;

export const isCommonUsage = (cell: Cell): cell is number =>
  typeof cell === "number" && Number.isInteger(cell) && cell >= 0 && cell <= LARGEST_COMMON_USAGE;

/**
 * One item of the bills of periods that differ only in their date. Meters are read in whole m³, so a ledger
 * repeats a few hundred usages; and with no first day to prorate by, a month's dates all bill alike.
 */
export function repeatedBills<Value>(
  valueOf: (bill: Bill) => Value,
): (period: Period, usage: number) => Value {
  const byPeriod = new Map<Period, Value[]>();
  const byRates = new Map<MonthRates, Value[]>();
  return (period, usage) => {
    let values = byPeriod.get(period);
    const known = values?.[usage];
    if (known !== undefined) return known;

    const bill = computeBill(period, Amount.scaled(usage));
    if (period.customer.periodStart !== undefined) return valueOf(bill);
    if (!values) {
      if (byPeriod.size >= PERIODS_KEPT) for (const kept of [byPeriod, byRates]) kept.clear();
      values = byRates.get(bill.rating.rates) ?? new Array<Value>(LARGEST_COMMON_USAGE + 1);
      byRates.set(bill.rating.rates, values);
      byPeriod.set(period, values);
    }
    return (values[usage] = valueOf(bill));
  };
}
