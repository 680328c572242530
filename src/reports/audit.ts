import { resultCells, type RowResult, type Verdict } from "../analysis/audit/result";
import type { Summary } from "../analysis/audit/summary";
import type { Cell } from "../cells/cell";
import { dateAsText, dateColumns } from "../cells/ledger/dates";
import { WORKING_ROLES, type Role } from "../cells/ledger/headings";
import type { Layout } from "../cells/ledger/layout";
import { isEmpty } from "../cells/ledger/row";
import { isoDay } from "../engine/calendar";
import type { Tariff } from "../engine/tariff";
import { AUDIT_HEADINGS, VERDICTS } from "../messages/audit/results";
import type { Language } from "../messages/language";
import { auditSheetWording } from "../messages/pane/audit";
import { MAY_BE_REVISED } from "../messages/terms";
import { fullName } from "../tariffs/catalogue";
import { area, columnName, type Area } from "../sheets/address";
import { blank, constant, FORMATS, text, value } from "../sheets/sheet";
import type { AreaLook, Highlight, Rows, Sheet, SheetCell, StyleName, Tone } from "../sheets/sheet";

type Row = Rows[number];

const TONES: Partial<Record<Verdict, Tone>> = { over: "bad", under: "info", check: "warning" };
const FIGURE_ROLES: readonly Role[] = [
  "usage",
  "billed",
  "previousIndex",
  "currentIndex",
  "interest",
  ...WORKING_ROLES,
];
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,8}|[1-9]\d{0,2}(?:,\d{3}){1,2})(?:\.\d{1,6})?$/;
const RESULT_WIDTHS = [11, 11, 8, 16, 64];
const WIDTH_SAMPLE_ROWS = 200;

/** Lays a ledger's rows out for the result sheet: the source row's number, its cells, and the five results. */
export function auditRowMaker(
  layout: Layout,
  language: Language,
): (number: number, cells: readonly Cell[], result: RowResult) => Row {
  const dates = dateColumns(layout);
  const figures = FIGURE_ROLES.flatMap((role) => layout.columns[role] ?? []);
  const copied = (cell: Cell, column: number): SheetCell => {
    if (dates.includes(column)) return constant(dateAsText(cell));
    // A text file's figures become numbers, so that they can be summed. A customer number keeps its zeros.
    const isFigure = figures.includes(column) && typeof cell === "string" && PLAIN_NUMBER.test(cell);
    return isFigure ? value(Number(cell.replaceAll(",", ""))) : constant(cell);
  };
  return (number, cells, result) => {
    const beyond = cells.slice(layout.width);
    return [
      value(number),
      ...Array.from({ length: layout.width }, (_, column) => copied(cells[column] ?? null, column)),
      ...resultCells(result, language).map((cell) => constant(cell)),
      ...(beyond.every(isEmpty) ? [] : beyond.map((cell) => constant(cell))),
    ];
  };
}

export interface AuditReport {
  readonly ledger: string;
  readonly prices: string;
  readonly versions: readonly Tariff[];
  readonly layout: Layout;
  readonly summary: Summary;
  readonly flaggedOnly: boolean;
  /** From `auditRowMaker`, for the rows below the header. */
  readonly body: readonly Row[];
}

/** In half-width characters. */
function widthOf(cell: SheetCell | null | undefined): number {
  const shown =
    cell?.kind === "text" ? cell.text : cell?.kind === "value" ? cell.value.toLocaleString("en") : "";
  return shown.replace(/[^ -~]/g, "xx").length;
}

/** The totals, each line with its label across the first three columns. */
function summaryRows(
  { summary }: AuditReport,
  language: Language,
  top: number,
): [Row[], Area[], Highlight[]] {
  const words = auditSheetWording[language];
  const [rows, merges, highlights]: [Row[], Area[], Highlight[]] = [[], [], []];
  const line = (label: string, style: StyleName, ...cells: SheetCell[]): void => {
    merges.push(area(top + rows.length, 0, 1, 3));
    rows.push([text(label, { style }), blank({ style }), blank({ style }), ...cells]);
  };
  const heading = (label: string): void =>
    line(label, "header", ...[words.count, words.difference].map((name) => text(name, { style: "header" })));
  const figures = (count: number, yen: bigint | undefined, style: StyleName = "body"): SheetCell[] => [
    value(count, { style, format: FORMATS.integer }),
    constant(yen === undefined ? null : Number(yen), { style, format: FORMATS.signedYen }),
  ];

  heading(AUDIT_HEADINGS[2][language]);
  for (const verdict of Object.keys(VERDICTS) as Verdict[]) {
    const [{ count, yen }, tone] = [summary.verdicts[verdict], TONES[verdict]];
    if (tone) highlights.push({ area: area(top + rows.length, 0, 1, 3), tone });
    line(
      VERDICTS[verdict][language],
      "label",
      ...figures(count, verdict === "over" || verdict === "under" ? yen : undefined),
    );
  }
  line(
    words.total,
    "total",
    ...figures(summary.bills, summary.verdicts.over.yen + summary.verdicts.under.yen, "total"),
  );
  if (summary.flagged > 0) {
    rows.push([]);
    heading(words.cause);
    for (const { code, name, count, yen } of summary.codes)
      line(`${name[language]} (${code})`, "label", ...figures(count, yen));
    rows.push([text(words.causeNote, { style: "note" })]);
  }
  return [rows, merges, highlights];
}

/** Values only: an audit is a record, and must read the same without the add-in. */
export function auditSheet(report: AuditReport, language: Language): { sheet: Sheet; firstBodyRow: number } {
  const words = auditSheetWording[language];
  const { layout, summary, versions, body } = report;
  const note = (content: string): Row => [text(content, { style: "note" })];
  const named = versions.map((tariff) =>
    words.version(fullName(tariff) || tariff.id, isoDay(tariff.effective.value)),
  );
  const opening: Row[] = [
    [text(words.title, { style: "title" })],
    note(words.ledger(report.ledger)),
    note(words.prices(report.prices)),
    note(words.versions(named)),
    ...(versions.some(({ origin }) => origin === "bundled") ? [note(MAY_BE_REVISED[language])] : []),
    [],
  ];
  const [totals, merges, highlights] = summaryRows(report, language, opening.length);
  const headings: Row = [
    words.row,
    ...Array.from({ length: layout.width }, (_, column) => layout.header[column]),
    ...AUDIT_HEADINGS.map((heading) => heading[language]),
  ].map((heading) => constant(heading, { style: "header" }));
  const head: Row[] = [
    ...opening,
    ...totals,
    ...summary.notes.map((content) => note(content[language])),
    [],
    [text(report.flaggedOnly ? words.flaggedRows : words.allRows, { style: "heading" })],
    headings,
  ];

  const results = layout.width + 1;
  const columns = (first: number, count = 1): Area => area(head.length, first, body.length, count);
  const looks: AreaLook[] = [
    { area: columns(0, headings.length), style: "body" },
    { area: columns((layout.columns.billed ?? 0) + 1), format: FORMATS.yen },
    { area: columns(0), align: "center" },
    { area: columns(results), format: FORMATS.yen },
    { area: columns(results + 1), format: FORMATS.signedYen },
    { area: columns(results + 2), align: "center" },
    { area: columns(results + 3, 2), wrap: true },
  ];
  const byVerdict = Object.entries(TONES).map(([verdict, tone]) => ({
    area: columns(0, headings.length),
    tone,
    when: `=$${columnName(results + 2)}${head.length + 1}="${VERDICTS[verdict as Verdict][language]}"`,
  }));
  const sample = [headings, ...body.slice(0, WIDTH_SAMPLE_ROWS)];
  const fitted = (column: number): number =>
    Math.min(Math.max(...sample.map((row) => widthOf(row[column])), 11) + 1, 36);

  const sheet: Sheet = {
    name: words.sheet,
    rows: head.concat(body),
    looks: body.length > 0 ? looks : [],
    merges,
    highlights: body.length > 0 ? [...highlights, ...byVerdict] : highlights,
    columnWidths: [
      11,
      ...Array.from({ length: layout.width }, (_, column) => fitted(column + 1)),
      ...RESULT_WIDTHS,
    ],
    rowHeights: { 0: 28 },
    gridlines: false,
    print: { orientation: "landscape", fit: "width", titleRows: { row: head.length - 1, rows: 1 } },
  };
  return { sheet, firstBodyRow: head.length };
}
