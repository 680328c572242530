// When a page's table holds: between dates, or, with rates that are already adjusted, for one month.
import { firstDayOf, isoDay, lastDayOf, type Month, monthOf, monthOfYear } from "../../engine/calendar";
import { QUESTIONS, REMARKS } from "../../messages/tariff-reader";
import type { Draft, Finding } from "./draft";
import { linesOfTable } from "./tables/grids";
import type { PlanTables } from "./tables/plans";
import { datedMonth } from "./tables/unit-rate";
import { DATE, dayOf, monthIn, YEAR } from "./text/dates";
import type { Document } from "./text/document";
import type { Line } from "./text/lines";

const FOR_MONTH = new RegExp(
  `(${YEAR} ?\\d{1,2}月)(?:1日から\\1\\d\\d日まで|度|の?(?:検針|ご?使用|ご?請求)?分|検針|の?適用|の(?:ガス|単位)?料金)(?!分?(?:から|より|以降|まで|~))(?: ?\\((\\d{1,2})月検針)?`,
);
const INCLUDED =
  /調整[^。]{0,12}(?:含まれて(?:います|おります)|含み(?:ます|、)|含む|含んで(?:います|おります)|込み|反映し[たて])|値引き?(?:して(?:います|おります)|後の)/;
const NOT_INCLUDED =
  /調整[^。]{0,40}(?:含(?:みません|まれて(?:い|おり)ません|まれません|まない)|加算されます)|別途[^。]{0,8}調整|(?:単位料金|単価)[+±](?:原料費)?調整/;
const COLUMN_HEADING = /[当あ]たり|につき/;
const OF_ANOTHER_FIGURE = /調整(?:額|単価)|値引|支援|補助/;

function linesAbove({ lines, seasons: [charges] }: PlanTables): Line[] {
  const [first] = charges ? linesOfTable(charges.table) : [];
  return lines.filter(({ number }) => number < (first?.number ?? 0));
}

/** The first such month of the year that is not before `from`. */
const nextOf = (from: Month, month: number): Month => from + ((month - monthOfYear(from) + 12) % 12);

/** 「1月使用分(2月検針分)」 is February's. */
function monthsNamedIn(lines: readonly Line[]): Month[] {
  const months = lines.flatMap(({ text }) => {
    const [, written = "", read] = (/から$|以降|より|改定/.test(text) ? null : FOR_MONTH.exec(text)) ?? [];
    const month = monthIn(written);
    return month === undefined ? [] : read ? nextOf(month, Number(read)) : month;
  });
  return [...new Set(months)];
}

/** A month without its year lies in the title's 年度, or soon after the notice's date. */
function withYear(month: number, above: readonly Line[]): Month | undefined {
  const text = above.map((line) => line.text).join("\n");
  const april = monthIn(`${new RegExp(`(${YEAR})度`).exec(text)?.[1]}4月`);
  if (april !== undefined) return nextOf(april, month);
  const day = dayOf(new RegExp(`^${DATE}$`, "m").exec(text)?.[0] ?? "");
  const found = day === undefined ? undefined : nextOf(monthOf(day), month);
  return day !== undefined && found !== undefined && found - monthOf(day) <= 3 ? found : undefined;
}

function monthOfRates(plan: PlanTables): Month | undefined {
  const heading = plan.seasons[0]?.month;
  const above = linesAbove(plan);
  const [inTitle, anywhere] = [monthsNamedIn(above), monthsNamedIn(plan.lines)];
  const bare = Number(/^(\d+)月/.exec(heading?.text ?? "")?.[1]);
  const dated = heading && datedMonth(heading);
  if (dated !== undefined) return dated;
  if (bare) return anywhere.find((one) => monthOfYear(one) === bare) ?? withYear(bare, above);
  const titled = /^(\d{1,2})月検針分/m.exec(above.map(({ text }) => text).join("\n"))?.[1];
  if (!heading && titled && anywhere.length === 0) return withYear(Number(titled), above);
  const known = inTitle.length > 0 ? inTitle : anywhere;
  return known.length === 1 && !/^[前先翌来次]/.test(heading?.text ?? "") ? known[0] : undefined;
}

/** Undefined where a month is named only beside its adjustment or subsidy, which the rates may or may not hold. */
function areAdjusted({ seasons: [charges], lines }: PlanTables, document: Document): boolean | undefined {
  if (!charges || charges.kind === "base" || (document.isContract && charges.kind !== "adjusted"))
    return false;
  if (charges.kind === "adjusted") return true;
  const says = (pattern: RegExp): boolean => lines.some(({ text }) => pattern.test(text));
  if (!charges.rate) return says(/調整|検針|[前今当翌]月|\d月/) ? undefined : false;
  const isTitled = monthsNamedIn(lines.filter(({ text }) => !OF_ANOTHER_FIGURE.test(text))).length > 0;
  if (says(NOT_INCLUDED)) return says(INCLUDED) ? undefined : false;
  return isTitled || says(INCLUDED) || (monthsNamedIn(lines).length > 0 ? undefined : false);
}

/** Rates that are already adjusted hold for their month alone, and must not be adjusted again. */
export function settleAdjusted(draft: Draft, plan: PlanTables, document: Document): boolean {
  const [charges] = plan.seasons;
  const heading = charges?.month;
  const origin = document.originOf(
    ...(heading ? [heading.line] : charges ? linesOfTable(charges.table) : []),
  );
  const isAdjusted = areAdjusted(plan, document);
  const row = { label: "adjusted" } as const;
  if (isAdjusted === undefined)
    draft.ask({ ...row, text: QUESTIONS.adjusted, origin, choices: ["あり", "なし"] });
  if (!(isAdjusted ?? /^(?:なし|no)/i.test(draft.answerTo(row) ?? ""))) return false;

  // Among several columns, the one that the user chose may be another month's.
  const month = charges?.rate ? monthOfRates(plan) : undefined;
  draft.state({ ...row, value: "なし", origin });
  if (month !== undefined) {
    draft.state({ label: "effective", value: isoDay(firstDayOf(month)), origin });
    draft.state({ label: "lastDay", value: isoDay(lastDayOf(month)), origin });
  }
  draft.remarks.push(month === undefined ? REMARKS.someMonth(heading?.text) : REMARKS.oneMonth(month));
  return true;
}

/** Among tables that differ only in their month and its rates. */
export function latestMonthOf(plans: readonly PlanTables[]): PlanTables | undefined {
  const months = plans.map((plan) => (plan.seasons[0]?.kind === "base" ? undefined : monthOfRates(plan)));
  const shapes = plans.map(({ seasons }) =>
    JSON.stringify(
      seasons.map(({ table, basic }) => [
        table.rows.map(({ edges }) => edges),
        basic?.cells.map(({ value }) => value),
      ]),
    ),
  );
  const known = new Set(months.filter((month) => month !== undefined));
  return known.size === plans.length && new Set(shapes).size === 1
    ? plans[months.indexOf(Math.max(...known))]
    : undefined;
}

/** What tells a table with no name from the others. */
export const dateCaptionOf = (plan: PlanTables): string =>
  linesAbove(plan)
    .filter(
      ({ text }) => text.length <= 40 && /\d月|改定[前後]|現行/.test(text) && !COLUMN_HEADING.test(text),
    )
    .at(-1)?.text ?? "";

export function datesOnPage(plan: PlanTables, isOneOfSeveral: boolean, document: Document): Finding[] {
  const until = new RegExp(`(?:(${DATE})|(${YEAR} ?\\d{1,2}月)検針分?) ?まで`);
  const from = new RegExp(`(${DATE})(?!まで) ?(?:から|より|以降|実施|施行|改定)`);
  return (isOneOfSeveral ? linesAbove(plan) : plan.lines).flatMap((line): Finding[] => {
    if (/支援|補助|値引|割引|キャンペーン|受付|上限/.test(line.text)) return [];
    const origin = document.originOf(line);
    const [, day = "", written = ""] = until.exec(line.text) ?? [];
    const month = monthIn(written);
    const last = month === undefined ? dayOf(day) : lastDayOf(month);
    const first = isOneOfSeveral ? dayOf(from.exec(line.text)?.[1] ?? "") : undefined;
    return [
      ...(first === undefined ? [] : [{ label: "effective" as const, value: isoDay(first), origin }]),
      ...(last !== undefined && /料金|適用|改定前/.test(line.text)
        ? [{ label: "lastDay" as const, value: isoDay(last), origin }]
        : []),
    ];
  });
}
