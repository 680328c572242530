import { linesIn } from "../../src/analysis/audit/audit";
import { bookLedger } from "../../src/analysis/book-bills";
import { settingsOf } from "../../src/api/audit-inputs";
import { LedgerReader } from "../../src/cells/ledger/reader";
import { surveyLedger } from "../../src/cells/ledger/survey";
import { formulaBook } from "../../src/reports/formula-book";
import { constant, type Sheet } from "../../src/sheets/sheet";

export type Values = Record<string, unknown>;

/** Rows under a header, from objects keyed by heading. */
export function rowsOf(records: Values[]) {
  const headings = [...new Set(records.flatMap(Object.keys))];
  return [
    headings,
    ...records.map((record) => headings.map((heading) => record[heading] ?? null)),
  ] as never[][];
}

/** `options` are gasAudit's. */
export function bookOf(bills: Values[], options: Values, language: "ja" | "en" = "ja") {
  const { settings } = settingsOf(options, language);
  const survey = surveyLedger([{ rows: rowsOf(bills) }], {
    tariffGiven: "tariff" in options,
    amountOptional: true,
  });
  if (survey.questions[0] && bills.length > 0) throw survey.questions[0].fault;
  const lines = bills.length > 0 ? linesIn(survey, new LedgerReader(survey.options)) : [];
  return formulaBook(bookLedger(lines, settings, []), language);
}

/** What a sheet holds, with each formula's stored result, and an error as its code. */
export const storedValues = ({ rows }: Sheet) =>
  rows.map((cells) =>
    cells.map((cell) => {
      const value =
        cell?.kind === "formula" ? cell.result : cell?.kind === "text" ? cell.text : cell?.["value"];
      return value?.code ?? value ?? null;
    }),
  );

const HEADER_ROW = 4;

/** The rows under a table's headings, keyed by them. */
export const recordsIn = (values: unknown[][]) =>
  values
    .slice(HEADER_ROW + 1)
    .map(
      (cells) =>
        Object.fromEntries(values[HEADER_ROW].map((heading, at) => [heading, cells[at] ?? ""])) as Values,
    );

/** A formula with its relative references to one row moved to another. */
export const renumbered = (formula: string, from: number, to: number | string) =>
  formula.replace(
    new RegExp(`("(?:[^"]|"")*")|(?<![$A-Z])([A-Z]{1,2})${from}(?!\\d)`, "g"),
    (_, text, letters) => text ?? letters + to,
  );

/** A workbook as someone edits it. Its formulas keep their former results. */
export class Edited {
  readonly sheets: Sheet[];

  constructor(sheets: readonly Sheet[]) {
    this.sheets = sheets.map((sheet) => ({ ...sheet, rows: sheet.rows.map((cells) => [...cells]) }));
  }

  sheet(name: string) {
    return this.sheets.find((sheet) => sheet.name === name)!;
  }

  private type(name: string, row: number, column: number, value: unknown) {
    const cells = this.sheet(name).rows[row] as unknown[];
    if (cells[column]?.["kind"] === "formula") throw new Error(`${name} has a formula at ${row}, ${column}`);
    cells[column] = constant(value as never, { format: cells[column]?.["format"] });
  }

  /** Types into a row of a table. Past its end, the last row is filled down first. */
  enter(name: string, index: number, values: Values) {
    const rows = this.sheet(name).rows as unknown[][];
    const row = HEADER_ROW + 1 + index;
    const down = (formula: string) => renumbered(formula, rows.length, row + 1);
    rows[row] ??= rows
      .at(-1)!
      .map((cell) => (cell?.["formula"] ? { ...cell!, formula: down(cell["formula"]) } : cell));
    const headings = rows[HEADER_ROW].map((cell) => cell?.["text"]);
    for (const [heading, value] of Object.entries(values))
      if (headings.includes(heading)) this.type(name, row, headings.indexOf(heading), value);
      else if (value !== null) throw new Error(`${name} has no column ${heading}`);
  }

  /** Changes a fact on the tariff's sheet. */
  change(label: string, subject: string, value: unknown, name = "約款") {
    const values = storedValues(this.sheet(name));
    const row = values.findIndex((cells) => cells[0] === label && (cells[1] ?? "") === subject);
    if (row >= 0) return this.type(name, row, 2, value);
    const header = values.find((cells) => cells.includes(label))!;
    const [table, season] = subject.split("/").reverse();
    const band = values.findIndex(
      (cells) => cells !== header && cells[1] === table && (!season || cells[0] === season),
    );
    this.type(name, band, header.indexOf(label), value);
  }
}
