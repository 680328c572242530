import { gasAudit } from "../../src/analysis/audit/call";
import { auditOne } from "../../src/analysis/audit/one-bill";
import { auditRows, saying } from "../audit/support";
import { d } from "../reference/arithmetic";
import { tokyoBill } from "../reference/tokyo";
import { estimated, countSlips, REAL_MONTHS, Row, TOKYO, verdictsOf } from "./real-months";

// The published averages of 2021-09 give 48,730 yen/t, 85 steps below the base: -7.5735 yen/m³.
const SEPTEMBER = REAL_MONTHS.find(({ month }) => month === "2021-09")!;
const right = (usage: number, off = 0): Row => ["2021-09", usage, SEPTEMBER.bill(usage) + off];

test.each([60, 900])(
  "over real months, with usages up to %d m³, every slip is flagged and no right bill",
  (most) => {
    expect(countSlips(3, most)).toMatchObject({
      ledgers: 3 * 23,
      rightFlagged: 0,
      sevenYenMissed: 0,
      neighbourBlamed: 0,
      threePercentMissed: 0,
    });
  },
);

test("a month's bills give the adjustment that was published", () => {
  const [first] = estimated([right(30), right(150)]);
  expect(first).toEqual([4742, 0, "整合", "", saying("調整額 -7.58円/m³（税込）")]);
  expect(first[4]).not.toContain("見逃");
});

test("the window reaches 15 steps from the estimate, and no further", () => {
  // The bundled statistics put January 2020 at 39 steps below the base.
  const at = (steps: number) =>
    verdictsOf([["2020-01", 100, tokyoBill(100, d(steps - 39).times("0.0891"))]])[0];
  expect([-16, -15, 15, 16].map(at)).toEqual(["過小", "整合", "整合", "過大"]);
});

test("a lone bill says how much could have gone unseen", () => {
  // 15 steps of 0.0891 yen on 30 m³ are 40 yen, and the bill lies off the middle.
  const unseen = Number(/(\d+)円までの誤り/.exec(String(estimated([right(30)])[0][4]))![1]);
  expect(unseen).toBeGreaterThanOrEqual(40);
  // Steps are under 3 yen apart on this usage, so one more would lie within these.
  const sizes = [0, 1, 2, 3, 4, 5, 6, 20, 100].map((more) => unseen + more);
  const passing = sizes
    .flatMap((size) => [size, -size])
    .filter((off) => verdictsOf([right(30, off)])[0] === "整合");
  expect(Math.max(...passing.map(Math.abs))).toBe(unseen);
});

test("a bill that disagrees with its month gets the exact difference, and its cause", () => {
  const unadjusted: Row = ["2021-09", 40, tokyoBill(40, 0)];
  expect(estimated([right(30), right(150), right(55, 7), unadjusted, right(77)]).slice(2, 4)).toEqual([
    [SEPTEMBER.bill(55), 7, "過大", expect.any(String), saying("ほかの請求が示す")],
    [SEPTEMBER.bill(40), 303, "過大", "no-adjustment", expect.any(String)],
  ]);
});

test("two bills at different steps settle nothing, and neither is chosen", () => {
  const dearer: Row = ["2021-09", 100, tokyoBill(100, SEPTEMBER.adjustment.plus("0.2673"))];
  for (const rows of [
    [right(150), dearer],
    [dearer, right(150)],
  ])
    expect(estimated(rows).map((cells) => cells.slice(0, 4))).toEqual(
      Array(2).fill(["", "", "要確認", "estimate"]),
    );
});

test("beside bills too small to settle the step, a bill says how much could have gone unseen", () => {
  const [, small, large] = estimated([right(0), right(2), right(300)]).map((cells) => cells[4]);
  expect(large).toMatch(/ほかの請求では調整額が決まらないため、\d+円まで/);
  expect(small).not.toContain("見逃");
});

test("a difference is called approximate while several steps are left", () => {
  expect(estimated([right(1), right(2), right(3), right(40, 90)])[3][4]).toContain("目安");
  expect(estimated([right(100), right(200), right(40, 90)])[2][4]).not.toContain("目安");
});

test("a repeated wrong bill does not outvote a right one", () => {
  const wrong = ["a", "2021/9/15", 30, tokyoBill(30, SEPTEMBER.adjustment.plus("0.5346"))];
  const ledger = [
    ["お客様番号", "検針日", "使用量", "請求額"],
    wrong,
    wrong,
    ["b", "2021/9/15", 50, SEPTEMBER.bill(50)],
  ];
  expect(
    gasAudit(ledger, "概算", "約款", TOKYO)
      .slice(1)
      .map((cells) => cells[2]),
  ).toEqual(Array(3).fill("要確認"));
});

test("a month just outside the window is not settled by its smallest bill", () => {
  const rows = [30, 50, 3].map((usage): Row => [
    "2020-01",
    usage,
    tokyoBill(usage, d(17 - 39).times("0.0891")),
  ]);
  expect(estimated(rows).map((cells) => cells[4])).toEqual(Array(3).fill(saying("決められ")));
});

test("a subsidy left off a lone bill is found as that", () => {
  // 東京ガス gives 5,106 yen for 30 m³ in February 2026, after 18 yen/m³.
  expect(estimated([["2026-02", 30, 5106]])[0].slice(0, 3)).toEqual([5106, 0, "整合"]);
  expect(estimated([["2026-02", 30, 5106 + 540]])[0].slice(2, 4)).toEqual(["過大", saying("subsidy")]);
});

test("each tariff has its own step, and exact prices still give 一致", () => {
  // 岡山 at the same published averages: 49,320 yen/t, so 217.37 - 27.2987 = 190.07 a m³.
  const ledger = [
    ["約款", "検針日", "使用量", "請求額"],
    [TOKYO, "2021/9/15", 30, 4742],
    ["okayama-heating", "2021/9/15", 30, 7342],
  ];
  const exact = [
    ["検針月", "LNG", "LPG"],
    ["2021/9", SEPTEMBER.lng, SEPTEMBER.lpg],
  ];
  expect(
    ["estimate", exact].map((prices) =>
      gasAudit(ledger, prices, "lang", "en")
        .slice(1)
        .map((cells) => cells[2]),
    ),
  ).toEqual([
    ["consistent", "consistent"],
    ["match", "match"],
  ]);
});

describe("subsidies", () => {
  const FEBRUARY = [
    ["検針月", "調整額"],
    ["2026/2", 22.54],
  ];
  const header = ["検針日", "使用量", "請求額"];

  test("the summary names one that was left out, and none that was given or declined", () => {
    const notes = (prices) =>
      auditRows([header, ["2026/2/15", 30, 5106]], { tariff: TOKYO, prices }).priceNotes;
    expect(notes(FEBRUARY)).toEqual([saying("2026年2月検針分 18円/m³")]);
    for (const subsidy of [18, "なし"])
      expect(
        notes([
          [...FEBRUARY[0], "値引単価"],
          [...FEBRUARY[1], subsidy],
        ]),
      ).toEqual([]);
  });

  test("a few yen out in such a month suggests the published adjustment", () => {
    // 90,700 and 93,100 give 30.1158 yen/m³.
    const prices = [
      ["検針月", "LNG", "LPG", "値引単価"],
      ["2024/2", 90700, 93100, 15],
    ];
    const explanation = (off: number) =>
      auditRows([header, ["2024/2/15", 30, tokyoBill(30, "30.1158", 15) + off]], { tariff: TOKYO, prices })
        .bills[0].explanation;
    expect(explanation(2)).toContain("公表された調整額");
    expect(explanation(200)).not.toContain("公表された調整額");
  });
});

test("one typed bill gets the audit's verdict, under the options that it was calculated with", () => {
  const args = ["okayama-heating", 30, "2020/1/15", 53430, 52990];
  expect(auditOne(args, 7462).result).toMatchObject({ verdict: "match" });
  expect(auditOne(args, 7656).result).toMatchObject({ verdict: "over", difference: 194, causes: ["usage"] });
  expect(auditOne([...args, "その他料金", 110], 7572).result).toMatchObject({ verdict: "match" });
  expect(auditOne(["okayama-heating", 0, "2020/1", "基準", null], 927).result).toMatchObject({
    verdict: "match",
  });
  expect(auditOne(["okayama-heating", 30, "2026/2/15", 53430, 52990], 7462).subsidies.missed).toMatchObject([
    { yen: "18" },
  ]);
});
