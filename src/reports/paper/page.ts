import type { Language } from "../../messages/language";
import { type Area, area } from "../../sheets/address";
import {
  type AreaLook,
  type Chart,
  type Highlight,
  type Look,
  type PrintSetup,
  type Sheet,
  type SheetCell,
  text,
  type Tone,
} from "../../sheets/sheet";

export interface PageSetup {
  /** The sheet's name. */
  readonly name: string;
  readonly title: string;
  readonly language: Language;
  /** In half-width characters. The first column holds the labels. */
  readonly widths: readonly number[];
  /** Further columns on the right, which are not printed. */
  readonly asideWidths?: readonly number[];
  readonly orientation?: PrintSetup["orientation"];
}

const LINE_POINTS = 16;
const CHART_ROWS = 16;

/** In half-width characters. */
const widthOf = (words: string): number => words.length + (words.match(/[\u2e80-\uff60]/g)?.length ?? 0);

/** A sheet laid out from the top down. */
export class Page {
  readonly language: Language;
  private readonly rows: (SheetCell | null)[][] = [];
  private readonly looks: AreaLook[] = [];
  private readonly merges: Area[] = [];
  private readonly highlights: Highlight[] = [];
  private readonly charts: Chart[] = [];
  private readonly rowHeights: Record<number, number> = { 0: 28 };

  constructor(private readonly setup: PageSetup) {
    this.language = setup.language;
    this.row(text(setup.title, { style: "title" }));
  }

  /** The rows so far, which is also the index of the next. */
  get height(): number {
    return this.rows.length;
  }

  get width(): number {
    return this.setup.widths.length;
  }

  /** Adds a row, and returns its index. */
  row(...cells: (SheetCell | null)[]): number {
    return this.rows.push(cells) - 1;
  }

  skip(rows = 1): void {
    for (let count = 0; count < rows; count++) this.row();
  }

  /** Adds blank rows to fill later, and returns the index of the first. */
  reserve(rows: number): number {
    this.skip(rows);
    return this.height - rows;
  }

  put(row: number, column: number, cell: SheetCell): void {
    this.skip(row + 1 - this.height);
    const cells = this.rows[row] ?? [];
    while (cells.length < column) cells.push(null);
    cells[column] = cell;
  }

  /** A merged cell. Its formula must not spill. */
  span(row: number, column: number, columns: number, cell: SheetCell): void {
    this.put(row, column, cell);
    if (columns > 1) this.merges.push(area(row, column, 1, columns));
  }

  /** A blank row, then a section's heading. */
  heading(words: string): void {
    this.skip();
    this.row(text(words, { style: "heading" }));
  }

  /** Styles a row of headings, and makes it as tall as the longest needs. */
  headings(cells: Area, words: readonly string[]): void {
    this.look(cells, { style: "header" });
    const lines = words.map((heading, index) => this.linesFor(heading, cells.column + index, 1));
    this.fit(cells.row, Math.max(1, ...lines));
  }

  /** Small print across the page. */
  note(words: string): void {
    const row = this.row();
    this.span(row, 0, this.width, text(words, { style: "note", wrap: true }));
    this.fit(row, this.linesFor(words, 0, this.width));
  }

  look(cells: Area, look: Look): void {
    this.looks.push({ area: cells, ...look });
  }

  /** Of two that apply to a cell, the later wins. Banding always gives way. */
  highlight(cells: Area, tone: Tone, when?: string): void {
    this.highlights.push({ area: cells, tone, when });
  }

  /** By default across the page, on rows of its own. Its series' names are fixed, so let none quote an input. */
  chart(chart: Omit<Chart, "place">, place?: Area): void {
    this.charts.push({
      ...chart,
      place: place ?? area(this.reserve(CHART_ROWS + 1) + 1, 0, CHART_ROWS, this.width),
    });
  }

  /** Merged and spilled cells do not grow by themselves. */
  fit(row: number, lines: number): void {
    this.rowHeights[row] = Math.max(this.rowHeights[row] ?? 0, lines * LINE_POINTS + 3);
  }

  linesFor(words: string, column: number, columns: number): number {
    const room = this.setup.widths.slice(column, column + columns).reduce((sum, width) => sum + width, 0);
    return Math.ceil(widthOf(words) / Math.max(room - 1, 1));
  }

  /** How many columns, from `column` on, hold so many characters. */
  columnsFor(column: number, characters: number): number {
    let [columns, room] = [0, 0];
    while (room < characters && column + columns < this.width)
      room += this.setup.widths[column + columns++] ?? 0;
    return columns;
  }

  /** Prints every row so far, one page across, unless `print` says otherwise. */
  finish(print: Partial<PrintSetup> = {}): Sheet {
    const { name, widths, asideWidths = [], orientation = "portrait" } = this.setup;
    const bandingFirst = (a: Highlight, b: Highlight): number =>
      Number(b.tone === "band") - Number(a.tone === "band");
    return {
      name,
      rows: this.rows,
      looks: this.looks,
      merges: this.merges,
      highlights: [...this.highlights].sort(bandingFirst),
      charts: this.charts,
      rowHeights: this.rowHeights,
      columnWidths: [...widths, ...asideWidths],
      gridlines: false,
      print: { area: area(0, 0, this.height, this.width), orientation, fit: "width", ...print },
    };
  }
}
