import { type Cell, CellError } from "../cells/cell";
import { a1, around, type SheetArea, type SheetPosition } from "../sheets/address";
import { calledFunctions, callsOurFunction } from "../sheets/parse-formula";
import { blank, type Content, formula } from "../sheets/sheet";
import { inChunks, until } from "./chunks";
import type { Recalculator } from "./driver";
import { type SheetFormulas, sheetsBehind } from "./precedents";
import { type WaitOptions, type Workbook, WorkbookError } from "./workbook";

// In Excel a cell whose custom function is being recalculated keeps its old result, and nothing that an add-in can
// read says so. A cell that was emptied has no old result to keep. So on a spare copy of the sheet our formulas
// are entered anew, and the sheet is current once it agrees with that copy.

/** These give another result on another sheet, or a moment later. */
const UNSTEADY = /^(NOW|RAND.*|CELL|SHEETS?|INFO)$/;

const agree = (shown: Cell, fresh: Cell | undefined): boolean =>
  shown instanceof CellError && fresh instanceof CellError
    ? shown.code === fresh.code && shown.code !== "#BUSY!"
    : shown === fresh;

async function enterAnew(
  workbook: Workbook,
  host: Recalculator,
  copy: SheetArea,
  options: WaitOptions,
): Promise<void> {
  // The copy's own: Excel has pointed them at the copy's cells and tables.
  const formulas = await workbook.readFormulas(copy, options);
  const ours = formulas.map((row) => row.map((own) => (own && callsOurFunction(own) ? own : null)));
  const enter = (content: (own: string) => Content): Promise<unknown> =>
    inChunks(copy, options, async (band) => {
      const rows = ours.slice(band.row - copy.row, band.row - copy.row + band.rows);
      const contents = rows.map((row) => row.map((own) => (own === null ? null : content(own))));
      if (rows.some((row) => row.some(Boolean))) await host.setContents(band, contents);
    });
  await enter(() => blank());
  await enter(formula);
}

/** The first cell that counts in which two sheets differ. A spill may have grown on either. */
async function firstDifference(
  workbook: Workbook,
  sheets: readonly [string, string],
  counts: (cell: SheetPosition) => boolean,
  options: WaitOptions,
): Promise<SheetPosition | null> {
  const [sheet, copy] = sheets;
  const used = [await workbook.usedRange(sheet), await workbook.usedRange(copy)].filter(
    (area) => area !== null,
  );
  if (used.length === 0) return null;
  const both = around(used);
  const fresh = await workbook.readValues({ ...both, sheet: copy }, options);
  for (const [down, cells] of (await workbook.readValues({ ...both, sheet }, options)).entries()) {
    for (const [across, shown] of cells.entries()) {
      if (agree(shown, fresh[down]?.[across])) continue;
      const cell = { sheet, row: both.row + down, column: both.column + across };
      if (counts(cell)) return cell;
    }
  }
  return null;
}

async function proveSheet(
  workbook: Workbook,
  host: Recalculator,
  { used, formulas }: SheetFormulas,
  options: WaitOptions,
): Promise<void> {
  const unsteady = formulas.some((row) =>
    row.some((own) => own && calledFunctions(own).some((name) => UNSTEADY.test(name))),
  );
  const counts = ({ row, column }: SheetPosition): boolean => {
    const own = formulas[row - used.row]?.[column - used.column];
    return !unsteady || !own || callsOurFunction(own);
  };
  const copy = { ...used, sheet: await host.duplicate(used.sheet) };
  try {
    await enterAnew(workbook, host, copy, options);
    let differing = "";
    const current = await until(options, async () => {
      await host.catchUp();
      const cell = await firstDifference(workbook, [used.sheet, copy.sheet], counts, options);
      differing = cell ? `${cell.sheet}!${a1(cell)}` : "";
      return !cell;
    });
    if (!current) throw new WorkbookError("stale", differing);
  } finally {
    await workbook.deleteSheet(copy.sheet);
  }
}

/** Resolves once our functions' results are current, on this sheet and on those that it draws on. */
export async function proveCurrent(
  workbook: Workbook,
  host: Recalculator,
  sheet: string,
  options: WaitOptions,
): Promise<void> {
  for (const found of await sheetsBehind(workbook, sheet, options)) {
    const callsOurs = found.formulas.some((row) => row.some((own) => own && callsOurFunction(own)));
    if (callsOurs) await proveSheet(workbook, host, found, options);
  }
  await host.catchUp();
}
