import type { Call } from "../../cells/running/call";
import { billInputs } from "../../cells/calls/bill";
import type { Argument } from "../../cells/cell";
import { Fault, faultFrom, invalid, missing } from "../../cells/fault";
import { readInteger, readUsage } from "../../cells/reading/numbers";
import { OPTION_NAMES } from "../../cells/running/options";
import { QUANTITIES } from "../../cells/reading/quantities";
import { isBlank, readText } from "../../cells/reading/values";
import type { Amount } from "../../engine/amount";
import { type Bill, computeBill } from "../../engine/bill";
import type { Day } from "../../engine/calendar";
import type { Period } from "../../engine/rating";
import { CALL_FAULTS } from "../../messages/call-faults";
import { ARGUMENTS } from "../../messages/terms";
import { WHAT_IF_FAULTS } from "../../messages/what-if";
import { limitDifferentBills, oneTariff, otherSide } from "./arguments";
import { PeriodSorter } from "./periods";

/** Bills that agree in everything, which are therefore computed once. */
export interface BillGroup {
  readonly period: Period;
  readonly usage: Amount;
  readonly bill: Bill;
  /** Under the second tariff, if there is one. */
  readonly other?: Bill;
  /** The first row that has it, counted from 1. */
  readonly row: number;
  count: number;
}

export interface BillList {
  /** In the order in which they first occur. */
  readonly groups: readonly BillGroup[];
  /** The earliest date billed. */
  readonly firstDay: Day;
  /** Each customer's bills as indexes of groups, if the `customer` option is given. */
  readonly customers?: ReadonlyMap<string, readonly number[]>;
}

export function inRow(row: number, thrown: unknown): Fault {
  const { code, text } = faultFrom(thrown);
  return new Fault(code, CALL_FAULTS.inRow(row, text));
}

/** A customer list or a histogram, billed. One bad row would spoil every total, so it is thrown, with its row. */
export function readBillList(
  call: Call,
  args: readonly Argument[],
  other?: { readonly tariff: Argument },
): BillList {
  oneTariff(call, args[0]);
  const { usage, period, isEmpty } = billInputs(call, args);
  const periods = [period];
  if (other) {
    const side = otherSide(call);
    oneTariff(side, other.tariff);
    periods.push(billInputs(side, [other.tariff, ...args.slice(1)]).period);
  }
  const sorter = new PeriodSorter(
    periods,
    call.varying.filter((input) => input !== usage),
  );
  const [counts, numbers] = (["count", "customer"] as const).map((name) => {
    const range = call.range(name);
    return range && (range.flat().length > 1 || !isBlank(range[0]?.[0])) ? call.option(name) : undefined;
  });
  if (counts && numbers) throw invalid(CALL_FAULTS.eitherOr(OPTION_NAMES.count, OPTION_NAMES.customer));

  const groups: BillGroup[] = [];
  const customers = numbers && new Map<string, number[]>();

  function add(row: number, column: number): void {
    const counted = counts?.at(row, column);
    const number = numbers?.at(row, column);
    // A row with a count or a customer is a bill even at 0 m³, so it needs its date.
    if (counts && !counts.constant ? isBlank(counted) : isEmpty(row, column) && isBlank(number)) return;
    const count = counts ? readInteger(counted ?? null, QUANTITIES.bills, OPTION_NAMES.count) : 1;
    if (count === 0) return;
    const [alike, typed] = [sorter.at(row, column), usage.at(row, column)];
    let index = alike.byUsage.get(typed);
    if (index === undefined) {
      const [own, others] = alike.periods as [Period, Period?];
      const used = readUsage(typed, ARGUMENTS.usage);
      const bills = { bill: computeBill(own, used), other: others && computeBill(others, used) };
      index = groups.push({ period: own, usage: used, ...bills, row: row + 1, count: 0 }) - 1;
      alike.byUsage.set(typed, index);
    }
    (groups[index] as BillGroup).count += count;
    if (!customers) return;
    const customer = readText(number ?? null, OPTION_NAMES.customer);
    if (!customers.get(customer)?.push(index)) customers.set(customer, [index]);
  }

  call.map((row, column) => {
    try {
      add(row, column);
    } catch (thrown) {
      throw inRow(row + 1, thrown);
    }
    limitDifferentBills(groups.length);
  });
  if (groups.length === 0) throw missing(WHAT_IF_FAULTS.noBills);
  return { groups, customers, firstDay: sorter.firstDay };
}
