import { definition, table } from "../definitions/support";
import { call, callOne } from "../support/call";
import { faultOf } from "./support";

// Sample prices. For 岡山 they give adjustments of −23.2815 in March and April, and −17.1644 in May.
const PRICES = [
  ["検針月", "LNG", "LPG", "ブタン", "値引単価"],
  ["2020/3", 53430, 52990, 60000, 30],
  ["2020/4", 53430, 52990, 60000, 30],
  ["2020/5", 60000, 60000, 60000, 15],
  ["2020/6", 130000, 60000, 130000, null],
];

const part = (item, tariff, month, prices = PRICES, ...options) =>
  call("GASNOTICE", tariff, 60, month, prices, "item", item, ...options).slice(1);
const note = (tariff, month, prices = PRICES) =>
  callOne("GASNOTICE", tariff, 60, month, prices, "item", "note");

describe("in the month in which 岡山's winter ends", () => {
  test("the prices are each month's own, with their clauses", () => {
    expect(part("prices", "okayama-heating", "2020/5")).toEqual([
      ["検針月", "2020年5月", "2020年4月", "", ""],
      ["約款の実施日", "2019-10-01", "2019-10-01", "", "付則1"],
      ["季節", "その他期", "冬期", "", "別表1(1)①"],
      ["算定期間", "2019年12月～2020年2月", "2019年11月～2020年1月", "", "別表1(5)"],
      ["LNG平均価格（円/t）", 60000, 53430, 6570, "9(2)②"],
      ["LPG平均価格（円/t）", 60000, 52990, 7010, "9(2)②"],
      ["平均原料価格（円/t）", 60340, 53700, 6640, "9(2)②"],
      ["基準平均原料価格（円/t）", 79220, 79220, 0, "9(2)①"],
      ["原料価格変動額（円/t）", -18800, -25500, 6700, "9(2)③"],
    ]);
    expect(part("adjustment", "okayama-heating", "2020/5")).toEqual([
      ["調整額（円/m³、税込）", -17.17, -23.29, 6.12],
      ["値引単価（円/m³、税込）", 15, 30, -15],
      ["値引後の調整額（円/m³、税込）", -32.17, -53.29, 21.12],
    ]);
  });

  test("rates are compared at equal usages, with the season's share apart", () => {
    expect(part("rates", "okayama-heating", "2020/5")).toEqual([
      ["0m³から10m³まで", 239.32, 218.2, 21.12, 6.12, 15, 0, "A", "E", 927.3, 927.3],
      ["10m³を超え25m³まで", 196.64, 175.52, 21.12, 6.12, 15, 0, "B", "F", 1354.1, 1354.1],
      ["25m³を超え45m³まで", 185.2, 164.08, 21.12, 6.12, 15, 0, "C", "G", 1640.1, 1640.1],
      ["45m³を超え100m³まで", 185.2, 79.28, 105.92, 6.12, 15, 84.8, "C", "H", 1640.1, 5456],
      ["100m³を超える場合", 171.78, 79.28, 92.5, 6.12, 15, 71.38, "D", "H", 2982.1, 5456],
    ]);
    expect(note("okayama-heating", "2020/5")).toMatch(/冬期からその他期に/);
    expect(note("okayama-heating", "2020/4")).toBe("約款の版と季節は前月と同じです。");
  });

  test("the household's change is split by cause", () => {
    // 1,640.10 + 185.20 × 60 against 5,456 + 79.28 × 60; table H gives 10,580 at May's prices, and 11,480 at its subsidy too.
    expect(part("household", "okayama-heating", "2020/5/31")).toEqual([
      ["料金表", "C", "H", "", ""],
      ["60m³の料金（円、税込）", 12752, 10212, 2540, 0.2487],
      ["うち原料費調整", "", "", 368, ""],
      ["うち値引単価", "", "", 900, ""],
      ["うち季節・改定", "", "", 1272, ""],
    ]);
  });
});

test("a cap shows beside the average, and a subsidy on rates without tax is without tax", () => {
  const prices = part("prices", "yamaguchi-school-heating", "2020/6").map((row) => row.slice(0, 3));
  expect(prices).toContainEqual(["ブタン平均価格（円/t）", 130000, 60000]);
  expect(prices).toContainEqual(["平均原料価格（円/t）", 130270, 60130]);
  expect(prices).toContainEqual(["上限適用後の平均原料価格（円/t）", 121040, 60130]);
  expect(part("adjustment", "yamaguchi-school-heating", "2020/6")[1]).toEqual([
    "値引単価（円/m³、税抜）",
    0,
    13.64,
    -13.64,
  ]);
});

test("the household's bills are GASBILL's, discount included", () => {
  const bill = (month) =>
    callOne("GASBILL", "otake-floor-heating", 60, month, PRICES, null, "discount", true);
  const [, row] = part("household", "otake-floor-heating", "2020/5", PRICES, "discount", true);
  expect(row.slice(1, 3)).toEqual([bill("2020/5"), bill("2020/4")]);
});

describe("across a revision", () => {
  const prices = [
    ["検針月", "LNG", "プロパン"],
    ["2024/3", 70000, null],
    ["2024/4", 71000, 71000],
  ];
  const untaxed = ["調整額への消費税の加算", "", "なし"];
  const revised = (...rows) => [
    ...definition(untaxed),
    ...definition(untaxed, ["実施日", "", "2024-04-01"], ...rows),
  ];

  test("moving the base price is not reported as a fall in fuel cost", () => {
    // 200 + 8.00 in March; 208 + 0.80 in April, which the old version would also have charged.
    const rebased = revised(["基準平均原料価格", "", 70000], ...table("A", "なし", 1000, 208));
    expect(part("rates", rebased, "2024/4", prices)[0].slice(1, 7)).toEqual([208.8, 208, 0.8, 0.8, 0, 0]);
    expect(part("adjustment", rebased, "2024/4", prices)[0].slice(1)).toEqual([0.8, 8, ""]);
    expect(note(rebased, "2024/4", prices)).toMatch(/2024-04-01実施.*基準平均原料価格が変わった/);
  });

  test("a version pinned before its time says that last month is not what was billed", () => {
    const said = (month) =>
      callOne(
        "GASNOTICE",
        "okayama-heating@2019-10-01",
        60,
        month,
        [["検針月", "LNG", "LPG"], ...["2019/9", "2019/10", "2019/11"].map((key) => [key, 53430, 52990])],
        "item",
        "note",
      );
    expect(said("2019/10")).toMatch(/実際に適用された料金とは異なります/);
    expect(said("2019/11")).toBe("約款の版と季節は前月と同じです。");
  });

  test("rates with tax are not subtracted from rates without", () => {
    const net = revised(["料金表の税区分", "", "税抜"]);
    expect(part("rates", net, "2024/4", prices)[0].slice(1, 7)).toEqual([208.8, 208, "", "", "", ""]);
    // 13,528 + 1,352 tax, against 13,480.
    expect(part("household", net, "2024/4", prices).map((row) => row[3])).toEqual(["", 1400, 48, 0, 1352]);
  });

  test("without the old version's feedstock, the change stands and its split is left out", () => {
    const propane = revised(["原料の係数", "LNG", "なし"], ["原料の係数", "プロパン", 1]);
    const lacking = [prices[0], prices[1], ["2024/4", null, 71000]];
    expect(part("rates", propane, "2024/4", lacking)[0].slice(1, 7)).toEqual([208.8, 208, 0.8, "", "", ""]);
    expect(note(propane, "2024/4", lacking)).toMatch(/内訳は示していません/);
  });
});

test("one month's prices or subsidy never stand in for the other's", () => {
  expect(faultOf("GASNOTICE", "okayama-heating", 30, "2020/3", PRICES)).toMatch(
    /#N\/A 比べる前月分.*2020-02/,
  );
  expect(faultOf("GASNOTICE", "okayama-heating", 30, "2020/5", 53430)).toMatch(/#VALUE! .*原料価格表/);
  expect(faultOf("GASNOTICE", "okayama-heating", 30, "2020/5", 0)).toMatch(/#N\/A .*原料価格表/);
  expect(faultOf("GASNOTICE", "okayama-heating", 30, "2020/5", PRICES, "subsidy", 15)).toMatch(/#VALUE!/);
});

test("a known subsidy that the prices leave blank is named, and one that is declined is not", () => {
  const prices = (subsidy) => [
    ["検針月", "LNG", "LPG", "値引単価"],
    ["2026/1", 83000, 78000, null],
    ["2026/2", 83100, 79000, subsidy],
  ];
  expect(note("tokyo-general", "2026/2", prices(null))).toMatch(
    /^2026年2月の国の値引きは 18円\/m³（税込）です。この値引きを含めていません。[^国]*$/,
  );
  for (const given of [18, "なし"])
    expect(note("tokyo-general", "2026/2", prices(given))).not.toContain("国の値引き");
});
