import { area } from "../../sheets/address";
import type { Entry, NameFormula, Recalculator } from "../driver";
import { areaOf, GENERAL, onSheet, rangeOf, run } from "./run";
import { deleteSheet } from "./sheets";

/** Copying the sheet itself brings its widths, charts and page setup along. */
async function duplicate(original: string, name?: string): Promise<string> {
  const given = await onSheet(original, async (sheet, context) => {
    const copy = sheet.copy("End");
    copy.load("name");
    await context.sync();
    return copy.name;
  });
  try {
    await onSheet(given, (copy) => {
      // The copy of a hidden sheet could be neither shown nor, at times, deleted.
      copy.visibility = "Visible";
      if (name) copy.name = name;
    });
  } catch (error) {
    // Only this function knows the name that Excel gave it.
    await deleteSheet(given).catch(() => undefined);
    throw error;
  }
  return name ?? given;
}

export async function copyAsValues(original: string, name: string): Promise<void> {
  await duplicate(original, name);
  await onSheet(original, async (sheet, context) => {
    const used = sheet.getUsedRangeOrNullObject(true);
    const copy = context.workbook.worksheets.getItemOrNullObject(name);
    used.load("address");
    await context.sync();
    const cells = areaOf(used);
    // The values come from the original: the copy's own formulas are still calculating.
    if (cells) rangeOf(copy, cells).copyFrom(used, "Values");
  });
}

/** Cell by cell, since an array written across filtered rows may land in others (OfficeDev/office-js#224). */
function enter(name: string, entries: readonly Entry[]): Promise<void> {
  return onSheet(name, async (sheet, context) => {
    const cells = entries.map(({ row, column, formula }) => ({
      range: rangeOf(sheet, area(row, column)),
      formula,
    }));
    for (const { range, formula } of cells) if (formula) range.load("numberFormat");
    await context.sync();
    for (const { range, formula } of cells) {
      if (formula && range.numberFormat[0]?.[0] === "@") range.numberFormat = [[GENERAL]];
      range.formulas = [[formula]];
    }
  });
}

function nameFormulas(): Promise<NameFormula[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets;
    sheets.load("items/name");
    await context.sync();
    const scopes = [context.workbook.names, ...sheets.items.map((sheet) => sheet.names)];
    for (const names of scopes) names.load("items/name,items/formula");
    await context.sync();
    return scopes.flatMap(({ items }) =>
      items.map(({ name, formula }) => ({ name, formula: String(formula) })),
    );
  });
}

export const recalculator: Recalculator = {
  duplicate,
  enter,
  nameFormulas,
  catchUp: () =>
    run(async (context) => {
      const application = context.workbook.application;
      application.load(["calculationState", "calculationMode"]);
      await context.sync();
      // Waiting for Pending to end would not do: it can last for ever (OfficeDev/office-js#3319).
      if (application.calculationState === "Pending" && application.calculationMode !== "Manual")
        application.calculate("Recalculate");
      await context.sync();
    }),
};
