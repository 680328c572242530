import { Amount } from "../../engine/amount";
import { computeBill } from "../../engine/bill";
import { CALL_FAULTS } from "../../messages/call-faults";
import { ARGUMENTS } from "../../messages/terms";
import { exactNumber, runCall, type CallSpec } from "../running/call";
import type { Argument, Result } from "../cell";
import { attempt, Fault, invalid, missing } from "../fault";
import { itemInput } from "../running/items";
import { readAmount, readUsage } from "../reading/numbers";
import { OPTION_NAMES } from "../running/options";
import { BILL_OPTIONS, pricesAt } from "../running/period";
import { singleCell, toMatrix } from "../running/inputs";
import { QUANTITIES } from "../reading/quantities";
import { isBlank } from "../reading/values";
import { named, Vocabulary } from "../reading/words";
import { billInputs } from "./bill";

const GASSETTLEMENT: CallSpec = {
  name: "GASSETTLEMENT",
  options: ["item", ...BILL_OPTIONS],
  precheck: pricesAt(4),
};

export const SETTLEMENT_ITEMS = new Vocabulary(named({ total: "精算額", difference: "差額" }));

const shapeOf = (rows: readonly (readonly unknown[])[]): [number, number] => [
  rows.length,
  rows[0]?.length || 1,
];

/** One bad row spoils a sum, so it is the result, with its row. */
function sumOf(differences: (Amount | Fault | undefined)[][]): Amount {
  let sum: Amount | undefined;
  for (const [index, row] of differences.entries()) {
    for (const difference of row) {
      if (difference instanceof Fault)
        throw new Fault(difference.code, CALL_FAULTS.inRow(index + 1, difference.text));
      if (difference) sum = (sum ?? Amount.ZERO).plus(difference);
    }
  }
  if (!sum) throw missing(CALL_FAULTS.noBills);
  return sum;
}

/** 精算: past bills recomputed under the tariff and options that should have applied, less what was paid. */
export function gasSettlement(...args: Argument[]): Result {
  return runCall(GASSETTLEMENT, args, 6, (call) => {
    const [tariff, usages, dates, payments, lng, lpg] = args;
    const { usage, period, isEmpty } = billInputs(call, [tariff, usages, dates, lng, lpg]);
    const paid = call.input(payments, ARGUMENTS.paid);
    // One figure might be the sum of all the payments, which would then be taken off every bill.
    if (paid.constant && !(usage.constant && period.constant)) throw invalid(CALL_FAULTS.paidForEachBill);
    singleCell(call.range("item"), OPTION_NAMES.item);
    const item = itemInput(call, SETTLEMENT_ITEMS, "total").at(0, 0);

    const differenceAt = (row: number, column: number): Amount | undefined => {
      if (isEmpty(row, column) && isBlank(paid.at(row, column))) return undefined;
      const { total } = computeBill(
        period.at(row, column),
        readUsage(usage.at(row, column), ARGUMENTS.usage),
      );
      // A forgotten payment is not a payment of 0, which is written なし.
      return total.minus(readAmount(paid.at(row, column), QUANTITIES.yen, ARGUMENTS.paid));
    };
    if (item === "total") {
      const differences = call.map((row, column) => attempt(() => differenceAt(row, column)));
      // A row against a column makes a grid, in which each payment would count more than once.
      const [given, needed] = [shapeOf(toMatrix(payments)), shapeOf(differences)];
      if (given[0] !== needed[0] || given[1] !== needed[1]) {
        throw invalid(CALL_FAULTS.shapeMismatch(ARGUMENTS.paid, given, needed));
      }
      return [[exactNumber(sumOf(differences))]];
    }
    return call.results((row, column) => {
      const difference = differenceAt(row, column);
      return difference ? exactNumber(difference) : "";
    });
  });
}
