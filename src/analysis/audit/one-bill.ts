// A bill that is typed in, audited as a ledger of one row.
import type { Argument, Cell } from "../../cells/cell";
import { LEDGER_CALL, readLedgerSettings } from "../../cells/ledger/bills/settings";
import { surveyLedger } from "../../cells/ledger/survey";
import { Call } from "../../cells/running/call";
import { toMatrix } from "../../cells/running/inputs";
import { readPairs } from "../../cells/running/options";
import { pricesInput } from "../../cells/running/period";
import { COLUMN_NAMES, RANGE_PLACES } from "../../messages/ledger";
import { Audit, linesIn } from "./audit";
import type { AuditedBill } from "./result";
import type { SubsidyWatch } from "./subsidy-watch";

export interface OneBill {
  readonly result: AuditedBill | undefined;
  readonly subsidies: SubsidyWatch;
}

/** `args` are those of a GASBILL call that gives a bill. */
export function auditOne(
  [tariff, usage, periodEnd, lng, lpg, ...pairs]: readonly Argument[],
  billed: number,
): OneBill {
  const call = new Call(readPairs([...pairs, "tariff", tariff], LEDGER_CALL.name, LEDGER_CALL.options), "ja");
  const settings = readLedgerSettings(call, () => pricesInput(call, lng, lpg));
  const cellOf = (argument: Argument): Cell => toMatrix(argument)[0]?.[0] ?? null;
  const rows = [
    [COLUMN_NAMES.periodEnd.ja, COLUMN_NAMES.usage.ja, COLUMN_NAMES.billed.ja],
    [cellOf(periodEnd), cellOf(usage), billed],
  ];
  const survey = surveyLedger([{ rows, places: RANGE_PLACES }], { tariffGiven: true, blankIsZero: true });
  const audit = new Audit(survey, settings, 1);
  audit.observeAll();
  const [result] = linesIn(survey, audit.reader).flatMap((line) => audit.judge(line) ?? []);
  return { result, subsidies: audit.auditor.subsidies };
}
