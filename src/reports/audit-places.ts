import { sheetCell, sheetRow, type Places } from "../messages/ledger";
import { a1, type Position } from "../sheets/address";

/** Names a ledger's cells as a spreadsheet shows them. `corner` is where the ledger begins. */
export function sheetPlaces(corner: Position = { row: 0, column: 0 }): Places {
  return {
    row: (row) => sheetRow(corner.row + row + 1),
    cell: (row, column) => sheetCell(a1({ row: corner.row + row, column: corner.column + column })),
  };
}
