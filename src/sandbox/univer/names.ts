import { generateRandomId } from "@univerjs/core";
import { IDefinedNamesService } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { parseReference, reference, type SheetArea } from "../../sheets/address";
import type { NamedArea } from "../../workbook/workbook";
import type { Book } from "./book";

type FDefinedName = ReturnType<FWorkbook["getDefinedNames"]>[number];

/** A table here is a defined name with this comment. */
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

export function defineName(book: Book, name: string, cells: SheetArea, comment = ""): boolean {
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
  return !existing;
}

export function defineTable(book: Book, name: string, cells: SheetArea): void {
  defineName(book, name, cells, TABLE);
}

export function deleteName(book: Book, name: string): void {
  for (const definedName of find(book, name)) definedName.delete();
}
