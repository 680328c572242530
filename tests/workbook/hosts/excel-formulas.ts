// The double's formulas: our own functions, and the few built-in ones that the settings sheet and the tests use.
import * as calls from "../../../src/cells/calls";
import { CellError } from "../../../src/cells/cell";
import { type Expression, parseFormula } from "../../../src/sheets/parse-formula";

const each = (range, change) => range.map((row) => row.map(change));
const first = (range) => range[0][0];
const failed = (code) => [[new CellError(code)]];

const OPERATORS = {
  "+": (a, b) => Number(a) + Number(b),
  "-": (a, b) => Number(a) - Number(b),
  "*": (a, b) => Number(a) * Number(b),
  "=": (a, b) => (a ?? "") === (b ?? ""),
};

const BUILT_IN = {
  NA: () => failed("#N/A"),
  RAND: () => [[Math.random()]],
  ROWS: (range) => [[range.length]],
  SEQUENCE: (rows, [[columns]] = [[1]]) =>
    Array.from({ length: first(rows) }, (_, down) =>
      Array.from({ length: columns }, (_, across) => down * columns + across + 1),
    ),
  SUM: (range) => [
    [range.flat().find((cell) => cell instanceof CellError) ?? range.flat().reduce(OPERATORS["+"], 0)],
  ],
  ISNA: (range) => each(range, (cell) => cell?.code === "#N/A"),
  IF: (test, yes, no) => (first(test) ? yes : no),
  IFERROR: (range, otherwise) => each(range, (cell) => (cell instanceof CellError ? first(otherwise) : cell)),
  CHOOSE: (index, ...choices) => choices[first(index) - 1] ?? failed("#VALUE!"),
};

const OURS = Object.fromEntries(Object.entries(calls).map(([name, run]) => [name.toUpperCase(), run]));

export function evaluate(
  formula: string,
  book,
  read: (reference: string) => unknown[][] | null,
  busy = false,
) {
  function valueOf(expression: Expression) {
    if (expression.kind === "omitted") return null;
    if (expression.kind === "constant") return [[expression.value]];
    if (expression.kind === "reference") return read(expression.text) ?? failed("#REF!");
    const { name, kind } = expression;
    const args = expression.args.map(valueOf);
    if (kind === "operator") {
      const other = first(args[1]);
      return each(
        args[0],
        (cell) => [cell, other].find((one) => one instanceof CellError) ?? OPERATORS[name](cell, other),
      );
    }
    if (name === "DATE") return [[book.functions.date(...args.map(first)).value]];
    if (BUILT_IN[name]) return BUILT_IN[name](...args);
    if (!OURS[name]) return failed("#NAME?");
    if (busy) return failed("#BUSY!");
    // Desktop Excel passes a blank cell as 0, and the web as null (OfficeDev/office-js#4702).
    return OURS[name](
      ...args.map((range) => range && each(range, (cell) => cell ?? (book.japanese ? 0 : null))),
    );
  }
  const expression = parseFormula(formula);
  return expression ? valueOf(expression) : failed("#NAME?");
}
