import { constant, formula } from "../../src/sheets/sheet";
import format1 from "../fixtures/settings/format-1.json";
import { on } from "./contract/each-host";
import type { Host } from "./hosts/host";

/** The saved sheet of format 1. In Excel its price table is a Table, and the name a structured reference to it. */
export async function writeFormat1({ workbook }: Host) {
  const rows = format1.rows.map((row) =>
    row.map((cell) => (String(cell).startsWith("=") ? formula(String(cell)) : constant(cell))),
  );
  const sheet = await workbook.addSheet({ name: format1.sheet, rows });
  for (const [name, cell] of Object.entries(format1.names)) await workbook.defineName(name, on(cell, sheet));
  for (const [name, cells] of Object.entries(format1.tables)) {
    if (workbook.examiner) {
      await workbook.createTable("テーブル1", on(cells, sheet));
      expect(await workbook.examiner.nameTable(name, "テーブル1")).toBe(true);
    } else await workbook.defineName(name, on(cells, sheet));
  }
}
