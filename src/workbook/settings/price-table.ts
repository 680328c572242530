import type { Formulas } from "../../analysis/prices/merge";
import type { Cell, Matrix } from "../../cells/cell";
import { LIMITS } from "../../cells/limits";
import { priceBackupSheet, priceTableRows, withoutBlankEnd } from "../../reports/price-table";
import { reference, type SheetArea } from "../../sheets/address";
import { type Workbook, WorkbookError } from "../workbook";
import { PRICE_TABLE_NAME, SPARE_ROWS, spareHeadings, TABLE_COLUMNS } from "./format";
import { type Names, sameArea, sameCorner } from "./read";
import { enlarged, extentOf } from "./table-extent";
import { place } from "./write";

/** The table with room for `rows` rows, and with as many spare ones as the cells below allow. */
async function withRoom(workbook: Workbook, table: SheetArea, rows: number): Promise<SheetArea> {
  const below = { ...table, row: table.row + table.rows, rows: rows + SPARE_ROWS + 1 - table.rows };
  if (below.rows <= 1) return table;
  const [values, formulas] = [await workbook.readValues(below), await workbook.readFormulas(below)];
  const taken = values.findIndex(
    (cells, down) => cells.some((cell) => cell !== null) || formulas[down]?.some(Boolean),
  );
  const free = taken < 0 ? below.rows : taken;
  if (table.rows + free < rows)
    throw new WorkbookError("occupied", reference({ ...below, row: below.row + free, rows: 1 }));
  // A blank row stays, or what lies below would look like more of the table.
  return { ...table, rows: Math.max(rows, table.rows, table.rows + free - 1) };
}

/**
 * Makes the name cover `rows` rows and the spare ones, and resolves to its cells. An older settings sheet holds an
 * Excel table, which the user's formulas may take to end at the last month. That is resized, and gets no spare rows.
 */
async function resize(workbook: Workbook, named: SheetArea, rows: number): Promise<SheetArea> {
  const older = (await workbook.tables()).find(({ area }) => sameCorner(area, named));
  const roomy = await withRoom(workbook, named, rows);
  const table = older ? { ...named, rows: Math.max(2, rows) } : roomy;
  if (older && !sameArea(older.area, table)) await workbook.resizeTable(older.name, table);
  const now = await workbook.resolveName(PRICE_TABLE_NAME);
  if (!now || !sameArea(now, table)) await workbook.defineName(PRICE_TABLE_NAME, table);
  return table;
}

/** Replaces the price table. The first row is the header, which may be another layout's. */
export async function writePriceTable(
  workbook: Workbook,
  names: Names,
  [given = [], ...body]: Matrix,
  formulas: Formulas,
): Promise<void> {
  const former = place(names, PRICE_TABLE_NAME);
  if (given.length > former.columns) throw new WorkbookError("too-large", PRICE_TABLE_NAME);
  const table = await resize(workbook, former, 1 + body.length);

  const headings = [...given, ...spareHeadings(given, table.columns)];
  const spare = Array<Cell[]>(Math.max(table.rows, former.rows) - 1 - body.length).fill([]);
  const [, ...rows] = priceTableRows([headings, ...body, ...spare], formulas);
  const writeHeader = (cells: readonly Cell[]): Promise<void> =>
    workbook.write(table, priceTableRows([cells]), { overwrite: true });
  const [shown = []] = await workbook.readValues({ ...table, rows: 1 });
  const newLayout = headings.some((heading, column) => heading !== shown[column]);
  // Meanwhile no heading means anything: no bill reads one layout's figures under another's headings,
  // and an Excel table, which renames a heading that it finds twice, sees none move.
  if (newLayout) await writeHeader(headings.map((_, column) => `-${column + 1}-`));
  await workbook.write({ ...table, row: table.row + 1 }, rows, { overwrite: true });
  if (newLayout) await writeHeader(headings);
}

/** Copies the table to a new sheet, and then rewrites it. If that fails, the copy stays only where it is needed. */
export async function withBackup(
  workbook: Workbook,
  names: Names,
  wantedName: string,
  rewrite: () => Promise<void>,
): Promise<string> {
  const read = async (): Promise<Matrix> =>
    withoutBlankEnd(await workbook.readValues(place(names, PRICE_TABLE_NAME)));
  const before = await read();
  const backup = await workbook.addSheet(priceBackupSheet(wantedName, before));
  try {
    await rewrite();
  } catch (error) {
    const untouched = JSON.stringify(await read().catch(() => null)) === JSON.stringify(before);
    if (untouched) await workbook.deleteSheet(backup).catch(() => undefined);
    throw error;
  }
  return backup;
}

/** Stretches the name over what was typed past its edge, and over spare rows after that. No cell changes. */
export async function extendPriceTable(workbook: Workbook, names: Names): Promise<void> {
  const named = place(names, PRICE_TABLE_NAME);
  const around = await workbook.readValues(enlarged(named, LIMITS.priceTableRows, TABLE_COLUMNS));
  const extent = extentOf(named, around);
  const filled = withoutBlankEnd(around.slice(0, extent.rows)).length;
  await resize(workbook, extent, filled);
}
