import { parseReference } from "../../../src/sheets/address";
import type { BookModel } from "./excel-model";
import { RangeModel } from "./excel-range";
import { officeError } from "./office-batches";

export class NameModel {
  readonly visible = true;
  range: RangeModel | null = null;
  private written = "";

  constructor(
    private readonly book: BookModel,
    readonly name: string,
  ) {}

  /** Read and set in the user's language, as reported in OfficeDev/office-js#2834 and #2891. */
  get formula() {
    return this.written;
  }

  set formula(formula: string) {
    if (formula.includes("[") && !this.tableIn(formula)) throw officeError("InvalidArgument");
    this.store(formula, false);
  }

  /** With `fixed`, a structured reference becomes the address that it has now (OfficeDev/office-js#740). */
  store(given: string, fixed: boolean) {
    const table = fixed && this.tableIn(given);
    const formula = table ? `=${table.address}` : given;
    const cells = parseReference(formula);
    this.written = formula;
    this.range = cells && new RangeModel(this.book.worksheets.getItemOrNullObject(cells.sheet)!, cells);
    this.book.calculation.edited();
  }

  private tableIn(formula: string): RangeModel | undefined {
    const part = this.book.japanese ? "[[#見出し],[#データ]]" : "[[#Headers],[#Data]]";
    const table = this.book.tables.items.find(({ name }) => formula === `=${name}${part}`);
    return table?.range.getResizedRange(table.showTotals ? -1 : 0, 0);
  }

  /** What a formula gets by this name. */
  cells() {
    const plain = this.range && this.book.worksheets.items.includes(this.range.sheet) ? this.range : null;
    return this.tableIn(this.written) ?? plain;
  }

  /** Only for a plain address, as reported in OfficeDev/office-js#4321. */
  getRangeOrNullObject() {
    return this.book.japanese && this.tableIn(this.written) ? null : this.cells();
  }

  delete() {
    this.book.names.items = this.book.names.items.filter((item) => item !== this);
  }
}
