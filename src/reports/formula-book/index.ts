// A workbook that bills with built-in formulas alone. docs/workbook.md has its layout and limits.
import type { BookBill, BookLedger } from "../../analysis/book-bills";
import { Fault, invalid } from "../../cells/fault";
import { isoDay, monthOf, MS_PER_DAY, UNIX_EPOCH } from "../../engine/calendar";
import type { Tariff } from "../../engine/tariff";
import { oldestFirst } from "../../engine/validate";
import type { TariffChoice } from "../../engine/versions";
import { cautionsOn } from "../../messages/definition/cautions";
import { BOOK, BOOK_COLUMNS, BOOK_FAULTS, BOOK_SUMMARY } from "../../messages/formula-book";
import type { Language } from "../../messages/language";
import { COLUMN_NAMES, LEDGER_FAULTS, SOURCE } from "../../messages/ledger";
import { type Text, verbatim } from "../../messages/terms";
import { SOURCE_REMINDERS } from "../../messages/estimates";
import { columnName } from "../../sheets/address";
import { Grid } from "../../sheets/calculation/grid";
import { quoteText } from "../../sheets/formula";
import { LONGEST_FORMULA, type Sheet, text } from "../../sheets/sheet";
import { fullName } from "../../tariffs/catalogue";
import { billColumns, type LedgerColumns, unbillable } from "./bill-columns";
import { billInputs } from "./bill-inputs";
import { BillRow } from "./bill-row";
import { type Column, Table } from "./columns";
import { layoutOf, TABLE_ROW } from "./layout";
import { HolidaySheet } from "./payment-steps";
import { priceInputsOf } from "./price-inputs";
import { PriceSheet } from "./price-sheet";
import { TariffSheet } from "./tariff-sheet";
import { validityOf } from "./validity";

export const BOOK_LIMITS = {
  versions: 12,
  tables: 60,
  blocks: 20,
  discounts: 12,
  terms: 12,
  cells: 750_000,
} as const;
const EMPTY_BILLS = 12;
const MOST_TOLD = 10;

export interface FormulaBook {
  /** The bills come first. */
  readonly sheets: readonly Sheet[];
  /** How many bills have a message in place of an amount, or of its difference. */
  readonly unbilled: number;
  /** What whoever made it should be told. */
  readonly summary: readonly Text[];
}

function refuseUnwieldy(tariff: Tariff): void {
  const tables = tariff.seasons.flatMap((season) => season.tables);
  const counts = {
    tables: tables.length,
    blocks:
      tariff.pricing.value === "blocks"
        ? Math.max(...tariff.seasons.map((season) => season.tables.length))
        : 0,
    discounts: tariff.discounts.length,
    terms: Math.max(
      tariff.extras.length,
      tariff.caps.length,
      ...tables.map(({ quantityRates }) => quantityRates.length),
    ),
  };
  for (const [what, count] of Object.entries(counts) as [keyof typeof counts, number][])
    if (count > BOOK_LIMITS[what]) throw invalid(BOOK_FAULTS.tooMany(tariff.id, what, BOOK_LIMITS[what]));
}

const versionName = (tariff: Tariff): string =>
  `${fullName(tariff).trim() || tariff.id} ${tariff.effective.value === null ? "" : isoDay(tariff.effective.value)}`.trim();

function ledgerColumns({ bills, roles, hasBilled }: BookLedger, versions: number): LedgerColumns {
  const labels = [
    ...(bills.length > 0 ? [{ key: "source", heading: SOURCE }] : []),
    ...roles.map((role) => ({ key: `label.${role}`, heading: COLUMN_NAMES[role] })),
    ...(versions > 1 ? [{ key: "version", heading: BOOK.tariffSheet, width: 52 }] : []),
  ];
  return {
    hasBilled,
    hasPayments: bills.some(({ payment }) => payment.paidDate !== undefined),
    labels: labels.map((column): Column => ({ style: "body", format: "@", width: 15, ...column })),
  };
}

function answerOf(table: Table, hasBilled: boolean, language: Language): string {
  const whole = (key: string): string =>
    `$${columnName(table.indexOf(key))}:$${columnName(table.indexOf(key))}`;
  const sentence = (words: Text, ...values: string[]): string =>
    words[language]
      .split("#")
      .flatMap((part, index) => [
        quoteText(part),
        ...(values[index] ? [`TEXT(${values[index]},"#,##0")`] : []),
      ])
      .join("&");
  const [computed, differences] = [whole("computed"), hasBilled ? whole("difference") : ""];
  const differing = `COUNT(${differences})-COUNTIF(${differences},0)`;
  const unreadable = `COUNTIF(${differences},${quoteText(BOOK_COLUMNS.notCompared[language])})`;
  const compared = hasBilled
    ? `&${sentence(BOOK.compared, `COUNT(${differences})`, differing)}` +
      `&IF(${unreadable}>0,${sentence(BOOK.notCompared, unreadable)},"")`
    : "";
  const total = sentence(BOOK.total, `SUM(${computed})`, `COUNT(${computed})`);
  return `IFERROR(${total}${compared},${quoteText(BOOK.someUnbilled[language])})`;
}

function asideSheet({ asides }: BookLedger, language: Language): Sheet[] {
  const rows = [
    [text(BOOK.asides[language], { style: "title" })],
    [SOURCE, BOOK.reason].map((heading) => text(heading[language], { style: "header" })),
    ...asides.map(([source, reason]) =>
      [source, reason[language]].map((words) => text(words, { style: "body", wrap: true })),
    ),
  ];
  const print = { orientation: "portrait", fit: "width" } as const;
  return asides.length > 0
    ? [{ name: BOOK.asides[language], rows, columnWidths: [20, 80], gridlines: false, print }]
    : [];
}

/** A row is held where the engine refuses it and the formulas do not see why. They must never give another amount. */
function settle(
  table: Table,
  row: number,
  { outcome, place }: BookBill,
  language: Language,
): Text | undefined {
  const computed = table.resultAt(row, "computed");
  if (outcome instanceof Fault) {
    if (typeof computed === "number" || computed === "") {
      table.grid.put(row, table.indexOf("hold"), outcome.text[language], { style: "input" });
      table.grid.forget(row);
    }
    return outcome.text;
  }
  if (typeof computed !== "number") return verbatim(String(table.resultAt(row, "status")));
  if (computed !== outcome)
    throw new Error(`The formulas give ${computed} and not ${outcome} for ${place.en}.`);
  return undefined;
}

/** Throws a Fault for a tariff or a ledger that it cannot state. With no bills, it has empty rows. */
export function formulaBook(ledger: BookLedger, language: Language): FormulaBook {
  const { bills, prices, versions: chosen, hasBilled } = ledger;
  if (chosen.size > BOOK_LIMITS.versions) throw invalid(BOOK_FAULTS.tooManyVersions(BOOK_LIMITS.versions));
  const book = new Map<string, Grid>();
  const grid = (name: Text, suffix = ""): Grid => new Grid(name[language] + suffix, book);
  const inOrder = [...chosen].sort(([a], [b]) => a.id.localeCompare(b.id) || oldestFirst(a, b));
  const versions = inOrder.map(([tariff, choice]: [Tariff, TariffChoice], index) => {
    refuseUnwieldy(tariff);
    const own = grid(BOOK.tariffSheet, chosen.size > 1 ? String(index + 1) : "");
    return new TariffSheet(tariff, validityOf(tariff, choice), own, language);
  });
  const days = bills.flatMap(({ date }) => (typeof date === "number" ? date : []));
  const months = [...new Set(days.map(monthOf))];
  const priced = new Map(
    versions.flatMap((version) => {
      const inputs = priceInputsOf(version.tariff, prices, months);
      return inputs ? [[version, inputs] as const] : [];
    }),
  );
  const priceSheet =
    priced.size > 0 ? new PriceSheet(priced, prices, months, grid(BOOK.prices), language) : undefined;
  const holidays = new HolidaySheet(
    grid(BOOK.holidays),
    days.length > 0 ? days : [Math.floor(Date.now() / MS_PER_DAY) + UNIX_EPOCH],
    ledger.holidays,
    language,
  );

  const shared = ledgerColumns(ledger, versions.length);
  const kinds = versions.map((version) => {
    const own = bills.filter(({ tariff }) => tariff === version.tariff);
    const row = new BillRow(
      version,
      priced.has(version) ? priceSheet : undefined,
      billInputs(version, own, language),
    );
    return { row, columns: billColumns(row, shared, holidays) };
  });
  const table = new Table(
    grid(BOOK.bills),
    TABLE_ROW,
    kinds.map(({ columns }) => columns),
    language,
  );
  const most = Math.floor(BOOK_LIMITS.cells / table.columns.length);
  if (bills.length > most) throw invalid(BOOK_FAULTS.tooManyBills(most));
  for (const { row, columns } of kinds)
    for (const { heading, formula = "" } of columns)
      if (table.resolve(formula).length > LONGEST_FORMULA / 2)
        throw invalid(BOOK_FAULTS.cannotState(row.tariff.id, heading));

  const [first] = kinds;
  const rows = bills.map((bill) => {
    const { row, columns = unbillable(first?.columns ?? []) } =
      kinds.find((kind) => kind.row.tariff === bill.tariff) ?? {};
    const { source, date, usage, billed, labels, unreadable, outcome } = bill;
    return table.addRow(columns, {
      ...{ source, date, usage, billed },
      version: row && `${row.sheet.name} ${versionName(row.tariff)}`,
      hold: unreadable && BOOK_FAULTS.inLedger(unreadable)[language],
      status: outcome instanceof Fault ? BOOK_FAULTS.remake(outcome.text)[language] : undefined,
      ...Object.fromEntries(Object.entries(labels).map(([role, label]) => [`label.${role}`, label])),
      ...Object.fromEntries((row?.inputs ?? []).map(({ key, valueOf }) => [key, valueOf(bill)])),
    });
  });
  while (first && bills.length === 0 && table.rows < EMPTY_BILLS) table.addRow(first.columns, {});
  const unbilled = bills.flatMap((bill, index) => {
    const reason = settle(table, rows[index] ?? 0, bill, language);
    return reason ? [LEDGER_FAULTS.at(bill.place, reason)] : [];
  });

  const differences = hasBilled ? rows.map((row) => table.resultAt(row, "difference")) : [];
  const differing = differences.filter((yen) => typeof yen === "number" && yen !== 0).length;
  const notCompared = bills.flatMap(({ place, billed }, index) =>
    differences[index] === BOOK_COLUMNS.notCompared[language]
      ? [LEDGER_FAULTS.at(place, BOOK_SUMMARY.notCompared(String(billed)))]
      : [],
  );
  const isEstimate = prices.source === "estimate" && priced.size > 0;
  const notes = [
    BOOK.billsIntro,
    ...(isEstimate ? [SOURCE_REMINDERS.estimate] : []),
    ...versions.flatMap(({ tariff }) => cautionsOn(tariff)),
    ...ledger.notes,
  ];
  const layout = {
    title: BOOK.title(
      versions.map(({ tariff }) => tariff),
      isEstimate,
    ),
    answer: answerOf(table, hasBilled, language),
    ...{ notes, checks: ["status"], frozen: table.indexOf("usage") + 1, printedTo: "status" },
  };
  return {
    sheets: [
      layoutOf(table, layout, language),
      ...(priceSheet ? [priceSheet.sheet] : []),
      ...versions.map(({ sheet }) => sheet),
      ...holidays.sheets,
      ...asideSheet(ledger, language),
    ],
    unbilled: unbilled.length + notCompared.length,
    summary: [
      ...(bills.length > 0 ? [BOOK_SUMMARY.bills(bills.length)] : []),
      ...(differing > 0 ? [BOOK_SUMMARY.differing(differing)] : []),
      ...notCompared.slice(0, MOST_TOLD),
      ...(unbilled.length > 0
        ? [BOOK_SUMMARY.unbilled(unbilled.length), ...unbilled.slice(0, MOST_TOLD)]
        : []),
      ...(ledger.asides.length > 0 ? [BOOK_SUMMARY.asides(ledger.asides.length)] : []),
      ...notes.slice(1),
    ],
  };
}
