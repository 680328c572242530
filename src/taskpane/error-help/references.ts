import type { Cell, Matrix } from "../../cells/cell";
import { keyOf } from "../../cells/reading/values";
import { intersect, parseReference, type SheetArea } from "../../sheets/address";
import type { Progress, Workbook } from "../../workbook/workbook";

/** Selecting a cell must not hold Excel up for long. */
const MOST_CELLS_READ = 1_000_000;
const MOST_CELLS_COVERED = 20_000_000;

/** The formula holds something that only the spreadsheet can evaluate. */
export class OutOfReach extends Error {}

async function partOfTable(workbook: Workbook, table: string, part: string): Promise<SheetArea | null> {
  const whole = (await workbook.tables()).find(({ name }) => keyOf(name) === keyOf(table))?.area;
  if (!whole || part === "#All") return whole ?? null;
  const [headings = []] = await workbook.readValues({ ...whole, rows: 1 });
  // An apostrophe escapes the character after it.
  const across = headings.indexOf(part.replace(/'(.)/g, "$1"));
  if (across < 0) return null;
  return { ...whole, row: whole.row + 1, column: whole.column + across, rows: whole.rows - 1, columns: 1 };
}

async function locate(workbook: Workbook, text: string, sheet: string): Promise<SheetArea | null> {
  const [, table, part = ""] = /^([^![\]]+)\[(.*)\]$/.exec(text) ?? [];
  if (table) return partOfTable(workbook, table, part);
  const plain = text.replace(/#$/, "");
  const place = parseReference(plain, sheet) ?? (await workbook.resolveName(plain));
  return place && plain !== text ? workbook.spillOf(place) : place;
}

/** The cells that a formula on `sheet` refers to. Those outside the used range are blank, and are not fetched. */
export async function readReference(
  workbook: Workbook,
  text: string,
  sheet: string,
  progress: Progress,
): Promise<Matrix> {
  const place = await locate(workbook, text, sheet);
  if (!place || place.rows * place.columns > MOST_CELLS_COVERED) throw new OutOfReach();
  const used = await workbook.usedRange(place.sheet);
  const filled = used && intersect(place, { ...used, column: place.column, columns: place.columns });
  if (filled && filled.rows * filled.columns > MOST_CELLS_READ) throw new OutOfReach();
  const rows = filled ? await workbook.readValues(filled, progress) : [];
  const above = filled ? filled.row - place.row : 0;
  const blankRow = Array<Cell>(place.columns).fill(null);
  return Array.from({ length: place.rows }, (_, down) => rows[down - above] ?? blankRow);
}
