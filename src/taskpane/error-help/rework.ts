import * as audit from "../../analysis/audit/call";
import * as filing from "../../analysis/filing/calls";
import * as whatIf from "../../analysis/what-if";
import * as calls from "../../cells/calls";
import { type Argument, type Cell, CellError } from "../../cells/cell";
import { firstDayOf, toMonth } from "../../engine/calendar";
import { parseReference, type SheetPosition } from "../../sheets/address";
import type { CellDetails, Workbook } from "../../workbook/workbook";
import { byCellName } from "../shared/cell-functions";
import { type Expression, parseFormula } from "../../sheets/parse-formula";

/** A test fails if a registered function is missing here. */
const FUNCTIONS = byCellName({ ...calls, ...audit, ...filing, ...whatIf });

/** Selecting a cell must stay quick, so a larger argument is not fetched. */
const MOST_CELLS = 60_000;

/** The formula holds something that only the spreadsheet can evaluate. */
class OutOfReach extends Error {}

function single(argument: Argument): Cell | undefined {
  if (!Array.isArray(argument)) return argument as Cell | undefined;
  if (argument.length !== 1 || argument[0].length !== 1) throw new OutOfReach();
  return argument[0][0];
}

function dateSerial(parts: readonly Argument[]): number {
  const [year, month, day] = parts.map(single);
  if (typeof year !== "number" || typeof month !== "number" || typeof day !== "number" || year < 1901) {
    throw new OutOfReach();
  }
  return firstDayOf(toMonth(year, month)) + day - 1;
}

type Evaluate = (expression?: Expression) => Promise<Argument>;

function evaluator(workbook: Workbook, sheet: string): Evaluate {
  return async function evaluate(expression: Expression = { kind: "omitted" }): Promise<Argument> {
    switch (expression.kind) {
      case "omitted":
        return null;
      case "constant":
        return expression.value;
      case "reference": {
        const place = parseReference(expression.text, sheet) ?? (await workbook.resolveName(expression.text));
        if (!place || place.rows * place.columns > MOST_CELLS) throw new OutOfReach();
        return workbook.readValues(place);
      }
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
        return run ? run(...values) : dateSerial(values);
      }
    }
  };
}

/**
 * Excel does not hand an error's message to the pane, so this runs the formula again to get it.
 * Null unless that gives the very error that the cell shows.
 */
export async function reworkMessage(
  workbook: Workbook,
  cell: SheetPosition,
  { value, source }: CellDetails,
): Promise<string | null> {
  const expression = source && parseFormula(source.formula);
  if (!source || !expression || !(value instanceof CellError)) return null;
  try {
    const result = await evaluator(workbook, source.sheet)(expression);
    const again: unknown =
      Array.isArray(result) && result[cell.row - source.row]?.[cell.column - source.column];
    return again instanceof CellError && again.code === value.code ? again.message || null : null;
  } catch (error) {
    if (error instanceof OutOfReach) return null;
    throw error;
  }
}
