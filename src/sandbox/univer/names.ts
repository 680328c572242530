import { generateRandomId, ObjectMatrix } from "@univerjs/core";
import { IDefinedNamesService } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME, type ISetRangeValuesMutationParams } from "@univerjs/sheets";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { area, intersect, parseReference, reference, type SheetArea } from "../../sheets/address";
import type { NamedArea } from "../../workbook/workbook";
import type { Book } from "./book";
import { hasContent } from "./cells";

type FDefinedName = ReturnType<FWorkbook["getDefinedNames"]>[number];

/** A table here is a defined name with this comment, which growTables extends. */
const TABLE = "table";

function locate(book: Book, definedNames: FDefinedName[]): NamedArea[] {
  return definedNames.flatMap((definedName) => {
    const cells = parseReference(definedName.getFormulaOrRefString());
    const found = cells && definedName.isWorkbookScope() && book.facade.getSheetByName(cells.sheet);
    return found ? [{ name: definedName.getName(), area: cells }] : [];
  });
}

function find(book: Book, name: string): FDefinedName[] {
  return book.facade.getDefinedNames().filter((each) => each.getName().toLowerCase() === name.toLowerCase());
}

export function names(book: Book): NamedArea[] {
  return locate(book, book.facade.getDefinedNames());
}

export function tables(book: Book): NamedArea[] {
  return locate(
    book,
    book.facade.getDefinedNames().filter((each) => each.getComment() === TABLE),
  );
}

export function resolveName(book: Book, name: string): SheetArea | null {
  return locate(book, find(book, name))[0]?.area ?? null;
}

export function defineName(book: Book, name: string, cells: SheetArea, comment = ""): void {
  const sheet = book.range(cells.sheet, cells).getSheetName();
  const unitId = book.facade.getId();
  const existing = find(book, name)[0]?.getName();
  const kept = existing ? book.injector.get(IDefinedNamesService).getValueByName(unitId, existing) : null;
  book.facade.updateDefinedNameBuilder({
    id: kept?.id ?? generateRandomId(),
    name: existing ?? name,
    unitId,
    localSheetId: SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
    formulaOrRefString: reference({ ...cells, sheet }),
    comment,
  });
}

export function defineTable(book: Book, name: string, cells: SheetArea): void {
  defineName(book, name, cells, TABLE);
}

/** As in Excel, a table takes in what is entered directly under it or to its right. */
export function growTables(book: Book, { subUnitId, cellValue }: ISetRangeValuesMutationParams): void {
  const sheet = book.facade.getSheetBySheetId(subUnitId)?.getSheetName();
  for (const { name, area: before } of tables(book).filter((table) => table.area.sheet === sheet)) {
    let { rows, columns } = before;
    new ObjectMatrix(cellValue).forValue((row, column, cell) => {
      if (!hasContent(cell)) return;
      const entered = area(row, column);
      if (intersect(entered, area(before.row + rows, before.column, 1, columns))) rows++;
      else if (intersect(entered, area(before.row, before.column + columns, rows, 1))) columns++;
    });
    if (rows > before.rows || columns > before.columns) defineTable(book, name, { ...before, rows, columns });
  }
}
