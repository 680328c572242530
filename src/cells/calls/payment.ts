import { dueDate, NO_HOLIDAYS } from "../../engine/due-date";
import * as engine from "../../engine/payment";
import { ARGUMENTS } from "../../messages/terms";
import { exactNumber, runCall, type CallSpec } from "../running/call";
import type { Argument, Result } from "../cell";
import { readDate } from "../reading/dates";
import { readHolidays } from "../reading/holidays";
import { LIMITS } from "../limits";
import { readYen } from "../reading/numbers";
import { OPTION_NAMES } from "../running/options";
import { cachedByContent } from "../reading/range-cache";
import { isBlank } from "../reading/values";
import { readFlag } from "../reading/words";
import { datedTariff } from "./dated-tariff";

function lateFunction(name: string, charge: typeof engine.lateInterest): (...args: Argument[]) => Result {
  const spec: CallSpec = { name, options: ["lateDebit", "taxRate", "tariffs", "explain"] };
  return (...args) =>
    runCall(spec, args, 4, (call) => {
      const tariffOn = datedTariff(call, args[0]);
      const bill = call.input(args[1], ARGUMENTS.bill);
      const due = call.input(args[2], ARGUMENTS.dueDate);
      const paid = call.input(args[3], ARGUMENTS.paidDate);
      const lateDebit = call.option("lateDebit");
      return call.results((row, column, trace) => {
        if (isBlank(due.at(row, column)) && isBlank(bill.at(row, column))) return "";
        const payment: engine.Payment = {
          bill: readYen(bill.at(row, column), ARGUMENTS.bill),
          dueDate: readDate(due.at(row, column), ARGUMENTS.dueDate),
          paidDate: readDate(paid.at(row, column), ARGUMENTS.paidDate),
          lateDebit: readFlag(lateDebit.at(row, column), OPTION_NAMES.lateDebit),
        };
        return exactNumber(charge(tariffOn(payment.dueDate, row, column, trace), payment, trace));
      });
    });
}

export const lateInterest = lateFunction("LATEINTEREST", engine.lateInterest);
export const lateSurcharge = lateFunction("LATESURCHARGE", engine.lateSurcharge);

const GASDUEDATE: CallSpec = { name: "GASDUEDATE", options: ["holidays", "tariffs", "explain"] };

export const readHolidayRange = cachedByContent(
  (range) => readHolidays(range.flat(), OPTION_NAMES.holidays),
  LIMITS.holidayRows,
  OPTION_NAMES.holidays,
);

export function gasDueDate(...args: Argument[]): Result {
  return runCall(GASDUEDATE, args, 2, (call) => {
    const tariffOn = datedTariff(call, args[0]);
    const obligation = call.input(args[1], ARGUMENTS.obligationDate);
    const range = call.range("holidays");
    const holidays = range ? readHolidayRange(range) : NO_HOLIDAYS;
    return call.results((row, column, trace) => {
      if (isBlank(obligation.at(row, column))) return "";
      const day = readDate(obligation.at(row, column), ARGUMENTS.obligationDate);
      return dueDate(tariffOn(day, row, column, trace), day, holidays, trace);
    });
  });
}
