import { COLUMN_NAMES, LEDGER_FAULTS } from "../../messages/ledger";
import type { Text } from "../../messages/terms";
import type { Cell } from "../cell";
import { readDateOrMonth } from "../reading/dates";
import { attempt, Fault, faultFrom, invalid } from "../fault";
import { headingOf, isTotalCaption } from "../reading/headings";
import { readUsage, readYen } from "../reading/numbers";
import { isBlank, keyOf, shown } from "../reading/values";
import type { Role } from "./headings";
import type { Layout } from "./layout";

/** A row that is not a bill. */
export type Aside = "title" | "header" | "blank" | "total" | "note";

const PLACEHOLDER = /^\s*(?:[-－−―—ー]+|未(?:払い?|入金|収|納)?)\s*$/;
const [ZERO, NINE] = [0x30, 0x39];
const SUBTOTAL = /^[合小総累]計(?:金?額|[\d,]+件)$|[合小総累月集]計$/;
/** 岡山支店計 is a total and 山田設計 is a customer. Only the amount tells them apart. */
const MAYBE_TOTAL = /^[合小総累]計|(?:計|total)$/;
const FIGURES = ["usage", "billed", "currentIndex"] as const;
const RULE = /^[-=_*─━―]+$/;
const AVERAGE = /^(?:平均|average)$/;
const CODE = /^[A-Za-z-]{0,4}\d[\d-]*$/;
const UNSPLIT = /\d(?:[-/.年]\d\d?[-/.月]\d\d?日?|\d{4})"?[,;\t]|[,;\t]"?\d{4}[-/.年]\d/;
/** Older systems end a text file with it. */
const END_OF_FILE = "\x1a";
const UNIT = /^(?:[([].*[)\]]|m3|円(?:\/m3)?|yen)$/;
const NOTE = /^(?:[※#＃*＊]|注|以上|note)/i;

/** Stricter than a blank: the 000 of a split 7,000 is something. */
export const isEmpty = (cell: Cell | undefined): boolean =>
  typeof cell === "string" ? cell.trim() === "" : isBlank(cell);

/** Excel, opening the file, makes 50 of the 050 in 7,050. */
const mayBeSplit = (first: Cell, second: Cell | undefined): boolean =>
  /^\D{0,2}\d{1,3},\d{1,3}(?:\.\d+)?(?:\D.{0,4})?$/.test(
    `${shown(first)},${shown(second ?? null)}`.normalize("NFKC"),
  );

/** One row of a ledger, read by role. A fault in a cell names that cell. */
export class LedgerRow {
  constructor(
    readonly layout: Layout,
    readonly index: number,
    readonly cells: readonly Cell[],
  ) {}

  cell(role: Role): Cell {
    const column = this.layout.columns[role];
    return column === undefined ? null : (this.cells[column] ?? null);
  }

  /** For a column that may be left blank, as people also do with a dash. */
  has(role: Role): boolean {
    const cell = this.cell(role);
    if (typeof cell !== "string") return !isBlank(cell);
    // Nearly every cell is settled by its last character, without a pattern.
    const last = cell.charCodeAt(cell.length - 1);
    return (last > ZERO && last <= NINE) || (cell !== "" && !isBlank(cell) && !PLACEHOLDER.test(cell));
  }

  read<Value>(role: Role, reader: (cell: Cell, what: Text) => Value): Value {
    return this.readAt(this.layout.columns[role], COLUMN_NAMES[role], reader);
  }

  /** For the cells that every row has, where looking the role up each time would show. */
  readAt<Value>(column: number | undefined, what: Text, reader: (cell: Cell, what: Text) => Value): Value {
    try {
      return reader(column === undefined ? null : (this.cells[column] ?? null), what);
    } catch (thrown) {
      throw this.faultAt(column, faultFrom(thrown));
    }
  }

  optional<Value>(role: Role, reader: (cell: Cell, what: Text) => Value): Value | undefined {
    return this.has(role) ? this.read(role, reader) : undefined;
  }

  private faultAt(column: number | undefined, fault: Fault): Fault {
    if (column === undefined) return fault;
    return new Fault(fault.code, LEDGER_FAULTS.at(this.layout.places.cell(this.index, column), fault.text));
  }

  /**
   * An unquoted 7,462 in a CSV file arrives as two cells, and moves the rest of its row past the headings.
   * In a row that reads well and has no such pair of cells, what lies there is a remark.
   */
  shiftFault(unreadable: boolean): Fault | undefined {
    const { cells, layout } = this;
    for (let column = layout.width; column < cells.length; column++) {
      const cell = cells[column] ?? null;
      if (isEmpty(cell)) continue;
      if (!unreadable && !cells.some((first, index) => mayBeSplit(first, cells[index + 1]))) return undefined;
      return this.faultAt(column, invalid(LEDGER_FAULTS.beyondHeadings(shown(cell))));
    }
    return undefined;
  }

  /** The same slip in the last column, where the part before the comma may happen to be right. */
  endsSplit(): boolean {
    const { cells, layout } = this;
    return (
      cells.length > layout.width &&
      !isEmpty(cells[layout.width]) &&
      mayBeSplit(cells[layout.width - 1] ?? null, cells[layout.width])
    );
  }

  /** The same slip, where what was pushed past the headings is empty. Ask only of an amount that is wrong. */
  refuseSplitAmount(): void {
    const { columns, header } = this.layout;
    if (columns.billed === undefined || this.cells.length <= header.length) return;
    const [first, second] = [shown(this.cell("billed")), shown(this.cells[columns.billed + 1] ?? null)];
    if (/^\D?\d{1,3},\d{3}円?$/.test(`${first},${second}`))
      throw this.faultAt(columns.billed, invalid(LEDGER_FAULTS.splitAmount(first, second)));
  }

  /**
   * What the row is, if it is plainly not a bill. Anything doubtful is left to be audited, and so flagged.
   * `addsUp`, where sums are kept, says whether its amount is a sum of the bills above it.
   */
  aside(addsUp?: () => boolean): Aside | undefined {
    const { headerRow, header, width } = this.layout;
    const filled = this.cells.filter((cell) => !isBlank(cell));
    if (this.index === headerRow) return "header";
    if (filled.length === 0) return "blank";

    const dated =
      this.has("periodEnd") && !(attempt(() => this.read("periodEnd", readDateOrMonth)) instanceof Fault);
    if (this.inEarlierTable())
      return filled.length < 2 || filled.slice(0, 2).some(isTotalCaption) ? "title" : undefined;
    if (this.index < headerRow) {
      // Sorting a range with its headings leaves bills above them.
      return dated &&
        this.holdsFigure("billed") &&
        (this.holdsFigure("usage") || this.holdsFigure("currentIndex"))
        ? undefined
        : "title";
    }

    const captions = filled.slice(0, dated ? 1 : 2);
    const captioned = (pattern: RegExp): boolean =>
      captions.some((cell) => pattern.test(headingOf(cell).name));
    const plainlyTotal = dated
      ? captions.some(isTotalCaption) && !(addsUp && this.has("tariff"))
      : captions.some(isTotalCaption) || captioned(SUBTOTAL);
    if (plainlyTotal || (captioned(MAYBE_TOTAL) && addsUp?.())) return "total";
    if (dated) return undefined;

    if (this.index === headerRow + 1 && filled.every((cell) => UNIT.test(keyOf(cell)))) return "note";
    // A printed ledger repeats its headings on every page.
    if (header.slice(0, width).every((cell, column) => keyOf(cell) === keyOf(this.cells[column])))
      return "note";
    if (filled.every((cell) => RULE.test(keyOf(cell))) || this.repeatsTitle(filled[0] ?? null)) return "note";
    return filled.length === 1 && this.isNote(filled[0] ?? null) ? "note" : undefined;
  }

  inEarlierTable(): boolean {
    const { earlierHeader = Infinity, headerRow } = this.layout;
    return this.index > earlierHeader && this.index < headerRow;
  }

  isAverage(): boolean {
    return this.cells.some((cell) => AVERAGE.test(headingOf(cell).name));
  }

  private holdsFigure(role: Role): boolean {
    const reader = role === "billed" ? readYen : readUsage;
    return this.has(role) && !(attempt(() => this.read(role, reader)) instanceof Fault);
  }

  /** As on a later page, with another page number beside it. */
  private repeatsTitle(first: Cell): boolean {
    return this.layout.titles.includes(keyOf(first)) && !FIGURES.some((role) => this.holdsFigure(role));
  }

  /** Of a row's only cell. A customer's number is a bill left unfinished, and a whole line one left unsplit. */
  private isNote(cell: Cell): boolean {
    if (NOTE.test(keyOf(cell)) || cell === END_OF_FILE) return true;
    if (this.has("periodEnd") || FIGURES.some((role) => this.has(role))) return false;
    if ((["customer", "contract", "meter"] as const).some((role) => CODE.test(shown(this.cell(role)))))
      return false;
    return !(typeof cell === "string" && UNSPLIT.test(cell));
  }
}
