import { type CallSpec, runCall } from "../../cells/running/call";
import type { Argument, Result } from "../../cells/cell";
import { invalid } from "../../cells/fault";
import { pricesAt } from "../../cells/running/period";
import { named, Vocabulary } from "../../cells/reading/words";
import { Amount } from "../../engine/amount";
import type { Bill } from "../../engine/bill";
import type { Tariff } from "../../engine/tariff";
import { latestVersion, type TariffChoice, versionId } from "../../engine/versions";
import type { Text } from "../../messages/terms";
import { REVENUE, UNITS, WHAT_IF_FAULTS } from "../../messages/what-if";
import {
  type Entry,
  measureOf,
  oneTariff,
  otherSide,
  PLAN_OPTIONS,
  ratio,
  report,
  type ReportLine,
  setting,
  table,
} from "./arguments";
import { type BillList, readBillList } from "./bill-list";
import {
  best,
  type BillImpact,
  billImpacts,
  classOf,
  countOf,
  customerImpacts,
  type Impact,
  isCheaper,
  isDearer,
  sumOf,
} from "./impact";

const GASREVENUE: CallSpec = {
  name: "GASREVENUE",
  options: ["item", "count", "customer", "taxBasis", "otherTariffs", ...PLAN_OPTIONS],
  precheck: pricesAt(4),
};

export const REVENUE_ITEMS = new Vocabulary(
  named({ summary: "概要", bands: "料金表別", distribution: "増減率別" }),
);

/** Bills, usage, revenue before and after, and the change in yen and as a share. */
function totals(bills: readonly BillImpact[]): [Entry, Entry, Entry, Entry, Entry, Entry] {
  const [before, change] = [sumOf(bills, (bill) => bill.before), sumOf(bills, (bill) => bill.change)];
  const usage = sumOf(bills, ({ group }) => group.usage);
  return [countOf(bills), usage, before, before.plus(change), change, ratio(change, before)];
}

function summary(bills: readonly BillImpact[], payers: readonly Impact[], yen: Text): ReportLine[] {
  const [count, usage, before, after, change, share] = totals(bills);
  const unit = payers === bills ? UNITS.bills : UNITS.customers;
  const [dearer, cheaper] = [payers.filter(isDearer), payers.filter(isCheaper)];
  const rise = best(dearer, (one, other) => one.change.exceeds(other.change));
  const fall = best(cheaper, (one, other) => other.change.exceeds(one.change));
  const steepest = best(
    dearer.filter((payer) => !payer.before.isZero()),
    (one, other) => one.change.times(other.before).exceeds(other.change.times(one.before)),
  );
  return [
    [REVENUE.bills, count, UNITS.bills],
    [REVENUE.usage, usage, UNITS.usage],
    [REVENUE.current, before, yen],
    [REVENUE.draft, after, yen],
    [REVENUE.change, change, yen],
    [REVENUE.changeRate, share, UNITS.none],
    [REVENUE.dearer, countOf(dearer), unit],
    [REVENUE.cheaper, countOf(cheaper), unit],
    [REVENUE.same, countOf(payers.filter((payer) => payer.change.isZero())), unit],
    [REVENUE.largestRise, rise?.change ?? 0, rise ? REVENUE.at(yen, rise.who()) : yen],
    [
      REVENUE.largestRiseRate,
      steepest ? ratio(steepest.change, steepest.before) : 0,
      steepest?.who() ?? UNITS.none,
    ],
    [REVENUE.largestFall, fall?.change ?? 0, fall ? REVENUE.at(yen, fall.who()) : yen],
  ];
}

/** By the current tariff's seasons and tables, in its own order, empty ones too. */
function bands(bills: readonly BillImpact[]): Entry[][] {
  const seasons = new Map<string, Map<string, BillImpact[]>>();
  for (const tariff of new Set(bills.map(({ group }) => group.bill.tariff))) {
    for (const { name, tables } of tariff.seasons) {
      const byTable = seasons.get(name) ?? new Map<string, BillImpact[]>();
      for (const rateTable of tables) byTable.set(rateTable.name, []);
      seasons.set(name, byTable);
    }
  }
  for (const bill of bills) {
    const { rating } = bill.group.bill;
    seasons.get(rating.season.name)?.get(rating.table.name)?.push(bill);
  }
  const row = (season: Entry, name: Entry, some: readonly BillImpact[]): Entry[] => [
    season,
    name,
    ...totals(some),
    countOf(some.filter(isDearer)),
    countOf(some.filter(isCheaper)),
  ];
  const headings = [
    "season",
    "table",
    "bills",
    "usage",
    "current",
    "draft",
    "change",
    "changeRate",
    "dearer",
    "cheaper",
  ] as const;
  return [
    headings.map((name) => REVENUE[name]),
    ...[...seasons].flatMap(([season, byTable]) => [
      ...[...byTable].map(([name, some]) => row(season, name, some)),
      ...(seasons.size > 1 && byTable.size > 1
        ? [row(season, REVENUE.subtotal, [...byTable.values()].flat())]
        : []),
    ]),
    row(REVENUE.total, "", bills),
  ];
}

function distribution(payers: readonly Impact[]): Entry[][] {
  const classes = REVENUE.classes.map((label) => ({ label, members: [] as Impact[] }));
  for (const payer of payers) classes[classOf(payer)]?.members.push(payer);
  const all: Amount = countOf(payers);
  return [
    [REVENUE.changeRate, REVENUE.count, REVENUE.share, REVENUE.change],
    ...classes.map(({ label, members }) => {
      const count = countOf(members);
      return [label, count, ratio(count, all), sumOf(members, ({ change }) => change)];
    }),
  ];
}

/** Past bills fall under the current version on both sides of a draft that starts later, which would show no change. */
function refuseUnreachedDraft({ groups }: BillList, draft: TariffChoice): void {
  const latest = latestVersion(draft);
  const isBothSides = ({ tariff }: Bill, other: Tariff | undefined): boolean =>
    other !== latest && other?.id === tariff.id && other.effective.value === tariff.effective.value;
  if (groups.every(({ bill, other }) => isBothSides(bill, other?.tariff)))
    throw invalid(WHAT_IF_FAULTS.draftNotReached(versionId(latest)));
}

/** A customer list or a histogram under the current tariff and a draft. */
export function gasRevenue(...args: Argument[]): Result {
  return runCall(GASREVENUE, args, 6, (call) => {
    const [tariff, draft, ...list] = args;
    const item = setting(call, "item", (cell, what) => REVENUE_ITEMS.read(cell, what)) ?? "summary";
    const measure = measureOf(call) ?? "total";
    const current = readBillList(call, [tariff, ...list], { tariff: draft });
    refuseUnreachedDraft(current, oneTariff(otherSide(call), draft));
    const bills = billImpacts(current, measure);
    if (item === "bands") return table(bands(bills), call.language);
    const payers = current.customers ? customerImpacts(current.customers, bills) : bills;
    if (item === "distribution") return table(distribution(payers), call.language);
    return report(summary(bills, payers, measure === "net" ? UNITS.net : UNITS.gross), call.language);
  });
}
