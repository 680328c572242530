import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readTable } from "../../src/files";
import { convert } from "./soffice";

/** Opens each xlsx in LibreOffice Calc, saves it again, and gives the first sheet's values. */
export async function throughCalc(files: readonly Uint8Array[]) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "gas-yakkan-calc-"));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    files.forEach((bytes, index) => fs.writeFileSync(path.join(folder, names[index]), bytes));
    convert(folder, names, "xlsx");
    const sheets = [];
    for (const name of names) {
      const { rows } = await readTable(fs.readFileSync(path.join(folder, "saved", name)));
      sheets.push(rows.map((cells) => cells.map((cell) => cell?.["code"] ?? cell)));
    }
    return sheets as unknown[][][];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
