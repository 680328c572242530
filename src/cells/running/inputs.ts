import { CALL_FAULTS } from "../../messages/call-faults";
import type { Text } from "../../messages/terms";
import type { Argument, Cell, Matrix } from "../cell";
import { attempt, Fault, invalid } from "../fault";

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
  at(row: number, column: number): Value;
}

export const constant = <Value>(value: Value): Input<Value> => ({ constant: true, at: () => value });

/** One row or one column stretches to fit. */
export function stretched(range: Matrix): Input<Cell> {
  if (isSingle(range)) return constant(range[0]?.[0] ?? null);
  const [oneRow, oneColumn] = [range.length === 1, (range[0]?.length ?? 0) <= 1];
  return { constant: false, at: (row, column) => range[oneRow ? 0 : row]?.[oneColumn ? 0 : column] ?? null };
}

/** An input computed from others: only once, and only when first needed, if they are all constant. */
export function derive<Value>(
  sources: readonly Input<unknown>[],
  compute: (row: number, column: number) => Value,
): Input<Value> {
  if (!sources.every((source) => source.constant)) return { constant: false, at: compute };
  let known: { outcome: Value | Fault } | undefined;
  return {
    constant: true,
    at() {
      const { outcome } = (known ??= { outcome: attempt(() => compute(0, 0)) });
      if (outcome instanceof Fault) throw outcome;
      return outcome;
    },
  };
}

export function mapInput<From, To>(source: Input<From>, read: (value: From) => To): Input<To> {
  return derive([source], (row, column) => read(source.at(row, column)));
}
