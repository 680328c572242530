import { expect } from "@playwright/test";
import { a1 } from "../../../src/sheets/address";
import { call } from "../../support/call";
import { Pane } from "./pane";
import type { Entry, Sandbox } from "./sandbox";

/** The 届出資料 view, and the sheet that it made last. */
export class Filing extends Pane {
  sheet = "";

  constructor(readonly book: Sandbox) {
    super(book);
  }

  /** Lists a copy of a bundled tariff as 約款定義_改定案, and returns a function that edits one of its values. */
  async addDraft(id: string) {
    const rows = call("GASTARIFFDEF", id) as Entry[][];
    const sheet = await this.book.addSheet("改定案", rows);
    await this.book.call("defineName", "約款定義_改定案", (await this.book.call("usedRange", sheet))!);
    // An edit makes the pane look for new names.
    await this.book.set("Z1", 1);
    return (label: string, subject: string, value: Entry) =>
      this.book.set(
        `'${sheet}'!C${rows.findIndex((row) => row[0] === label && row[1] === subject) + 1}`,
        value,
      );
  }

  async build(button = "シートを作成") {
    const before = await this.book.sheets();
    await this.button(button).click();
    await expect(this.view.getByText(/シート「.+」を作成しました|Added the sheet/)).toBeVisible();
    this.sheet = await this.book.activeSheet();
    expect(before).not.toContain(this.sheet);
  }

  /** Every row of the sheet, which must hold no error. */
  async rows() {
    const rows = await this.book.contents(this.sheet);
    expect(rows.flat().filter((cell) => typeof cell === "object" && cell !== null)).toEqual([]);
    return rows;
  }

  /** The first row that holds all of `cells`. */
  async row(...cells: (string | number)[]) {
    return (await this.rows()).find((row) => cells.every((cell) => row.includes(cell)));
  }

  /** Writes from a column of the first row that holds `label`, or of one below it. */
  async set(label: string, entries: Entry | Entry[][], column = 1, below = 0) {
    const row = (await this.book.contents(this.sheet)).findIndex((cells) => cells.includes(label));
    expect(row).toBeGreaterThan(0);
    await this.book.set(`'${this.sheet}'!${a1({ row: row + below, column })}`, entries);
  }
}
