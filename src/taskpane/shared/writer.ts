import { useMemo } from "react";
import { shellWording } from "../../messages/pane/shell";
import { placeName, type SheetPosition } from "../../sheets/address";
import type { Rows, Sheet } from "../../sheets/sheet";
import { type Progress, WorkbookError } from "../../workbook/workbook";
import { useConfirm } from "./confirm";
import { Refusal } from "./failure";
import { useWording, useWorkbook } from "./host";

export interface Writer {
  /**
   * Asks before it overwrites anything, and resolves to false if the user declines.
   * Give a spilling formula a null for each cell that it will fill, so that those are checked too.
   */
  readonly write: (start: SheetPosition, rows: Rows, progress?: Progress) => Promise<boolean>;
  /** Writes a new sheet, and resolves to the sentence that says so: an action can return it. */
  readonly addReport: (sheet: Sheet, progress?: Progress) => Promise<string>;
  /** Refuses in a 1904 workbook. Call it before writing date serials, or formulas that read dates. */
  readonly require1900Dates: () => Promise<void>;
}

export function useWriter(): Writer {
  const workbook = useWorkbook();
  const confirm = useConfirm();
  const words = useWording(shellWording);

  return useMemo<Writer>(
    () => ({
      async write(start, rows, progress) {
        try {
          await workbook.write(start, rows, progress);
          return true;
        } catch (error) {
          if (!(error instanceof WorkbookError && error.failure === "occupied")) throw error;
        }
        const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
        const body = words.overwriteBody(placeName({ ...start, rows: rows.length, columns }));
        if (!(await confirm({ title: words.overwriteTitle, body, agree: words.overwrite }))) return false;
        await workbook.write(start, rows, { ...progress, overwrite: true });
        return true;
      },
      addReport: async (sheet, progress) => words.sheetAdded(await workbook.addSheet(sheet, progress)),
      async require1900Dates() {
        if ((await workbook.dateSystem()) === 1904)
          throw new Refusal(`${words.date1904Title}: ${words.date1904}`);
      },
    }),
    [workbook, confirm, words],
  );
}
