import { CellError, type Argument, type Cell, type Matrix } from "../cells/cell";
import { EXCEL_BOUNDARY } from "../messages/excel-boundary";

/** The fields that Excel's errors and data types may carry. */
interface RichValue {
  readonly type?: unknown;
  readonly code?: unknown;
  readonly basicType?: unknown;
  readonly basicValue?: unknown;
}

const UNREADABLE = new CellError(
  "#VALUE!",
  `${EXCEL_BOUNDARY.ja.unreadableCell} ${EXCEL_BOUNDARY.en.unreadableCell}`,
);

function isPlain(value: unknown): value is number | string | boolean | null {
  return (
    typeof value === "number" || typeof value === "string" || value === null || typeof value === "boolean"
  );
}

function toCell(value: unknown): Cell {
  if (isPlain(value)) return value;
  if (value === undefined) return null;
  const { type, code, basicType, basicValue } = value as RichValue;
  if (typeof code === "string") return new CellError(code);
  if (type === "Error") return new CellError(typeof basicValue === "string" ? basicValue : "#VALUE!");
  if (type === "Empty") return null;
  // An entity or an image has "#VALUE!" as its basic value, which must not be read as text.
  return basicType !== "Error" && isPlain(basicValue) && basicValue !== null ? basicValue : UNREADABLE;
}

function isPlainRow(row: unknown): boolean {
  if (!Array.isArray(row)) return false;
  // Indexing rows of many kinds would make V8 convert each to the most general kind. `at` leaves them be.
  if (row.length === 1) return isPlain(row.at(0));
  for (let column = 0; column < row.length; column++) if (!isPlain(row.at(column))) return false;
  return true;
}

function isPlainRange(rows: readonly unknown[]): rows is Matrix {
  for (let index = 0; index < rows.length; index++) if (!isPlainRow(rows[index])) return false;
  return true;
}

/** A range of plain values, which nearly all are, is passed on uncopied. */
function toMatrix(rows: readonly unknown[]): Matrix {
  if (isPlainRange(rows)) return rows;
  return rows.map((row) => (isPlainRow(row) ? (row as Cell[]) : [row].flat().map(toCell)));
}

/** Excel appends an Invocation, which lands in a parameter when the call has fewer arguments. */
function isInvocation(value: unknown): boolean {
  return typeof value === "object" && value !== null && "functionName" in value;
}

export function toArgument(value: unknown): Argument {
  if (Array.isArray(value)) return toMatrix(value);
  return isInvocation(value) ? null : toCell(value);
}

/** The repeating parameter as a flat list. Left out, it may arrive as null, `[]` or `[null]`. */
export function toPairs(repeated: unknown): Argument[] {
  if (!Array.isArray(repeated) || (repeated.length === 1 && repeated[0] === null)) return [];
  return repeated.map(toArgument);
}
