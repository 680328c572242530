import { Auditor } from "../../analysis/audit/auditor";
import type { AuditedBill, RowResult } from "../../analysis/audit/result";
import { Call } from "../../cells/running/call";
import type { Argument, Cell } from "../../cells/cell";
import { Fault } from "../../cells/fault";
import { dateColumns, from1904 } from "../../cells/ledger/dates";
import type { Layout } from "../../cells/ledger/layout";
import { LEDGER_CALL, readLedgerSettings, type LedgerSettings } from "../../cells/ledger/settings";
import { readPairs } from "../../cells/running/options";
import { pricesInput } from "../../cells/running/period";
import { isPriceTable, readPriceTable } from "../../cells/price-table/price-table";
import type { Language } from "../../messages/language";
import { LEDGER_FAULTS } from "../../messages/ledger";
import { auditWording } from "../../messages/pane/audit";
import { pickerWording } from "../../messages/pane/pickers";
import { SHEET_ROWS } from "../../sheets/address";
import { auditRowMaker, auditSheet } from "../../reports/audit";
import type { Rows } from "../../sheets/sheet";
import type { SettingsData } from "../../workbook/settings/format";
import { definitionRows, linkedTerms } from "../../workbook/settings/terms";
import type { Workbook } from "../../workbook/workbook";
import type { Task } from "../shared/action";
import { Refusal } from "../shared/failure";
import type { Source } from "./sources";

export interface AuditRequest {
  readonly source: Source;
  readonly layout: Layout;
  readonly data: SettingsData;
  readonly holidays: string;
  readonly flaggedOnly: boolean;
  readonly language: Language;
}

export interface AuditRun {
  readonly source: Source;
  readonly auditor: Auditor;
  /** A row's cells as they were audited, and its result, by the row's index in the ledger. */
  readonly cellsAt: (index: number) => readonly Cell[];
  readonly results: readonly RowResult[];
  /** The rows that do not match, each with the row that it has on the result sheet. */
  readonly flagged: readonly {
    readonly index: number;
    readonly sheetRow: number;
    readonly bill: AuditedBill;
  }[];
  readonly sheet: string;
}

/** Short enough for the pane to feel alive, whether the rows are right or all need a cause. */
const WORK_MS = 40;

function pricesIn1900({ priceTable, settings }: SettingsData): SettingsData["priceTable"] {
  if (settings.source !== "table" || !isPriceTable(priceTable)) return priceTable;
  const { billingMonth, firstMonth, lastMonth, month } = readPriceTable(priceTable).columns;
  const months = [billingMonth, firstMonth, lastMonth, month].flatMap((column) => column?.index ?? []);
  return priceTable.map((row) => from1904(row, months));
}

function settingsFor({ layout, data, holidays, language }: AuditRequest, is1904: boolean): LedgerSettings {
  const words = auditWording[language];
  const needsTariff = layout.columns.tariff === undefined;
  if (needsTariff && data.settings.tariff === "") throw new Refusal(words.tariffNeeded);
  if (is1904 && data.settings.definition !== null) throw new Refusal(words.definitionIn1904);
  const { prices, priceOptions } = linkedTerms(is1904 ? { ...data, priceTable: pricesIn1900(data) } : data);
  const pairs: Argument[] = [
    ...priceOptions.map(({ argument }) => argument),
    ...["tariffs", definitionRows(data), "holidays", holidays],
    ...(needsTariff ? ["tariff", data.settings.tariff] : []),
  ];
  const call = new Call(readPairs(pairs, LEDGER_CALL.name, LEDGER_CALL.options), language);
  return readLedgerSettings(call, () => pricesInput(call, prices[0].argument, prices[1].argument));
}

async function audit(workbook: Workbook, request: AuditRequest, task: Task): Promise<AuditRun> {
  const { source, layout, data, flaggedOnly, language } = request;
  const { rows, corner } = source;
  const words = auditWording[language];
  const is1904 = (await workbook.dateSystem()) === 1904;
  const auditor = new Auditor(layout, settingsFor(request, is1904), rows.length);
  // The file reader has already moved a file's dates.
  const dates = is1904 && !source.file ? dateColumns(layout) : undefined;
  const cellsAt = (index: number): readonly Cell[] =>
    dates ? from1904(rows[index] ?? [], dates) : (rows[index] ?? []);

  const makeRow = auditRowMaker(layout, language);
  const [results, body]: [RowResult[], Rows[number][]] = [[], []];
  const flagged: { index: number; bodyRow: number; bill: AuditedBill }[] = [];
  for (let [index, pauseAt] = [0, 0]; index < rows.length; index++) {
    if (performance.now() >= pauseAt) {
      await task.breathe(index, rows.length);
      pauseAt = performance.now() + WORK_MS;
    }
    const cells = cellsAt(index);
    const result = auditor.next(cells);
    results.push(result);
    const isFlagged = typeof result !== "string" && result.verdict !== "match";
    if (isFlagged) flagged.push({ index, bodyRow: body.length, bill: result });
    if (flaggedOnly ? isFlagged : index > layout.headerRow || typeof result !== "string")
      body.push(makeRow(corner.row + index + 1, cells, result));
  }

  const { summary } = auditor;
  if (summary.bills === 0) throw new Refusal(LEDGER_FAULTS.noBills[language]);
  if (flagged.length === summary.bills && flagged.every(({ bill }) => bill.computed === undefined))
    throw new Refusal(words.noneComputed(flagged[0]?.bill.explanation?.[language] ?? ""));
  const months = auditor.months.size;
  if (data.settings.source === "quick" && months > 1) throw new Refusal(words.oneMonthOnly(months));

  const prices = data.settings.source ? pickerWording[language].sources[data.settings.source] : "";
  const report = {
    ledger: source.name,
    prices,
    versions: [...auditor.versions],
    layout,
    summary,
    flaggedOnly,
    body,
  };
  const { sheet, firstBodyRow } = auditSheet(report, language);
  if (sheet.rows.length > SHEET_ROWS) throw new Refusal(words.tooManyRows);
  return {
    source,
    auditor,
    cellsAt,
    results,
    flagged: flagged.map(({ bodyRow, ...row }) => ({ ...row, sheetRow: firstBodyRow + bodyRow })),
    sheet: await workbook.addSheet(sheet, task),
  };
}

/** Audits the ledger and writes the result to a new sheet. */
export async function runAudit(workbook: Workbook, request: AuditRequest, task: Task): Promise<AuditRun> {
  try {
    return await audit(workbook, request, task);
  } catch (error) {
    throw error instanceof Fault ? new Refusal(error.text[request.language]) : error;
  }
}
