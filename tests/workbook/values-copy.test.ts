import { formula, value } from "../../src/sheets/sheet";
import { sheetsBehind } from "../../src/workbook/precedents";
import { failure, on, rowsOf } from "./contract/each-host";
import { japaneseExcelHost } from "./hosts/excel";

// 30 m³ cost 7,462 yen, and none 927.
const bill = (usage) => `GASBILL("okayama-heating",${usage},DATE(2020,1,15),53430,52990)`;
const BRIEFLY = { timeoutMs: 300 };

let host, workbook, model;
beforeEach(() => ({ workbook, model } = host = japaneseExcelHost()));

async function calculated(name, rows) {
  await workbook.addSheet({ name, rows });
  await workbook.waitForCalculation(await workbook.usedRange(name));
}
const copied = async (sheet, cells) =>
  workbook.readValues(on(cells, await workbook.copyAsValues(sheet, "値")));
const stick = (sheet) => model.calculation.stick(model.worksheets.getItemOrNullObject(sheet));

test.each([
  ["a call", bill("A1")],
  ["a call inside other functions", `IFERROR(SUM(${bill("A1")}),0)`],
])("%s that still shows its old result, with no #BUSY!, is copied with its new one", async (_, own) => {
  await calculated("請求", [[value(0), formula(own), formula("B1*2")]]);
  model.calculation.lag = 60;
  host.enter(on("A1", "請求"), 30);
  expect(await workbook.readValues(on("B1", "請求"))).toEqual([[927]]);
  expect(await copied("請求", "A1:C1")).toEqual([[30, 7462, 14924]]);
  expect(await workbook.sheets()).toEqual(["Sheet1", "請求", "値"]);
  expect(await workbook.readFormulas(on("B1", "請求"))).toEqual([[`=${own}`]]);
});

test.each(["Pending", "Done"])(
  "a result that stays old while calculation is %s is refused",
  async (state) => {
    await calculated("請求", [[value(0), formula(bill("A1"))]]);
    model.application.calculationState = state;
    stick("請求");
    host.enter(on("A1", "請求"), 30);
    await expect(workbook.copyAsValues("請求", "値", BRIEFLY)).rejects.toMatchObject({
      failure: "stale",
      detail: "請求!B1",
    });
    expect(await workbook.sheets()).toEqual(["Sheet1", "請求"]);
  },
);

test("so is a spill that should have grown", async () => {
  host.enter(on("A1"), 2);
  await calculated("請求", [[formula(bill("SEQUENCE(Sheet1!A1)"))]]);
  stick("請求");
  host.enter(on("A1"), 3);
  await expect(workbook.copyAsValues("請求", "値", BRIEFLY)).rejects.toMatchObject({ detail: "請求!A3" });
});

test.each(["'請求'!B1", "料金"])("so is a sheet that only reads such a result, as %s", async (reference) => {
  await calculated("請求", [[value(0), formula(bill("A1"))]]);
  await workbook.defineName("料金", on("B1", "請求"));
  await calculated("集計", [[formula(reference)]]);
  await calculated("表紙", [[formula("集計!A1")]]);
  stick("請求");
  host.enter(on("A1", "請求"), 30);
  await expect(workbook.copyAsValues("表紙", "値", BRIEFLY)).rejects.toMatchObject({ detail: "請求!B1" });
  expect(await copied("Sheet1", "A1")).toEqual([[null]]);
});

test("built-in formulas that Excel has put off are calculated first", async () => {
  await calculated("請求", [[value(1), formula("A1*2")]]);
  model.calculation.postpone();
  host.enter(on("A1", "請求"), 5);
  expect(await workbook.readValues(on("B1", "請求"))).toEqual([[2]]);
  expect(await copied("請求", "A1:B1")).toEqual([[5, 10]]);
});

test("a random number beside the bills does not stop the copy", async () => {
  await calculated("請求", [[formula(bill(30)), formula("RAND()"), formula("B1*2")]]);
  expect(await copied("請求", "A1")).toEqual([[7462]]);
});

test("#BUSY! is waited for up to a limit, and the wait can be stopped", async () => {
  model.calculation.lag = Infinity;
  await workbook.write(on("A1"), [[formula(bill(30))]]);
  expect(await failure(workbook.copyAsValues("Sheet1", "値", BRIEFLY))).toBe("timeout");
  expect(await failure(workbook.copyAsValues("Sheet1", "値", { signal: AbortSignal.timeout(50) }))).toBe(
    "cancelled",
  );
  expect(await workbook.sheets()).toEqual(["Sheet1"]);
});

test.each(["copy", "visibility", "formulas", "name", "copyFrom", "select"])(
  "a copy that fails at %s leaves no sheet",
  async (member) => {
    await calculated("請求", [[formula(bill(30))]]);
    model.refuses = (asked) => asked === member;
    expect(await failure(workbook.copyAsValues("請求", "値"))).toBe("host");
    expect(await workbook.sheets()).toEqual(["Sheet1", "請求"]);
  },
);

test.each([
  ["SUM(A1:A2)+B1", []],
  ["'O''Hara (1)'!A1", ["O'Hara (1)"]],
  ["SUM(A1:A2)+A3:A4*二月!A1", ["二月"]],
  ["SUM(台帳[m3])", ["二月"]],
  ["gas*2", ["O'Hara (1)"]],
  ['GASBILL("gas")', []],
  ["SUM('O''Hara (1):二月'!A1)", ["O'Hara (1)", "二月"]],
  ["SUM(一月:二月!A1)", ["O'Hara (1)", "二月"]],
  ["INDIRECT(B1)", ["O'Hara (1)", "二月"]],
])("=%s may draw on %j", async (own, others) => {
  for (const name of ["O'Hara (1)", "二月"]) await workbook.addSheet({ name, rows: rowsOf(["m3"], [1]) });
  await workbook.defineName("Gas", on("A1", "O'Hara (1)"));
  await workbook.createTable("台帳", on("A1:A2", "二月"));
  await workbook.write(on("D1"), [[formula(own)]]);
  const found = await sheetsBehind(workbook, "Sheet1", {});
  expect(found.map(({ used }) => used.sheet)).toEqual([...others, "Sheet1"]);
});
