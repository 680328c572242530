import { MemoTree } from "../../engine/memo-tree";
import { CALL_FAULTS } from "../../messages/call-faults";
import type { Text } from "../../messages/terms";
import type { Argument, Cell, Matrix } from "../cell";
import { attempt, Fault, invalid } from "../fault";
import { Column, Grid, readAhead } from "./ranges";

const isMatrix = (argument: Argument): argument is Matrix => Array.isArray(argument);

export function toMatrix(argument: Argument): Matrix {
  if (!isMatrix(argument)) return [[argument ?? null]];
  return argument.length > 0 ? argument : [[null]];
}

export const isSingle = (range: Matrix): boolean => range.length === 1 && (range[0]?.length ?? 0) <= 1;

/** An argument that does not broadcast. */
export function singleCell(argument: Argument, what: Text): Cell {
  const range = toMatrix(argument);
  if (!isSingle(range)) throw invalid(CALL_FAULTS.oneCellOnly(what));
  return range[0]?.[0] ?? null;
}

/** A value for each cell of the result. Reading it may throw that cell's fault. */
export interface Input<Value> {
  readonly constant: boolean;
  /** The ranges that it is read from. Where their cells are the same, so is its value. */
  readonly ranges: readonly Input<Cell>[];
  at(row: number, column: number): Value;
}

type Compute<Value> = (row: number, column: number) => Value;

const NO_RANGES: readonly Input<Cell>[] = [];

/** Computed only when first needed, so that a cell that does not need it is spared its fault. */
class Constant<Value> implements Input<Value> {
  readonly constant = true;
  readonly ranges = NO_RANGES;
  private fault: Fault | undefined = undefined;

  constructor(
    private readonly compute: Compute<Value>,
    private known?: { value: Value },
  ) {}

  at(): Value {
    return (this.known ?? this.learn()).value;
  }

  private learn(): { value: Value } {
    const value = this.fault ?? attempt(() => this.compute(0, 0));
    if (value instanceof Fault) throw (this.fault = value);
    return (this.known = { value });
  }
}

const BRANCHES_KEPT = 50_000;

/** Computed once for each set of its ranges' cells. */
class Remembered<Value> implements Input<Value> {
  readonly constant = false;
  private readonly known = new MemoTree<{ value: Value }>(BRANCHES_KEPT);

  constructor(
    readonly ranges: readonly Input<Cell>[],
    private readonly compute: Compute<Value>,
  ) {}

  at(row: number, column: number): Value {
    const { ranges } = this;
    let branch = this.known.root();
    for (let index = 0; index < ranges.length; index++) {
      branch = branch.next((ranges[index] as Input<Cell>).at(row, column));
    }
    return (branch.value ??= { value: this.compute(row, column) }).value;
  }
}

export const constant = <Value>(value: Value): Input<Value> => new Constant(() => value, { value });

/** One row or one column stretches to fit. */
export function stretched(range: Matrix): Input<Cell> {
  if (isSingle(range)) return constant(range[0]?.[0] ?? null);
  return (range[0]?.length ?? 0) <= 1 ? new Column(range) : new Grid(range);
}

const rangesOf = (sources: readonly Input<unknown>[]): readonly Input<Cell>[] =>
  sources.every((source) => source.constant) ? NO_RANGES : sources.flatMap((source) => source.ranges);

/**
 * An input computed from others, and from nothing else that varies. It is computed once for each set of their
 * cells: a ledger has many rows, but few tariffs, prices and options.
 */
export function derive<Value>(sources: readonly Input<unknown>[], compute: Compute<Value>): Input<Value> {
  const ranges = rangesOf(sources);
  return ranges.length === 0 ? new Constant(compute) : readAhead(new Remembered(ranges, compute));
}

/** The same, but computed for each cell: for what is quick, and has too many values to remember. */
export function combine<Value>(sources: readonly Input<unknown>[], compute: Compute<Value>): Input<Value> {
  const ranges = rangesOf(sources);
  return ranges.length === 0 ? new Constant(compute) : { constant: false, ranges, at: compute };
}

export function mapInput<From, To>(source: Input<From>, read: (value: From) => To): Input<To> {
  return derive([source], (row, column) => read(source.at(row, column)));
}
