import type { Sheet } from "../sheets/sheet";
import type { Progress, Workbook } from "./workbook";

/** Adds a sheet that is of no use unless `finish` succeeds. Otherwise it goes, so that retries leave no trail. */
export async function withNewSheet<Outcome>(
  workbook: Workbook,
  model: Sheet,
  progress: Progress,
  finish: (sheet: string) => Promise<Outcome>,
): Promise<Outcome> {
  const sheet = await workbook.addSheet(model, progress);
  try {
    return await finish(sheet);
  } catch (error) {
    // The first failure is the one to report.
    await workbook.deleteSheet(sheet).catch(() => undefined);
    throw error;
  }
}
