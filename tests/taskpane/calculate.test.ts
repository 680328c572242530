import { QUANTITIES } from "../../src/cells/reading/quantities";
import { guessColumns, guessHeader, spansMonths, survey } from "../../src/taskpane/calculate/columns";
import { dateTerm, numberTerm, usageTerm } from "../../src/taskpane/shared/typed";
import { on, rowsOf } from "../workbook/contract/each-host";
import { excelHost } from "../workbook/hosts/excel";

async function look(rows: (string | number | null)[][], selection: string, table?: string) {
  const { workbook } = excelHost();
  await workbook.write(on("A1"), rowsOf(...rows));
  if (table) await workbook.createTable("台帳", on(table));
  const found = (await survey(workbook, on(selection)))!;
  const hasHeader = guessHeader(found);
  return { hasHeader, free: found.freeColumn, ...guessColumns(found, hasHeader, ["usage", "periodEnd"]) };
}

test("columns are found by their headings, or without headings by what they hold", async () => {
  const headed = [
    ["前回検針日", "今回検針日", "ご使用量（㎥）"],
    [43815, 43845, 30],
  ];
  expect(await look(headed, "A:C")).toEqual({ hasHeader: true, periodEnd: 1, usage: 2, free: 3 });
  expect(await look([["３０", "R2.1.15"]], "A1:B9")).toEqual({
    hasHeader: false,
    usage: 0,
    periodEnd: 1,
    free: 2,
  });
});

test("a column that has a rival is left for the user to choose", async () => {
  const guess = await look([[43815, 43845, 1001, 30]], "A1:D1");
  expect([guess.usage, guess.periodEnd]).toEqual([undefined, undefined]);
});

test("the results keep a column's distance from a table, which would swallow them", async () => {
  const rows = [
    ["使用量", "検針日"],
    [30, 43845],
  ];
  expect((await look(rows, "A1:B2", "A1:B2")).free).toBe(3);
});

test("dates span months only if two months are read", () => {
  expect(spansMonths([[43831], ["2020/1/31"], [null], ["合計"]])).toBe(false);
  expect(spansMonths([[43831], ["2020年2月"]])).toBe(true);
});

test("typed text goes into a formula as the value that it spells, or else as text", () => {
  const terms = [
    usageTerm("１，２３４．５㎥"),
    usageTerm("0"),
    usageTerm('1"),NOW(),("'),
    dateTerm("令和2年1月15日"),
    dateTerm("2020年1月"),
    numberTerm("15円/㎥", QUANTITIES.subsidy),
    numberTerm("０", QUANTITIES.subsidy),
    numberTerm("なし", QUANTITIES.subsidy),
    numberTerm("　", QUANTITIES.subsidy),
  ];
  expect(terms.map(({ expression }) => expression)).toEqual([
    "1234.5",
    "0",
    '"1""),NOW(),("""',
    "DATE(2020,1,15)",
    '"2020年1月"',
    "15",
    '"なし"',
    '"なし"',
    undefined,
  ]);
});
