import { reference, type SheetArea } from "../../sheets/address";
import { PRICE_TABLE_NAME } from "../settings/format";
import type { NamedArea } from "../workbook";
import { locate, onSheet, run } from "./run";
import { tables } from "./tables";

/**
 * An older settings sheet defines its price table's name as a table with its header, and desktop Excel may give no
 * range for that (OfficeDev/office-js#4321). Only the table's name is read: Excel translates what follows it.
 */
async function olderPriceTable({ name, formula }: Excel.NamedItem): Promise<NamedArea[]> {
  const [, tableName] = /^=([^[]+)\[\[[^\]]+\]\W+\[[^\]]+\]\]$/.exec(String(formula)) ?? [];
  const table = tableName && (await tables()).find((candidate) => candidate.name === tableName);
  return table ? [{ name, area: table.area }] : [];
}

async function namesWhere(wanted: (name: string) => boolean): Promise<NamedArea[]> {
  const { found, older } = await run(async (context) => {
    const all = context.workbook.names;
    all.load("items/name,items/formula,items/visible");
    await context.sync();
    const items = all.items.filter(({ name, visible }) => visible && wanted(name));
    const found = await locate(context, items, (item) => item.getRangeOrNullObject());
    // 動作確認 has a price table too, under a prefix.
    const older = items.filter(
      ({ name }) => name.endsWith(PRICE_TABLE_NAME) && !found.some((named) => named.name === name),
    );
    return { found, older };
  });
  return [...found, ...(await Promise.all(older.map(olderPriceTable))).flat()];
}

export const names = (): Promise<NamedArea[]> => namesWhere(() => true);

export async function resolveName(name: string): Promise<SheetArea | null> {
  return (await namesWhere((other) => other.toLowerCase() === name.toLowerCase()))[0]?.area ?? null;
}

/** Always as a plain address, which reads the same in every language. */
export function defineName(name: string, area: SheetArea): Promise<boolean> {
  return onSheet(area.sheet, async (_, context) => {
    const existing = context.workbook.names.getItemOrNullObject(name);
    await context.sync();
    // Deleting the name to add it again would break the formulas that use it.
    if (existing.isNullObject) context.workbook.names.add(name, `=${reference(area)}`);
    else existing.formula = `=${reference(area)}`;
    return existing.isNullObject;
  });
}

export function deleteName(name: string): Promise<void> {
  return run(async (context) => {
    const existing = context.workbook.names.getItemOrNullObject(name);
    await context.sync();
    if (!existing.isNullObject) existing.delete();
    await context.sync();
  });
}
