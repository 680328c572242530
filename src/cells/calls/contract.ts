import { isoMonth } from "../../engine/calendar";
import { reapplyDate, termEndMonth } from "../../engine/contract";
import { ARGUMENTS } from "../../messages/terms";
import { runCall, type CallSpec } from "../running/call";
import type { Argument, Result } from "../cell";
import { readDate } from "../reading/dates";
import { readInteger } from "../reading/numbers";
import { OPTION_NAMES } from "../running/options";
import { QUANTITIES } from "../reading/quantities";
import { isBlank } from "../reading/values";
import { readFlag } from "../reading/words";
import { datedTariff } from "./dated-tariff";

const GASTERMEND: CallSpec = { name: "GASTERMEND", options: ["renewals", "tariffs", "explain"] };
const GASREAPPLYDATE: CallSpec = {
  name: "GASREAPPLYDATE",
  options: ["atTermEnd", "temporary", "tariffs", "explain"],
};

export function gasTermEnd(...args: Argument[]): Result {
  return runCall(GASTERMEND, args, 2, (call) => {
    const tariffOn = datedTariff(call, args[0]);
    const baseDate = call.input(args[1], ARGUMENTS.baseDate);
    const renewals = call.option("renewals");
    return call.results((row, column, trace) => {
      if (isBlank(baseDate.at(row, column))) return "";
      const day = readDate(baseDate.at(row, column), ARGUMENTS.baseDate);
      const cell = renewals.at(row, column);
      const count = isBlank(cell) ? 0 : readInteger(cell, QUANTITIES.renewals, OPTION_NAMES.renewals);
      // Text, because a date would claim a day, and the term ends on a meter-reading day that we do not know.
      return isoMonth(termEndMonth(tariffOn(day, row, column, trace), day, count, trace));
    });
  });
}

export function gasReapplyDate(...args: Argument[]): Result {
  return runCall(GASREAPPLYDATE, args, 2, (call) => {
    const tariffOn = datedTariff(call, args[0]);
    const cancelDate = call.input(args[1], ARGUMENTS.cancelDate);
    const options = call.options(["atTermEnd", "temporary"]);
    return call.results((row, column, trace) => {
      if (isBlank(cancelDate.at(row, column))) return "";
      const day = readDate(cancelDate.at(row, column), ARGUMENTS.cancelDate);
      const atTermEnd = readFlag(options.at(row, column).atTermEnd, OPTION_NAMES.atTermEnd);
      const temporary = readFlag(options.at(row, column).temporary, OPTION_NAMES.temporary);
      return reapplyDate(tariffOn(day, row, column, trace), { day, atTermEnd, temporary }, trace);
    });
  });
}
