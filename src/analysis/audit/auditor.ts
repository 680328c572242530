import { EntryReader, type Entry } from "../../cells/ledger/bills/entry";
import type { LedgerSettings } from "../../cells/ledger/bills/settings";
import type { Readings } from "../../cells/ledger/bills/usage";
import type { LedgerBill } from "../../cells/ledger/lines/line";
import type { LedgerRow } from "../../cells/ledger/lines/row";
import { endsSplit, refuseSplitAmount, shiftFault } from "../../cells/ledger/lines/split-numbers";
import type { Layout } from "../../cells/ledger/tables/layout";
import { attempt, faultFrom } from "../../cells/fault";
import { exactNumber } from "../../cells/running/call";
import { computeBill, type Bill } from "../../engine/bill";
import { monthOf, type Month } from "../../engine/calendar";
import { cutsReading } from "../../engine/cautions";
import { memoizeByIdentity } from "../../engine/memo";
import { isEstimated } from "../../engine/prices";
import type { Tariff } from "../../engine/tariff";
import type { Trace } from "../../engine/trace";
import { versionId } from "../../engine/versions";
import { EXPLANATIONS } from "../../messages/audit/results";
import { cautionsOn, ofTariff, readingCutText } from "../../messages/definition/cautions";
import { SUBSIDY_NOTES } from "../../messages/estimates";
import { sentences, type Text } from "../../messages/terms";
import { isSubsidyMonth } from "../../tariffs/subsidies";
import { findCauses, hasGrossCause } from "./causes";
import { Duplicates } from "./duplicates";
import { type BilledFor, Estimates, type Placed } from "./estimates";
import { explainedByColumn, gasCharge, hasOtherAmounts, type GasCharge } from "./gas-charge";
import { PaymentCheck } from "./payment";
import { PlaceBook } from "./place-book";
import { identifiesMeters, MeterHistory, readingFinding } from "./readings";
import {
  type AuditedBill,
  type CauseCode,
  codesIn,
  type Finding,
  NONE,
  passes,
  toCheck,
  yenText,
} from "./result";
import { isFewYen, SubsidyWatch } from "./subsidy-watch";
import { equal } from "./trial";
import { claimReader, firstDifference, type Claim } from "./working";

/** The checks that a list's columns call for. */
interface Checks {
  readonly entries: EntryReader;
  readonly claimsOf: (row: LedgerRow) => Claim[];
  readonly hasOtherAmounts: boolean;
  readonly hasMeters: boolean;
  readonly hasPayment: boolean;
}

const unusable = (thrown: unknown): Finding => ({ code: "input", text: faultFrom(thrown).text });

const isOnEstimate = ({ period }: Entry): boolean => isEstimated(period.prices, period.governing.tariff);

/** Audits bills one at a time, keeping none of them. */
export class Auditor {
  /** The months and the versions of the bills that were read. */
  readonly months = new Set<Month>();
  readonly versions = new Set<Tariff>();
  readonly duplicates: Duplicates;
  readonly estimates = new Estimates();
  readonly subsidies = new SubsidyWatch();
  /** Some bill was a few yen out in a month with a subsidy. */
  suggestsPublished = false;
  /** For each version, the first reading whose decimals an assumed rounding cut. */
  private readonly cutReadings = new Map<Tariff, Text>();
  /** A repeated bill must not outvote the rest of its month. */
  private readonly observed: Duplicates;
  private readonly meters: MeterHistory;
  private readonly payment: PaymentCheck;
  /** Throws where a list's columns and the options disagree. */
  readonly checksFor: (layout: Layout) => Checks;

  constructor(
    private readonly settings: LedgerSettings,
    expectedBills: number,
    blankIsZero: boolean,
  ) {
    const places = new PlaceBook();
    this.duplicates = new Duplicates(expectedBills, places);
    this.observed = new Duplicates(expectedBills, new PlaceBook());
    this.meters = new MeterHistory(expectedBills, places);
    this.payment = new PaymentCheck(settings.holidays);
    this.checksFor = memoizeByIdentity((layout: Layout) => ({
      entries: new EntryReader(layout, settings, blankIsZero),
      claimsOf: claimReader(layout),
      hasOtherAmounts: hasOtherAmounts(layout),
      hasMeters: identifiesMeters(layout),
      hasPayment:
        (layout.columns.dueDate ?? layout.columns.paidDate ?? layout.columns.interest) !== undefined,
    }));
  }

  audit(bill: LedgerBill): AuditedBill {
    const result = this.examine(bill);
    if (passes(result.verdict) && !endsSplit(bill.row)) return result;
    const shift = shiftFault(bill.row, result.computed === undefined);
    return shift ? toCheck([unusable(shift)]) : result;
  }

  /** On estimated prices, every bill is first shown here. What cannot be read is reported when it is audited. */
  observe(bill: LedgerBill): void {
    attempt(() => {
      const entry = this.checksFor(bill.row.layout).entries.read(bill);
      if (!isOnEstimate(entry) || entry.usage.isNegative()) return;
      computeBill(entry.period, entry.usage);
      if (this.observed.earlier(bill.row, entry)) return;
      this.estimates.observe(entry, this.billedFor(bill.row, entry));
    });
  }

  /** Records the steps of the right bill. Throws where it cannot be computed. */
  explain(bill: LedgerBill, trace: Trace): void {
    const read = this.checksFor(bill.row.layout).entries.read(bill);
    const { period, usage } = this.place(bill.row, read)?.entry ?? read;
    computeBill(period, usage, trace);
  }

  private billedFor(row: LedgerRow, { billed }: Entry): BilledFor {
    if (!this.checksFor(row.layout).hasOtherAmounts) return undefined;
    return (right) => gasCharge(row, billed, right, []).billed;
  }

  private place(row: LedgerRow, entry: Entry): Placed | undefined {
    if (!isOnEstimate(entry)) return undefined;
    // A bill that cannot be computed must not open a month.
    computeBill(entry.period, entry.usage);
    const billedFor = this.billedFor(row, entry);
    return this.estimates.place(entry, billedFor, {
      fitsWorking: (right) =>
        attempt(() => firstDifference(this.checksFor(row.layout).claimsOf(row), right, entry.usage)) ===
        undefined,
      hasCause: (tried, right) =>
        hasGrossCause({ ...tried, billed: billedFor?.(right) ?? tried.billed }, right),
    });
  }

  /** What may be amiss in the definitions that were used. It leaves the verdicts as they are. */
  get cautions(): Text[] {
    return [...[...this.versions].flatMap(cautionsOn), ...this.cutReadings.values()];
  }

  private noteCutReading(row: LedgerRow, tariff: Tariff, { previous, current }: Readings): void {
    if (this.cutReadings.has(tariff) || !(cutsReading(tariff, previous) || cutsReading(tariff, current)))
      return;
    const text = readingCutText(row.place, tariff.readingRounding.value);
    this.cutReadings.set(tariff, ofTariff(versionId(tariff), text));
  }

  private examine(bill: LedgerBill): AuditedBill {
    const { row } = bill;
    const findings: Finding[] = [];
    try {
      const checks = this.checksFor(row.layout);
      const entry = checks.entries.read(bill);
      this.months.add(monthOf(entry.period.periodEnd));
      this.versions.add(entry.period.governing.tariff);
      if (entry.readings) this.noteCutReading(row, entry.period.governing.tariff, entry.readings);
      const earlier = this.duplicates.earlier(row, entry);
      if (earlier) findings.push({ code: "duplicate", text: EXPLANATIONS.duplicate(earlier) });
      const reading = readingFinding(entry);
      if (reading) findings.push(reading);
      const sequence = checks.hasMeters ? this.meters.check(row, entry) : undefined;
      if (sequence) findings.push(sequence);
      if (reading && (entry.usage.isNegative() || entry.usage.isZero())) return toCheck(findings);

      const placed = this.place(row, entry);
      if (placed?.outcome === "open")
        return toCheck([{ code: "estimate", text: placed.remark }, ...findings]);
      const priced = placed?.entry ?? entry;
      const right = computeBill(priced.period, priced.usage);
      this.subsidies.add(right, priced.period.customer);
      const charge = checks.hasOtherAmounts ? gasCharge(row, priced.billed, right, findings) : undefined;
      const gas = charge ? { ...priced, billed: charge.billed } : priced;
      if (entry.unless && !equal(gas.billed, right.total)) return toCheck([entry.unless, ...findings]);
      const result = this.judge(row, gas, right, findings, charge);
      return placed || result.difference ? this.withPriceRemarks(result, right, placed) : result;
    } catch (thrown) {
      return toCheck([unusable(thrown), ...findings]);
    }
  }

  private withPriceRemarks(result: AuditedBill, right: Bill, placed: Placed | undefined): AuditedBill {
    const { verdict, difference, usage = 0, explanation } = result;
    const isSmall = difference && (isFewYen(difference, usage) || placed?.isNear);
    const suggests =
      Boolean(isSmall) &&
      isSubsidyMonth(right.tariff, right.rating.rates.month) &&
      right.rating.rates.adjustment.variation !== null;
    if (!placed && !suggests) return result;
    this.suggestsPublished ||= suggests;
    const remarks = [
      explanation ?? [],
      placed?.remark ?? [],
      suggests ? SUBSIDY_NOTES.tryPublished : [],
    ].flat();
    return {
      ...result,
      verdict: placed && verdict === "match" ? "consistent" : verdict,
      explanation: sentences(remarks),
    };
  }

  private judge(
    row: LedgerRow,
    entry: Entry,
    bill: Bill,
    findings: Finding[],
    charge?: GasCharge,
  ): AuditedBill {
    const { claimsOf, hasPayment } = this.checksFor(row.layout);
    let claims: readonly Claim[] = NONE;
    try {
      claims = charge ? claimsOf(row).filter(charge.isOfGas) : claimsOf(row);
      const differing = firstDifference(claims, bill, entry.usage);
      if (differing) findings.push(differing);
    } catch (thrown) {
      findings.push(unusable(thrown));
    }
    try {
      if (hasPayment) this.payment.check(row, entry, findings);
    } catch (thrown) {
      findings.push(unusable(thrown));
    }

    const computed = exactNumber(bill.total);
    const [usage, extra] = [entry.usage.toNumber(), charge?.extra ?? 0];
    const remark =
      charge?.remark ??
      (entry.unless?.code === "reading" ? EXPLANATIONS.rolledOver(yenText(entry.usage)) : undefined);
    if (equal(entry.billed, bill.total)) {
      if (findings.length > 0) return { ...toCheck(findings, computed), usage, extra };
      return {
        verdict: "match",
        computed,
        difference: 0,
        usage,
        extra,
        causes: NONE,
        findings: NONE,
        explanation: remark,
      };
    }
    refuseSplitAmount(row);
    const difference = entry.billed.minus(bill.total);
    const question = charge?.question ?? explainedByColumn(row, difference);
    if (question) return toCheck([{ code: "input", text: question }, ...findings]);
    const [causes, texts] = this.causesOf(entry, bill, claims);
    return {
      verdict: difference.isNegative() ? "under" : "over",
      computed,
      difference: exactNumber(difference),
      usage,
      extra,
      causes,
      findings: codesIn(findings),
      explanation: sentences([...texts, ...findings.map(({ text }) => text), ...(remark ? [remark] : [])]),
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
