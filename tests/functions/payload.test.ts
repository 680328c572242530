import { startDispatcher } from "../support/dispatcher";

jest.setTimeout(120_000);

const excel = startDispatcher();
afterAll(excel.stop);

const WEB_LIMIT = 5_000_000;
const [JANUARY, FEBRUARY] = [43845, 43876];
const JANUARY_ONLY = [
  ["検針月", "LNG", "LPG"],
  ["2020-01", 53430, 52990],
];
const column = (rows, cell) => Array.from({ length: rows }, (_, row) => [cell(row)]);
const bills = (usages, dates) => excel.call("GASBILL", "okayama-heating", usages, dates, JANUARY_ONLY);
const errorsOf = (result) => result.map(([cell]) => cell.error ?? cell);

test("5,000 failing rows each keep their message", async () => {
  const result = await bills(
    column(5_000, () => 30),
    FEBRUARY,
  );
  expect(result).toEqual(column(5_000, () => ({ error: "#N/A", message: expect.stringContaining("2020") })));
});

test.each([14_000, 20_000, 29_000, 31_000, 50_000, 70_000])(
  "%d rows with a missing month stay under the web's limit, and a rare fault among them keeps its message",
  async (rows) => {
    const usages = column(rows, (row) => (row === rows - 1 ? "三十" : 30));
    const result = await bills(
      usages,
      column(rows, (row) => (row === 1 ? JANUARY : FEBRUARY)),
    );
    expect(excel.lastBytes()).toBeLessThan(WEB_LIMIT);
    expect(errorsOf(result)).toEqual(["#N/A", 7462, ...Array(rows - 3).fill("#N/A"), "#VALUE!"]);
    expect([result[0][0].message, result.at(-1)[0].message]).toEqual([
      expect.stringContaining("2020"),
      expect.stringContaining("三十"),
    ]);
  },
);

test("so do 50,000 rows that each fail in their own words", async () => {
  const result = await bills(
    column(50_000, (row) => `"検針${row}番の読み取れない使用量"`),
    JANUARY,
  );
  expect(excel.lastBytes()).toBeLessThan(WEB_LIMIT);
  expect(errorsOf(result)).toEqual(Array(50_000).fill("#VALUE!"));
  expect(result[0][0].message).toContain("検針0番");
});

test("and an audit of 50,000 bills that cannot be computed, whose later rows point to the pane", async () => {
  const ledger = [
    ["約款", "検針日", "使用量", "請求額"],
    ...Array.from({ length: 50_000 }, () => ["okayama-heating", FEBRUARY, 30, 7462]),
  ];
  const [, ...rows] = await excel.call("GASAUDIT", ledger, JANUARY_ONLY);
  expect(excel.lastBytes()).toBeLessThan(WEB_LIMIT);
  expect(new Set(rows.map((cells) => cells[2]))).toEqual(new Set(["要確認"]));
  expect([rows.length, rows[0][4], rows.at(-1)[4]]).toEqual([
    50_000,
    expect.stringContaining("2020"),
    "監査タブで確認",
  ]);
});
