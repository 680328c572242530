import * as audit from "../../analysis/audit/call";
import * as filing from "../../analysis/filing/calls";
import * as whatIf from "../../analysis/what-if";
import * as calls from "../../cells/calls";
import { type Cell, CellError, type Matrix } from "../../cells/cell";
import { isSingle } from "../../cells/running/inputs";
import { firstDayOf, toMonth } from "../../engine/calendar";
import type { SheetPosition } from "../../sheets/address";
import { type Expression, isOurFunction, parseFormula } from "../../sheets/parse-formula";
import type { CellDetails, Progress, Workbook } from "../../workbook/workbook";
import { byCellName } from "../shared/cell-functions";
import { operate, stretchedCell, UNKNOWN } from "./arithmetic";
import { OutOfReach, readReference } from "./references";

/** A test fails if a registered function is missing here. */
const FUNCTIONS = byCellName({ ...calls, ...audit, ...filing, ...whatIf });

/** These leave each cell of a range in its place, and pass its error on. */
const CELL_BY_CELL = ["IF", "INT", "ROUND", "ROUNDDOWN", "ROUNDUP", "TRUNC"];

function single(range: Matrix): Cell | undefined {
  if (!isSingle(range)) throw new OutOfReach();
  return range[0]?.[0];
}

function dateSerial(parts: readonly Matrix[]): number {
  const [year, month, day] = parts.map(single);
  if (typeof year !== "number" || typeof month !== "number" || typeof day !== "number" || year < 1901) {
    throw new OutOfReach();
  }
  return firstDayOf(toMonth(year, month)) + day - 1;
}

type Evaluate = (expression?: Expression) => Promise<Matrix>;

function evaluator(workbook: Workbook, sheet: string, progress: Progress): Evaluate {
  return async function evaluate(expression: Expression = { kind: "omitted" }): Promise<Matrix> {
    switch (expression.kind) {
      case "omitted":
        return [[null]];
      case "constant":
        return [[expression.value]];
      case "reference":
        return readReference(workbook, expression.text, sheet, progress);
      case "operator":
        return operate(
          expression.name,
          await evaluate(expression.args[0]),
          await evaluate(expression.args[1]),
        );
      case "call": {
        const { name, args } = expression;
        if (name === "CHOOSE") {
          const index = single(await evaluate(args[0]));
          if (typeof index !== "number" || index < 1 || !args[index]) throw new OutOfReach();
          return evaluate(args[index]);
        }
        const run = FUNCTIONS[name];
        if (!run && name !== "DATE") throw new OutOfReach();
        const values = await Promise.all(args.map((argument) => evaluate(argument)));
        return run ? run(...values) : [[dateSerial(values)]];
      }
    }
  };
}

/** The calls of ours whose errors the formula shows where they arise, as in `IF(A2:A9="","",GASBILL(…))`. */
function showingThrough(expression: Expression): Expression[] {
  if (expression.kind === "call" && isOurFunction(expression.name)) return [expression];
  const passes =
    expression.kind === "operator" || (expression.kind === "call" && CELL_BY_CELL.includes(expression.name));
  return passes ? expression.args.flatMap(showingThrough) : [];
}

/**
 * Excel does not hand an error's message to the pane, and among thousands of errors a cell may have none.
 * So this runs the formula again to get it. Null unless that gives the very error that the cell shows.
 */
export async function reworkMessage(
  workbook: Workbook,
  cell: SheetPosition,
  { value, source }: CellDetails,
  progress: Progress = {},
): Promise<string | null> {
  const expression = source && parseFormula(source.formula);
  if (!source || !expression || !(value instanceof CellError)) return null;
  const messages = new Set<string>();
  try {
    for (const call of showingThrough(expression)) {
      const result = await evaluator(workbook, source.sheet, progress)(call);
      const again = stretchedCell(result, cell.row - source.row, cell.column - source.column);
      if (again instanceof CellError && again.message.includes(UNKNOWN.code)) return null;
      if (again instanceof CellError && again.code === value.code) messages.add(again.message);
    }
  } catch (error) {
    if (error instanceof OutOfReach) return null;
    throw error;
  }
  // Of two different messages, either may be the one that the cell shows.
  return (messages.size === 1 && [...messages][0]) || null;
}
