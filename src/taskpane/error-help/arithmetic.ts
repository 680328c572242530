import { type Cell, CellError, type Matrix } from "../../cells/cell";
import { OutOfReach } from "./references";

/** Stands for a result that only Excel knows, such as what it makes of text in a sum. */
export const UNKNOWN = new CellError("#UNKNOWN!");

const OPERATIONS: Readonly<Record<string, (left: number, right: number) => Cell>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => (right === 0 ? new CellError("#DIV/0!") : left / right),
};

/** One row or one column stretches to fit, as in Excel. Undefined past any other edge. */
export function stretchedCell(range: Matrix, row: number, column: number): Cell | undefined {
  const cells = range[range.length === 1 ? 0 : row];
  return cells?.[cells.length === 1 ? 0 : column];
}

/** An operator over two ranges, cell by cell, as when a usage is one column of readings less another. */
export function operate(name: string, left: Matrix, right: Matrix): Matrix {
  const operation = OPERATIONS[name];
  if (!operation) throw new OutOfReach();
  const columns = Math.max(left[0]?.length ?? 0, right[0]?.length ?? 0);
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const [first, second] = [left, right].map((range) => {
        const cell = stretchedCell(range, row, column);
        return cell === null ? 0 : cell;
      });
      if (first instanceof CellError) return first;
      if (typeof first !== "number") return UNKNOWN;
      if (second instanceof CellError) return second;
      return typeof second === "number" ? operation(first, second) : UNKNOWN;
    }),
  );
}
