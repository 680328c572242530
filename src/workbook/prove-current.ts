import { CellError } from "../cells/cell";
import { area, placeName, SHEET_COLUMNS, type SheetArea } from "../sheets/address";
import { asWorkbookError, inBatches, until } from "./chunks";
import { type Comparison, comparisonWith } from "./compare-sheets";
import type { Entry, Recalculator } from "./driver";
import { type Precedents, precedentsOf, type SheetFormulas } from "./precedents";
import { type WaitOptions, type Workbook, WorkbookError } from "./workbook";

// In Excel a cell whose custom function is being recalculated keeps its old result, and nothing that an add-in can
// read says so. A cell that was emptied has no old result to keep. So on a duplicate of the sheet our formulas
// are entered anew, and the sheet is current once it agrees with that duplicate.

const ENTRIES_PER_REQUEST = 1_000;
const MOST_ROUNDS = 5;
/** Any call with one result would do. */
const LAST_CALL = '=GASLAMPUSAGE(1,1,"2020-01-01")';

class Proof {
  constructor(
    private readonly workbook: Workbook,
    private readonly host: Recalculator,
    private readonly isOurs: Precedents["isOurs"],
    private readonly options: WaitOptions,
  ) {}

  comparison(sheet: SheetFormulas): Comparison {
    return comparisonWith(this.workbook, sheet, this.isOurs, this.options);
  }

  async prove(sheet: SheetFormulas): Promise<void> {
    const { workbook, host, options } = this;
    const differenceFrom = this.comparison(sheet);
    const copy = { ...sheet.used, sheet: await host.duplicate(sheet.used.sheet) };
    try {
      await this.enterAnew(copy);
      await this.awaitLastCall(copy);
      let differing = "";
      const current = await until(options, async () => {
        await host.catchUp();
        const cell = await differenceFrom(copy.sheet);
        differing = cell ? placeName(cell) : "";
        return !cell;
      });
      if (!current) throw new WorkbookError("stale", differing);
    } catch (error) {
      // It may be another sheet than the one that the user chose.
      throw asWorkbookError(error).failure === "protected"
        ? new WorkbookError("protected", sheet.used.sheet)
        : error;
    } finally {
      await workbook.deleteSheet(copy.sheet);
    }
  }

  /** Sheets that draw on each other have no order, so all are proved again until a round changes none of ours. */
  async proveTogether(sheets: readonly SheetFormulas[]): Promise<void> {
    const results = async (): Promise<string> => {
      const shown = [];
      for (const { used, formulas } of sheets) {
        const rows = await this.workbook.readValues(used, this.options);
        const steady = (own: string | null | undefined): boolean => !own || this.isOurs(own);
        shown.push(rows.map((cells, down) => cells.filter((_, across) => steady(formulas[down]?.[across]))));
      }
      return JSON.stringify(shown);
    };
    for (let round = 0, before = await results(); round < MOST_ROUNDS; round++) {
      for (const sheet of sheets) await this.prove(sheet);
      const after = await results();
      if (after === before) return;
      before = after;
    }
    throw new WorkbookError("timeout");
  }

  private async enterAnew(copy: SheetArea): Promise<void> {
    // The duplicate's own: Excel has pointed them at the duplicate's cells and tables.
    const entries = (await this.workbook.readFormulas(copy, this.options)).flatMap((row, down) =>
      row.flatMap((formula, across): Entry[] =>
        formula && this.isOurs(formula)
          ? [{ row: copy.row + down, column: copy.column + across, formula }]
          : [],
      ),
    );
    // All are emptied first, or one could be entered while it reads another's old result.
    for (const step of [entries.map((entry) => ({ ...entry, formula: "" })), entries]) {
      await inBatches(step, ENTRIES_PER_REQUEST, this.options.signal, (batch) =>
        this.host.enter(copy.sheet, batch),
      );
    }
  }

  /** IFERROR may hide that a call has yet to answer. One that is made after all the others cannot. */
  private async awaitLastCall({ sheet, row, column, columns }: SheetArea): Promise<void> {
    const spare = { sheet, ...area(row, Math.min(column + columns + 1, SHEET_COLUMNS - 1)) };
    await this.host.enter(sheet, [{ ...spare, formula: LAST_CALL }]);
    const answered = await until(this.options, async () => {
      const result = (await this.workbook.readValues(spare))[0]?.[0];
      return result instanceof CellError ? result.code !== "#BUSY!" : Boolean(result);
    });
    if (!answered) throw new WorkbookError("timeout");
    await this.host.enter(sheet, [{ ...spare, formula: "" }]);
  }
}

/**
 * Waits until our functions' results are current, on this sheet and on those that it draws on.
 * Resolves to a check for the values-only copy that is then made.
 */
export async function proveCurrent(
  workbook: Workbook,
  host: Recalculator,
  sheet: string,
  options: WaitOptions,
): Promise<(copy: string) => Promise<void>> {
  const { sheets, circular, isOurs } = await precedentsOf(
    workbook,
    await host.nameFormulas(),
    sheet,
    options,
  );
  const proof = new Proof(workbook, host, isOurs, options);
  const calling = sheets.filter(({ formulas }) => formulas.some((row) => row.some(isOurs)));
  if (circular && calling.length > 1) await proof.proveTogether(calling);
  else for (const one of calling) await proof.prove(one);
  await host.catchUp();

  const original = sheets.at(-1);
  // The sheet may have been edited meanwhile, and a paste over filtered rows may go astray.
  return async (copy) => {
    const cell = original && (await proof.comparison(original)(copy));
    if (cell) throw new WorkbookError("not-kept", placeName(cell));
  };
}
