import { reference, type SheetArea } from "../../sheets/address";
import { WorkbookError, type NamedArea } from "../workbook";
import { areaOf, onSheet, rangeOf, run } from "./run";

/**
 * In a formula a table's own name leaves out its header row, which our functions need.
 * So the table gets a second name, defined by this formula, and that is the one we use.
 */
const withHeaders = (table: string): string => `=${table}[[#Headers],[#Data]]`;

interface FoundTable extends NamedArea {
  readonly table: Excel.Table;
}

async function define(context: Excel.RequestContext, name: string, formula: string): Promise<void> {
  const existing = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  // Deleting the name to add it again would break the formulas that use it.
  const item = existing.isNullObject ? context.workbook.names.add(name, formula) : existing;
  // Set on a new name too: `add` turns a structured reference into a fixed address (OfficeDev/office-js#740).
  item.formula = formula;
}

async function locate<Item>(
  context: Excel.RequestContext,
  items: readonly Item[],
  rangeFor: (item: Item) => Excel.Range,
): Promise<{ item: Item; area: SheetArea }[]> {
  const ranges = items.map((item) => ({ item, range: rangeFor(item) }));
  for (const { range } of ranges) range.load("address");
  await context.sync();
  return ranges.flatMap(({ item, range }) => {
    const area = areaOf(range);
    return area ? [{ item, area }] : [];
  });
}

/** The workbook's names that stand for an area, and its tables, each under its second name if it has one. */
async function survey(
  context: Excel.RequestContext,
  only?: string,
): Promise<{ names: NamedArea[]; tables: FoundTable[] }> {
  const allNames = context.workbook.names;
  const allTables = context.workbook.tables;
  allNames.load("items/name,items/formula,items/visible");
  allTables.load("items/name,items/showTotals");
  await context.sync();
  const items = allNames.items.filter(
    (item) => item.visible && (only === undefined || item.name.toLowerCase() === only.toLowerCase()),
  );
  const placed = await locate(context, allTables.items, (table) =>
    table.showTotals ? table.getRange().getResizedRange(-1, 0) : table.getRange(),
  );
  const standsFor = (item: Excel.NamedItem, table: Excel.Table): boolean =>
    String(item.formula).replaceAll(" ", "") === withHeaders(table.name);

  // Desktop Excel may give no range for a name that is a formula (#4321), so a table's is taken from the table.
  const ofTables = placed.flatMap(({ item: table, area }) =>
    items.filter((item) => standsFor(item, table)).map(({ name }) => ({ name, area })),
  );
  const others = items.filter(({ name }) => !ofTables.some((named) => named.name === name));
  const plain = await locate(context, others, (item) => item.getRangeOrNullObject());
  const names = [...ofTables, ...plain.map(({ item, area }) => ({ name: item.name, area }))];
  // By its cells, so that a name which Excel kept as a fixed address finds its table too.
  const tables = placed.map(({ item: table, area }) => ({
    name: (names.find((named) => reference(named.area) === reference(area)) ?? table).name,
    area,
    table,
  }));
  return { names, tables };
}

export function names(): Promise<NamedArea[]> {
  return run(async (context) => (await survey(context)).names);
}

export function defineName(name: string, area: SheetArea): Promise<void> {
  return onSheet(area.sheet, (_, context) => define(context, name, `=${reference(area)}`));
}

export function resolveName(name: string): Promise<SheetArea | null> {
  return run(async (context) => (await survey(context, name)).names[0]?.area ?? null);
}

export function tables(): Promise<NamedArea[]> {
  return run(async (context) => (await survey(context)).tables.map(({ name, area }) => ({ name, area })));
}

export function createTable(name: string, area: SheetArea): Promise<void> {
  return onSheet(area.sheet, async (sheet, context) => {
    // Excel chooses the table's own name, so it cannot clash with another.
    const table = sheet.tables.add(rangeOf(sheet, area), true);
    table.style = "TableStyleLight1";
    table.showFilterButton = false;
    table.load("name");
    await context.sync();
    await define(context, name, withHeaders(table.name));
  });
}

export function resizeTable(name: string, area: SheetArea): Promise<void> {
  return onSheet(area.sheet, async (sheet, context) => {
    const table = (await survey(context, name)).tables.find((candidate) => candidate.name === name)?.table;
    if (!table) throw new WorkbookError("no-table", name);
    table.resize(rangeOf(sheet, table.showTotals ? { ...area, rows: area.rows + 1 } : area));
    // A fixed address would otherwise stay behind.
    await define(context, name, withHeaders(table.name));
  });
}
