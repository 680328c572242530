import { type Cell, CellError } from "../cells/cell";
import { around, type Position, type SheetPosition } from "../sheets/address";
import { calledFunctions } from "../sheets/parse-formula";
import type { Precedents, SheetFormulas } from "./precedents";
import type { Progress, Workbook } from "./workbook";

/** These give another result on another sheet, or a moment later. */
const UNSTEADY = /^(NOW|RAND.*|CELL|SHEETS?|INFO)$/;

const agree = (first: Cell, second: Cell | undefined): boolean =>
  first instanceof CellError && second instanceof CellError
    ? first.code === second.code && first.code !== "#BUSY!"
    : first === second;

/** Finds a cell of the original that differs from its twin on a copy: one that calls our functions, if any does. */
export type Comparison = (copy: string) => Promise<SheetPosition | null>;

export function comparisonWith(
  workbook: Workbook,
  { used, formulas }: SheetFormulas,
  isOurs: Precedents["isOurs"],
  progress: Progress,
): Comparison {
  const { sheet } = used;
  const unsteady = formulas.some((row) =>
    row.some((own) => own && calledFunctions(own).some((name) => UNSTEADY.test(name))),
  );
  const formulaAt = ({ row, column }: Position): string | null =>
    formulas[row - used.row]?.[column - used.column] ?? null;

  return async (copy) => {
    // A spill may have grown on either.
    const areas = [await workbook.usedRange(sheet), await workbook.usedRange(copy)];
    const both = around([used, ...areas.filter((area) => area !== null)]);
    const twins = await workbook.readValues({ ...both, sheet: copy }, progress);
    let spilled: SheetPosition | undefined;
    let builtIn: SheetPosition | undefined;
    for (const [down, cells] of (await workbook.readValues({ ...both, sheet }, progress)).entries()) {
      for (const [across, shown] of cells.entries()) {
        if (agree(shown, twins[down]?.[across])) continue;
        const cell = { sheet, row: both.row + down, column: both.column + across };
        const own = formulaAt(cell);
        if (isOurs(own)) return cell;
        if (!own) spilled ??= cell;
        else if (!unsteady) builtIn ??= cell;
      }
    }
    if (!spilled) return builtIn ?? null;
    // The cell to name is the one with the formula, whichever sheet it spills on.
    const source =
      (await workbook.inspect(spilled)).source ??
      (await workbook.inspect({ ...spilled, sheet: copy })).source;
    return { ...(source ?? spilled), sheet };
  };
}
