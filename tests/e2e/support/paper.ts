import { expect } from "@playwright/test";
import { a1, quoteSheet } from "../../../src/sheets/address";
import type { Pane } from "./pane";
import type { Entry, Sandbox, Value } from "./sandbox";

/** A working paper's sheet, by the labels in its first column. */
export class PaperSheet {
  constructor(
    private readonly sandbox: Sandbox,
    readonly name: string,
  ) {}

  /** Presses the pane's button, and waits for the new sheet. */
  static async make(sandbox: Sandbox, pane: Pane, button = "シートを作成") {
    await pane.button(button).click();
    await expect(
      pane.view.getByText(/を作成しました|Added the sheet/).or(pane.view.getByRole("alert")),
    ).toContainText(/を作成しました|Added the sheet/);
    return new PaperSheet(sandbox, await sandbox.activeSheet());
  }

  /** Every row. It fails on any error cell. */
  async rows() {
    const rows = await this.sandbox.contents(this.name);
    const errors = rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        cell && typeof cell === "object" ? [[a1({ row, column }), cell]] : [],
      ),
    );
    expect(errors).toEqual([]);
    return rows;
  }

  /** `count` rows from the one labelled so, or from `skip` rows below it. */
  async from(label: string, skip = 0, count = 1): Promise<Value[][]> {
    const rows = await this.rows();
    const start = rows.findIndex(([first]) => first === label);
    expect(start, `a row labelled ${label}`).not.toBe(-1);
    return rows.slice(start + skip, start + skip + count);
  }

  async value(label: string) {
    return (await this.from(label))[0][1];
  }

  /** Edits the cell beside a label, or one `down` rows lower in `column`. */
  async set(label: string, entry: Entry, down = 0, column = 1) {
    const row = (await this.sandbox.contents(this.name)).findIndex(([first]) => first === label);
    expect(row, `a row labelled ${label}`).not.toBe(-1);
    await this.sandbox.set(`${quoteSheet(this.name)}!${a1({ row: row + down, column })}`, entry);
  }
}
