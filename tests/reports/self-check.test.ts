import { CHECK_CASES } from "../../src/analysis/self-check-cases";
import { type Cell, CellError } from "../../src/cells/cell";
import { a1 } from "../../src/sheets/address";
import { causesOf, judge, RESULTS, selfCheckSheet, verdictRows } from "../../src/reports/self-check";
import { withSuffix } from "../../src/sheets/names";

const sheet = selfCheckSheet("ja");

/** The results of a faultless spreadsheet, taken from the sheet's own 正しい値, but for one cell. */
function resultsWith(id?: string, actual: Cell = null, down = 0) {
  const body = sheet.rows.slice(RESULTS.row);
  const results = body.map((cells) =>
    cells.slice(2, 4).map((cell): Cell => {
      if (cell?.kind === "text") return cell.text.startsWith("#") ? new CellError(cell.text) : cell.text;
      return cell?.kind === "value" ? cell.value : null;
    }),
  );
  const starts = body.flatMap((cells, row) => (cells[RESULTS.column]?.kind === "formula" ? [row] : []));
  if (id) results[starts[CHECK_CASES.findIndex((one) => one.id === id)]! + down]![0] = actual;
  return results;
}

test("the right results pass, and no results fail every case", () => {
  expect(judge(resultsWith())).toEqual([]);
  expect(judge([])).toHaveLength(CHECK_CASES.length);
});

test.each([
  ["one yen off", "bill", 7463, 0, "wrong"],
  ["a number as text", "bill", "7462", 0, "wrong"],
  ["a missing function", "interest", new CellError("#NAME?"), 0, "missing"],
  ["a result that never came", "lamp", new CellError("#BUSY!"), 0, "unfinished"],
  ["the 1904 system", "dateSystem", 35064, 0, "date1904"],
  ["no spill", "spill", null, 1, "wrong"],
  ["a blank row shown as 0", "errorInSpill", 0, 2, "wrong"],
  ["the other error", "errorInSpill", new CellError("#N/A"), 1, "wrong"],
  ["an error's code as text", "noPrices", "#N/A", 0, "wrong"],
])("%s fails its case alone", (_, id, actual, down, cause) => {
  const failures = judge(resultsWith(id, actual, down));
  expect(failures).toMatchObject([{ id, cause, actual }]);
  expect(causesOf(failures)).toEqual([cause]);
  const failed = verdictRows(failures, "ja").findIndex(
    ([cell]) => cell?.kind === "text" && cell.text === "不合格",
  );
  expect(a1({ row: RESULTS.row + failed + down, column: RESULTS.column })).toBe(a1(failures[0]!.cell));
});

test("a copy of a long-named sheet keeps its suffix", () => {
  expect(withSuffix("あ".repeat(31), "（値）")).toBe(`${"あ".repeat(28)}（値）`);
});
