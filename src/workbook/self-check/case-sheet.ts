import type { Cell, Matrix } from "../../cells/cell";
import { a1, area, at } from "../../sheets/address";
import { constant, formula, type Rows, type SheetCell } from "../../sheets/sheet";
import { CHECK_CASES, type CheckCase, type Given } from "./cases";
import { type Finding, shown } from "./finding";

const RESULT_COLUMNS = 2;
const GIVEN_COLUMN = RESULT_COLUMNS + 1;

interface Placed extends CheckCase {
  readonly row: number;
  readonly rows: number;
}

const PLACED = CHECK_CASES.reduce<Placed[]>((placed, one) => {
  const last = placed.at(-1);
  const rows = Math.max(one.expected.length, one.given?.length ?? 0);
  return [...placed, { ...one, row: last ? last.row + last.rows : 0, rows }];
}, []);

const givenCell = (given: Given): SheetCell =>
  typeof given === "object" && given !== null ? formula(given.formula) : constant(given);

function caseRows(one: Placed): Rows {
  const spelled = one.formula.replace(/\{([A-Z\d:]+)\}/g, (_, address: string) => {
    const part = at(address);
    return a1({ ...part, row: one.row + part.row, column: GIVEN_COLUMN + part.column });
  });
  return Array.from({ length: one.rows }, (_, down) => [
    down === 0 ? formula(spelled) : null,
    ...Array<null>(GIVEN_COLUMN - 1).fill(null),
    ...(one.given?.[down] ?? []).map(givenCell),
  ]);
}

/** The known cases as live formulas, each beside the cells that it reads. */
export const CASE_ROWS: Rows = PLACED.flatMap(caseRows);

/** The cells to read back. */
export const RESULTS = area(0, 0, CASE_ROWS.length, RESULT_COLUMNS);

/** A finding for each case, from the values of RESULTS. A cell that should have stayed empty counts too. */
export function judge(results: Matrix): Finding[] {
  return PLACED.map(({ id, row, rows, expected: all }): Finding => {
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < RESULT_COLUMNS; across++) {
        const cell: Cell = results[row + down]?.[across] ?? null;
        const [expected, actual] = [shown(all[down]?.[across] ?? null), shown(cell)];
        if (expected !== actual) return { id, verdict: "failed", mismatch: { expected, actual } };
      }
    }
    return { id, verdict: "passed" };
  });
}
