import { exactNumber } from "../../cells/running/call";
import type { Result, ResultCell } from "../../cells/cell";
import { hasFormula } from "../../engine/adjustment";
import { Amount } from "../../engine/amount";
import { computeBill } from "../../engine/bill";
import { isoDay, monthOf, monthOfYear } from "../../engine/calendar";
import { goesByLoadFactor } from "../../engine/contract-terms";
import type { Decimal } from "../../engine/decimal";
import { amountIfAny } from "../../engine/figures";
import { ratesFor } from "../../engine/month-rates";
import { isEstimated } from "../../engine/prices";
import { ratingFor, type Period } from "../../engine/rating";
import { halfUp } from "../../engine/rounding";
import { type Discount, FEEDSTOCKS } from "../../engine/tariff";
import type { Step, StepName } from "../../engine/trace";
import { startOf } from "../../engine/versions";
import { SOURCE_REMINDERS } from "../../messages/estimates";
import { NOTICE } from "../../messages/filing/notice";
import { bandText, SCHEDULE } from "../../messages/filing/tables";
import type { Language } from "../../messages/language";
import { FEEDSTOCK_NAMES, type Text, versionDate } from "../../messages/terms";
import { governmentSubsidy, isSubsidyMonth } from "../../tariffs/subsidies";
import { numberCell } from "./figures";
import {
  atUnitFlow,
  type Causes,
  causesOf,
  sameTaxBasis,
  seasonOf,
  sharedBands,
  tariffOf,
  type TwoMonths,
} from "./month-comparison";

type Value = Amount | string;

const cellOf = (value: Value): ResultCell => (typeof value === "string" ? value : exactNumber(value));

const causeCells = (causes: Causes | undefined): ResultCell[] => causes?.map(exactNumber) ?? ["", "", ""];

/** This month, last month and, where the two can be compared, the change. */
function compared(months: TwoMonths, valueOf: (period: Period) => Value, comparable = true): ResultCell[] {
  const [now, before] = [valueOf(months.current), valueOf(months.previous)];
  const known = comparable && typeof now !== "string" && typeof before !== "string";
  return [cellOf(now), cellOf(before), known ? exactNumber(now.minus(before)) : ""];
}

/** A variation or an adjustment is a distance from the base price, so it compares only while that stays put. */
const sameBasePrice = ({ current, previous }: TwoMonths): boolean =>
  Number(tariffOf(current).basePrice.value) === Number(tariffOf(previous).basePrice.value);

const isEstimate = ({ current }: TwoMonths): boolean => isEstimated(current.prices, tariffOf(current));

function stepOf(period: Period, name: StepName, subject?: string): Step | undefined {
  const steps: Step[] = [];
  ratesFor(tariffOf(period), monthOf(period.periodEnd), period.prices, steps);
  return steps.find((step) => step.name === name && step.subject === subject);
}

function priceRows(months: TwoMonths, language: Language): Result {
  const tariff = tariffOf(months.current);
  const row = (label: Text, valueOf: (period: Period) => Value, clause = "", comparable = true): Result => [
    [label[language], ...compared(months, valueOf, comparable), clause],
  ];
  const stepRow = (label: Text, name: StepName, subject?: string, comparable = true): Result => {
    const step = stepOf(months.current, name, subject) ?? stepOf(months.previous, name, subject);
    const valueOf = (period: Period): Value => {
      const found = stepOf(period, name, subject);
      return found ? Amount.from(found.result as Decimal) : "";
    };
    const [first, second] = stepOf(months.current, name, subject)?.cites ?? [];
    // A variation cites the base price before its own clause.
    const clause = (name === "variation" ? second : first)?.clause;
    return step ? row(label, valueOf, clause, comparable) : [];
  };
  const windowOf = (period: Period): string =>
    !hasFormula(tariffOf(period))
      ? ""
      : NOTICE.window(ratesFor(tariffOf(period), monthOf(period.periodEnd), period.prices).window)[language];
  return [
    [NOTICE.item, ...NOTICE.comparedHeadings, NOTICE.clause].map((heading) => heading[language]),
    ...row(NOTICE.billingMonth, ({ periodEnd }) => NOTICE.month(monthOf(periodEnd))[language]),
    ...row(NOTICE.version, (period) => versionDate(tariffOf(period))[language], tariff.effective.clause),
    ...row(NOTICE.season, (period) => seasonOf(period).name, seasonOf(months.current).months.clause),
    ...row(
      isEstimate(months) ? NOTICE.estimatedWindow : NOTICE.priceWindow,
      windowOf,
      tariff.windowLag.clause,
    ),
    ...FEEDSTOCKS.flatMap((feedstock) =>
      stepRow(NOTICE.feedstock(FEEDSTOCK_NAMES[feedstock]), "feedstockPrice", feedstock),
    ),
    ...stepRow(NOTICE.averagePrice, "averagePrice"),
    ...stepRow(NOTICE.cappedPrice, "cappedPrice"),
    ...row(
      NOTICE.basePrice,
      (period) => amountIfAny(tariffOf(period).basePrice) ?? "",
      tariff.basePrice.clause,
    ),
    ...stepRow(NOTICE.variation, "variation", undefined, sameBasePrice(months)),
  ];
}

/** What the month adds to every table's rate, or "" where rounding makes that differ from table to table. */
function commonToTables(period: Period, part: "adjustment" | "subsidy" | "both"): Value {
  const rates = ratesFor(tariffOf(period), monthOf(period.periodEnd), period.prices);
  const [first, ...others] = seasonOf(period)
    .tables.filter(({ unitRate }) => unitRate.value !== null)
    .map((table) => {
      const { base, adjusted, billed } = rates.rateOf(table);
      return part === "subsidy" ? adjusted.minus(billed) : (part === "both" ? billed : adjusted).minus(base);
    });
  return first && others.every((other) => other.minus(first).isZero()) ? first : "";
}

function adjustmentRows(months: TwoMonths, language: Language): Result {
  const sameBasis = sameTaxBasis(months);
  const basis = sameBasis ? tariffOf(months.current).taxIncluded.value : undefined;
  return [
    [NOTICE.item, ...NOTICE.comparedHeadings].map((heading) => heading[language]),
    ...(["adjustment", "subsidy", "both"] as const).map((part) => [
      NOTICE.perUnit(part, basis)[language],
      ...compared(
        months,
        (period) => commonToTables(period, part),
        sameBasis && (part === "subsidy" || sameBasePrice(months)),
      ),
    ]),
  ];
}

function rateRows(months: TwoMonths, language: Language): Result {
  const periods = [months.current, months.previous];
  const comparable = sameTaxBasis(months);
  const headings = NOTICE.rateHeadings(
    tariffOf(months.current).taxIncluded.value,
    tariffOf(months.previous).taxIncluded.value,
  );
  return [
    headings.map((heading) => heading[language]),
    ...sharedBands(months).map(({ over, upTo, usage }) => {
      const tables = periods.map((period) => ratingFor(atUnitFlow(period), usage).table);
      const rateOf = (period: Period): Amount => ratingFor(atUnitFlow(period), usage).rate.billed;
      return [
        bandText(over, upTo, goesByLoadFactor(tariffOf(months.current)))[language],
        ...compared(months, rateOf, comparable),
        ...causeCells(comparable ? causesOf(months, rateOf) : undefined),
        ...tables.map(({ name }) => name),
        ...tables.map(({ basicCharge }) => numberCell(basicCharge.value)),
      ];
    }),
  ];
}

const HUNDREDTH_OF_A_PERCENT = halfUp("0.0001");

function householdRows(months: TwoMonths, language: Language, usage: Amount): Result {
  const totalOf = (period: Period): Amount => computeBill(period, usage).total;
  const before = totalOf(months.previous);
  const change = totalOf(months.current).minus(before);
  const share = before.isZero() ? "" : exactNumber(change.dividedBy(before, HUNDREDTH_OF_A_PERCENT));
  const causes = causeCells(causesOf(months, totalOf));
  return [
    [NOTICE.item, ...NOTICE.comparedHeadings, NOTICE.percent].map((heading) => heading[language]),
    [NOTICE.table[language], ...compared(months, (period) => ratingFor(period, usage).table.name), ""],
    [NOTICE.bill(usage.toString())[language], ...compared(months, totalOf), share],
    ...NOTICE.causes.map((label, index) => [label[language], "", "", causes[index] ?? "", ""]),
  ];
}

const isGiven = ({ value }: Discount["inMonths"], { periodEnd }: Period): boolean =>
  value.includes(monthOfYear(monthOf(periodEnd)));

/** A subsidy that is given, even as none, was the user's choice. */
function lacksSubsidy(period: Period): boolean {
  const [tariff, month] = [tariffOf(period), monthOf(period.periodEnd)];
  return (
    isSubsidyMonth(tariff, month) &&
    !period.customer.subsidy &&
    !ratesFor(tariff, month, period.prices).listedSubsidy
  );
}

function noteRows(months: TwoMonths, language: Language): Result {
  const [tariff, former] = [tariffOf(months.current), tariffOf(months.previous)];
  const [season, formerSeason] = [seasonOf(months.current).name, seasonOf(months.previous).name];
  const remarks = [
    tariff !== former && NOTICE.revised(isoDay(startOf(tariff))),
    months.previous.periodEnd < startOf(former) && NOTICE.pinnedTooEarly,
    season !== formerSeason && NOTICE.seasonChanged(formerSeason, season),
    tariff.discounts.some(
      ({ inMonths }) => isGiven(inMonths, months.current) !== isGiven(inMonths, months.previous),
    ) && NOTICE.discountMonthsChanged,
    !tariff.adjusted.value && SCHEDULE.noAdjustment,
    !sameTaxBasis(months) && NOTICE.taxBasisChanged,
    !sameBasePrice(months) && NOTICE.basePriceChanged,
    !causesOf(months, (period) => ratingFor(atUnitFlow(period), Amount.ONE).rate.billed) &&
      NOTICE.causesUnknown,
  ].filter((remark) => remark !== false);
  const said = [
    ...(isEstimate(months) ? [SOURCE_REMINDERS.estimate] : []),
    ...[months.current, months.previous].filter(lacksSubsidy).flatMap(({ periodEnd }) => {
      const month = monthOf(periodEnd);
      return [
        NOTICE.knownSubsidy(NOTICE.month(month), governmentSubsidy(month) ?? ""),
        NOTICE.subsidyLacking,
      ];
    }),
    ...(remarks.length > 0 ? remarks : [NOTICE.likeForLike]),
  ];
  return [[said.map((remark) => remark[language]).join(language === "ja" ? "" : " ")]];
}

type Part = (months: TwoMonths, language: Language, usage: Amount) => Result;

/** A part may stand on a sheet by itself, so its first heading says when it is an estimate. */
const marked =
  (part: Part): Part =>
  (months, language, usage) => {
    const [[first, ...headings] = [], ...rows] = part(months, language, usage);
    const mark = isEstimate(months) ? NOTICE.estimated[language] : "";
    return [[`${String(first)}${mark}`, ...headings], ...rows];
  };

/** The parts of the monthly 原料費調整 notice. */
export const NOTICE_PARTS = {
  rates: marked(rateRows),
  prices: priceRows,
  adjustment: marked(adjustmentRows),
  household: marked(householdRows),
  note: noteRows,
} satisfies Record<string, Part>;
