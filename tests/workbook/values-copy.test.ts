import { formula, value } from "../../src/sheets/sheet";
import { precedentsOf } from "../../src/workbook/precedents";
import { failure, on, rowsOf } from "./contract/each-host";
import { japaneseExcelHost } from "./hosts/excel";

// 30 m³ cost 7,462 yen, and none 927.
const bill = (usage) => `GASBILL("okayama-heating",${usage},DATE(2020,1,15),53430,52990)`;
const BRIEFLY = { timeoutMs: 300 };

jest.setTimeout(60_000);

let host, workbook, model;
beforeEach(() => ({ workbook, model } = host = japaneseExcelHost()));

async function calculated(name, rows) {
  await workbook.addSheet({ name, rows });
  for (let request = 0; request < model.calculation.lag; request++) model.tick();
  await workbook.readValues(on("A1", name));
}
const copied = async (sheet, cells) =>
  workbook.readValues(on(cells, await workbook.copyAsValues(sheet, "値")));

/** Its present results stay, while any new formula answers at once. */
function stick(sheet) {
  model.calculation.lag = 0;
  model.calculation.stick(model.worksheets.getItemOrNullObject(sheet));
}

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
    await calculated("請求", [[formula("B2*2")], [value(0), formula(bill("A2"))]]);
    model.application.calculationState = state;
    stick("請求");
    host.enter(on("A2", "請求"), 30);
    await expect(workbook.copyAsValues("請求", "値", BRIEFLY)).rejects.toMatchObject({
      failure: "stale",
      detail: "請求!B2",
    });
    expect(await workbook.sheets()).toEqual(["Sheet1", "請求"]);
  },
);

test("so is a spill that should have grown", async () => {
  host.enter(on("A1"), 2);
  await calculated("請求", [[formula(bill("SEQUENCE(Sheet1!A1)"))]]);
  stick("請求");
  host.enter(on("A1"), 3);
  await expect(workbook.copyAsValues("請求", "値", BRIEFLY)).rejects.toMatchObject({ detail: "請求!A1" });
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

test("a sheet's own name leads to the sheet behind it, and a name may hold the call", async () => {
  await calculated("請求", [[value(0), formula(bill("A1"))]]);
  await calculated("集計", [[formula("SUM(料金)")]]);
  model.worksheets
    .getItemOrNullObject("集計")
    .names.items.push({ name: "料金", formula: "=OFFSET(請求!B1,0,0)" });
  stick("請求");
  host.enter(on("A1", "請求"), 30);
  await expect(workbook.copyAsValues("集計", "値", BRIEFLY)).rejects.toMatchObject({ detail: "請求!B1" });
  const { isOurs } = await precedentsOf(
    workbook,
    [
      { name: "乙", formula: "=甲" },
      { name: "甲", formula: `=${bill(1)}` },
    ],
    "Sheet1",
    {},
  );
  expect(["=乙*2", '="乙"', "=乙丙"].map(isOurs)).toEqual([true, false, false]);
});

test("a corrected row whose old result IFERROR gave is not taken for current", async () => {
  await calculated("請求", [[value(-1), formula(`IFERROR(${bill("A1")},0)`)]]);
  model.calculation.lag = 60;
  host.enter(on("A1", "請求"), 30);
  expect(await copied("請求", "A1:B1")).toEqual([[30, 7462]]);
});

test("sheets that draw on each other are proved again once one has changed", async () => {
  await calculated("請求", [[value(0), formula(bill("A1")), formula("次!A1")]]);
  await calculated("次", [[formula(bill("請求!B1"))]]);
  stick("請求");
  stick("次");
  host.enter(on("A1", "請求"), 30);
  // The bill arrives only once 次 has been proved against the old one, and 次 never follows.
  model.worksheets.onDeleted.add(() => {
    model.calculation.release();
    stick("次");
  });
  await expect(workbook.copyAsValues("請求", "値", BRIEFLY)).rejects.toMatchObject({
    detail: "次!A1",
  });
});

test("a protected sheet that it draws on is named", async () => {
  await calculated("計算", [[formula(bill(30))]]);
  await calculated("請求書", [[formula("計算!A1")]]);
  await workbook.examiner.protect("計算");
  await expect(workbook.copyAsValues("請求書", "値")).rejects.toMatchObject({
    failure: "protected",
    detail: "計算",
  });
  expect(await workbook.sheets()).toEqual(["Sheet1", "計算", "請求書"]);
});

test("the duplicate is deleted once the user is back in the workbook, or else is named", async () => {
  await calculated("請求", [[formula(bill(30))]]);
  jest.useFakeTimers();
  model.behindAnother = true;
  const first = copied("請求", "A1");
  await jest.advanceTimersByTimeAsync(10_000);
  model.behindAnother = false;
  await jest.advanceTimersByTimeAsync(1_000);
  expect([await first, await workbook.sheets()]).toEqual([[[7462]], ["Sheet1", "請求", "値"]]);
  model.behindAnother = true;
  const second = workbook.copyAsValues("請求", "値").catch((error) => error);
  await jest.advanceTimersByTimeAsync(40_000);
  expect(await second).toMatchObject({ failure: "left-over", detail: "請求 (2)" });
  jest.useRealTimers();
});

test("a copy that an edit overtook is not kept", async () => {
  await calculated("請求", [[value(0), formula(bill("A1"))]]);
  model.refuses = (member) =>
    void (member === "copyFrom" && queueMicrotask(() => host.enter(on("A1", "請求"), 30)));
  expect(await failure(workbook.copyAsValues("請求", "値"))).toBe("not-kept");
  expect(await workbook.sheets()).toEqual(["Sheet1", "請求"]);
});

test("in manual mode no calculation is asked for", async () => {
  await calculated("請求", [[formula(bill(30))]]);
  model.application.calculationMode = "Manual";
  model.refuses = (member) => member === "calculate";
  expect(await copied("請求", "A1")).toEqual([[7462]]);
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
  ['GASBILL("gas","注意: 二月!")', []],
  ["SUM(可変)", ["二月"]],
  ["倍(1)", ["二月"]],
  ["SUM('O''Hara (1):二月'!A1)", ["O'Hara (1)", "二月"]],
  ["SUM(一月:二月!A1)", ["O'Hara (1)", "二月"]],
  ["INDIRECT(B1)", ["O'Hara (1)", "二月"]],
])("=%s may draw on %j", async (own, others) => {
  for (const name of ["O'Hara (1)", "二月"]) await workbook.addSheet({ name, rows: rowsOf(["m3"], [1]) });
  await workbook.createTable("台帳", on("A1:A2", "二月"));
  await workbook.write(on("D1"), [[formula(own)]]);
  const names = [
    { name: "Gas", formula: "='O''Hara (1)'!$A$1" },
    { name: "倍", formula: "=LAMBDA(x,x*可変)" },
    { name: "可変", formula: "=OFFSET(二月!$A$1,0,0,2)" },
  ];
  const { sheets } = await precedentsOf(workbook, names, "Sheet1", {});
  expect(sheets.map(({ used }) => used.sheet)).toEqual([...others, "Sheet1"]);
});
