import type { Cell, Matrix } from "../cell";
import type { Input } from "./inputs";

const BLOCK_ROWS = 128;

/** The rows from `row` to the end of its block. Every input's blocks end alike, so none is read twice. */
const rowsLeftInBlock = (row: number): number => BLOCK_ROWS - (row % BLOCK_ROWS);

/** A column, fetched a block at a time: its rows lie all over memory, and a tight loop waits for many at once. */
export class Column implements Input<Cell> {
  readonly constant = false;
  readonly ranges = [this];
  private readonly block = new Array<Cell>(BLOCK_ROWS).fill(null);
  private firstRow = 0;
  private rows = 0;

  constructor(readonly range: Matrix) {}

  at(row: number): Cell {
    const offset = row - this.firstRow;
    return (offset >= 0 && offset < this.rows ? this.block[offset] : this.fetch(row)[0]) as Cell;
  }

  private fetch(firstRow: number): Cell[] {
    const { range, block } = this;
    const rows = Math.max(1, Math.min(rowsLeftInBlock(firstRow), range.length - firstRow));
    for (let row = 0; row < rows; row++) block[row] = range[firstRow + row]?.at(0) ?? null;
    this.firstRow = firstRow;
    this.rows = rows;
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

/** A value of columns, worked out a block of rows ahead. One short step for many rows beats many for one row. */
class Ahead<Value> implements Input<Value> {
  readonly constant = false;
  readonly ranges: readonly Input<Cell>[];
  private readonly block: Value[] = [];
  private firstRow = 0;
  private rows = 0;

  constructor(
    private readonly source: Input<Value>,
    private readonly length: number,
  ) {
    this.ranges = source.ranges;
  }

  at(row: number): Value {
    const offset = row - this.firstRow;
    return (offset >= 0 && offset < this.rows ? this.block[offset] : this.fill(row)[0]) as Value;
  }

  private fill(firstRow: number): Value[] {
    const { source, block } = this;
    block[0] = source.at(firstRow, 0);
    const most = Math.min(rowsLeftInBlock(firstRow), this.length - firstRow);
    let rows = 1;
    try {
      for (; rows < most; rows++) block[rows] = source.at(firstRow + rows, 0);
    } catch {
      // The block stops short of a faulty row, which throws again if it is asked for.
    }
    this.firstRow = firstRow;
    this.rows = rows;
    return block;
  }
}

/** The same input, quicker to read row after row. */
export function readAhead<Value>(input: Input<Value>): Input<Value> {
  const [first] = input.ranges;
  const inColumns = first instanceof Column && input.ranges.every((range) => range instanceof Column);
  return inColumns ? new Ahead(input, first.range.length) : input;
}
