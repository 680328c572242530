import { type Cell, CellError, type Matrix } from "../../cells/cell";
import { firstDayOf, lastDayOf, monthOf, toMonth } from "../../engine/calendar";

/** Stands for a result that only Excel knows, such as what it makes of text in a sum. */
export const UNKNOWN = new CellError("#UNKNOWN!");

type Value = Exclude<Cell, CellError>;
type Rule = (cells: readonly Cell[]) => Cell;

/** The first error passes on, message and all. */
const onValues =
  (compute: (...values: Value[]) => Cell): Rule =>
  (cells) =>
    cells.find((cell) => cell instanceof CellError) ?? compute(...(cells as Value[]));

const onNumbers = (compute: (first: number, second: number, third: number) => Cell): Rule =>
  onValues((...values) => {
    const [first = 0, second = 0, third = 0] = values.map(Number);
    return values.some((value) => typeof value === "string") ? UNKNOWN : compute(first, second, third);
  });

/** A blank equals 0, "" and FALSE. */
function equal(first: Value = null, second: Value = null): boolean {
  if (first === null || second === null) return !first && !second;
  const fold = (value: Value): Value => (typeof value === "string" ? value.toLowerCase() : value);
  return fold(first) === fold(second);
}

/** Only their errors matter, and a rounding of ours could differ from Excel's. */
const rounding = onValues(() => UNKNOWN);

/** What ledgers' formulas commonly put around our functions and in their arguments. */
const RULES: Readonly<Record<string, Rule>> = {
  "+": onNumbers((first, second) => first + second),
  "-": onNumbers((first, second) => first - second),
  "*": onNumbers((first, second) => first * second),
  "/": onNumbers((first, second) => (second === 0 ? new CellError("#DIV/0!") : first / second)),
  "<": onNumbers((first, second) => first < second),
  ">": onNumbers((first, second) => first > second),
  "<=": onNumbers((first, second) => first <= second),
  ">=": onNumbers((first, second) => first >= second),
  "=": onValues(equal),
  "<>": onValues((first, second) => !equal(first, second)),
  IF: ([test = null, yes = null, no = false]) => onNumbers((holds) => (holds ? yes : no))([test]),
  DATE: onNumbers((year, month, day) => (year < 1901 ? UNKNOWN : firstDayOf(toMonth(year, month)) + day - 1)),
  EOMONTH: onNumbers((day, months) =>
    day < 367 ? UNKNOWN : lastDayOf(monthOf(Math.floor(day)) + Math.trunc(months)),
  ),
  INT: rounding,
  ROUND: rounding,
  ROUNDDOWN: rounding,
  ROUNDUP: rounding,
  TRUNC: rounding,
};

/** One row or one column stretches to fit, as in Excel. */
function stretchedCell(range: Matrix, row: number, column: number): Cell {
  const cells = range[range.length === 1 ? 0 : row];
  const cell = cells?.[cells.length === 1 ? 0 : column];
  return cell === undefined ? UNKNOWN : cell;
}

/** An operator or a function of Excel's that works cell by cell, if we know it. */
export function builtIn(name: string): ((...ranges: Matrix[]) => Matrix) | undefined {
  const rule = RULES[name];
  if (!rule) return undefined;
  return (...ranges) => {
    const columns = Math.max(...ranges.map((range) => range[0]?.length ?? 0));
    return Array.from({ length: Math.max(...ranges.map((range) => range.length)) }, (_, row) =>
      Array.from({ length: columns }, (_, column) =>
        rule(ranges.map((range) => stretchedCell(range, row, column))),
      ),
    );
  };
}
