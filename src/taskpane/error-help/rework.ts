import * as audit from "../../analysis/audit/call";
import * as filing from "../../analysis/filing/calls";
import * as whatIf from "../../analysis/what-if";
import * as calls from "../../cells/calls";
import { CellError, type Matrix } from "../../cells/cell";
import { isSingle } from "../../cells/running/inputs";
import type { SheetPosition } from "../../sheets/address";
import { type Expression, parseFormula } from "../../sheets/parse-formula";
import type { CellDetails, Progress, Workbook } from "../../workbook/workbook";
import { byCellName } from "../shared/cell-functions";
import { builtIn, UNKNOWN } from "./built-ins";
import { OutOfReach, readReference } from "./references";

/** A test fails if a registered function is missing here. */
const FUNCTIONS = byCellName({ ...calls, ...audit, ...filing, ...whatIf });

/** The names that LET has given. */
type Scope = ReadonlyMap<string, Matrix>;

function orUnknown(error: unknown): Matrix {
  if (error instanceof OutOfReach) return [[UNKNOWN]];
  throw error;
}

class Evaluator {
  constructor(private readonly read: (reference: string) => Promise<Matrix>) {}

  async valueOf(expression: Expression | undefined, scope: Scope): Promise<Matrix> {
    if (!expression || expression.kind === "omitted") return [[null]];
    if (expression.kind === "constant") return [[expression.value]];
    if (expression.kind === "reference") return scope.get(expression.text) ?? this.read(expression.text);
    const { name, args } = expression;
    if (name === "CHOOSE") return this.choose(args, scope);
    if (name === "LET") return this.let(args, scope);
    const run = FUNCTIONS[name] ?? builtIn(name);
    if (!run) throw new OutOfReach();
    // A branch of IF that is out of reach matters only to the rows that take it.
    const values = args.map((argument) => this.valueOf(argument, scope));
    return run(
      ...(await Promise.all(name === "IF" ? values.map((value) => value.catch(orUnknown)) : values)),
    );
  }

  private async choose(args: readonly Expression[], scope: Scope): Promise<Matrix> {
    const range = await this.valueOf(args[0], scope);
    const index = range[0]?.[0];
    if (!isSingle(range) || typeof index !== "number" || index < 1 || !args[index]) throw new OutOfReach();
    return this.valueOf(args[index], scope);
  }

  private async let([first, value, ...rest]: readonly Expression[], scope: Scope): Promise<Matrix> {
    if (!value) return this.valueOf(first, scope);
    if (first?.kind !== "reference") throw new OutOfReach();
    return this.let(rest, new Map([...scope, [first.text, await this.valueOf(value, scope)]]));
  }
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
  const evaluator = new Evaluator((reference) => readReference(workbook, reference, source.sheet, progress));
  const result = await evaluator.valueOf(expression, new Map()).catch(orUnknown);
  const again = result[cell.row - source.row]?.[cell.column - source.column];
  const same =
    again instanceof CellError && again.code === value.code && !again.message.includes(UNKNOWN.code);
  return (same && again.message) || null;
}
