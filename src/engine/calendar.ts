/** A date as a spreadsheet serial in the 1900 system: 2020-01-15 is 43845. */
export type Day = number;

/** A month counted from year 0, so that months add and subtract: year × 12 + (month − 1). */
export type Month = number;

export const MS_PER_DAY = 86_400_000;
export const UNIX_EPOCH: Day = 25_569;

const utcDate = (day: Day): Date => new Date((day - UNIX_EPOCH) * MS_PER_DAY);

export const toMonth = (year: number, monthOfYear: number): Month => year * 12 + monthOfYear - 1;
export const yearOf = (month: Month): number => Math.floor(month / 12);
export const monthOfYear = (month: Month): number => (month % 12) + 1;

export const firstDayOf = (month: Month): Day =>
  Date.UTC(yearOf(month), month % 12, 1) / MS_PER_DAY + UNIX_EPOCH;
export const lastDayOf = (month: Month): Day => firstDayOf(month + 1) - 1;
export const daysIn = (month: Month): number => firstDayOf(month + 1) - firstDayOf(month);

export const FIRST_MONTH = toMonth(1990, 1);
export const LAST_MONTH = toMonth(2099, 12);
export const FIRST_DAY = firstDayOf(FIRST_MONTH);
export const LAST_DAY = lastDayOf(LAST_MONTH);

// Every bill needs its month, and a Date for each would cost more than the bill itself.
const knownMonths = new Uint16Array(LAST_DAY + 1);

export const monthOf = (day: Day): Month => knownMonths[day] || learnMonthOf(day);

function learnMonthOf(day: Day): Month {
  const date = utcDate(day);
  return (knownMonths[day] = toMonth(date.getUTCFullYear(), date.getUTCMonth() + 1));
}

export const dayOfMonth = (day: Day): number => utcDate(day).getUTCDate();

/** 0 is Sunday. */
export const weekdayOf = (day: Day): number => utcDate(day).getUTCDay();

export const isoDay = (day: Day): string => utcDate(day).toISOString().slice(0, 10);
export const isoMonth = (month: Month): string => isoDay(firstDayOf(month)).slice(0, 7);

/** For dates written in code. What users type is read in cells/reading/dates. */
export const dayFromIso = (iso: string): Day => Date.parse(`${iso}T00:00:00Z`) / MS_PER_DAY + UNIX_EPOCH;

/** The same day of a later month, or the first of the next where that month is too short to have it. */
export function addMonths(day: Day, months: number): Day {
  const month = monthOf(day) + months;
  return Math.min(firstDayOf(month) + dayOfMonth(day) - 1, firstDayOf(month + 1));
}

/** The months whose import prices set a bill's rate, both ends included. */
export interface PriceWindow {
  readonly first: Month;
  readonly last: Month;
}

export const isoWindow = ({ first, last }: PriceWindow): string => `${isoMonth(first)}/${isoMonth(last)}`;
