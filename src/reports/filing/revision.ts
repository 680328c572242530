import { gasRevision } from "../../analysis/filing/calls";
import { gasTariffDef } from "../../cells/calls";
import { FILING, REVISION_PAPER as WORDS } from "../../messages/filing/papers";
import { MARKS } from "../../messages/filing/tables";
import { NO, YES } from "../../messages/terms";
import { absolute, area } from "../../sheets/address";
import type { TariffCell } from "../paper/paper";
import type { Computed, Ref } from "../paper/refs";
import type { Answers, PaperSpec } from "../paper/spec";
import { formula, type Look, type Sheet } from "../../sheets/sheet";
import { FilingPaper, OLD_AND_NEW_FIELDS } from "./filing-paper";

const WIDTHS = [20, 26, 20, 32, 16, 32, 16, 11, 15];
const WRAPPED: Look = { wrap: true, align: "left" };
const FIGURE: Look = { wrap: true, align: "right" };
const CENTRED: Look = { wrap: true, align: "center" };
/** Two lines, set close. */
const ROW_LINES = 1.7;
const MARK_COLUMN = 8;
/** More than two of the largest tariffs could fill. */
const ROWS_COUNTED = 3000;

function build(answers: Answers): Sheet {
  const paper = new FilingPaper(WORDS, answers.language, { widths: WIDTHS, orientation: "landscape" });
  const former = paper.version(FILING.former, answers.tariff("former"));
  const revised = paper.version(FILING.revised, answers.tariff("revised"));
  const changesOnly = paper.input(
    paper.say(WORDS.changesOnly),
    paper.say(answers.text("rows") === "changes" ? YES : NO),
    {
      hint: paper.say(WORDS.changesOnlyHint),
      align: "left",
    },
  );
  const count = paper.line(paper.say(WORDS.count), "0");
  paper.basis([former, revised]);

  // A draft may keep its original's id and date, so each side is looked up in its own definitions.
  const side = (tariff: TariffCell): Ref =>
    tariff.options.length === 0
      ? tariff
      : paper.call("GASTARIFFDEF", gasTariffDef, tariff, ...tariff.options);
  const table = (options: Ref[]): Computed =>
    paper.call(
      "GASREVISION",
      gasRevision,
      side(former),
      side(revised),
      ...options,
      ...paper.option("formatted", true),
    );
  paper.heading(paper.say(WORDS.table));
  const body = paper.lastTable(
    table(paper.option("changesOnly", changesOnly)),
    [WRAPPED, WRAPPED, WRAPPED, FIGURE, CENTRED, FIGURE, CENTRED, FIGURE, CENTRED],
    10,
    table([]).argument.length,
  );
  // Any row may come to hold a long condition.
  for (let row = 0; row < body.area.rows; row++) paper.fit(body.area.row + row, ROW_LINES);

  const marks = absolute({ ...body.area, column: MARK_COLUMN, columns: 1, rows: ROWS_COUNTED });
  const first = absolute(area(body.area.row - 1, 0));
  paper.put(
    count.row,
    count.column,
    formula(`IF(ISERROR(${first}),${first},SUMPRODUCT(--(${marks}<>"")))`, { style: "body", align: "left" }),
  );
  // Not yellow, which is for the cells that may be edited.
  paper.mark(body, "I", "info", [MARKS.changed]);
  paper.mark(body, "I", "good", [MARKS.added]);
  paper.mark(body, "I", "bad", [MARKS.removed]);
  paper.mark(body, "I", "info", [MARKS.renamed, MARKS.moved], { column: MARK_COLUMN, columns: 1 });
  return paper.finish();
}

/** 新旧対照表. */
export const REVISION_SPEC: PaperSpec = {
  id: "revision",
  title: WORDS.title,
  summary: WORDS.summary,
  fields: [...OLD_AND_NEW_FIELDS, { kind: "choice", key: "rows", label: WORDS.rows, choices: WORDS.choices }],
  usesPrices: false,
  build,
};
