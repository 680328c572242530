import type { SheetArea } from "../../sheets/address";
import { WorkbookError, type NamedArea } from "../workbook";
import { locate, onSheet, rangeOf, run } from "./run";

export function tables(): Promise<NamedArea[]> {
  return run(async (context) => {
    const all = context.workbook.tables;
    all.load("items/name,items/showTotals");
    await context.sync();
    return locate(context, all.items, (table) =>
      table.showTotals ? table.getRange().getResizedRange(-1, 0) : table.getRange(),
    );
  });
}

export function createTable(name: string, area: SheetArea): Promise<void> {
  return onSheet(area.sheet, (sheet) => {
    sheet.tables.add(rangeOf(sheet, area), true).name = name;
  });
}

export function resizeTable(name: string, area: SheetArea): Promise<void> {
  return onSheet(area.sheet, async (sheet, context) => {
    const table = context.workbook.tables.getItemOrNullObject(name);
    table.load("showTotals");
    await context.sync();
    if (table.isNullObject) throw new WorkbookError("no-table", name);
    table.resize(rangeOf(sheet, table.showTotals ? { ...area, rows: area.rows + 1 } : area));
  });
}
