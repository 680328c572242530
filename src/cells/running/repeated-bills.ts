import { monthOf } from "../../engine/calendar";
import { MemoTree } from "../../engine/memo-tree";
import type { Cell } from "../cell";
import type { Input } from "./inputs";
import type { PeriodInput, Terms } from "./period";

const LARGEST_COMMON_USAGE = 1000;
/** Past either, a ledger is too varied to repeat much, and what is new in it is not kept. */
const MOST_LISTS = 2_000;
const MOST_DATES = 100_000;

export const isCommonUsage = (cell: Cell): cell is number =>
  typeof cell === "number" && Number.isInteger(cell) && cell >= 0 && cell <= LARGEST_COMMON_USAGE;

/**
 * For each cell, the list of results by usage that it shares with others. Meters are read in whole m³, so a ledger
 * repeats a few hundred usages; and with no first day to prorate by, a month's dates under one version all bill alike.
 */
export function resultsByUsage<Value>(
  periods: PeriodInput,
  dates: Input<Cell>,
): ((row: number, column: number) => Value[] | undefined) | undefined {
  const { terms } = periods;
  if (!terms) return undefined;
  const byTerms = new Map<Terms, Map<Cell, Value[]>>();
  const byMonth = new MemoTree<Value[]>(Infinity);
  let [listCount, dateCount] = [0, 0];

  function learn(key: Terms, row: number, column: number): Value[] | undefined {
    if (listCount >= MOST_LISTS || dateCount >= MOST_DATES) return undefined;
    const { governing, customer, prices, periodEnd } = periods.at(row, column);
    // A first day may prorate or split the period, so only the very same terms and date then share a list.
    const branch =
      customer.periodStart === undefined
        ? byMonth.root().next(governing.tariff).next(customer).next(prices).next(monthOf(periodEnd))
        : byMonth.root().next(key).next(periodEnd);
    if (!branch.value) listCount++;
    dateCount++;
    const results = (branch.value ??= []);
    byTerms.set(key, (byTerms.get(key) ?? new Map<Cell, Value[]>()).set(dates.at(row, column), results));
    return results;
  }

  return (row, column) => {
    const key = terms.at(row, column);
    return byTerms.get(key)?.get(dates.at(row, column)) ?? learn(key, row, column);
  };
}
