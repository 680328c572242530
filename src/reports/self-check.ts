import { CHECK_CASES, type CheckCase, type Expected, type Given } from "../analysis/self-check-cases";
import { type Cell, CellError, type Matrix } from "../cells/cell";
import type { Language } from "../messages/language";
import { selfCheckWording } from "../messages/pane/self-check";
import { a1, type Area, area, at } from "../sheets/address";
import { quoteText } from "../sheets/formula";
import {
  blank,
  constant,
  formula,
  type Look,
  type Rows,
  type Sheet,
  type SheetCell,
  text,
} from "../sheets/sheet";

const COLUMNS = { verdict: 1, expected: 2, result: 4, given: 7 };
const COLUMN_WIDTHS = [44, 9, 10, 10, 10, 10, 2, 16, 11, 11];
const RESULT_COLUMNS = 2;
const FIRST_ROW = 5;

export type Cause = keyof (typeof selfCheckWording)["ja"]["causes"];

export interface Failure {
  readonly id: CheckCase["id"];
  readonly cause: Cause;
  /** The first cell that differs. */
  readonly cell: Area;
  readonly expected: Expected;
  readonly actual: Cell;
}

interface Placed extends CheckCase {
  readonly row: number;
  readonly rows: number;
}

const PLACED = CHECK_CASES.reduce<Placed[]>((placed, one) => {
  const last = placed.at(-1);
  const rows = Math.max(one.expected.length, one.given?.length ?? 0);
  return [...placed, { ...one, row: last ? last.row + last.rows : FIRST_ROW, rows }];
}, []);

const CASE_ROWS = PLACED.reduce((sum, { rows }) => sum + rows, 0);

/** The cells to read back. */
export const RESULTS = area(FIRST_ROW, COLUMNS.result, CASE_ROWS, RESULT_COLUMNS);
export const VERDICTS = area(FIRST_ROW, COLUMNS.verdict, CASE_ROWS);
export const SUMMARY = area(1, 0);

function givenCell(given: Given): SheetCell {
  const look: Look = { style: "input" };
  return typeof given === "object" && given !== null ? formula(given.formula, look) : constant(given, look);
}

function caseRows(one: Placed, language: Language): Rows {
  const spelled = one.formula.replace(/\{([A-Z\d:]+)\}/g, (_, address: string) => {
    const part = at(address);
    return a1({ ...part, row: one.row + part.row, column: COLUMNS.given + part.column });
  });
  const figure: Look = { style: "body", align: "right" };
  return Array.from({ length: one.rows }, (_, down) => [
    constant(down === 0 ? selfCheckWording[language].cases[one.id] : null, { style: "label" }),
    blank({ style: "body", align: "center" }),
    constant(one.expected[down]?.[0], figure),
    constant(one.expected[down]?.[1], figure),
    // The format keeps Excel from showing DATE's result as a date.
    down === 0
      ? formula(spelled, one.id === "dateSystem" ? { ...figure, format: "0" } : figure)
      : blank(figure),
    blank(figure),
    null,
    ...(one.given?.[down] ?? []).map(givenCell),
  ]);
}

/** Known cases as live formulas, beside what each must give. The verdicts are added once they are read back. */
export function selfCheckSheet(language: Language): Sheet {
  const words = selfCheckWording[language];
  const header = (title: string): SheetCell => constant(title, { style: "header" });
  const { check, verdict, expected, result, given } = words.headings;
  const verdictIs = (word: string): string => `=${a1(area(FIRST_ROW, COLUMNS.verdict))}=${quoteText(word)}`;
  return {
    name: words.title,
    rows: [
      [text(words.sheetTitle, { style: "title" })],
      [blank({ style: "heading" })],
      [text(words.sheetNote, { style: "note" })],
      [],
      [...[check, verdict, expected, "", result, ""].map(header), null, ...[given, "", ""].map(header)],
      ...PLACED.flatMap((one) => caseRows(one, language)),
    ],
    merges: [
      area(FIRST_ROW - 1, COLUMNS.expected, 1, RESULT_COLUMNS),
      area(FIRST_ROW - 1, COLUMNS.result, 1, RESULT_COLUMNS),
      area(FIRST_ROW - 1, COLUMNS.given, 1, 3),
    ],
    highlights: [
      { area: VERDICTS, tone: "good", when: verdictIs(words.passed) },
      { area: VERDICTS, tone: "bad", when: verdictIs(words.failed) },
    ],
    columnWidths: COLUMN_WIDTHS,
    rowHeights: { 0: 28, 1: 22 },
    gridlines: false,
    print: { orientation: "portrait", fit: "page" },
  };
}

const codeOf = (cell: Cell | Expected): string | undefined =>
  typeof cell === "object" ? cell?.code : undefined;

function causeOf(id: CheckCase["id"], actual: Cell): Cause {
  if (actual instanceof CellError && actual.code === "#NAME?") return "missing";
  if (actual instanceof CellError && actual.code === "#BUSY!") return "unfinished";
  return id === "dateSystem" ? "date1904" : "wrong";
}

/** The cases that failed, from the values of RESULTS. A cell that should have stayed empty counts too. */
export function judge(results: Matrix): Failure[] {
  return PLACED.flatMap(({ id, row, rows, expected: all }): Failure[] => {
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < RESULT_COLUMNS; across++) {
        const expected = all[down]?.[across] ?? null;
        const actual = results[row - FIRST_ROW + down]?.[across] ?? null;
        if (codeOf(expected) ? codeOf(expected) === codeOf(actual) : expected === actual) continue;
        const cell = area(row + down, COLUMNS.result + across);
        return [{ id, cause: causeOf(id, actual), cell, expected, actual }];
      }
    }
    return [];
  });
}

/** The cells of VERDICTS. */
export function verdictRows(failures: readonly Failure[], language: Language): Rows {
  const { passed, failed } = selfCheckWording[language];
  return PLACED.flatMap(({ id, rows }) => [
    [text(failures.some((failure) => failure.id === id) ? failed : passed)],
    ...Array.from({ length: rows - 1 }, () => [null]),
  ]);
}

export function describeMismatch({ expected, actual }: Failure, language: Language): string {
  const words = selfCheckWording[language];
  const shown = (cell: Cell | Expected): string =>
    codeOf(cell) ?? (cell === null ? words.blank : typeof cell === "string" ? quoteText(cell) : String(cell));
  return words.mismatch(shown(expected), shown(actual));
}

export function summaryOf(failures: readonly Failure[], language: Language): string {
  const { allPassed, someFailed } = selfCheckWording[language];
  return failures.length === 0 ? allPassed(PLACED.length) : someFailed(failures.length, PLACED.length);
}

/** Wrong results in a 1904 workbook need no second explanation. */
export function causesOf(failures: readonly Failure[]): Cause[] {
  const causes = new Set(failures.map(({ cause }) => cause));
  if (causes.has("date1904")) causes.delete("wrong");
  return [...causes];
}
