import type { Cell, Matrix } from "../../cells/cell";
import type { SheetChoice } from "../../files";
import type { Language } from "../../messages/language";
import { auditWording } from "../../messages/pane/audit";
import { placeName, intersect, type Position, type SheetArea } from "../../sheets/address";
import { type Workbook, WorkbookError } from "../../workbook/workbook";
import type { Task } from "../shared/action";
import { Refusal } from "../shared/failure";

/** A ledger, as it was when read. */
export interface Source {
  readonly name: string;
  readonly rows: Matrix;
  /** Where its first cell lies in its sheet or file. */
  readonly corner: Position;
  /** For cells of this workbook, which may have been mended since. */
  readonly reread?: (task: Task) => Promise<Source>;
  readonly table?: string;
  readonly file?: SheetChoice & { readonly handle: File };
}

async function fromCells(
  workbook: Workbook,
  locate: () => Promise<SheetArea>,
  task: Task,
  table?: string,
): Promise<Source> {
  const area = await locate();
  return {
    name: placeName(area),
    rows: await workbook.readValues(area, task),
    corner: area,
    table,
    reread: (later) => fromCells(workbook, locate, later, table),
  };
}

export function readWorkbookTable(workbook: Workbook, table: string, task: Task): Promise<Source> {
  const locate = async (): Promise<SheetArea> => {
    const found = (await workbook.tables()).find(({ name }) => name === table);
    if (!found) throw new WorkbookError("no-table", table);
    return found.area;
  };
  return fromCells(workbook, locate, task, table);
}

/** One cell stands for the table around it, or else for its whole sheet. */
export async function readSelection(workbook: Workbook, language: Language, task: Task): Promise<Source> {
  const selection = await workbook.selection();
  const single = selection.rows === 1 && selection.columns === 1;
  const around = (await workbook.tables()).find(
    ({ area }) => single && area.sheet === selection.sheet && intersect(area, selection),
  );
  if (around) return readWorkbookTable(workbook, around.name, task);

  const locate = async (): Promise<SheetArea> => {
    const used = await workbook.usedRange(selection.sheet);
    const area = used && (single ? used : intersect(selection, used));
    if (!area) throw new Refusal(auditWording[language].nothingSelected);
    return area;
  };
  return fromCells(workbook, locate, task);
}

const SLICE_BYTES = 2 ** 20;
const KILOBYTE = 1024;

export async function readFile(
  handle: File,
  language: Language,
  task: Task,
  wanted?: string,
): Promise<Source> {
  const { FILE_LIMITS, FileError, fileError, streamTable } = await import("../../files");
  let bytesRead = 0;
  const breathe = (): Promise<void> =>
    task.breathe(Math.ceil(bytesRead / KILOBYTE), Math.ceil(handle.size / KILOBYTE));
  async function* slices(): AsyncGenerator<Uint8Array> {
    while (bytesRead < handle.size) {
      const slice = new Uint8Array(await handle.slice(bytesRead, bytesRead + SLICE_BYTES).arrayBuffer());
      bytesRead = Math.min(bytesRead + SLICE_BYTES, handle.size);
      yield slice;
    }
  }

  try {
    if (handle.size > FILE_LIMITS.fileBytes) throw fileError("fileTooLarge", FILE_LIMITS.fileBytes);
    const { batches, sheet, sheets } = await streamTable(slices(), {
      sheet: wanted,
      language,
      datesAsText: true,
    });
    const rows: Cell[][] = [];
    let cells = 0;
    for await (const batch of batches) {
      for (const row of batch) {
        rows.push(row);
        cells += row.length;
      }
      if (rows.length > FILE_LIMITS.rows) throw fileError("tooManyRows", FILE_LIMITS.rows);
      if (cells > FILE_LIMITS.cells) throw fileError("tooManyCells", FILE_LIMITS.cells);
      await breathe();
    }
    const name = sheets.length > 1 ? `${handle.name} [${sheet}]` : handle.name;
    return { name, rows, corner: { row: 0, column: 0 }, file: { handle, sheet, sheets } };
  } catch (error) {
    throw error instanceof FileError ? new Refusal(`${handle.name}: ${error.wording[language]}`) : error;
  }
}
