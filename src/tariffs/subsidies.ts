import { Amount } from "../engine/amount";
import { toMonth, type Month } from "../engine/calendar";
import type { Figure } from "../engine/decimal";
import { memoizeByIdentity } from "../engine/memo";
import type { Prices, Subsidy } from "../engine/prices";
import type { Tariff } from "../engine/tariff";

/** First and last month billed, and yen per m³ with tax. docs/prices.md gives the sources. */
const PERIODS: readonly [first: Month, last: Month, yen: Figure][] = [
  [toMonth(2023, 2), toMonth(2023, 9), "30"],
  [toMonth(2023, 10), toMonth(2024, 5), "15"],
  [toMonth(2024, 6), toMonth(2024, 6), "7.5"],
  [toMonth(2024, 9), toMonth(2024, 10), "17.5"],
  [toMonth(2024, 11), toMonth(2024, 11), "10"],
  [toMonth(2025, 2), toMonth(2025, 3), "10"],
  [toMonth(2025, 4), toMonth(2025, 4), "5"],
  [toMonth(2025, 8), toMonth(2025, 8), "8"],
  [toMonth(2025, 9), toMonth(2025, 9), "10"],
  [toMonth(2025, 10), toMonth(2025, 10), "8"],
  [toMonth(2026, 2), toMonth(2026, 3), "18"],
  [toMonth(2026, 4), toMonth(2026, 4), "6"],
  [toMonth(2026, 8), toMonth(2026, 8), "14"],
  [toMonth(2026, 9), toMonth(2026, 9), "18"],
  [toMonth(2026, 10), toMonth(2026, 10), "14"],
  [toMonth(2027, 1), toMonth(2027, 1), "4"],
  [toMonth(2027, 2), toMonth(2027, 3), "18"],
];

export const LAST_KNOWN_SUBSIDY_MONTH = Math.max(...PERIODS.map(([, last]) => last));

/** The government's subsidy for a month billed: "0" where there was none, undefined where we do not know. */
export function governmentSubsidy(month: Month): Figure | undefined {
  if (month > LAST_KNOWN_SUBSIDY_MONTH) return undefined;
  return PERIODS.find(([first, last]) => first <= month && month <= last)?.[2] ?? "0";
}

/** The subsidy is for city gas, so not for a tariff that is known to be priced without LNG. */
export const mayBeSubsidised = ({ weights }: Tariff): boolean =>
  weights.length === 0 || weights.some(({ feedstock }) => feedstock === "lng");

export function knownSubsidy(month: Month): Subsidy | undefined {
  const yen = governmentSubsidy(month);
  return yen === undefined ? undefined : { perUnit: Amount.of(yen), taxIncluded: true };
}

/** The same prices, with the government's subsidy wherever they say nothing of one. */
export const withKnownSubsidies = memoizeByIdentity((prices: Prices): Prices => ({
  byMonth: prices.byMonth,
  source: prices.source,
  quote: (...asked) => prices.quote(...asked),
  subsidy: (month, window, tariff) =>
    prices.subsidy?.(month, window, tariff) ?? (mayBeSubsidised(tariff) ? knownSubsidy(month) : undefined),
}));

export const isSubsidyMonth = (tariff: Tariff, month: Month): boolean =>
  mayBeSubsidised(tariff) && Number(governmentSubsidy(month)) > 0;
