import { LocaleType, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets/facade";
import { Book } from "../../src/sandbox/univer/book";
import type { Sheet, SheetCell } from "../../src/sheets/sheet";
import { renumbered } from "./support";

const [TEXT, NUMBER] = [1, 2];

function dataOf(cell: SheetCell | null) {
  return cell?.kind === "text"
    ? { v: cell.text, t: TEXT }
    : cell?.kind === "value"
      ? { v: cell.value, t: NUMBER }
      : {};
}

/** As in Excel, formulas that differ only in their own row's number are shared, and so parsed once. */
function cellDataOf({ name, rows }: Sheet) {
  const ids = new Map<string, string>();
  return rows.map((cells, row) =>
    cells.map((cell, column) => {
      if (cell?.kind !== "formula") return dataOf(cell);
      const shape = column + renumbered(cell.formula, row + 1, "#");
      if (ids.has(shape)) return { si: ids.get(shape) };
      ids.set(shape, `${name}-${ids.size}`);
      return { f: cell.formula, si: ids.get(shape) };
    }),
  );
}

/** The first sheet's values, once Univer has worked out every formula. It is given none of the stored results. */
export async function recalculated(sheets: readonly Sheet[]) {
  const univer = new Univer({ locale: LocaleType.JA_JP, locales: { [LocaleType.JA_JP]: {} } });
  for (const plugin of [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsFormulaPlugin])
    univer.registerPlugin(plugin as never);
  const facade = FUniver.newAPI(univer).createWorkbook({
    sheets: Object.fromEntries(
      sheets.map(({ name, rows }) => [
        name,
        {
          id: name,
          name,
          rowCount: rows.length + 1600,
          columnCount: 120,
          cellData: cellDataOf({ name, rows }),
        },
      ]),
    ) as never,
  });
  const book = new Book(facade, univer.__getInjector());
  const [{ name, rows }] = sheets;
  const read = () => book.sheet(name).getRange(0, 0, rows.length, rows[4].length).getRawValues();
  // The answer above the table depends on every bill.
  while (!read()[1][0]) await new Promise((resolve) => setTimeout(resolve, 20));
  await book.calculated();
  const values = read();
  univer.dispose();
  return values;
}
