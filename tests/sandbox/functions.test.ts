import { CellError } from "../../src/cells/cell";
import { at } from "../../src/sheets/address";
import { constant, formula } from "../../src/sheets/sheet";
import { FunctionError, installCustomFunctions } from "../../src/sandbox/custom-functions";
import { registerFunctions } from "../../src/sandbox/univer/functions";
import { univerHost } from "../workbook/hosts/univer";

// How the sandbox calls a custom function, seen from functions written for the purpose.
jest.setTimeout(120_000);

const matrix = { dimensionality: "matrix" } as const;
const parameters = [
  { name: "first", ...matrix },
  { name: "second", ...matrix, optional: true },
  { name: "pairs", ...matrix, optional: true, repeating: true },
];
const FUNCTIONS = {
  SPY: jest.fn(() => [[1]]),
  SAME: (cells: unknown[][]) => cells,
  TWICE: (cells: number[][]) =>
    cells.map((row) =>
      row.map((cell) => (cell >= 0 ? cell * 2 : new FunctionError("#VALUE!", `bad ${cell}`))),
    ),
  UPTO: ([[count]]: [[number]]) => Array.from({ length: count }, (_, index) => [index + 1]),
};

let host: ReturnType<typeof univerHost>;
beforeEach(() => {
  host = univerHost();
  const scope: { CustomFunctions?: { associate(functions: object): void } } = {};
  const implementations = installCustomFunctions(scope);
  scope.CustomFunctions!.associate(FUNCTIONS);
  const metadata = Object.keys(FUNCTIONS).map((id) => ({ id, name: id, parameters }));
  registerFunctions(host.book.injector, metadata, implementations);
});
afterEach(() => host.close());

const on = (address: string) => ({ sheet: "Sheet1", ...at(address) });
const get = async (address: string) => (await host.workbook.readValues(on(address))).flat();

async function set(address: string, ...rows: (string | number | boolean | null)[][]) {
  const cells = rows.map((row) =>
    row.map((cell) => (/^=/.test(`${cell}`) ? formula(`${cell}`) : constant(cell))),
  );
  await host.workbook.write(on(address), cells, { overwrite: true });
  await host.book.calculated();
}

async function argumentsOf(list: string) {
  await set("H1", [`=SPY(${list})`]);
  return (FUNCTIONS.SPY.mock.lastCall as unknown[]).slice(0, -1);
}

test("a range's blanks, text, booleans and errors arrive as desktop Excel passes them", async () => {
  await set("A1", [null, "001", true, "=NA()"]);
  await host.workbook.defineName("原料価格", on("A1:D1"));
  expect(await argumentsOf("原料価格,A1")).toStrictEqual([
    [[0, "001", true, new FunctionError("#N/A")]],
    [[0]],
    [],
  ]);
});

test("omitted arguments are null, and constants keep their types", async () => {
  expect(await argumentsOf('{1,2;3,-4},,"30",,{"x",TRUE}')).toEqual([
    [
      [1, 2],
      [3, -4],
    ],
    null,
    [[["30"]], null, [["x", true]]],
  ]);
});

test("text in a result stays text", async () => {
  const texts = ["001", "2019-10-01", "TRUE", "#N/A", "10%"];
  await set("A1", texts, ["=SAME(A1:E1)"], ["=SAME(A1)", "=SAME(B1)"]);
  expect(await get("A2:E2")).toEqual(texts);
  expect(await get("A3:B3")).toEqual(texts.slice(0, 2));
});

test("an error's message follows its cause, and does not outlive it", async () => {
  await set("A1", [-1, "=TWICE(A1:A2)", "=TWICE(A1)"], [-2]);
  await set("A1", [-3], [4]);
  expect(await get("B1:C2")).toEqual([
    new CellError("#VALUE!", "bad -3"),
    new CellError("#VALUE!", "bad -3"),
    8,
    null,
  ]);
  await set("D1", [-1, '=IF(D1<0,TWICE(D1),1+"a")']);
  await set("D1", [1]);
  expect(await get("E1")).toEqual([new CellError("#VALUE!")]);
});

test("functions nest in the spreadsheet's own", async () => {
  await set("A1", [
    "=SUM(TWICE({1;2}))",
    "=INDEX(TWICE({1;2}),2)",
    "=IF(TRUE,TWICE(5))",
    '=IFERROR(TWICE(-1),"x")',
  ]);
  expect(await get("A1:D1")).toEqual([6, 4, 10, "x"]);
});

test("a chain of spills recalculates, whatever their order on the sheet", async () => {
  await set("A1", ["=SUM(B2:B4)", "=TWICE(C1:C4)", "=TWICE(D1:D4)", "=UPTO(E1)", 2]);
  expect(await get("A1")).toEqual([8]);
  await set("E1", [4]);
  expect(await get("A1:B4")).toEqual([36, 4, null, 8, null, 12, null, 16]);
  await set("E1", [1]);
  expect(await get("A1:D2")).toEqual([0, 4, 2, 1, null, 0, 0, null]);
});

test("a formula that reads only spilled cells, from another sheet, recalculates", async () => {
  await set("A1", ["=UPTO(B1)", 1]);
  const sheet = await host.workbook.addSheet({ name: "報告", rows: [[formula("TWICE(Sheet1!A3:A4)")]] });
  const report = async () => (await host.workbook.readValues({ sheet, ...at("A1:A2") })).flat();
  expect(await report()).toEqual([0, 0]);
  await set("B1", [4]);
  expect(await report()).toEqual([6, 8]);
  await set("B1", [3]);
  expect(await report()).toEqual([6, 0]);
  await set("A1", [null]);
  expect(await report()).toEqual([0, 0]);
});

test("a spill moves with its rows, stops at a cell in its way, and resumes", async () => {
  await set("A1", ["=UPTO(3)"]);
  host.insertRows("Sheet1", 0, 1);
  expect(await get("A1:A4")).toEqual([null, 1, 2, 3]);
  await set("A4", ["mine"]);
  expect(await get("A2:A4")).toEqual([new CellError("#SPILL!"), null, "mine"]);
  await set("A4", [null]);
  expect(await get("A2:A4")).toEqual([1, 2, 3]);
});

test("editing a named cell, or stretching the name, recalculates", async () => {
  await set("A1", [1], [2]);
  await host.workbook.defineName("表", on("A1:A2"));
  await set("C1", ["=SUM(TWICE(表))"]);
  await set("A2", [5]);
  expect(await get("C1")).toEqual([12]);
  await set("A3", [20]);
  await host.workbook.defineName("表", on("A1:A3"));
  expect(await get("C1")).toEqual([52]);
});
