import type { ResultCell } from "../../cells/cell";
import type { Aside } from "../../cells/ledger/row";
import type { Amount } from "../../engine/amount";
import { grouped } from "../../engine/trace";
import { AUDIT_HEADINGS, EXPLANATIONS, VERDICTS } from "../../messages/audit/results";
import type { CAUSE_NAMES, FINDING_NAMES } from "../../messages/audit/results";
import type { Language } from "../../messages/language";
import type { Text } from "../../messages/terms";

export type Verdict = keyof typeof VERDICTS;
export type CauseCode = keyof typeof CAUSE_NAMES;
export type FindingCode = keyof typeof FINDING_NAMES;

/** Something amiss in a row, apart from its amount. */
export interface Finding {
  readonly code: FindingCode;
  readonly text: Text;
}

export interface AuditedBill {
  readonly verdict: Verdict;
  /** Both are absent where the bill cannot be computed. */
  readonly computed: number | undefined;
  /** Billed less computed. */
  readonly difference: number | undefined;
  /** Why the amount differs, likeliest first. */
  readonly causes: readonly CauseCode[];
  readonly findings: readonly FindingCode[];
  readonly explanation: Text | undefined;
}

/** `misadded` is a total that is not the sum of the bills above it. */
export type RowResult = AuditedBill | Aside | "misadded";

export const MOST_CODES = 3;

/** A wrong amount lists only what reproduces it. Any other row that is flagged lists what is amiss. */
export function codesOf({ causes, findings }: AuditedBill): string {
  if (causes.length > 0) return causes.join(",");
  return findings.length > 0 ? findings.slice(0, MOST_CODES).join(",") : "";
}

/** The five cells that stand beside a row. */
export function resultCells(result: RowResult, language: Language): ResultCell[] {
  if (typeof result !== "string") {
    const { computed, difference, verdict, explanation } = result;
    const words = explanation?.[language] ?? "";
    return [computed ?? "", difference ?? "", VERDICTS[verdict][language], codesOf(result), words];
  }
  if (result === "header") return AUDIT_HEADINGS.map((heading) => heading[language]);
  return ["", "", "", "", result === "title" || result === "blank" ? "" : EXPLANATIONS[result][language]];
}

/** With separators, and with at least two decimals if it has any, as rates are printed. */
export const yenText = (amount: Amount): string => grouped(amount).replace(/\.\d$/, "$&0");
