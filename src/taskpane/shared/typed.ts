import { readDate } from "../../cells/reading/dates";
import { attempt, Fault } from "../../cells/fault";
import { readDecimal, readUsage } from "../../cells/reading/numbers";
import type { Quantity } from "../../cells/reading/quantities";
import { isBlank, isNone } from "../../cells/reading/values";
import { dayOfMonth, monthOf, monthOfYear, yearOf } from "../../engine/calendar";
import { NONE, verbatim } from "../../messages/terms";
import { constantTerm, type Term } from "../../workbook/settings/terms";

// Text that these cannot read goes to the function as typed, so the message about it is the function's own.
const UNNAMED = verbatim("");

/** What a cell should hold for typed text: null if blank, the number that it spells, or else the text. */
export function numberOrText(typed: string, quantity: Quantity): number | string | null {
  if (typed.trim() === "") return null;
  if (isNone(typed)) return typed.trim();
  const unbounded = { ...quantity, min: -Infinity, max: Infinity, whole: false };
  const number = attempt(() => readDecimal(typed, unbounded, UNNAMED).toNumber());
  return number instanceof Fault ? typed.trim() : number;
}

/** An option's value. To a function 0 means "not given", so a typed 0 is passed as なし, the true zero. */
export function numberTerm(typed: string, quantity: Quantity): Term {
  const content = numberOrText(typed, quantity);
  return constantTerm(content !== null && isBlank(content) ? NONE.ja : content);
}

export function usageTerm(typed: string): Term {
  const usage = attempt(() => readUsage(typed, UNNAMED).toNumber());
  return constantTerm(usage instanceof Fault ? typed.trim() : usage);
}

/** A whole date becomes `DATE(y,m,d)`. A month stays text. */
export function dateTerm(typed: string): Term {
  const day = attempt(() => readDate(typed, UNNAMED));
  if (day instanceof Fault) return constantTerm(typed.trim());
  const month = monthOf(day);
  return { expression: `DATE(${yearOf(month)},${monthOfYear(month)},${dayOfMonth(day)})`, argument: day };
}
