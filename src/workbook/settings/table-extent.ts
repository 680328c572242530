import type { Cell, Matrix } from "../../cells/cell";
import { isTotalCaption } from "../../cells/reading/headings";
import { SHEET_COLUMNS, SHEET_ROWS, type SheetArea } from "../../sheets/address";

/** With more rows and columns, as far as the sheet has them. */
export function enlarged(place: SheetArea, rows: number, columns: number): SheetArea {
  return {
    ...place,
    rows: Math.min(place.rows + rows, SHEET_ROWS - place.row),
    columns: Math.min(place.columns + columns, SHEET_COLUMNS - place.column),
  };
}

/** A note has one cell, and a total is no month's. */
const isMonthRow = (cells: readonly Cell[]): boolean =>
  cells.filter((cell) => cell !== null).length > 1 && !cells.some(isTotalCaption);

/** How far the price table runs, given its cells and some beyond: through the headings and rows that adjoin it. */
export function extentOf(named: SheetArea, cells: Matrix): SheetArea {
  let { rows, columns } = named;
  while ((cells[0]?.[columns] ?? null) !== null) columns++;
  while (isMonthRow(cells[rows]?.slice(0, columns) ?? [])) rows++;
  return { ...named, rows, columns };
}
