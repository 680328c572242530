import { Auditor } from "../../src/analysis/audit/auditor";
import { gasAudit } from "../../src/analysis/audit/call";
import { Call } from "../../src/cells/running/call";
import { Argument, Cell, CellError } from "../../src/cells/cell";
import { readLayout } from "../../src/cells/ledger/layout";
import { ledgerPrices, readLedgerSettings } from "../../src/cells/ledger/settings";
import { RANGE_PLACES } from "../../src/messages/ledger";

export const OKAYAMA = "okayama-heating";

/** Samples. January 2020 gives 岡山's table G a rate of 194.08, and 30 m³ a bill of 7,462 yen. */
export const PRICES = [
  ["検針月", "LNG", "LPG", "ブタン"],
  ["2019/12", 54430, 52990, 52000],
  ["2020/1", 53430, 52990, 52000],
];

export const HEADER = ["約款", "検針日", "使用量", "請求額"];
export const RIGHT = [OKAYAMA, "2020/1/15", 30, 7462];
export const MATCH = [7462, 0, "一致", "", ""];

export const audit = (ledger: Cell[][], ...options: Argument[]) => gasAudit(ledger, PRICES, ...options);

/** An auditor that expects only ten rows. */
export function auditorOf(top: Cell[][]) {
  const call = new Call(new Map(), "ja");
  return new Auditor(
    readLayout(top, RANGE_PLACES),
    readLedgerSettings(call, () => ledgerPrices(call, PRICES)),
    10,
  );
}

/** The result for one bill, given by heading. What is not given is as in RIGHT. */
export function auditOne(cells: Record<string, Cell>, ...options: Argument[]) {
  const row = { ...Object.fromEntries(HEADER.map((heading, index) => [heading, RIGHT[index]])), ...cells };
  const result = audit([Object.keys(row), Object.values(row)], ...options);
  return result[1] ?? result[0];
}

export const saying = (words: string) => expect.stringContaining(words);

export const refusal = (code: string, words: string) => [[new CellError(code, saying(words))]];
