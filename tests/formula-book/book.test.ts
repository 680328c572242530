import { calledFunctions, withoutText } from "../../src/sheets/parse-formula";
import { BUNDLED } from "../../src/tariffs/catalogue";
import { dayFromIso } from "../../src/engine/calendar";
import { saying } from "../audit/support";
import { bookOf, Edited, recordsIn, storedValues } from "./support";
import { recalculated } from "./univer";

jest.setTimeout(120_000);

const PRICES = [
  ["検針月", "LNG", "LPG"],
  ["2020/1", 53_430, 52_990],
];
const OKAYAMA = { tariff: "okayama-heating", prices: PRICES };
const BILL = { 検針日: "2020/1/15", 使用量: 30 };

/** 1,000 yen and 200 yen/m³, with tax and no adjustment. */
const own = (...rows: unknown[][]) => [
  ["ガス約款定義 形式1", "対象", "値"],
  ["約款ID", "", "own"],
  ["消費税率", "", "10%"],
  ["料金表の税区分", "", "税込"],
  ["原料費調整", "", "なし"],
  ["基本料金", "A", 1000],
  ["基準単位料金", "A", 200],
  ...rows,
];
const stored = (book: ReturnType<typeof bookOf>, sheet = 0) => recordsIn(storedValues(book.sheets[sheet]));
const refusalOf = (make: () => unknown) => {
  try {
    return make();
  } catch (fault) {
    return fault.text.ja;
  }
};

test("the formulas carry each step of the README's bill, and the sheet leads with the answer", () => {
  const book = bookOf([{ ...BILL, 請求額: 7470 }], OKAYAMA);
  expect(stored(book)).toMatchObject([
    { 料金表: "G", 基本料金: 1640.1, 調整単位料金: 194.08, 計算額: 7462, 差額: 8 },
  ]);
  expect(stored(book, 1)).toMatchObject([{ LNG: 53_430, 平均原料価格: 53_700, 原料価格変動額: -25_500 }]);
  expect(storedValues(book.sheets[0])[1][0]).toBe(
    "計算額の合計は 7,462 円（1 件）です。請求額と比べた 1 件のうち、違うものは 1 件です。",
  );
});

test("every plan uses only functions that Excel 2016 has, and no array", () => {
  const in2016 =
    "ABS AND CHOOSE COLUMNS COUNT COUNTIF IF IFERROR INDEX INT ISNUMBER MATCH MAX MIN MONTH N NA NOT OR ROUND ROWS SIGN SUM TEXT WORKDAY.INTL YEAR";
  const formulas = BUNDLED.tariffs
    .flatMap(({ id }) => bookOf([], { tariff: id, prices: PRICES }).sheets)
    .flatMap(({ rows }) => rows.flat())
    .flatMap((cell) => (cell?.kind === "formula" ? withoutText(cell.formula) : []));
  const used = new Set(formulas.flatMap(calledFunctions).filter((name) => /\w/.test(name)));
  expect([used.has("INT"), [...used].filter((name) => !in2016.split(" ").includes(name))]).toEqual([
    true,
    [],
  ]);
  expect(formulas.filter((formula) => /[{#@]/.test(formula))).toEqual([]);
});

test("every formula of a bill or a month is one that LibreOffice does not thread", () => {
  const cells = bookOf([{ ...BILL, 請求額: 7462 }], OKAYAMA)
    .sheets.slice(0, 2)
    .flatMap(({ rows }) => rows[5]);
  const formulas = cells.flatMap((cell) => (cell?.kind === "formula" ? cell.formula : []));
  expect([formulas.length > 40, formulas.filter((formula) => !formula.includes("TEXT("))]).toEqual([
    true,
    [],
  ]);
});

test("a row that cannot be billed is an error with its reason, and spoils no other", async () => {
  const date = dayFromIso("2020-01-15");
  const rows = [
    [{}, ""],
    [{ 検針日: dayFromIso("2020-02-15") }, "この検針月の行がありません"],
    [{ 検針日: dayFromIso("2020-03-15") }, "原料価格が未入力"],
    [{ 検針日: dayFromIso("2019-09-30") }, "適用期間の外"],
    [{ 検針日: dayFromIso("2019-10-15") }, "切替措置"],
    [{ 検針日: "来月" }, "検針日を日付で"],
    [{ 使用量: "30㎥" }, "使用量の数値"],
    [{ 使用量: null }, "使用量の数値"],
    [{ 使用量: -1 }, "使用量の数値"],
    [{ 使用量: 30.000_000_4 }, ""],
    [{ 使用量: 999_999_999.999 }, "桁数が多く"],
    [{ 開始日: date + 1 }, "1～366日"],
    [{ 期間区分: "臨時" }, "定例、開始、解約"],
  ] as const;
  const book = new Edited(bookOf([BILL], OKAYAMA).sheets);
  rows.forEach(([typed], index) =>
    book.enter("料金", index, { 検針日: date, 使用量: 30, 開始日: null, 期間区分: null, ...typed }),
  );
  book.enter("原料価格", 1, { 検針月: dayFromIso("2020-03-01"), LPG: null });
  const values = await recalculated(book.sheets);
  expect(recordsIn(values).map((row) => [row.計算額, row.確認])).toEqual(
    rows.map(([, reason]) => (reason ? ["#N/A", saying(reason)] : [7462, ""])),
  );
  expect(values[1][0]).toEqual(saying("計算できない行"));
});

test.each([
  ["料金の端数処理", "", "1円未満切り上げ"],
  ["換算係数", "", "0.083円"],
  ["使用量の上限", "冬期/F", 5],
  ["基本料金", "冬期/G", null],
])("a change to %s that the formulas cannot follow stops every bill", async (label, subject, value) => {
  const book = new Edited(bookOf([BILL], OKAYAMA).sheets);
  book.change(label, subject, value);
  expect(recordsIn(await recalculated(book.sheets))).toMatchObject([
    { 計算額: "#N/A", 確認: saying("シート「約款」") },
  ]);
});

test("several tariffs and versions keep the ledger's order, each on its own formulas", () => {
  const version = (date: string, rate: number, ...rows: unknown[][]) =>
    own(["実施日", "", date], ...rows).map((row) => (row[0] === "基準単位料金" ? [row[0], "A", rate] : row));
  const tariffs = [
    ...version("2019-01-01", 200),
    ...version("2020-02-01", 300, ["継続のお客さまを旧版で算定する期限", "", "2020-02-29"]),
  ];
  const bills = ["2020/3/15", "2020/2/15", "2020/1/15"].map((検針日) => ({
    約款: "own",
    検針日,
    使用量: 10,
  }));
  const book = bookOf([...bills, { 約款: "okayama-heating", ...BILL }], { tariffs, prices: PRICES });
  expect(stored(book).map((row) => [row.約款, row.計算額])).toEqual([
    [saying("約款3 own 2020-02-01"), 4000],
    [saying("約款2"), 3000],
    [saying("約款2"), 3000],
    [saying("約款1 岡山ガス"), 7462],
  ]);
});

test("a fee, a subsidy and a published average are inputs too", () => {
  const prices = [
    ["検針月", "平均原料価格", "値引単価"],
    ["2020/1", 53_700, 10],
  ];
  expect(stored(bookOf([BILL], { ...OKAYAMA, prices, otherCharge: -55 }))).toMatchObject([
    { その他料金: -55, 計算額: 7462 - 300 - 55 },
  ]);
});

test("an estimate says so on the bills and on the prices", () => {
  const { sheets } = bookOf([{ 検針日: "2024/6/15", 使用量: 30 }], {
    tariff: "tokyo-general",
    prices: "estimate",
  });
  expect(sheets.slice(0, 2).map((sheet) => storedValues(sheet)[0][0])).toEqual([
    saying("概算"),
    saying("概算"),
  ]);
});

test("a subsidy that the prices leave out is named", () => {
  const prices = [PRICES[0], ["2026/2", 80_000, 80_000]];
  const { summary } = bookOf([{ 検針日: "2026/2/15", 使用量: 30 }], { tariff: "tokyo-general", prices });
  expect(summary.map(({ ja }) => ja)).toContainEqual(saying("18"));
});

test("a row that cannot be read is held in its place, and a total is listed apart", () => {
  const rows = [
    { ...BILL, 請求額: 7462, 割引: "学割" },
    { ...BILL, 使用量: "三十", 請求額: 100 },
    { 検針日: "合計", 請求額: 7562 },
  ];
  const book = bookOf(rows, OKAYAMA);
  expect(stored(book).map((row) => [row.計算額, row.確認])).toEqual([
    ["#N/A", saying("割引")],
    ["#N/A", saying("三十")],
  ]);
  expect([book.unbilled, storedValues(book.sheets.at(-1)!)[2][0]]).toEqual([2, saying("4")]);
});

test("with no amounts, rows of one day or of two meters are bills of their own", () => {
  const rows = ["M1", "M2"].map((メーター番号) => ({ 施設名: "本館", メーター番号, ...BILL }));
  expect(stored(bookOf(rows, OKAYAMA)).map((row) => row.計算額)).toEqual([7462, 7462]);
});

test("a held row keeps its terms, and one whose terms cannot be read has no steps", async () => {
  const book = new Edited(
    bookOf(
      [
        { ...BILL, 使用量: "不明", メーター数: 2 },
        { ...BILL, メーター数: "二" },
      ],
      OKAYAMA,
    ).sheets,
  );
  book.enter("料金", 0, { 使用量: 30, 保留の理由: null });
  // 2 × 1,640.10 + 30 × 194.08.
  expect(recordsIn(await recalculated(book.sheets)).map((row) => [row.計算額, row.確認])).toEqual([
    [9102, ""],
    ["#N/A", saying("作り直して")],
  ]);
});

test("a month with no day gives a bill, and no interest", () =>
  expect(stored(bookOf([{ 検針月: "2020/1", 使用量: 30, 支払日: "2020/4/1" }], OKAYAMA))).toMatchObject([
    { 計算額: 7462, 検針日は月末と仮定: "あり", 延滞利息: "支払期限日が不明" },
  ]));

test("with no adjustment, the subsidy still follows the date", async () => {
  const prices = [
    ["検針月", "調整額", "値引単価"],
    ["2020/1", "±0", null],
    ["2020/2", "±0", 18],
  ];
  const book = new Edited(bookOf([BILL], { tariff: own(), prices }).sheets);
  book.enter("料金", 0, { 検針日: dayFromIso("2020-02-15") });
  expect(recordsIn(await recalculated(book.sheets))).toMatchObject([{ 計算額: 6460 }]);
});

test("a bill that lacks its contract's flow shows no total and no interest", () => {
  const tariff = own(
    ["流量基本料金単価", "A", 1000],
    ["支払期限の日数", "", 30],
    ["延滞利息の率", "", "0.0274%"],
  );
  expect(stored(bookOf([{ ...BILL, 支払日: "2020/4/1" }], { tariff }))).toMatchObject([
    { 計算額: "#N/A", "料金（税込）": "", 延滞利息: "" },
  ]);
});

test("an unbilled month of blocks is 0, whatever its days and discount", () => {
  const tariff = own(
    ...[
      ["使用量の上限", "A", 10],
      ["基準単位料金", "B", 100],
      ["従量料金の方式", "", "ブロックごと"],
      ["使用量0のときの料金", "", "なし"],
    ],
    ...[
      ["割引率", "冬割", "5%"],
      ["割引の端数処理", "冬割", "1円未満切り捨て"],
      ["調整額への割引", "冬割", "なし"],
    ],
  );
  const book = bookOf([{ ...BILL, 使用量: 0, 開始日: "2020/1/10", 割引: "冬割" }], { tariff });
  expect([book.unbilled, stored(book)[0].計算額]).toEqual([0, 0]);
});

test("a transition that outlasts its own version bills as the engine does", () => {
  const version = (date: string, rate: number, until: string) =>
    own(["実施日", "", date], ["継続のお客さまを旧版で算定する期限", "", until]).map((row) =>
      row[0] === "基準単位料金" ? [row[0], "A", rate] : row,
    );
  const tariff = [
    ...version("2020-01-01", 100, "なし"),
    ...version("2020-04-01", 200, "2020-05-10"),
    ...version("2020-05-01", 300, "2020-05-31"),
  ];
  expect(stored(bookOf([{ 検針日: "2020/5/2", 使用量: 10 }], { tariff }))).toMatchObject([{ 計算額: 3000 }]);
});

test("a rule that formulas cannot state is refused by name", () => {
  const lamp = { tariff: "tokyo-gunma-lamp", prices: "base" };
  const split = { 検針日: "2016/10/31", 開始日: "2016/10/14", 使用量: 30 };
  expect(stored(bookOf([split], lamp))).toMatchObject([{ 計算額: "#N/A", 確認: saying("按分") }]);
  expect(refusalOf(() => bookOf([BILL], { ...OKAYAMA, season: "冬期" }))).toEqual(saying("「季節」"));
  const many = Array.from({ length: 13 }, (_, index) => ["割引額", `割引${index}`, 10]);
  expect(refusalOf(() => bookOf([BILL], { tariff: own(...many) }))).toEqual(saying("割引が多い"));
});

test("a user's text is never part of a formula's logic, and stays text", () => {
  const name = '=HYPERLINK("x")&[date]';
  const book = bookOf([{ お客さま名: name, ...BILL, 割引: "すべて" }], {
    tariff: own(["契約名", "", name], ["割引額", name, 100], ["その他の料金", name, 50]),
  });
  expect(stored(book)).toMatchObject([{ お客さま名: name, 計算額: 6950 }]);
  const cells = book.sheets.flatMap(({ rows }) => rows.flat());
  expect(cells.filter((cell) => cell?.kind === "formula" && cell.formula.includes("HYPERLINK"))).toEqual([]);
});

test("in English, the same bill", () =>
  expect(stored(bookOf([BILL], OKAYAMA, "en"))).toMatchObject([{ usage: 30, computed: 7462 }]));

test("an amount billed that is no number is counted as not compared, until it is mended", async () => {
  const book = bookOf(
    [7000, "7,100※", null].map((billed) => ({ ...BILL, 請求額: billed })),
    { tariff: own() },
  );
  const answer = "計算額の合計は 21,000 円（3 件）です。請求額と比べた 1 件のうち、違うものは 0 件です。";
  for (const values of [storedValues(book.sheets[0]), await recalculated(book.sheets)]) {
    expect(recordsIn(values).map(({ 差額 }) => 差額)).toEqual([0, "要確認", ""]);
    expect(values[1][0]).toBe(`${answer}ほかに、請求額を読めず比べていないものが 1 件あります。`);
  }
  expect([book.unbilled, book.summary[1].ja]).toEqual([1, saying("7,100※")]);

  const mended = new Edited(book.sheets);
  mended.enter("料金", 1, { 請求額: 7100 });
  expect((await recalculated(mended.sheets))[1][0]).toMatch(/比べた 2 件のうち、違うものは 1 件です。$/);
});
