import { dayOfMonth, monthOf, type Month } from "../../engine/calendar";
import { PRICE_FAULTS } from "../../messages/price-faults";
import type { Text } from "../../messages/terms";
import type { Cell, Matrix } from "../cell";
import { readDateOrMonth } from "../reading/dates";
import { attempt, Fault, invalid } from "../fault";
import { HEADER_SEARCH_ROWS } from "../reading/headings";
import { isMonthHeading } from "./columns";

/** The month that a cell stands for, if it is a month, or the first or last day of one. */
function wholeMonth(cell: Cell, what: Text): Month | undefined {
  const date = attempt(() => readDateOrMonth(cell, what));
  if (date instanceof Fault) return undefined;
  return dayOfMonth(date.day) === 1 || dayOfMonth(date.day + 1) === 1 ? monthOf(date.day) : undefined;
}

/** Whether the cells, after any captions, are months one after another. */
function runsByMonth(cells: readonly Cell[], what: Text): boolean {
  const months = cells
    .map((cell) => wholeMonth(cell, what) ?? (typeof cell === "number" && cell !== 0 ? NaN : undefined))
    .filter((month) => month !== undefined);
  return (
    months.length >= 2 &&
    months.slice(1).every((month, index) => Math.abs(month - (months[index] ?? NaN)) === 1)
  );
}

/**
 * Refuses a table by month where a range of prices is expected: one without its headings, on its side, or in
 * another argument. A date serial is a believable price, so it would broadcast into believable bills.
 */
export function refuseStrayTable(range: Matrix | undefined, what: Text): void {
  const top = range?.[0];
  if (!top || range.length < 2 || top.length < 2) return;
  const edges = [
    top.slice(0, HEADER_SEARCH_ROWS),
    range.slice(0, HEADER_SEARCH_ROWS).map((row) => row[0] ?? null),
  ];
  if (edges.some((cells) => cells.some(isMonthHeading) || runsByMonth(cells, what))) {
    throw invalid(PRICE_FAULTS.strayTable(what));
  }
}
