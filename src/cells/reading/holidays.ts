import {
  dayOfMonth,
  daysIn,
  firstDayOf,
  isoDay,
  monthOf,
  monthOfYear,
  toMonth,
  type Day,
} from "../../engine/calendar";
import type { Holidays } from "../../engine/tariff";
import type { Language } from "../../messages/language";
import { list, NONE, text, type Text } from "../../messages/terms";
import type { Cell } from "../cell";
import { readDate } from "./dates";
import { attempt, Fault } from "../fault";
import { badValue, isBlank, isNone, keyOf, sound } from "./values";

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"].map(
  (en, index) => text(`${"日月火水木金土".charAt(index)}曜日`, en),
);
const NATIONAL = text("祝日", "national holidays");
const YEARLY = text("毎年", "yearly ");
const MONTH_DAY = "(\\d{1,2})[-/月](\\d{1,2})日?";
const YEARLY_SPAN = new RegExp(`^(?:毎年|yearly)${MONTH_DAY}(?:(?:[~〜]|から|to)${MONTH_DAY})?$`);
const LEAP_YEAR = 2020;
// A longer span has its ends the wrong way round.
const LONGEST_SPAN = 31;

const isWord = (key: string, word: Text): boolean => key === keyOf(word.ja) || key === keyOf(word.en);

function dayInLeapYear(month: number, day: number): Day | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysIn(toMonth(LEAP_YEAR, month));
  return exists ? firstDayOf(toMonth(LEAP_YEAR, month)) + day - 1 : undefined;
}

function yearlyDays(key: string): number[] | undefined {
  const [, month, day, lastMonth = month, lastDay = day] = YEARLY_SPAN.exec(key) ?? [];
  const [first, last] = [
    dayInLeapYear(Number(month), Number(day)),
    dayInLeapYear(Number(lastMonth), Number(lastDay)),
  ];
  if (first === undefined || last === undefined) return undefined;
  const newYear = firstDayOf(toMonth(LEAP_YEAR, 1));
  const length = ((last - first + 366) % 366) + 1;
  if (length > LONGEST_SPAN) return undefined;
  return Array.from({ length }, (_, offset) => {
    const date = newYear + ((first - newYear + offset) % 366);
    return monthOfYear(monthOf(date)) * 100 + dayOfMonth(date);
  });
}

/** Dates, `毎年12/30`, `毎年12/29～1/3`, weekdays and `祝日`: one to a cell, or several separated by commas. */
export function readHolidays(cells: readonly Cell[], what: Text): Holidays {
  const [weekdays, yearly, days] = [new Set<number>(), new Set<number>(), new Set<Day>()];
  let national = false;
  const entries = cells.flatMap((cell): Cell[] => {
    const value = sound(cell, what);
    return typeof value === "string" ? value.split(/[,，、]/) : [value];
  });
  for (const entry of entries.filter((cell) => !isBlank(cell) && !isNone(cell))) {
    const key = keyOf(entry);
    const weekday = WEEKDAYS.findIndex((word) => isWord(key, word) || isWord(`${key}日`, word));
    const span = yearlyDays(key);
    if (weekday >= 0) weekdays.add(weekday);
    else if (isWord(key, NATIONAL)) national = true;
    else if (span) span.forEach((day) => yearly.add(day));
    else {
      const day = attempt(() => readDate(entry, what));
      if (day instanceof Fault) throw badValue("notHoliday", what, entry);
      days.add(day);
    }
  }
  return { weekdays: [...weekdays], national, yearly: [...yearly], days: [...days] };
}

export function writeHolidays({ weekdays, national, yearly, days }: Holidays, language: Language): string {
  const entries = [
    ...weekdays.map((weekday) => WEEKDAYS[weekday]?.[language] ?? ""),
    ...(national ? [NATIONAL[language]] : []),
    ...yearly.map((day) => `${YEARLY[language]}${Math.floor(day / 100)}/${day % 100}`),
    ...days.map(isoDay),
  ];
  return (entries.length > 0 ? list(entries) : NONE)[language];
}
