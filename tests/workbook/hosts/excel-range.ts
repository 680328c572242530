/* eslint-disable @typescript-eslint/no-explicit-any -- Office.js takes any value */
import { a1, area, at, intersect, quoteSheet, SHEET_COLUMNS, type Area } from "../../../src/sheets/address";
import type { SheetModel } from "./excel-model";
import { officeError } from "./office-batches";

export type Stored = {
  value?: number | string | boolean;
  error?: string;
  formula?: string;
  parent?: Area;
  spill?: Area;
};

export const place = (key: string) => key.split(",").map(Number) as [number, number];

/** As Excel reads what is typed, or set through `values` or `formulas`. */
function parseEntry(entry: any, format: string): Stored | undefined {
  if (entry === "") return undefined;
  if (typeof entry === "string" && entry.startsWith("'")) return { value: entry.slice(1) };
  if (format === "@") return { value: String(entry) };
  if (typeof entry !== "string") return { value: entry };
  if (/^[=+-]/.test(entry)) return { formula: entry.replace(/^=?/, "=") };
  if (/^(true|false)$/i.test(entry)) return { value: /true/i.test(entry) };
  if (/^#/.test(entry)) return { error: entry };
  if (/^\d+\/\d+/.test(entry)) return { value: 43845 };
  return { value: Number.isNaN(Number(entry)) ? entry : Number(entry) };
}

/** Takes any property at any depth, and tells where it went. tsc has already checked the names. */
function settings(store: (path: string, value: unknown) => void, prefix = ""): any {
  return new Proxy(
    {},
    {
      get: (_, key: string) =>
        key === "getItem"
          ? (item: string) => settings(store, `${item}.`)
          : settings(store, `${prefix}${key}.`),
      set: (_, key: string, value) => (store(prefix + key, value), true),
    },
  );
}

export class RangeModel {
  constructor(
    readonly sheet: SheetModel,
    readonly area: Area,
  ) {
    if (area.rows < 1 || area.columns < 1) throw officeError("InvalidArgument");
  }

  private map<Item>(item: (key: string, down: number, across: number) => Item) {
    const { row, column, rows, columns } = this.area;
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => item(`${row + down},${column + across}`, down, across)),
    );
  }

  private results<Item>(item: (cell: Stored) => Item) {
    const calculated = this.sheet.book.calculation.cellsOf(this.sheet);
    return this.map((key) => item(calculated.get(key) ?? {}));
  }

  private checkWrite(matrix: unknown[][]) {
    if (this.sheet.protected) throw officeError("AccessDenied");
    const fits = matrix.length === this.area.rows && matrix.every((row) => row.length === this.area.columns);
    if (!fits) throw officeError("InvalidArgument", "The array does not have the range's shape");
  }

  /** Japanese Excel has its own word for General, and takes no other (OfficeDev/office-js#590). */
  private general() {
    return this.sheet.book.japanese ? "G/標準" : "General";
  }

  private restyle(key: string, path: string, value: unknown) {
    this.sheet.formats.set(key, Object.assign(this.sheet.formats.get(key) ?? {}, { [path]: value }));
  }

  get address() {
    const { name } = this.sheet;
    return `${/^\p{L}+$/u.test(name) ? name : quoteSheet(name)}!${a1(this.area)}`;
  }

  get values() {
    return this.results(({ error, value }) =>
      error ? (this.sheet.book.spellings[error] ?? error) : (value ?? ""),
    );
  }

  get valueTypes() {
    const types: Record<string, string> = { number: "Double", string: "String", boolean: "Boolean" };
    return this.results((cell) => (cell.error ? "Error" : (types[typeof cell.value] ?? "Empty")));
  }

  get formulas() {
    return this.results((cell) => cell.formula ?? (cell.parent ? "" : (cell.error ?? cell.value ?? "")));
  }

  set formulas(given: any[][]) {
    // Rows may land in others under a filter (OfficeDev/office-js#224).
    const matrix = this.sheet.filtered && this.sheet.book.japanese ? given.map(() => given[0]!) : given;
    this.checkWrite(matrix);
    const formats = this.numberFormat;
    this.map((key, down, across) => {
      const entry = matrix[down]![across];
      if (entry === null) return;
      const cell = parseEntry(entry, formats[down]![across]);
      if (cell) this.sheet.cells.set(key, cell);
      else this.sheet.cells.delete(key);
    });
    this.sheet.book.edited();
  }

  get numberFormat() {
    return this.map((key) => this.sheet.formats.get(key)?.numberFormat ?? this.general());
  }

  set numberFormat(given: any[][]) {
    const matrix = given.flat().length === 1 ? this.map(() => given[0]![0]) : given;
    this.checkWrite(matrix);
    this.map((key, down, across) => {
      const format = matrix[down]![across];
      if (format === "General" && this.sheet.book.japanese) throw officeError("InvalidArgument");
      if (format !== null) this.restyle(key, "numberFormat", format || undefined);
    });
  }

  get format() {
    return settings((path, value) => this.map((key) => this.restyle(key, path, value)));
  }

  readonly conditionalFormats = {
    add: (type: string) => {
      const custom = { rule: {}, format: { font: {}, fill: {} } };
      this.sheet.rules.push({ type, address: a1(this.area), ...custom });
      return { custom };
    },
  };

  copyFrom(source: RangeModel, what: string) {
    if (what !== "Values") throw officeError("InvalidArgument");
    const results = source.results(({ value, error }) => ({ value, error }));
    this.checkWrite(results);
    this.map((key, down, across) => {
      const cell = results[down]![across]!;
      if (cell.error || cell.value !== undefined) this.sheet.cells.set(key, cell);
    });
    this.sheet.book.edited();
  }

  getSpillingToRangeOrNullObject() {
    const spill = this.results((cell) => cell.spill)[0]![0];
    return spill ? new RangeModel(this.sheet, spill) : null;
  }

  getSpillParentOrNullObject() {
    const parent = this.results((cell) => cell.parent)[0]![0];
    return parent ? new RangeModel(this.sheet, parent) : null;
  }

  getResizedRange(rows: number, columns: number) {
    const { row, column } = this.area;
    return new RangeModel(this.sheet, area(row, column, this.area.rows + rows, this.area.columns + columns));
  }

  getEntireRow() {
    return new RangeModel(this.sheet, { ...this.area, column: 0, columns: SHEET_COLUMNS });
  }

  overlaps(other: RangeModel) {
    return other.sheet === this.sheet && intersect(this.area, other.area) !== null;
  }

  merge() {
    this.sheet.merges.push(a1(this.area));
  }

  /**
   * Microsoft says only that it "will fail" past 512, so the Japanese mode fails in silence. That mode also misses a
   * merge that starts elsewhere (OfficeDev/office-js#3611), and gives one cell for one that ends elsewhere (#1590).
   */
  getMergedAreasOrNullObject() {
    const { japanese } = this.sheet.book;
    const found = this.sheet.merges.map(at).flatMap((merge) => {
      const inside = intersect(merge, this.area);
      if (!inside) return [];
      if (!japanese || a1(inside) === a1(merge)) return [merge];
      return inside.row === merge.row && inside.column === merge.column
        ? [area(merge.row, merge.column)]
        : [];
    });
    if (found.length > 512 && !japanese) throw officeError("GeneralException");
    if (found.length > 512 || found.length === 0) return null;
    return { areas: { items: found.map((merge) => new RangeModel(this.sheet, merge)) } };
  }

  select() {
    this.sheet.book.selected = [this];
    this.sheet.book.worksheets.onSelectionChanged.fire();
  }
}
