import type { Sheet } from "../sheets/sheet";
import type { Progress, Workbook } from "./workbook";

/** For a sheet just made, which is of no use unless `finish` succeeds. Otherwise it goes, so that retries leave no trail. */
export async function finishOrDelete<Outcome>(
  workbook: Workbook,
  sheet: string,
  finish: (sheet: string) => Promise<Outcome>,
): Promise<Outcome> {
  try {
    return await finish(sheet);
  } catch (error) {
    // The first failure is the one to report.
    await workbook.deleteSheet(sheet).catch(() => undefined);
    throw error;
  }
}

export async function withNewSheet<Outcome>(
  workbook: Workbook,
  model: Sheet,
  progress: Progress,
  finish: (sheet: string) => Promise<Outcome>,
): Promise<Outcome> {
  return finishOrDelete(workbook, await workbook.addSheet(model, progress), finish);
}
