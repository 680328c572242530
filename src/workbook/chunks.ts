import type { SheetArea } from "../sheets/address";
import { WorkbookError, type Progress, type WaitOptions } from "./workbook";

/** Excel on the web refuses a request or a response over 5 MB: this leaves 250 bytes for a cell. */
export const CHUNK_CELLS = 20_000;

const WAIT_MS = 60_000;
const POLL_MS = 100;

/** Compares by name, since the error may come from another frame. */
export function asWorkbookError(error: unknown): WorkbookError {
  const { name, failure, detail, message } = Object(error) as Partial<WorkbookError>;
  return name === "WorkbookError" && failure
    ? new WorkbookError(failure, detail)
    : new WorkbookError("host", message ?? String(error));
}

export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new WorkbookError("cancelled");
}

/** Also lets the page draw and take a click. */
export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Asks again and again, since no event tells of a result's arrival. False if the time ran out. */
export async function until(
  { timeoutMs = WAIT_MS, signal }: WaitOptions,
  holds: () => Promise<boolean>,
): Promise<boolean> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    throwIfCancelled(signal);
    // The last look starts after the deadline, however long a look takes.
    const isLast = performance.now() >= deadline;
    if (await holds()) return true;
    if (isLast) return false;
    await pause(POLL_MS);
  }
}

/** Sends a long list in several requests. */
export async function inBatches<Item>(
  items: readonly Item[],
  size: number,
  signal: AbortSignal | undefined,
  send: (batch: Item[]) => Promise<void>,
): Promise<void> {
  for (let done = 0; done < items.length; done += size) {
    if (done > 0) await pause();
    throwIfCancelled(signal);
    await send(items.slice(done, done + size));
  }
}

/** Works down an area in bands of whole rows. A band that the host finds too large is tried again in halves. */
export async function inChunks<Result>(
  whole: SheetArea,
  { signal, onProgress }: Progress,
  work: (band: SheetArea) => Promise<Result>,
  cells = CHUNK_CELLS,
): Promise<Result[]> {
  const results: Result[] = [];
  let height = Math.max(1, Math.floor(cells / whole.columns));
  for (let done = 0; done < whole.rows && whole.columns > 0;) {
    throwIfCancelled(signal);
    const rows = Math.min(height, whole.rows - done);
    try {
      results.push(await work({ ...whole, row: whole.row + done, rows }));
    } catch (error) {
      if (rows === 1 || asWorkbookError(error).failure !== "too-large") throw error;
      height = Math.ceil(rows / 2);
      continue;
    }
    done += rows;
    onProgress?.(done, whole.rows);
    if (done < whole.rows) await pause();
  }
  return results;
}
