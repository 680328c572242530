import { adjustmentList } from "../../src/analysis/prices/adjustment-list";
import { openBlock, openQuestion } from "../../src/analysis/prices/block";
import { billingSpan, coverageOf, knownSubsidies } from "../../src/analysis/prices/coverage";
import { clashOf, planPrices } from "../../src/analysis/prices/plan";
import { inDoubt, withSubsidies } from "../../src/analysis/prices/published";
import { readBlock } from "../../src/analysis/prices/read-block";
import { readStored } from "../../src/analysis/prices/stored";
import { gasBill } from "../../src/cells/calls";
import { attempt, orThrow } from "../../src/cells/fault";
import { isoWindow } from "../../src/engine/calendar";
import { readTable } from "../../src/files";
import { NEW_TABLE_HEADINGS, spareHeadings } from "../../src/workbook/settings/format";
import { choiceOf, OKAYAMA, paste, read, spelled } from "../analysis/price-support";
import { saying } from "../audit/support";
import { published, UNADJUSTED } from "../definitions/support";
import notices from "../fixtures/prices/adjustment-notices.json";
import { call, callOne } from "../support/call";
import { fixture, TOKYO } from "./real-months";

// 30 m³ under 東京ガス is 1,056 + 30 × (130.46 + the adjustment), and under the plain tariff 1,000 + 30 × (200 + it).
const bill = (table, tariff: unknown = TOKYO, date = "2026/2/15") =>
  callOne("GASBILL", tariff as string, 30, date, table);
const message = (table, tariff = TOKYO) => (gasBill(tariff, 30, "2026/2/15", table)[0][0] as Error).message;

describe("in a cell", () => {
  test.each([
    [["検針月", "調整額"], ["2026/2", 22.54], 5646],
    [["検針月", "調整額", "値引単価"], ["2026/2", 22.54, 18], 5106],
    [["年月", "原料費調整額(円/m³)"], ["令和8年2月", "▲1.46円"], 4926],
    [["検針月", "調整額"], ["2026/2", "±0"], 4969],
    [["検針月", "平均原料価格", "値引単価"], ["2026/2", 82_550, 18], 5106],
    [["検針月", "調整額(値引後)"], ["2026/2", 4.54], 5106],
    [["検針月", "調整額"], ["2026/3", 22.54], "#N/A"],
    [["検針月", "調整額"], ["2026/2", 0], "#N/A"],
    [["検針月", "調整額(税抜)"], ["2026/2", 20.49], "#VALUE!"],
    [["検針月", "調整額(値引後)", "値引単価"], ["2026/2", 4.54, 18], "#VALUE!"],
    [["検針月", "調整額(補助金を含む)", "値引単価"], ["2026/2", 4.54, 18], "#VALUE!"],
    [["検針月", "調整額(補助金を含まない)", "値引単価"], ["2026/2", 22.54, 18], 5106],
    [["検針月", "値引後調整額"], ["2026/2", 4.54], 5106],
    [["検針月", "調整額(銭/m3)"], ["2026/2", 350], "#VALUE!"],
    [["検針月", "調整額(円/0.1m3)"], ["2026/2", 2.25], "#VALUE!"],
    [["検針月", "符号", "調整額"], ["2026/2", "▲", 10.5], "#VALUE!"],
    [["検針月", "調整額", "税区分"], ["2026/2", 20.49, "税抜"], "#VALUE!"],
    [["検針月", "会社名", "調整額"], ["2026/2", "大阪ガス", 10], "#N/A"],
    [["年月", "平均原料価格"], ["2026/2", 82_550], "#VALUE!"],
  ])("%j %j gives %s", (header, row, expected) => expect(bill([header, row])).toBe(expected));

  test("a tax basis counts in a title and under the heading too", () => {
    const [header, row] = [
      ["検針月", "調整額"],
      ["2026/2", 22.54],
    ];
    expect(
      [
        [["原料費調整額(税抜)"], header, row],
        [header, [null, "(税抜)"], row],
        [["原料費調整額(税込)"], header, row],
      ].map((table) => bill(table)),
    ).toEqual(["#VALUE!", "#VALUE!", 5646]);
  });

  test("an adjustment net of the subsidy refuses the option too", () => {
    expect(
      callOne(
        "GASBILL",
        TOKYO,
        30,
        "2026/2/15",
        [
          ["検針月", "調整額(値引後)"],
          ["2026/2", 4.54],
        ],
        null,
        "値引単価",
        18,
      ),
    ).toBe("#VALUE!");
  });

  test("a tariff's own blank row is not made up for by another", () => {
    expect(
      message([
        ["約款", "検針月", "調整額"],
        [TOKYO, "2026/2", 0],
        [null, "2026/2", 20],
      ]),
    ).toContain("±0");
  });

  test("a table that has LNG and LPG keeps using those, except for a tariff with no formula", () => {
    const table = [
      ["検針月", "LNG", "LPG", "調整額"],
      ["2020/1", 53430, 52990, 10],
    ];
    expect([bill(table, "okayama-heating", "2020/1/15"), bill(table, published(), "2020/1/15")]).toEqual([
      7462, 7300,
    ]);
    expect(bill(table, published(UNADJUSTED), "2020/1/15")).toBe(7000);
  });

  test("約款 keeps companies apart, by id, name or company", () => {
    const table = [
      ["約款", "検針月", "調整額", "値引単価"],
      ["東京ガス 一般料金", "2026/2", 22.54, 18],
      ["岡山ガス", "2026/2", 2.63, null],
    ];
    expect(
      call("GASBILL", [[TOKYO, "okayama-heating", "otake-floor-heating"]], 30, "2026/2/15", table),
    ).toEqual([[5106, 8240, "#N/A"]]);
    expect(message(table, "otake-floor-heating")).toContain("otake-floor-heating の 2026-02");
    expect(message(table, "otake-floor-heating")).toContain("「約款」を空欄に");
    const another = [table[0], ["岡山ガス", "2026/3", 2.63, null]];
    expect(message(another, "otake-floor-heating")).not.toContain("空欄");
  });
});

describe("a pasted list", () => {
  const NET = choiceOf("yamaguchi-school-heating");

  test.each(notices.filter((notice) => notice.expect))("$id is read", ({ id, text, expect: months }) => {
    const block = paste(text);
    const { figures, faults } = readBlock(block, id === "mizgas" ? NET : OKAYAMA);
    expect([openQuestion(block), faults]).toEqual([null, []]);
    expect(spelled(figures)).toEqual(
      months!.map(({ month, adjustment }) => `${month} adjustment ${Number(adjustment)}`),
    );
  });

  test("is refused in the other tax basis", () => {
    const { figures, faults } = read(notices.find(({ id }) => id === "mizgas")!.text);
    expect([figures, faults[0].ja]).toEqual([[], saying("税抜ですが")]);
  });

  test.each([
    notices.find(({ id }) => id === "mitsuke-trap")!.text,
    "算定期間\t調整額\n2025年8月～10月\t7.40",
    "調整額\n2025年1月 2025年2月 2025年3月\n1.10円 2.20円",
    "単位料金\n2025年1月 150.10円\n2025年2月 151.20円",
  ])("%j gives no figure unasked", (text) => {
    const block = paste(text);
    expect(openQuestion(block) ? [] : readBlock(block, OKAYAMA).figures).toEqual([]);
  });

  test.each(["-10.50円", "−10.50円", "–10.50円", "‐10.50円", "▲ 10.50円/m³", "△10円50銭"])(
    "%s is negative",
    (yen) => {
      expect(spelled(read(`原料費調整額\n2025年6月検針分の調整額は ${yen}です。`).figures)).toEqual([
        "2025-06 adjustment -10.5",
      ]);
    },
  );

  test.each([
    ...["マイナス10.50円", "ー10.50円", "▼10.50円", "10.50円引き下げ", "10.50円 減額"].map(
      (yen) => `原料費調整額\n2025年6月 ${yen}`,
    ),
    "検針月 調整額(対前月)\n2025年6月 1.50",
    "検針月 2025年5月 2025年6月\n調整額 10.50\n値引額 15.0",
    "調整単価のお知らせ\n検針月 B表 調整後単価\n2025年6月 160.50",
    "燃料費調整単価(円/kWh)\n2025年6月 1.50",
    "調整額(銭/m3)\n2025年6月 +350",
  ])("%j is no list of adjustments", (text) => expect(adjustmentList([[text]])).toBeUndefined());

  test("a footnote does not undo the heading's tax basis", () => {
    expect(read("調整額(税抜)\n2025年6月 +10.50円\nご請求は税込です").faults).toHaveLength(1);
  });

  test("takes a 0 as zero, and leaves out a column of changes", () => {
    expect(spelled(read("検針月\t調整額\t調整額(前月比)\n2025/6\t0.00\t-1.20").figures)).toEqual([
      "2025-06 adjustment 0",
    ]);
  });
});

describe("in the workbook's table", () => {
  const EMPTY = [[...NEW_TABLE_HEADINGS, ...spareHeadings(NEW_TABLE_HEADINGS, 10)], []];
  const tokyo = choiceOf(TOKYO);
  const listed = (yen: string) => read(`検針月\t調整額\n2026/1\t22.72\n2026/2\t${yen}`).figures;
  const put = (table, figures, choice = tokyo, options = {}) =>
    planPrices(table, figures, choice, options).table;
  const stored = (table, choice = tokyo) => orThrow(readStored(table, choice));
  const before = put(EMPTY, withSubsidies(listed("22.54"), tokyo, "before"));
  const after = put(EMPTY, withSubsidies(listed("4.54"), tokyo, "after"));

  test("only a month with a subsidy is asked about, and either answer gives the published bill", () => {
    expect(spelled(inDoubt(listed("4.54"), tokyo))).toEqual(["2026-02 adjustment 4.54"]);
    expect([bill(before), bill(after), bill(after, TOKYO, "2026/1/15")]).toEqual([5106, 5106, 5651]);
  });

  test("filling in the known subsidies does not take one off twice", () => {
    expect(bill(put(after, knownSubsidies(stored(after), tokyo)))).toBe(5106);
  });

  test("another tariff never bills from them, and gets rows of its own", () => {
    expect(bill(before, "okayama-heating")).toBe("#N/A");
    const both = put(before, withSubsidies(listed("2.63"), OKAYAMA, "after"), OKAYAMA);
    expect([bill(both), bill(both, "okayama-heating"), both.length]).toEqual([5106, 8240, 5]);
  });

  test("a second list changes the same rows", () => {
    const plan = planPrices(before, withSubsidies(listed("4.54"), tokyo, "after"), tokyo);
    expect([plan.changes.map(({ effect }) => effect), plan.table]).toEqual([
      ["same", "changed", "changed"],
      after,
    ]);
  });

  test("filling blanks only leaves an adjustment without the other's subsidy", () => {
    const plain = put(EMPTY, listed("4.54"));
    expect(
      bill(put(plain, withSubsidies(listed("22.54"), tokyo, "before"), tokyo, { keepExisting: true })),
    ).toBe(5106);
  });

  test("a row that the user typed for any tariff is left for the others", () => {
    const typed = [
      ["検針月", "調整額", ...spareHeadings(["", ""], 10)],
      ["2026/1", 22.72],
    ];
    const both = put(typed, read("検針月\t調整額\n2026/1\t2.63").figures, OKAYAMA);
    expect([bill(both, TOKYO, "2026/1/15"), bill(both, "okayama-heating", "2026/1/15")]).toEqual([
      5651, 8240,
    ]);
  });

  test("a heading that says 値引後 is kept to, in a paste and in the table", () => {
    const { figures } = read("検針月\t調整額(値引後)\n2026/2\t4.54");
    expect([inDoubt(figures, tokyo), bill(put(EMPTY, figures))]).toEqual([[], 5106]);
    expect(read("検針月\t調整額(値引後)\t値引単価\n2026/2\t4.54\t18")).toEqual({
      figures: [],
      faults: [expect.objectContaining({ ja: saying("二重") })],
    });

    const typed = [
      ["検針月", "調整額(値引後)", ...spareHeadings(["", ""], 10)],
      ["2026/2", 4.54],
    ];
    expect(knownSubsidies(stored(typed), tokyo)).toEqual([]);
    expect(attempt(() => put(typed, withSubsidies(listed("22.54"), tokyo, "before")))).toMatchObject({
      text: { ja: saying("二重") },
    });
  });

  test("they fill the gaps among feedstock prices, and are pointed out where those come first", () => {
    const mixed = put(before, read("検針月,LNG,LPG\n2026/1,57250,54620").figures);
    expect([bill(mixed, TOKYO, "2026/1/15"), bill(mixed)]).toEqual([4969, 5106]);
    const { unusedPublished, missing } = coverageOf(stored(mixed), tokyo, billingSpan(stored(mixed), tokyo)!);
    expect([unusedPublished.map(isoWindow), missing]).toEqual([["2026-01/2026-01"], []]);
  });

  test("the Ministry's file replaces them and stays an estimate, which is never turned into exact prices", async () => {
    const block = openBlock(
      (await readTable(fixture("ministry-layout.csv"), { language: "ja" })).rows,
      false,
    );
    const { figures, faults } = readBlock(block, tokyo);
    expect([block.isEstimate, faults, clashOf(before, figures, tokyo, true)]).toEqual([
      true,
      [],
      "bringsEstimate",
    ]);
    const plan = planPrices(before, figures, tokyo, { isEstimate: true });
    expect([plan.rebuilds, stored(plan.table).isEstimate]).toEqual([true, true]);
    expect(bill(plan.table, TOKYO, "2020/1/15")).toBe(bill("概算", TOKYO, "2020/1/15"));

    expect(clashOf(plan.table, listed("22.54"), tokyo)).toBe("holdsEstimate");
    expect(bill(put(plan.table, listed("22.54")), TOKYO, "2020/1/15")).toBe("#N/A");
  });
});
