import { exactNumber } from "../../cells/running/call";
import type { Cell } from "../../cells/cell";
import { faultFrom } from "../../cells/fault";
import { EntryReader, type Entry } from "../../cells/ledger/entry";
import { layoutFaults, type Layout } from "../../cells/ledger/layout";
import { LedgerRow } from "../../cells/ledger/row";
import type { LedgerSettings } from "../../cells/ledger/settings";
import { computeBill, type Bill } from "../../engine/bill";
import { monthOf, type Month } from "../../engine/calendar";
import type { Tariff } from "../../engine/tariff";
import { grouped, type Trace } from "../../engine/trace";
import { EXPLANATIONS, sentences, SUMMARY } from "../../messages/audit/results";
import type { Text } from "../../messages/terms";
import { findCauses } from "./causes";
import { Duplicates, identifiesCustomers } from "./duplicates";
import { PaymentCheck } from "./payment";
import { identifiesMeters, MeterHistory, readingFinding } from "./readings";
import { yenText, type AuditedBill, type CauseCode, type Finding, type RowResult } from "./result";
import { Summary } from "./summary";
import { billedIn, Totals } from "./totals";
import { equal } from "./trial";
import { claimReader, firstDifference, type Claim } from "./working";

const NONE: readonly never[] = [];

const unusable = (thrown: unknown): Finding => ({ code: "input", text: faultFrom(thrown).text });

const codesOf = (findings: readonly Finding[]): Finding["code"][] => [
  ...new Set(findings.map(({ code }) => code)),
];

/** A row whose amount is right, or unknown, and that needs a look for some other reason. */
function toCheck(findings: readonly Finding[], computed?: number): AuditedBill {
  const texts = findings.map(({ text }) => text);
  return {
    verdict: "check",
    computed,
    difference: computed === undefined ? undefined : 0,
    causes: NONE,
    findings: codesOf(findings),
    explanation: sentences(computed === undefined ? texts : [...texts, EXPLANATIONS.amountRight]),
  };
}

/** Audits a ledger a row at a time, keeping none of its rows. */
export class Auditor {
  readonly summary: Summary;
  /** The months and the versions of the bills that were read. */
  readonly months = new Set<Month>();
  readonly versions = new Set<Tariff>();
  private readonly entries: EntryReader;
  private readonly claimsOf: (row: LedgerRow) => Claim[];
  private readonly duplicates: Duplicates | undefined;
  private readonly payment: PaymentCheck | undefined;
  private readonly meters: MeterHistory | undefined;
  private readonly totals = new Totals();
  private rows = 0;

  constructor(
    readonly layout: Layout,
    private readonly settings: LedgerSettings,
    expectedRows: number,
  ) {
    const [first] = layoutFaults(layout, settings.tariff !== undefined);
    if (first) throw first.fault;
    const { dueDate, paidDate, interest } = layout.columns;
    this.entries = new EntryReader(layout, settings);
    this.claimsOf = claimReader(layout);
    this.duplicates = identifiesCustomers(layout) ? new Duplicates(expectedRows) : undefined;
    this.meters = identifiesMeters(layout) ? new MeterHistory(expectedRows) : undefined;
    this.payment =
      (dueDate ?? paidDate ?? interest) === undefined ? undefined : new PaymentCheck(settings.holidays);
    this.summary = new Summary(this.duplicates !== undefined);
  }

  /** Give it every row in turn, from the ledger's first. */
  next(cells: readonly Cell[]): RowResult {
    const row = new LedgerRow(this.layout, this.rows++, cells);
    const mayBeBill = row.index > this.layout.headerRow && row.has("periodEnd");
    const audited = mayBeBill ? this.audit(row) : undefined;
    // Nearly every row is a right bill, so only the others are asked what else they might be.
    const result = audited?.verdict === "match" && !row.endsSplit() ? audited : this.reconsider(row, audited);
    if (typeof result !== "string") this.totals.addBill(row, result);
    this.summary.add(result);
    return result;
  }

  private reconsider(row: LedgerRow, audited: AuditedBill | undefined): RowResult {
    const aside = row.aside(() => this.totals.addsUp(row));
    if (aside) return aside === "total" ? this.checkTotal(row) : aside;
    if (row.inEarlierTable())
      return toCheck([
        { code: "input", text: EXPLANATIONS.earlierTable(this.layout.places.row(this.layout.headerRow)) },
      ]);
    const bill = audited ?? this.audit(row);
    const shift = row.shiftFault(bill.computed === undefined);
    return shift ? toCheck([unusable(shift)]) : bill;
  }

  private checkTotal(row: LedgerRow): RowResult {
    const sum = row.isAverage() ? undefined : this.totals.close(row);
    if (sum === undefined) return "total";
    const place = this.layout.places.row(row.index);
    this.summary.addMisadded(SUMMARY.misadded(place, grouped(billedIn(row)), grouped(sum)));
    return "misadded";
  }

  /** Records the steps of a row's right bill. Throws where it cannot be computed. */
  explain(cells: readonly Cell[], index: number, trace: Trace): void {
    const { period, usage } = this.entries.read(new LedgerRow(this.layout, index, cells));
    computeBill(period, usage, trace);
  }

  private audit(row: LedgerRow): AuditedBill {
    const findings: Finding[] = [];
    try {
      const entry = this.entries.read(row);
      this.months.add(monthOf(entry.period.periodEnd));
      this.versions.add(entry.period.governing.tariff);
      const earlier = this.duplicates?.earlierRow(row, entry);
      if (earlier !== undefined)
        findings.push({ code: "duplicate", text: EXPLANATIONS.duplicate(this.layout.places.row(earlier)) });
      const reading = readingFinding(entry);
      if (reading) findings.push(reading);
      const sequence = this.meters?.check(row, entry);
      if (sequence) findings.push(sequence);
      if (reading && (entry.usage.isNegative() || entry.usage.isZero())) return toCheck(findings);
      return this.judge(row, entry, computeBill(entry.period, entry.usage), findings);
    } catch (thrown) {
      return toCheck([unusable(thrown), ...findings]);
    }
  }

  private judge(row: LedgerRow, entry: Entry, bill: Bill, findings: Finding[]): AuditedBill {
    const computed = exactNumber(bill.total);
    let claims: readonly Claim[] = NONE;
    try {
      claims = this.claimsOf(row);
      const differing = firstDifference(claims, bill);
      if (differing) findings.push(differing);
    } catch (thrown) {
      findings.push(unusable(thrown));
    }
    try {
      this.payment?.check(row, entry, findings);
    } catch (thrown) {
      findings.push(unusable(thrown));
    }

    if (equal(entry.billed, bill.total)) {
      if (findings.length > 0) return toCheck(findings, computed);
      return {
        verdict: "match",
        computed,
        difference: 0,
        causes: NONE,
        findings: NONE,
        explanation: undefined,
      };
    }
    row.refuseSplitAmount();
    const difference = entry.billed.minus(bill.total);
    const [causes, texts] = this.causesOf(entry, bill, claims);
    return {
      verdict: difference.isNegative() ? "under" : "over",
      computed,
      difference: exactNumber(difference),
      causes,
      findings: codesOf(findings),
      explanation: sentences([...texts, ...findings.map(({ text }) => text)]),
    };
  }

  private causesOf(entry: Entry, bill: Bill, claims: readonly Claim[]): [CauseCode[], Text[]] {
    if (entry.billed.isZero()) return [["unknown"], [EXPLANATIONS.notBilled]];
    const matches = findCauses(entry, bill, claims, this.settings.catalogue);
    if (matches.length > 0) {
      const { matches: first, alsoMatches: later } = EXPLANATIONS;
      return [
        matches.map(({ code }) => code),
        matches.map(({ text }, index) => (index ? later : first)(text)),
      ];
    }
    const over = entry.billed.exceeds(bill.total);
    const gap = over ? entry.billed.minus(bill.total) : bill.total.minus(entry.billed);
    return [["unknown"], [EXPLANATIONS.unknown(yenText(gap), over)]];
  }
}
