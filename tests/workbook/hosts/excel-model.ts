/* eslint-disable @typescript-eslint/no-explicit-any -- records whatever Office.js is told */

// A small Excel: the behaviour that Microsoft documents for the calls that we make, and the contract's few formulas.
import { a1, area, parseReference, type Area } from "../../../src/sheets/address";
import { RangeModel, type Stored } from "./excel-range";
import { officeError } from "./office-batches";

function event() {
  const handlers: (() => unknown)[] = [];
  return {
    add: (handler: () => unknown) => handlers.push(handler),
    fire: () => handlers.forEach((each) => each()),
  };
}

const named = <Item extends { name: string }>(items: Item[], name: string) =>
  items.find((item) => item.name.toLowerCase() === name.toLowerCase()) ?? null;

const place = (key: string) => key.split(",").map(Number) as [number, number];

function chartModel(type: string) {
  const items: any[] = [];
  const add = (name: string) => {
    const series: any = {
      name,
      format: { line: {} },
      setValues: (range: RangeModel) => (series.y = a1(range.area)),
      setXAxisValues: (range: RangeModel) => (series.x = a1(range.area)),
      delete: () => items.splice(items.indexOf(series), 1),
    };
    items.push(series);
    return series;
  };
  add("Series1");
  const axes = { categoryAxis: { title: {} }, valueAxis: { title: {} } };
  const chart: any = { type, series: { items, add }, title: {}, legend: {}, axes };
  chart.setPosition = (from: RangeModel, to: RangeModel) => (chart.place = `${a1(from.area)}:${a1(to.area)}`);
  return chart;
}

export class SheetModel {
  cells = new Map<string, Stored>();
  formats = new Map<string, any>();
  rules: any[] = [];
  merges: string[] = [];
  frozen = { rows: 0, columns: 0 };
  showGridlines = true;
  protected = false;

  constructor(
    readonly book: BookModel,
    public name: string,
  ) {}

  readonly drawn: any[] = [];
  readonly charts = { add: (type: string) => this.drawn[this.drawn.push(chartModel(type)) - 1] };

  readonly pageLayout: any = {
    setPrintArea: (range: RangeModel) => (this.pageLayout.area = a1(range.area)),
    setPrintTitleRows: (range: RangeModel) => (this.pageLayout.titleRows = a1(range.area)),
  };

  readonly freezePanes = {
    freezeAt: ({ area: { rows, columns } }: RangeModel) => (this.frozen = { rows, columns }),
    freezeRows: (rows: number) => (this.frozen = { rows, columns: 0 }),
    freezeColumns: (columns: number) => (this.frozen = { rows: 0, columns }),
  };

  readonly tables = {
    add: (range: RangeModel) => {
      const { items } = this.book.tables;
      if (items.some((table) => table.range.overlaps(range))) throw officeError("InvalidOperation");
      const table = {
        name: `テーブル${++this.book.tablesMade}`,
        showTotals: false,
        range,
        getRange: () => table.range,
        resize: (resized: RangeModel) => (table.range = resized),
      };
      items.push(table);
      return table;
    },
  };

  private evaluate(formula: string): Stored[] {
    const [, name, argument = ""] = /^=([A-Z]+)\((.*)\)$/.exec(formula) ?? [];
    if (this.book.busy) return [{ error: "#BUSY!" }];
    if (name === "NA") return [{ error: "#N/A" }];
    if (name === "SEQUENCE")
      return Array.from({ length: Number(argument) }, (_, index) => ({ value: index + 1 }));
    if (name === "ROWS") return [{ value: named(this.book.names.items, argument).cells().area.rows }];
    if (formula === '=""') return [{ value: "" }];
    const [, left, right] = /^=(\d+)\+(\d+)$/.exec(formula) ?? [];
    return [left ? { value: Number(left) + Number(right) } : { error: "#NAME?" }];
  }

  calculated() {
    const results = new Map(this.cells);
    for (const [key, { formula }] of this.cells) {
      const [row, column] = place(key);
      (formula ? this.evaluate(formula) : []).forEach((result, down) =>
        results.set(`${row + down},${column}`, {
          ...result,
          ...(down ? { parent: area(row, column) } : { formula }),
        }),
      );
    }
    return results;
  }

  getRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    return new RangeModel(this, area(row, column, rows, columns));
  }

  getUsedRangeOrNullObject(valuesOnly: boolean) {
    const used = [...this.calculated().keys(), ...(valuesOnly ? [] : this.formats.keys())].map(place);
    if (used.length === 0) return null;
    const [top, left] = used.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
    const [bottom, right] = used.reduce((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]);
    return this.getRangeByIndexes(top, left, bottom - top + 1, right - left + 1);
  }

  activate() {
    this.book.worksheets.onActivated.fire();
  }

  copy() {
    const { cells, formats, rules, merges, frozen, showGridlines } = this;
    const contents = structuredClone({ cells, formats, rules, merges, frozen, showGridlines });
    return Object.assign(this.book.worksheets.add(`${this.name} (copy)`), contents);
  }

  delete() {
    const { worksheets, tables } = this.book;
    worksheets.items = worksheets.items.filter((sheet) => sheet !== this);
    tables.items = tables.items.filter((table) => table.range.sheet !== this);
    worksheets.onDeleted.fire();
  }

  /** Inserts rows above `from`, or with a negative count deletes rows from there. */
  shiftRows(from: number, count: number) {
    const gone = (row: number) => row >= from && row < from - count;
    const moved = (row: number) => (row < from ? row : Math.max(from, row + count));
    const kept = [...this.cells].filter(([key]) => !gone(place(key)[0]));
    this.cells = new Map(kept.map(([key, cell]) => [`${moved(place(key)[0])},${place(key)[1]}`, cell]));
    for (const holder of [...this.book.names.items, ...this.book.tables.items]) {
      if (holder.range?.sheet !== this) continue;
      const { row, column, rows, columns }: Area = holder.range.area;
      const left = moved(row + rows - 1) + (gone(row + rows - 1) ? 0 : 1) - moved(row);
      holder.range = left > 0 ? this.getRangeByIndexes(moved(row), column, left, columns) : null;
    }
    this.book.worksheets.onChanged.fire();
  }
}

class NameModel {
  readonly visible = true;
  range: RangeModel | null = null;
  private written = "";

  constructor(
    private readonly book: BookModel,
    readonly name: string,
  ) {}

  get formula() {
    return this.written;
  }

  set formula(formula: string) {
    this.store(formula, this.book.fixesEveryName);
  }

  /** With `fixed`, a structured reference becomes the address that it has now. */
  store(given: string, fixed: boolean) {
    const table = fixed && this.tableIn(given);
    const formula = table ? `=${table.address}` : given;
    const cells = parseReference(formula);
    this.written = formula;
    this.range = cells && new RangeModel(named(this.book.worksheets.items, cells.sheet)!, cells);
  }

  private tableIn(formula: string): RangeModel | undefined {
    const table = this.book.tables.items.find(({ name }) => formula === `=${name}[[#Headers],[#Data]]`);
    return table?.range.getResizedRange(table.showTotals ? -1 : 0, 0);
  }

  /** What a formula gets by this name. */
  cells() {
    return this.tableIn(this.written) ?? this.getRangeOrNullObject();
  }

  /** Only for a plain address, as reported of desktop Excel in OfficeDev/office-js#4321. */
  getRangeOrNullObject() {
    return this.range && this.book.worksheets.items.includes(this.range.sheet) ? this.range : null;
  }
}

export class BookModel {
  busy = false;
  date1904 = false;
  fixesEveryName = false;
  /** Errors as this Excel spells them. */
  spellings: Record<string, string> = {};
  editing?: Promise<void>;
  tablesMade = 0;

  readonly application = { calculationState: "Done", calculationMode: "Automatic" };
  readonly tables = { items: [] as any[] };
  readonly functions = {
    date: (year: number, month: number, day: number) => ({
      value:
        (Date.UTC(year, month - 1, day) - Date.parse(this.date1904 ? "1904-01-01" : "1899-12-30")) / 864e5,
    }),
  };

  readonly worksheets = {
    items: [new SheetModel(this, "Sheet1")],
    onSelectionChanged: event(),
    onActivated: event(),
    onChanged: event(),
    onAdded: event(),
    onDeleted: event(),
    getItemOrNullObject: (name: string): SheetModel | null => named(this.worksheets.items, name),
    add: (name: string): SheetModel => {
      if (named(this.worksheets.items, name)) throw officeError("ItemAlreadyExists");
      if (!/^[^\\/?*:[\]]{1,31}$/.test(name)) throw officeError("InvalidArgument");
      this.worksheets.items.push(new SheetModel(this, name));
      this.worksheets.onAdded.fire();
      return this.worksheets.items.at(-1)!;
    },
  };

  readonly names = {
    items: [] as any[],
    getItemOrNullObject: (name: string) => named(this.names.items, name),
    add: (name: string, formula: string) => {
      if (named([...this.names.items, ...this.tables.items], name)) throw officeError("ItemAlreadyExists");
      const item = new NameModel(this, name);
      // As reported in OfficeDev/office-js#740.
      item.store(formula, true);
      this.names.items.push(item);
      return item;
    },
  };

  selected = [this.worksheets.items[0]!.getRangeByIndexes(0, 0, 1, 1)];

  getSelectedRange() {
    if (this.selected.length > 1) throw officeError("InvalidSelection");
    return this.selected[0];
  }
}
