import { Audit, linesIn } from "../analysis/audit/audit";
import { invalid } from "../cells/fault";
import { LEDGER_FAULTS } from "../messages/ledger";
import type { Text } from "../messages/terms";
import { settingsOf, surveyOf } from "./audit-inputs";
import type { AuditedBill, AuditOptions, AuditResult, LedgerSheet, ListedLine } from "./audit-types";
import type { Table } from "./types";
import { inLanguage } from "./values";

/**
 * Audits a ledger, given as rows or as several sheets, in any shape that `gas-yakkan audit` reads.
 * Where the command would stop with a question, this throws, and names the option that answers it.
 */
export function gasAudit(ledger: Table | readonly LedgerSheet[], options: AuditOptions = {}): AuditResult {
  return inLanguage(options.lang, (language) => {
    const { settings, priceFaults } = settingsOf(options, language);
    const survey = surveyOf(ledger, options, settings.tariff !== undefined);
    const rows = survey.sheets.reduce((count, { source }) => count + source.rows.length, 0);
    const audit = new Audit(survey, settings, rows);
    audit.observeAll();

    const [bills, otherLines] = [new Array<AuditedBill>(), new Array<ListedLine>()];
    for (const line of linesIn(survey, audit.reader)) {
      const bill = audit.judge(line);
      const { kind, row, reason } = line;
      if (kind === "title" || kind === "header" || kind === "blank") continue;
      const source = row.layout.places.source(row.index);
      if (kind !== "bill" && kind !== "doubt")
        otherLines.push({ source, kind, reason: reason?.[language] ?? "" });
      else if (bill)
        bills.push({
          source,
          verdict: bill.verdict,
          computed: bill.computed ?? null,
          difference: bill.difference ?? null,
          causes: [...bill.causes],
          findings: [...bill.findings],
          explanation: bill.explanation?.[language] ?? "",
        });
    }
    // An export that came out empty must not pass.
    if (bills.length === 0) throw invalid(LEDGER_FAULTS.noBills);

    const said = (texts: readonly Text[]): string[] => texts.map((text) => text[language]);
    return {
      isClear: audit.isClear,
      bills,
      otherLines,
      warnings: said(audit.warnings),
      notes: said([...priceFaults, ...audit.notes, ...audit.priceNotes, ...audit.auditor.estimates.months]),
    };
  });
}
