import type { Aside } from "../../cells/ledger/row";
import { CAUSE_NAMES, FINDING_NAMES, SUMMARY } from "../../messages/audit/results";
import type { Text } from "../../messages/terms";
import type { CauseCode, FindingCode, RowResult, Verdict } from "./result";

export interface Tally {
  count: number;
  /** The sum of the differences, which may pass what a double holds exactly. */
  yen: bigint;
}

export interface CodeLine {
  readonly code: CauseCode | FindingCode;
  readonly name: Text;
  readonly count: number;
  /** Only a cause has one. */
  readonly yen?: bigint;
}

/** Each such total says so in its own row too. */
const MISADDED_TOLD = 5;

const tally = (): Tally => ({ count: 0, yen: 0n });

/** Accounts for every row of a ledger. */
export class Summary {
  readonly verdicts: Record<Verdict, Tally> = {
    match: tally(),
    over: tally(),
    under: tally(),
    check: tally(),
  };
  readonly asides: Record<Aside, number> = { title: 0, header: 0, blank: 0, total: 0, note: 0 };
  private readonly causes = new Map<CauseCode, Tally>();
  private readonly findings = new Map<FindingCode, number>();
  private readonly misadded: Text[] = [];
  bills = 0;

  constructor(private readonly looksForDuplicates: boolean) {}

  add(result: RowResult): void {
    if (typeof result === "string") {
      this.asides[result === "misadded" ? "total" : result]++;
      return;
    }
    this.bills++;
    const verdict = this.verdicts[result.verdict];
    verdict.count++;
    if (result.verdict === "match") return;
    for (const code of result.findings) this.findings.set(code, (this.findings.get(code) ?? 0) + 1);
    const [cause] = result.causes;
    if (!cause) return;
    const yen = BigInt(Math.round(result.difference ?? 0));
    const sum = this.causes.get(cause) ?? tally();
    this.causes.set(cause, { count: sum.count + 1, yen: sum.yen + yen });
    verdict.yen += yen;
  }

  addMisadded(note: Text): void {
    if (this.misadded.length < MISADDED_TOLD) this.misadded.push(note);
  }

  get flagged(): number {
    return this.bills - this.verdicts.match.count;
  }

  /** Each wrong bill under its likeliest cause, commonest first; then each finding. */
  get codes(): CodeLine[] {
    const commonest = (a: CodeLine, b: CodeLine): number => b.count - a.count;
    return [
      ...[...this.causes].map(([code, sum]) => ({ code, name: CAUSE_NAMES[code], ...sum })).sort(commonest),
      ...[...this.findings]
        .map(([code, count]) => ({ code, name: FINDING_NAMES[code], count }))
        .sort(commonest),
    ];
  }

  /** What was not audited, and totals that do not add up. */
  get notes(): Text[] {
    return [
      SUMMARY.asides(this.asides),
      ...this.misadded,
      ...(this.looksForDuplicates ? [] : [SUMMARY.noIdentity]),
    ];
  }
}
