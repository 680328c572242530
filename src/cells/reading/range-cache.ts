import { CALL_FAULTS } from "../../messages/call-faults";
import type { Text } from "../../messages/terms";
import { CellError, type Cell, type Matrix } from "../cell";
import { attempt, invalid, orThrow, type Fault } from "../fault";
import { isBlank } from "./values";

const RANGES_KEPT = 16;
const CELLS_KEPT = 500_000;

function sameCells(kept: Matrix, range: Matrix): boolean {
  for (let index = 0; index < kept.length; index++) {
    const [a, b] = [kept[index] ?? [], range[index] ?? []];
    if (a.length !== b.length) return false;
    for (let column = 0; column < a.length; column++) {
      if (a[column] !== b[column] && !sameError(a[column], b[column])) return false;
    }
  }
  return true;
}

const sameError = (a: Cell | undefined, b: Cell | undefined): boolean =>
  a instanceof CellError && b instanceof CellError && a.code === b.code;

/** The rows down to the last that holds anything, so that a range may run past its data. */
export function usedRows(range: Matrix, limit: number, what: Text): number {
  let count = range.length;
  while (count > 0 && range[count - 1]?.every(isBlank)) count--;
  if (count > limit) throw invalid(CALL_FAULTS.tooManyRows(what, limit));
  return count;
}

/**
 * Parses a range once, however many calls pass it. Each call brings a fresh copy, so ranges are
 * compared cell by cell: unlike a hash, that can never take an edited range for the old one.
 */
export function cachedByContent<Value>(
  parse: (range: Matrix) => Value,
  rowLimit: number,
  what: Text,
): (range: Matrix) => Value {
  let recent: { cells: Matrix; size: number; outcome: Value | Fault }[] = [];
  return (range) => {
    const rows = usedRows(range, rowLimit, what);
    const known = recent.find(({ cells }) => cells.length === rows && sameCells(cells, range));
    if (known) return orThrow(known.outcome);

    const cells = range.slice(0, rows).map((row) => [...row]);
    const outcome = attempt(() => parse(cells));
    let kept = 0;
    recent = [{ cells, size: rows * (cells[0]?.length ?? 0), outcome }, ...recent]
      .slice(0, RANGES_KEPT)
      .filter(({ size }) => (kept += size) <= CELLS_KEPT);
    return orThrow(outcome);
  };
}
