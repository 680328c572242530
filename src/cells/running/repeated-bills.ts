import { Amount } from "../../engine/amount";
import { computeBill, type Bill } from "../../engine/bill";
import { monthOf } from "../../engine/calendar";
import { MemoTree } from "../../engine/memo-tree";
import type { Period } from "../../engine/rating";
import type { Cell } from "../cell";

const LARGEST_COMMON_USAGE = 1000;
const BRANCHES_KEPT = 4000;

export const isCommonUsage = (cell: Cell): cell is number =>
  typeof cell === "number" && Number.isInteger(cell) && cell >= 0 && cell <= LARGEST_COMMON_USAGE;

/**
 * One item of a call's bills, each worked out once. Meters are read in whole m³, so a ledger repeats a few hundred
 * usages; and with no first day to prorate by, a month's dates under one version all bill alike.
 */
export function repeatedBills<Value>(
  valueOf: (bill: Bill) => Value,
): (period: Period, usage: number) => Value {
  const known = new MemoTree<Value[]>(BRANCHES_KEPT);
  const compute = (period: Period, usage: number): Value =>
    valueOf(computeBill(period, Amount.scaled(usage)));
  return (period, usage) => {
    const { governing, customer, prices, periodEnd } = period;
    if (customer.periodStart !== undefined) return compute(period, usage);
    const branch = known.root().next(governing.tariff).next(customer).next(prices).next(monthOf(periodEnd));
    return ((branch.value ??= [])[usage] ??= compute(period, usage));
  };
}
