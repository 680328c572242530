import type { Amount } from "../../engine/amount";
import { lampCapacity, lampUsage, type LampRules } from "../../engine/lamp";
import { ARGUMENTS } from "../../messages/terms";
import { LAMP_RULES } from "../../tariffs/tokyo-gunma-2016-10-14";
import { exactNumber, runCall, type CallSpec } from "../running/call";
import type { Argument, Cell, Result } from "../cell";
import { readMonth } from "../reading/dates";
import { mapInput } from "../running/inputs";
import { itemInput } from "../running/items";
import { readAmount, readFigure } from "../reading/numbers";
import { OPTION_NAMES } from "../running/options";
import { QUANTITIES } from "../reading/quantities";
import { badValue, isBlank, optional } from "../reading/values";
import { named, Vocabulary } from "../reading/words";

const GASLAMPUSAGE: CallSpec = { name: "GASLAMPUSAGE", options: ["item", "heatValue", "explain"] };

export const LAMP_ITEMS = new Vocabulary(named({ usage: "契約月別使用量", capacity: "契約容量" }), {
  usage: ["使用量"],
});

function rulesWith(heatValue: Cell): LampRules {
  if (isBlank(heatValue)) return LAMP_RULES;
  const value = readFigure(heatValue, QUANTITIES.heatValue, OPTION_NAMES.heatValue);
  return { ...LAMP_RULES, heatValue: { ...LAMP_RULES.heatValue, value, standing: "overlaid" } };
}

function readHours(cell: Cell): Amount {
  // A sheet holds 12:00 as 0.5.
  if (typeof cell === "number" && cell > 0 && cell < 1)
    throw badValue("timeForHours", ARGUMENTS.hoursPerDay, cell);
  return readAmount(cell, QUANTITIES.hours, ARGUMENTS.hoursPerDay);
}

export function gasLampUsage(...args: Argument[]): Result {
  return runCall(GASLAMPUSAGE, args, 3, (call) => {
    const ratings = call.input(args[0], ARGUMENTS.ratedKw);
    const hours = call.input(args[1], ARGUMENTS.hoursPerDay);
    const months = call.input(args[2], ARGUMENTS.month);
    const rules = mapInput(call.option("heatValue"), rulesWith);
    const item = itemInput(call, LAMP_ITEMS, "usage");
    const readBilled = (cell: Cell): number => readMonth(cell, ARGUMENTS.month);

    return call.results((row, column, trace) => {
      const [rating, hoursCell, month] = [
        ratings.at(row, column),
        hours.at(row, column),
        months.at(row, column),
      ];
      if (isBlank(month) && isBlank(rating)) return "";
      const ratedKw = readAmount(rating, QUANTITIES.kilowatts, ARGUMENTS.ratedKw);
      if (item.at(row, column) === "usage") {
        return exactNumber(
          lampUsage(rules.at(row, column), ratedKw, readHours(hoursCell), readBilled(month), trace),
        );
      }
      // The capacity needs neither, but a bad one is still a fault.
      optional(hoursCell, readHours);
      optional(month, readBilled);
      return exactNumber(lampCapacity(rules.at(row, column), ratedKw, trace));
    });
  });
}
