// The columns of one version's bills: the answer, the inputs, the steps, and last the helpers.
import { QUANTITIES } from "../../cells/reading/quantities";
import { PERIOD_KINDS } from "../../cells/running/customer";
import { goesByLoadFactor } from "../../engine/contract-terms";
import { MAX_PERIOD_DAYS } from "../../engine/period";
import { BOOK_COLUMNS, CHECKS } from "../../messages/formula-book";
import { COLUMN_NAMES } from "../../messages/ledger";
import { FORMATS } from "../../sheets/sheet";
import { paysLate, quantityKey } from "./bill-inputs";
import type { BillRow, Check } from "./bill-row";
import { addCharges } from "./charge-steps";
import { type Column, WIDTH } from "./columns";
import { every, isFigure, largest, scaleFor } from "./exact";
import { addPayment, type HolidaySheet } from "./payment-steps";
import { INPUT_DECIMALS } from "./price-inputs";
import { monthKeyOf } from "./price-sheet";
import { DAYS } from "./tariff-sheet";
import { addTotal } from "./total-steps";

/** Which of the columns that depend on the ledger it has. */
export interface LedgerColumns {
  readonly labels: readonly Column[];
  readonly hasBilled: boolean;
  /** What paying late costs is then part of the answer. */
  readonly hasPayments: boolean;
}

/** It follows governingVersion. */
function versionChecks({ sheet, steps }: BillRow): Check[] {
  const day = (label: keyof typeof sheet.validity): string => sheet.figure(label).value;
  const until = (label: keyof typeof sheet.validity): string => `[date]<=N(${day(label)})`;
  const continues = (revision: string): string =>
    `OR([start]="",[start]<${revision},AND([start]=${revision},[kind]<>${steps.say(PERIOD_KINDS.names.start)}))`;
  const [first, last] = [`N(${day("effective")})`, `N(${day("lastDay")})`];
  const isCarried = sheet.has("carryOverUntil")
    ? `,NOT(AND(${until("carryOverUntil")},${continues(`${last}+1`)}))`
    : "";
  return [
    [`OR([date]<${first},AND(${last}>0,[date]>${last}${isCarried}))`, CHECKS.outsideVersion],
    ...(sheet.has("splitUntil")
      ? [
          [
            `AND(OR(${last}=0,[date]<=${last}),OR(${until("splitUntil")},[start]<>""),${continues(first)})`,
            CHECKS.split,
          ] as const,
        ]
      : []),
    ...(sheet.has("formerUntil")
      ? [[`AND(${until("formerUntil")},${continues(first)})`, CHECKS.formerVersion] as const]
      : []),
  ];
}

function inputChecks(row: BillRow): Check[] {
  const { sheet, inputs, prices, monthlyRates, tariff } = row;
  const ofMonth = row.inMonth("status");
  return [
    ['[hold]<>""', "[hold]"],
    [`${sheet.trouble}<>""`, sheet.trouble],
    ...(monthlyRates
      ? [[`IFERROR(COLUMNS(${monthlyRates}),0)<>${sheet.rates.tables.length}`, CHECKS.reshaped] as const]
      : []),
    [`NOT(${isFigure("[date]", DAYS, 0)})`, CHECKS.date(COLUMN_NAMES.periodEnd)],
    [`NOT(${isFigure("[usage]", QUANTITIES.usage)})`, CHECKS.number(COLUMN_NAMES.usage)],
    ...inputs.map(({ key, isValid, message }): Check => [`NOT(OR([${key}]="",${isValid}))`, message]),
    [`AND([start]<>"",OR([start]>[date],[date]-N([start])>=${MAX_PERIOD_DAYS}))`, CHECKS.period],
    ...(goesByLoadFactor(tariff) ? [['[flow]=""', CHECKS.needed(COLUMN_NAMES.contractFlow)] as const] : []),
    ...(row.has("subsidyNet") ? [['AND([subsidy]<>"",[subsidyNet]<>"")', CHECKS.twoSubsidies] as const] : []),
    ...versionChecks(row),
    ...(prices ? [['[priceRow]=""', CHECKS.noMonth] as const, [`${ofMonth}<>""`, ofMonth] as const] : []),
  ];
}

export function billColumns(row: BillRow, ledger: LedgerColumns, holidays: HolidaySheet): Column[] {
  const { steps, helpers, sheet, tariff, prices } = row;
  const volumes = ["volume", "flow", ...sheet.rates.quantities.map(quantityKey)].filter(
    (key) => key === "volume" || row.has(key),
  );
  const edges = tariff.pricing.value === "blocks" ? `MAX(${sheet.rates.range("edgeScale")})` : 1;
  const volumeScale = largest(
    scaleFor(
      volumes.map((key) => `[${key}]`),
      INPUT_DECIMALS,
    ),
    edges,
  );
  helpers.add("volumeScale", BOOK_COLUMNS.volumeScale, volumeScale, { format: "General" });
  addCharges(row);
  addTotal(row);
  if (paysLate(tariff)) addPayment(row, holidays);

  const isEmpty = every(
    ["date", "usage", "hold", ...(ledger.hasBilled ? ["billed"] : [])].map((key) => `[${key}]=""`),
  );
  const status = steps.firstMessage([
    ['[inputs]<>""', `IF(${isEmpty},"",[inputs])`],
    ...row.checks,
    [`IFERROR(${steps.isTooLarge},TRUE)`, CHECKS.tooLarge],
  ]);
  const priceRow =
    prices && `IFERROR(MATCH(${monthKeyOf("[date]")},${prices.range(undefined, "monthKey")},0),"")`;
  const unreadable = `IF([billed]="","",${steps.say(BOOK_COLUMNS.notCompared)})`;
  const difference = `IF(ISNUMBER([computed]),IF(ISNUMBER([billed]),[billed]-[computed],${unreadable}),"")`;
  const late = row.results.columns.filter(({ key }) => key === "interest" || key === "surcharge");
  const ifBilled = (column: Column): Column[] => (ledger.hasBilled ? [column] : []);
  return [
    ...ledger.labels,
    { key: "date", heading: COLUMN_NAMES.periodEnd, format: FORMATS.date },
    { key: "usage", heading: COLUMN_NAMES.usage, note: "m³", width: 10 },
    ...ifBilled({ key: "billed", heading: COLUMN_NAMES.billed, format: FORMATS.yen }),
    // An error, and not a message, so that no sum passes over the row.
    {
      ...{ key: "computed", heading: BOOK_COLUMNS.computed, style: "total", format: FORMATS.yen },
      formula: `IF(${isEmpty},"",IF([status]="",[total],NA()))`,
    },
    ...ifBilled({
      key: "difference",
      heading: BOOK_COLUMNS.difference,
      format: FORMATS.signedYen,
      formula: difference,
    }),
    ...(ledger.hasPayments ? late : []),
    { key: "status", heading: BOOK_COLUMNS.check, width: WIDTH.message, wrap: true, formula: status },
    { key: "hold", heading: BOOK_COLUMNS.hold, note: BOOK_COLUMNS.holdNote[sheet.language] },
    ...row.inputs,
    ...steps.columns,
    ...row.results.columns.filter((column) => !(ledger.hasPayments && late.includes(column))),
    ...helpers.columns,
    ...(priceRow ? [{ key: "priceRow", heading: BOOK_COLUMNS.priceRow, formula: priceRow }] : []),
    { key: "inputs", heading: BOOK_COLUMNS.inputCheck, formula: steps.firstMessage(inputChecks(row)) },
  ];
}

/** A row whose terms could not be read has no steps, since they would bill it without those terms. */
export const unbillable = (columns: readonly Column[]): Column[] =>
  columns.flatMap((column): Column[] =>
    column.key === "computed"
      ? [{ ...column, formula: "NA()" }]
      : column.key === "status" || /^(?:source|label\..*|date|usage|billed)$/.test(column.key)
        ? [{ ...column, formula: undefined, style: "body" }]
        : [],
  );
