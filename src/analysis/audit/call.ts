import { runCall } from "../../cells/running/call";
import type { Argument, Result } from "../../cells/cell";
import { invalid } from "../../cells/fault";
import { isSingle, toMatrix } from "../../cells/running/inputs";
import { readLayout } from "../../cells/ledger/layout";
import { LEDGER_CALL, ledgerPrices, readLedgerSettings } from "../../cells/ledger/settings";
import { LIMITS } from "../../cells/limits";
import { OPTIONS } from "../../cells/running/options";
import { shown, sound } from "../../cells/reading/values";
import { AUDIT_HEADINGS } from "../../messages/audit/results";
import { CALL_FAULTS } from "../../messages/call-faults";
import { LEDGER, RANGE_PLACES } from "../../messages/ledger";
import { PRICE_TABLE } from "../../messages/price-faults";
import { Auditor } from "./auditor";
import { resultCells } from "./result";

/** Leaving out the prices and their comma shifts the first option into their place. */
function precheck([, prices]: readonly Argument[]): void {
  const range = toMatrix(prices);
  const cell = range[0]?.[0] ?? null;
  if (isSingle(range) && OPTIONS.find(cell))
    throw invalid(CALL_FAULTS.optionInPricePlace(PRICE_TABLE, shown(cell)));
}

export function gasAudit(...args: Argument[]): Result {
  return runCall({ ...LEDGER_CALL, precheck }, args, 2, (call) => {
    const ledger = toMatrix(args[0]);
    if (isSingle(ledger)) sound(ledger[0]?.[0] ?? null, LEDGER);
    if (ledger.length * AUDIT_HEADINGS.length > LIMITS.resultCells)
      throw invalid(CALL_FAULTS.tooManyCells([ledger.length, AUDIT_HEADINGS.length], LIMITS.resultCells));
    const settings = readLedgerSettings(call, () => ledgerPrices(call, args[1]), ledger.length);
    const auditor = new Auditor(readLayout(ledger, RANGE_PLACES), settings, ledger.length);
    return ledger.map((cells) => resultCells(auditor.next(cells), call.language));
  });
}
