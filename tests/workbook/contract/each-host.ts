import { at } from "../../../src/sheets/address";
import { constant } from "../../../src/sheets/sheet";
import { WorkbookError } from "../../../src/workbook/workbook";
import { excelHost, japaneseExcelHost } from "../hosts/excel";
import { univerHost } from "../hosts/univer";

jest.setTimeout(120_000);

/** Every test of this folder runs on both implementations of Workbook. */
export const eachHost = describe.each([
  ["Excel", () => excelHost()],
  ["Japanese Excel with every reported fault", japaneseExcelHost],
  ["the sandbox", univerHost],
]);

export const on = (address: string, sheet = "Sheet1") => ({ sheet, ...at(address) });
export const rowsOf = (...rows: (string | number | null)[][]) =>
  rows.map((row) => row.map((cell) => constant(cell)));

export const failure = (work: Promise<unknown>) =>
  work.then(
    () => "no failure",
    (error) => (error instanceof WorkbookError ? error.failure : error),
  );
