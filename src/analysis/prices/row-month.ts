import type { Cell } from "../../cells/cell";
import { readMonth } from "../../cells/reading/dates";
import { attempt, Fault, invalid } from "../../cells/fault";
import { shown, sound } from "../../cells/reading/values";
import { type Month, monthOfYear, type PriceWindow } from "../../engine/calendar";
import type { TariffChoice } from "../../engine/versions";
import { MONTH_ROLES, PRICE_ENTRY_FAULTS } from "../../messages/price-entry";
import { monthBilledFor } from "./schedule";

export type MonthRole = keyof typeof MONTH_ROLES;

const BETWEEN = /\s*(?:[~〜–—]|から|\bto\b|(?<=月)\s*-|\s-\s|(?<=^\d{4}-\d\d)\/)\s*/;

/** `2019年8月～10月`, `2019/11～2020/1` or `2019-08/2019-10`, as companies' notices print a window. */
function readWindow(cell: Cell): PriceWindow {
  const typed = String(sound(cell, MONTH_ROLES.window) ?? "")
    .normalize("NFKC")
    .trim();
  const [from = "", to = "", ...more] = typed.replace(/(まで)?の?(平均)?$/, "").split(BETWEEN);
  const window = attempt(() => {
    const first = readMonth(from, MONTH_ROLES.firstMonth);
    const bare = Number(/^(0?[1-9]|1[0-2])月?$/.exec(to)?.[1]);
    return {
      first,
      last: bare ? first + ((bare - monthOfYear(first) + 12) % 12) : readMonth(to, MONTH_ROLES.lastMonth),
    };
  });
  if (window instanceof Fault || more.length > 0) throw invalid(PRICE_ENTRY_FAULTS.notWindow(shown(cell)));
  return window;
}

/** `2020年` and `1月`, from two columns, as one month. */
function withYear(month: Cell, year: Cell | undefined): Cell {
  const bare = /^\d{1,2}(?=月|$)/.exec(shown(month).normalize("NFKC").trim())?.[0];
  return bare && year ? `${shown(year).trim().replace(/年$/, "")}年${bare}月` : month;
}

/** The month that a row is about: the month imported if it names one, and otherwise the month billed. */
export function readRowMonth(cells: Partial<Record<MonthRole, Cell>>, choice: TariffChoice): Month {
  const read = (role: MonthRole): Month =>
    readMonth(
      role === "month" || role === "billingMonth"
        ? withYear(cells[role] ?? null, cells.year)
        : (cells[role] ?? null),
      MONTH_ROLES[role],
    );
  if ("month" in cells) return read("month");
  const window =
    "window" in cells
      ? readWindow(cells.window ?? null)
      : "firstMonth" in cells && { first: read("firstMonth"), last: read("lastMonth") };
  if (!window) return read("billingMonth");
  return monthBilledFor(choice, window, "billingMonth" in cells ? read("billingMonth") : undefined);
}
