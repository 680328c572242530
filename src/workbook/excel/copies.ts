import type { Recalculator } from "../driver";
import { setContents } from "./cells";
import { areaOf, onSheet, rangeOf, run } from "./run";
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

export const recalculator: Recalculator = {
  duplicate,
  setContents,
  catchUp: () =>
    run(async (context) => {
      const application = context.workbook.application;
      application.load("calculationState");
      await context.sync();
      // Waiting for Pending to end would not do: it can last for ever (OfficeDev/office-js#3319).
      if (application.calculationState === "Pending") application.calculate("Recalculate");
      await context.sync();
    }),
};
