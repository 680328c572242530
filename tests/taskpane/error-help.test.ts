import { CellError } from "../../src/cells/cell";
import { calledFunctions, callsOurFunction, parseFormula } from "../../src/sheets/parse-formula";
import { reworkMessage } from "../../src/taskpane/error-help/rework";
import { readBuilt, requireBuilt } from "../support/built";
import { on, rowsOf } from "../workbook/contract/each-host";
import { excelHost } from "../workbook/hosts/excel";

/** What the pane makes of an error in D1, or in a cell that D1 spills into, when Excel gives no message. */
async function message(formula: string, code = "#VALUE!", cell = "D1") {
  const { workbook } = excelHost();
  await workbook.write(on("A1"), rowsOf([30, "2020/1/15"], ["三十", "2020/1/15"], [2, null]));
  await workbook.addSheet({
    name: "Bob's 1,2",
    rows: rowsOf(["検針月", "LNG", "LPG"], ["2019年12月", 53430, 52990]),
  });
  await workbook.defineName("ガス_価格表", on("A1:C2", "Bob's 1,2"));
  await workbook.createTable("台帳", on("A1:C2", "Bob's 1,2"));
  await workbook.write(on("F1"), [[{ kind: "formula", formula: "=SEQUENCE(3)" }]]);
  return reworkMessage(workbook, on(cell), { value: new CellError(code), source: { ...on("D1"), formula } });
}

test.each([
  ['=GASBILL("okayama-heating",-5,DATE(2020,1,15),53430,52990)', "#VALUE!", "D1", "-5"],
  ['=gasbill("a""b", 30, $B$1, 53430, 52990)', "#VALUE!", "D1", 'a"b'],
  ['=GASBILL("okayama-heating",A1:A2,Sheet1!B1:B2,53430,52990)', "#VALUE!", "D2", "三十"],
  ['=GASBILL("okayama-heating",30,B1,53430,,"割引",FALSE)', "#N/A", "D1", "LPG"],
  ['=GASBILL("okayama-heating",30,B1,CHOOSE(A3,B3,ガス_価格表))', "#N/A", "D1", "2020"],
  ['=GASBILL("okayama-heating",(A3-A1)*1,B1,53430,52990)', "#VALUE!", "D1", "-28"],
  ['=GASBILL("okayama-heating",A:A,B:B,53430,52990)', "#VALUE!", "D2", "三十"],
  ['=GASBILL("okayama-heating",30,台帳[検針月],ガス_価格表,1000)', "#VALUE!", "D1", "LPG"],
  ['=GASBILL("okayama-heating",30,B1,台帳[#All])', "#N/A", "D1", "2020"],
  ['=GASBILL("okayama-heating",2-F1#,B1,53430,52990)', "#VALUE!", "D3", "-1"],
  ['=IF(A1:A2<>"",ROUND(GASBILL("okayama-heating",A1:A2,B1,53430,52990)*1.1,0),"")', "#VALUE!", "D2", "三十"],
  ['=GASBILL("okayama-heating",IF(A1>=30,-7,1),B1,53430,52990)', "#VALUE!", "D1", "-7"],
  ['=LET(d,EOMONTH(DATE(2020,1,15),2),GASBILL("okayama-heating",30,d,ガス_価格表))', "#N/A", "D1", "2020-03"],
  ['=IF(A1=30,GASBILL("okayama-heating",30,B1),VLOOKUP(A1,A1:B2,2))', "#N/A", "D1", "原料価格"],
  [`=GASBILL("okayama-heating",30,B1,'Bob''s 1,2'!A1:C2)`, "#N/A", "D1", "2020"],
  [
    '=LATEINTEREST("wakamatsu-aircon-1",7462,GASDUEDATE("wakamatsu-aircon-1",B1),B1)',
    "#N/A",
    "D1",
    "LATESURCHARGE",
  ],
])("the message of %s is worked out again", async (formula, code, cell, named) => {
  expect(await message(formula, code, cell)).toContain(named);
});

test("the last of 100,000 failing rows is explained", async () => {
  const { workbook } = excelHost();
  await workbook.write(
    on("A1"),
    Array.from({ length: 100_000 }, (_, row) => rowsOf([`${row}番`])[0]!),
  );
  const source = { ...on("D1"), formula: '=GASBILL("okayama-heating",A1:A100000,"2020/1/15",53430,52990)' };
  expect(await reworkMessage(workbook, on("D100000"), { value: new CellError("#VALUE!"), source })).toContain(
    "99999番",
  );
}, 60_000);

test("every registered function gets help, with its message", async () => {
  requireBuilt("functions");
  const names: string[] = JSON.parse(readBuilt("functions.json")).functions.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["GASBILL", "GASAUDIT", "GASCHECK", "GASCOMPARE"]));
  const unexplained: string[] = [];
  for (const name of names) {
    const formula = `=${name}(${Array(12).fill('"?"')})`;
    if (!callsOurFunction(formula) || !(await message(formula))) unexplained.push(name);
  }
  expect(unexplained).toEqual([]);
});

test.each([
  ["arithmetic on text", '=GASBILL("okayama-heating",A2-A1,B1,53430,52990)'],
  ["another function", '=GASBILL("okayama-heating",SUM(A2),B1,53430,52990)'],
  ["its own row of a table", '=GASBILL("okayama-heating",[@使用量],B1,53430,52990)'],
  ["a function that moves its rows", '=SORT(GASBILL("okayama-heating",-1,B1,53430,52990))'],
  ["the call in a branch not taken", '=IF(A1=31,GASBILL("a",30,B1,53430,52990),VLOOKUP(A1,A1:B2,2))'],
  ["an unknown name", '=GASBILL("okayama-heating",なし,B1,53430,52990)'],
  ["another error than the cell's", '=GASBILL("okayama-heating",30,B1)'],
  ["no error at all", '=GASBILL("okayama-heating",30,B1,53430,52990)'],
])("no message is made up for a formula with %s", async (_, formula) => {
  expect(await message(formula)).toBeNull();
});

test.each(["=", "=F(", "=F(1,", '=F("a)', "=F(1))", "=F(1+)", "=(1"])("%s does not parse", (formula) => {
  expect(parseFormula(formula)).toBeNull();
});

test("a function's name inside text is not a call", () => {
  expect(calledFunctions('=IF(A1="GASEXPLAIN(",_xldudf_GASBILL(A1)*2)')).toEqual(["IF", "GASBILL"]);
});
