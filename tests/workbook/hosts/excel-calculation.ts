import { CellError } from "../../../src/cells/cell";
import { area, parseReference } from "../../../src/sheets/address";
import { callsOurFunction } from "../../../src/sheets/parse-formula";
import { evaluate } from "./excel-formulas";
import type { BookModel, SheetModel } from "./excel-model";
import { place, type Stored } from "./excel-range";

const LONGEST_CHAIN = 6;

/**
 * When the double's formulas get their results. A custom function's comes `lag` requests after an edit. Until then
 * a new formula gets #BUSY! for it, which IFERROR hides, and any other its old result, as reported in OfficeDev/office-js#4152 and #6930.
 */
export class Calculation {
  /** A formula that is entered again is a new object, with no result. */
  private readonly results = new WeakMap<Stored, unknown[][]>();
  private stuck = new WeakSet<Stored>();
  private shown: Map<SheetModel, Map<string, Stored>> | null = null;
  private requestsToGo = 0;
  private putOff = false;

  constructor(
    private readonly book: BookModel,
    public lag: number,
  ) {}

  edited() {
    this.shown = null;
    this.requestsToGo = this.lag;
  }

  tick() {
    if (this.requestsToGo > 0 && --this.requestsToGo === 0) this.shown = null;
  }

  /** The sheet's custom functions keep their present results, until they are entered again. */
  stick(sheet: SheetModel) {
    for (const cell of sheet.cells.values()) if (callsOurFunction(cell.formula ?? "")) this.stuck.add(cell);
  }

  release() {
    this.stuck = new WeakSet();
    this.shown = null;
  }

  /** Every formula keeps its present result, until a calculation is asked for. */
  postpone() {
    this.putOff = true;
    this.book.application.calculationState = "Pending";
  }

  resume() {
    if (this.putOff) this.shown = null;
    this.putOff = false;
  }

  /** A copied sheet shows the results that its original had. */
  copied(original: SheetModel, copy: SheetModel) {
    for (const [key, cell] of original.cells) {
      const [twin, result] = [copy.cells.get(key)!, this.results.get(cell)];
      if (result) this.results.set(twin, result);
      if (this.stuck.has(cell)) this.stuck.add(twin);
    }
    this.edited();
  }

  cellsOf(sheet: SheetModel) {
    if (!this.shown?.has(sheet)) this.calculate();
    return this.shown!.get(sheet)!;
  }

  private calculate() {
    const sheets = this.book.worksheets.items;
    const show = () => (this.shown = new Map(sheets.map((sheet) => [sheet, this.laidOut(sheet)])));
    show();
    for (let pass = 0, changed = true; changed && pass < LONGEST_CHAIN; pass++) {
      changed = false;
      for (const sheet of sheets) {
        for (const cell of sheet.cells.values()) {
          if (!cell.formula || this.waits(cell)) continue;
          const result = evaluate(cell.formula, this.book, (reference) => this.read(reference, sheet));
          changed ||= JSON.stringify(result) !== JSON.stringify(this.results.get(cell));
          this.results.set(cell, result);
        }
      }
      if (changed) show();
    }
  }

  private waits(cell: Stored) {
    if (this.stuck.has(cell) || (this.putOff && this.results.has(cell))) return true;
    return this.requestsToGo > 0 && callsOurFunction(cell.formula!);
  }

  private read(reference: string, from: SheetModel) {
    const address = parseReference(reference, from.name);
    const named = this.book.names.getItemOrNullObject(reference)?.cells();
    const sheet = address ? this.book.worksheets.getItemOrNullObject(address.sheet) : named?.sheet;
    if (!sheet) return null;
    const { row, column, rows, columns } = address ?? named.area;
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => {
        const { error, value = null } = this.shown!.get(sheet)!.get(`${row + down},${column + across}`) ?? {};
        return error ? new CellError(error) : value;
      }),
    );
  }

  private laidOut(sheet: SheetModel) {
    const cells = new Map(sheet.cells);
    for (const [key, cell] of sheet.cells) {
      const { formula } = cell;
      if (!formula) continue;
      const [row, column] = place(key);
      const result =
        this.results.get(cell) ??
        (formula.startsWith("=IFERROR")
          ? evaluate(formula, this.book, () => null, true)
          : [[new CellError("#BUSY!")]]);
      const spilled = result.flatMap((values, down) =>
        values.map((value, across): [string, Stored] => [
          `${row + down},${column + across}`,
          value instanceof CellError ? { error: value.code } : { value: (value ?? 0) as Stored["value"] },
        ]),
      );
      if (spilled.slice(1).some(([other]) => sheet.cells.has(other))) {
        cells.set(key, { formula, error: "#SPILL!" });
        continue;
      }
      for (const [other, shown] of spilled) cells.set(other, { ...shown, parent: area(row, column) });
      const spill = spilled.length > 1 ? area(row, column, result.length, result[0]!.length) : undefined;
      cells.set(key, { ...spilled[0]![1], formula, spill });
    }
    return cells;
  }
}
