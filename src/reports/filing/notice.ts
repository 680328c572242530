// The monthly notice: one page for customers, copied live from the workings beside it.
import { SCHEDULE_ITEMS } from "../../analysis/filing/calls";
import { LABELS } from "../../cells/definition/fields";
import { QUANTITIES } from "../../cells/reading/quantities";
import { NOTICE } from "../../messages/filing/notice";
import { LETTER, NOTICE_PAPER as WORDS } from "../../messages/filing/papers";
import { SCHEDULE } from "../../messages/filing/tables";
import { CAVEATS } from "../../messages/pane/papers";
import { ESTIMATE, NO, NONE, type Text, verbatim } from "../../messages/terms";
import { EXACT, SIGNED_EXACT, type TariffCell } from "../paper/paper";
import { partOf, type Placed, type Ref } from "../paper/refs";
import { bySign, type Clause, joined, NOTHING, shownAs, when } from "../paper/sentence";
import type { Answers, PaperSpec } from "../paper/spec";
import { FORMATS, formula, type Look, type Sheet, text } from "../../sheets/sheet";
import { DATE_FIELD, FilingPaper, TARIFF_FIELD } from "./filing-paper";
import { figure, noticeWorkings, SAMPLE_USAGE, type Workings, WORKINGS_WIDTHS } from "./notice-workings";

const LABEL_WIDTH = { ja: 32, en: 42 };
const FIGURE_WIDTHS = [22, 22, 10, 15, 15];
/** Rows of GASNOTICE's tables, counted from their headings. */
const PRICE_ROWS = { month: 1, version: 2, season: 3, window: 4 };
const BILL_ROW = 2;
/** Columns of its rates: the band, both unit rates, their change, and both basic charges. */
const RATE_COLUMNS = [0, 1, 2, 3, 9, 10];
const COMPARED_COLUMNS = [0, 1, 2, 3];
/** For a cap, or for the bands of a month in which the season changes. */
const SPARE_ROWS = { prices: 1, rates: 2 };
const NOTE_LINES = 9;
/** The table of rates has no column for these. */
const FURTHER_CHARGES = ["flowRate", "quantityRate", "extra"] as const;

const cellOf = (table: Placed, row: number, column: number): string => partOf(table, row, column).expression;

const definitionOf = (paper: FilingPaper, tariff: TariffCell): string =>
  paper.mayFail("GASTARIFFDEF", tariff, ...tariff.options).expression;

const says = (paper: FilingPaper, cell: string, words: Text): string =>
  `ISNUMBER(FIND(${paper.quote(words)},${cell}))`;

/** A heading too long for one line breaks before its bracket. */
const headingOf = (cell: string, lines: number): string =>
  lines > 1 ? `SUBSTITUTE(${cell},"（",CHAR(10)&"（")` : `${cell}&""`;

interface Excerpt {
  /** The first row under the headings that is shown. */
  readonly from?: number;
  readonly columns: readonly number[];
  readonly looks: readonly Look[];
  /** Blank rows for the table to grow into. */
  readonly spare?: number;
}

/** Prints some rows and columns of a table. A blank stays blank, where a plain reference would show 0. */
function excerpt(paper: FilingPaper, table: Placed, { from = 1, columns, looks, spare = 0 }: Excerpt): void {
  const made = table.argument as readonly (readonly unknown[])[];
  const rows = made.length - from + spare;
  const top = paper.reserve(1 + rows);
  const headings = columns.map((source) => String(made[0]?.[source]));
  columns.forEach((source, column) => {
    const cells = partOf(table, from, source, rows).expression;
    paper.put(
      top,
      column,
      formula(headingOf(cellOf(table, 0, source), paper.linesFor(headings[column] ?? "", column, 1))),
    );
    paper.put(top + 1, column, formula(when(`${cells}=""`, NOTHING, cells)));
    paper.look(paper.area(top + 1, column, rows), looks[column] ?? looks.at(-1) ?? {});
  });
  paper.headings(paper.area(top, 0, 1, columns.length), headings);
  paper.band(paper.area(top + 1, 0, rows, columns.length));
}

/** The condition that a table has more rows than its excerpt. */
const outgrows = (table: Placed, spare: number): string =>
  `${cellOf(table, (table.argument as readonly unknown[]).length + spare, 0)}<>""`;

/** Left out for a tariff with no formula, which has none. Returns the condition that there are more than it shows. */
function feedstockPrices(paper: FilingPaper, prices: Placed, looks: readonly Look[]): string {
  const window = partOf(prices, PRICE_ROWS.window, 1);
  if (String(window.argument) === "") {
    paper.skip();
    return `${window.expression}<>""`;
  }
  paper.heading(paper.say(LETTER.prices));
  excerpt(paper, prices, {
    from: PRICE_ROWS.window,
    columns: COMPARED_COLUMNS,
    looks,
    spare: SPARE_ROWS.prices,
  });
  return outgrows(prices, SPARE_ROWS.prices);
}

function opening(paper: FilingPaper, { tariff, date, sender, prices }: Workings): void {
  const definition = definitionOf(paper, tariff);
  const company = `IFERROR(VLOOKUP(${paper.quote(LABELS.names.company)},${definition},3,FALSE),"")`;
  const month = cellOf(prices, PRICE_ROWS.month, 1);
  paper.span(
    0,
    0,
    paper.width,
    formula(paper.sentence(LETTER.title, month), { style: "title", align: "center" }),
  );
  const row = paper.row(text(paper.say(LETTER.to)));
  const from = when(`${sender.expression}=""`, company, sender.expression);
  paper.span(row, 1, paper.width - 1, formula(from, { align: "right" }));
  const greeting = paper.sentence(LETTER.greeting, paper.about(tariff, "name", date).expression, month);
  paper.fit(paper.across(formula(greeting), ""), 3);
  paper.reserveLead();
}

function lead(paper: FilingPaper, { usage, household, prices }: Workings): void {
  const [bill, change] = [cellOf(household, BILL_ROW, 1), cellOf(household, BILL_ROW, 3)];
  const size = shownAs(`ABS(${change})`);
  const against = bySign(
    change,
    paper.sentence(LETTER.rise, size),
    paper.sentence(LETTER.fall, size),
    paper.quote(LETTER.level),
  );
  const month = cellOf(prices, PRICE_ROWS.month, 1);
  paper.lead(paper.sentence(LETTER.lead, month, usage.expression, shownAs(bill), against), household, prices);
}

/** What a customer needs to read the tables, said only in the months that it concerns. */
function remarks(paper: FilingPaper, workings: Workings): Clause[] {
  const { tariff, discount, assumptions, adjustment, prices } = workings;
  const months = (row: number): [string, string] => [cellOf(prices, row, 1), cellOf(prices, row, 2)];
  const [[season, formerSeason], [version, formerVersion]] = [
    months(PRICE_ROWS.season),
    months(PRICE_ROWS.version),
  ];
  const definition = definitionOf(paper, tariff);
  const labels = FURTHER_CHARGES.map((label) => paper.quote(LABELS.names[label])).join(",");
  const hasFurtherCharges = `SUMPRODUCT((INDEX(${definition},0,1)={${labels}})*ISNUMBER(INDEX(${definition},0,3)))>0`;
  const item = paper.option("item", paper.say(SCHEDULE_ITEMS.names.note));
  const rules = paper.mayFail("GASSCHEDULE", tariff, ...item, ...tariff.options).expression;
  return [
    {
      condition: `${season}<>${formerSeason}`,
      words: paper.sentence(LETTER.seasonChanged, formerSeason, season),
    },
    { condition: `${version}<>${formerVersion}`, words: paper.sentence(LETTER.revised, version) },
    {
      condition: `SUMPRODUCT(--(${partOf(adjustment, 2, 1, 1, 2).expression}<>0))>0`,
      words: paper.quote(LETTER.subsidised),
    },
    {
      condition: `OR(${hasFurtherCharges},AND(${discount.expression}<>"",${discount.expression}<>${paper.quote(NO)}))`,
      words: paper.sentence(LETTER.terms, paper.stated()),
    },
    { condition: says(paper, rules, SCHEDULE.inBlocks), words: paper.quote(LETTER.inBlocks) },
    { condition: hasFurtherCharges, words: paper.quote(LETTER.furtherCharges) },
    { condition: `${assumptions.expression}<>${paper.quote(NONE)}`, words: paper.quote(LETTER.assumed) },
    { words: paper.quote(LETTER.varies) },
  ];
}

function build(answers: Answers, priceTable: Ref): Sheet {
  const widths = [LABEL_WIDTH[answers.language], ...FIGURE_WIDTHS];
  const paper = new FilingPaper(WORDS, answers.language, { widths, asideWidths: WORKINGS_WIDTHS });
  const workings = noticeWorkings(paper, answers, priceTable);
  const { household, rates, adjustment, prices, note, contact } = workings;
  opening(paper, workings);
  lead(paper, workings);

  const inYen = [{}, figure(FORMATS.yen), figure(FORMATS.yen), figure(FORMATS.signedYen)];
  const perUnit = [{}, figure(EXACT), figure(EXACT), figure(SIGNED_EXACT), figure(EXACT)];
  paper.heading(paper.say(LETTER.effect));
  excerpt(paper, household, {
    from: BILL_ROW,
    columns: [...COMPARED_COLUMNS, 4],
    looks: [...inYen, figure(FORMATS.signedPercent)],
  });
  paper.heading(paper.say(LETTER.rates));
  excerpt(paper, rates, { columns: RATE_COLUMNS, looks: perUnit, spare: SPARE_ROWS.rates });
  paper.row(text(paper.say(LETTER.adjustment), { style: "heading" }));
  excerpt(paper, adjustment, { columns: COMPARED_COLUMNS, looks: perUnit });
  const pricesCut = feedstockPrices(paper, prices, inYen);
  paper.fit(paper.across(formula(joined(remarks(paper, workings), "\n")), ""), NOTE_LINES);
  paper.across(
    formula(when(`${contact.expression}=""`, NOTHING, paper.sentence(LETTER.contact, contact.expression))),
    "",
  );

  paper.caveat(CAVEATS.estimate, says(paper, cellOf(household, 0, 0), ESTIMATE));
  paper.caveat(WORDS.pinnedTooEarly, says(paper, note.expression, NOTICE.pinnedTooEarly));
  paper.caveat(WORDS.subsidyLacking, says(paper, note.expression, NOTICE.subsidyLacking));
  paper.caveat(WORDS.outgrown, `OR(${outgrows(rates, SPARE_ROWS.rates)},${pricesCut})`);
  return paper.finish({ fit: "page" });
}

/** The monthly 原料費調整 notice. `priceTable` is the workbook's, which is offered first while it is `inUse`. */
export function noticeSpec(priceTable: Ref, inUse: boolean): PaperSpec {
  const { own, table } = WORDS.sources;
  return {
    id: "notice",
    title: WORDS.title,
    summary: WORDS.summary,
    fields: [
      TARIFF_FIELD,
      DATE_FIELD,
      {
        kind: "number",
        key: "household",
        label: WORDS.household,
        hint: WORDS.householdHint,
        quantity: QUANTITIES.usage,
        initial: String(SAMPLE_USAGE),
        unit: verbatim("m³"),
      },
      {
        kind: "choice",
        key: "source",
        label: WORDS.source,
        hint: WORDS.sourceHint,
        choices: inUse ? { table, own } : { own, table },
      },
    ],
    usesPrices: false,
    build: (answers) => build(answers, priceTable),
  };
}
