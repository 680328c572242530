import type { Cell, Matrix } from "../cell";
import type { Input } from "./inputs";

const BLOCK_ROWS = 128;

/** A column, fetched a block at a time: its rows lie all over memory, and a tight loop waits for many at once. */
export class Column implements Input<Cell> {
  readonly constant = false;
  readonly ranges = [this];
  private readonly block = new Array<Cell>(BLOCK_ROWS).fill(null);
  private firstRow = -BLOCK_ROWS;

  constructor(private readonly range: Matrix) {}

  at(row: number): Cell {
    const offset = row - this.firstRow;
    return (offset >= 0 && offset < BLOCK_ROWS ? this.block[offset] : this.fetch(row)[0]) as Cell;
  }

  private fetch(firstRow: number): Cell[] {
    const { range, block } = this;
    const rows = Math.max(0, Math.min(BLOCK_ROWS, range.length - firstRow));
    for (let row = 0; row < rows; row++) block[row] = range[firstRow + row]?.at(0) ?? null;
    if (rows < BLOCK_ROWS) block.fill(null, rows);
    this.firstRow = firstRow;
    return block;
  }
}

/** Several columns. One row stretches to fit. */
export class Grid implements Input<Cell> {
  readonly constant = false;
  readonly ranges = [this];

  constructor(private readonly range: Matrix) {}

  at(row: number, column: number): Cell {
    return this.range[this.range.length === 1 ? 0 : row]?.[column] ?? null;
  }
}
