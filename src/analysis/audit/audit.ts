import { type LedgerSettings, priceSourceOf } from "../../cells/ledger/bills/settings";
import { isBill, type Line } from "../../cells/ledger/lines/line";
import { LedgerReader } from "../../cells/ledger/reader";
import type { Survey } from "../../cells/ledger/survey";
import { monthOf } from "../../engine/calendar";
import type { Prices } from "../../engine/prices";
import { grouped } from "../../engine/trace";
import { STEPS } from "../../messages/audit/estimates";
import { SUMMARY } from "../../messages/audit/results";
import { SOURCE_REMINDERS, SUBSIDY_NOTES } from "../../messages/estimates";
import type { Text } from "../../messages/terms";
import { Auditor } from "./auditor";
import { MissingMonths } from "./missing-months";
import { WINDOW_YEN } from "./month-steps";
import { toCheck, type AuditedBill } from "./result";
import { Summary } from "./summary";

/**
 * One audit of a ledger: give its sheets to `reader`, and each line that comes out to `judge`.
 * On estimated prices, first give them to `firstReader`, and those lines to `observe`.
 */
export class Audit {
  readonly reader: LedgerReader;
  readonly firstReader: LedgerReader | undefined;
  readonly auditor: Auditor;
  readonly summary = new Summary();
  private readonly source: Prices["source"];
  private readonly missing = new MissingMonths();

  constructor(
    private readonly survey: Survey,
    settings: LedgerSettings,
    expectedBills: number,
  ) {
    this.reader = new LedgerReader(survey.options);
    this.source = priceSourceOf(settings, expectedBills);
    this.firstReader = this.isEstimate ? new LedgerReader(survey.options) : undefined;
    this.auditor = new Auditor(settings, expectedBills, Boolean(survey.options.blankIsZero));
    for (const layout of survey.tables.flatMap(({ layouts }) => layouts)) this.auditor.checksFor(layout);
  }

  get isEstimate(): boolean {
    return this.source === "estimate";
  }

  observe(line: Line): void {
    if (isBill(line)) this.auditor.observe(line);
  }

  /** The whole first pass, where the sheets are held whole. */
  observeAll(): void {
    if (this.firstReader) for (const line of linesIn(this.survey, this.firstReader)) this.observe(line);
  }

  /** Undefined for a line that is not a bill. */
  judge(line: Line): AuditedBill | undefined {
    const { kind, date, reason } = line;
    if (kind !== "bill" && kind !== "doubt")
      return void this.summary.addAside(kind === "misadded" ? "total" : kind);
    if (date) this.missing.add(line.row, monthOf(date.day));
    const result = isBill(line)
      ? this.auditor.audit(line)
      : toCheck(reason ? [{ code: "input", text: reason }] : []);
    this.summary.add(result);
    return result;
  }

  /** At the end: totals that do not add up, and what was left unread. */
  get warnings(): Text[] {
    return [...this.survey.warnings, ...this.reader.warnings];
  }

  /** On the prices and the subsidies. None changes a verdict. */
  get priceNotes(): Text[] {
    return [
      ...(this.isEstimate
        ? [STEPS.method(grouped(WINDOW_YEN))]
        : this.source
          ? [SOURCE_REMINDERS[this.source]]
          : []),
      ...this.auditor.subsidies.notes,
      ...(this.auditor.suggestsPublished ? [SUBSIDY_NOTES.tryPublished] : []),
    ];
  }

  get notes(): Text[] {
    return [
      ...this.auditor.cautions,
      ...this.missing.notes,
      SUMMARY.asides(this.summary.asides),
      ...this.reader.notes,
      ...this.survey.notes,
      ...this.auditor.duplicates.notes,
    ].filter(({ ja }) => ja !== "");
  }

  /** Every bill passes, and every other amount is accounted for. */
  get isClear(): boolean {
    return this.summary.flagged === 0 && this.warnings.length === 0;
  }
}

/** Every line of sheets that are held whole. */
export const linesIn = ({ sheets }: Survey, reader: LedgerReader): Line[] =>
  sheets
    .flatMap(({ source, sheet }) => {
      reader.begin(sheet);
      return reader.push(source.rows);
    })
    .concat(reader.end());
