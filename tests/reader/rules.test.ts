import { readTariffText } from "../../src/analysis/tariff-reader";
import { saying } from "../audit/support";
import { read, TABLE } from "./support";

const FORMULA = `原料費調整について
基準平均原料価格は 50,000円/トン です。
平均原料価格 = LNG平均価格 × 0.9000 + LPG平均価格 × 0.1000
調整額 = 0.08円 × 原料価格変動額 ÷ 100円 × (1+消費税率)`;

/** A 約款 with these sentences in its third article. */
const contract = (heading: string, ...sentences: string[]) =>
  [
    "見本ガス供給約款",
    "第1条(適用)",
    "この約款は、当社のお客さまに用います。",
    "第2条(検針)",
    "検針は毎月行います。",
    `第3条(${heading})`,
    ...sentences,
    "別表",
    TABLE,
  ].join("\n");

test("a second paste adds the formula", () => {
  const { status, bill, row } = read([TABLE, FORMULA]);
  // 61,000 yen/t is 110 steps of 0.088 yen.
  expect([status, bill(30, "2025-06-15", [60_000, 70_000])]).toEqual([0, 6790]);
  expect(row("基準平均原料価格")![2]).toContain("2つ目の2行目");
});

test.each([
  ["its weights", FORMULA.replace(/\n平均原料価格 =.*/, ""), ["weight:LNG", "weight:LPG"]],
  ["one weight", FORMULA.replace("× 0.1000", "× 所定の率"), ["weight:LPG"]],
  ["its base price", FORMULA.replace("50,000円/トン", "別に定める額"), ["basePrice"]],
  ["the figure of its cap", `${FORMULA}\n平均原料価格には上限があります。`, ["priceCap"]],
  ["word of tax", FORMULA.replace(" × (1+消費税率)", ""), ["adjustmentTaxed"]],
  ["one base price, having two", `${FORMULA}\n基準平均原料価格 60,000円`, ["basePrice"]],
])("a formula without %s is asked about, and nothing is filled in", (_, page, asked) => {
  expect(read([TABLE, page]).asked).toEqual(asked);
});

test.each([
  [
    "平均原料価格は、検針月の前々月を最終月とする3か月の平均です。",
    "算定期間の最終月から検針月までの月数",
    2,
  ],
  ["算定期間\t適用月\n1月～3月\t5月検針分\n2月～4月\t6月検針分", "算定期間の最終月から検針月までの月数", 2],
  ["※原料価格変動額は、端数処理を行いません。", "原料価格変動額の端数処理", "なし"],
  [
    "※平均原料価格が80,000円を超えるときは、超える額の50%を80,000円に加えた額とします。",
    "上限超過分の反映率",
    "50%",
  ],
])("a formula's page says %j", (sentence, label, value) => {
  const { status, row } = read([TABLE, `${FORMULA}\n${sentence}`]);
  expect([status, row(label)![0]]).toEqual([0, value]);
});

test.each([
  ["a cap that was abolished", "※平均原料価格の上限（80,000円）は廃止しました。", "priceCap"],
  ["a term that is no feedstock", "※平均原料価格 = LNG平均価格×0.9000+国産ガス平均価格×0.2500", "weight:LNG"],
  ["old figures beside new", "※改定前 改定後\nLNG係数 0.9000 0.8000", "weight:LNG"],
])("%s is a question", (_, sentence, asked) =>
  expect(read([TABLE, `${FORMULA}\n${sentence}`]).asked).toContain(asked),
);

test("a district's weights are its own, and a figure that names no district is asked of each", () => {
  const district = (name: string) => TABLE.replace("ガス料金表", `${name}の料金表`);
  const { asked, plans } = read(
    contract(
      "調整",
      "調整額 = 0.08円×原料価格変動額÷100円×(1+消費税率)。基準平均原料価格は50,000円です。",
      "(1) 東山地区の平均原料価格=LNG平均価格×0.9000",
      "(2) 西山地区の平均原料価格=プロパン平均価格×1.0000",
    ).replace(TABLE, `${district("東山地区")}\n${district("西山地区")}`),
  );
  expect(asked).toEqual(["basePrice", "coefficient", "basePrice", "coefficient"]);
  expect(
    plans.map(({ findings }) =>
      findings.filter(({ label }) => label === "weight").map(({ subject }) => subject),
    ),
  ).toEqual([["LNG"], ["プロパン"]]);
});

test.each([
  ["料金", "料金の円位未満は切り上げます。", "料金の端数処理", "1円未満切り上げ"],
  ["料金", "従量料金は、1円未満を切り捨てます。", "従量料金の端数処理", "1円未満切り捨て"],
  ["用語", "消費税等相当額は、1円未満を四捨五入します。", "消費税の端数処理", "1円未満四捨五入"],
  ["料金", "使用量が0立方メートルの月は、料金をいただきません。", "使用量0のときの料金", "なし"],
  [
    "日割計算",
    "定例の期間が25日以下又は35日以上のときは日割にします。",
    "定例の期間の日割",
    "25日以下、35日以上",
  ],
  [
    "支払",
    "料金は、支払義務の生じた日の翌日から起算して二十五日以内にお支払いください。",
    "支払期限の日数",
    25,
  ],
  ["延滞利息", "延滞利息は、年14.6パーセントで計算します。", "延滞利息の率の日数", 365],
  ["遅収料金", "遅収料金は、早収料金を三パーセント割り増した額です。", "遅収料金の割増率", "3%"],
  ["料金", "料金は、10円未満を切り捨てます。", "料金の端数処理", "10円未満切り捨て"],
  ["料金", "料金の単位は1円とし、その端数は四捨五入します。", "料金の端数処理", "1円未満四捨五入"],
  ["料金", "基本料金及び従量料金は、それぞれ円未満を切り上げます。", "基本料金の端数処理", "1円未満切り上げ"],
  ["指針", "検針では、小数点第2位以下は読みません。", "指針の端数処理", "0.1m³未満切り捨て"],
  ["日割", "当社は、日割計算を行いません。", "開始時の日割", "なし"],
  ["日割", "期間が26日未満又は34日を超えるときは日割にします。", "定例の期間の日割", "25日以下、35日以上"],
  ["支払", "支払期限は、検針日から起算して30日目です。", "支払期限の日数", 29],
  ["遅収料金", "遅収料金は、早収料金に1.02を乗じた額です。", "遅収料金の割増率", "2%"],
  ["遅収料金", "遅収料金は、早収料金の百分の百四とします。", "遅収料金の割増率", "4%"],
  ["延滞利息", "消費税等相当額を含む料金に、年10%の延滞利息が付きます。", "消費税分への延滞利息", "あり"],
  ["期間", "この約款は、2025年12月31日まで適用します。", "適用終了日", "2025-12-31"],
  ["休日", "休日は、日曜日、祝日、12月30日及び1月2日とします。", "休日", saying("日曜日、祝日、毎年12/30")],
])("第3条(%s) %s", (heading, sentence, label, value) => {
  const { status, row } = read(contract(heading, sentence));
  expect([status, ...row(label)!.slice(0, 2)]).toEqual([0, value, "第3条"]);
});

test("a discount is read with its rounding, its cap and its months", () => {
  const { status, bill } = read(
    contract(
      "割引",
      "12月から3月までの料金には、床暖割引を適用します。割引額は料金の7パーセントとし、1円未満は切り上げます。",
      "2 割引の上限は、1か月につき1,000円です。",
    ),
  );
  const discounted = (usage: number, date: string) => bill(usage, date, ["基準", null, "割引", "床暖割引"]);
  // 7% of 6,680 is 467.6.
  expect([
    status,
    discounted(31, "2025-01-15"),
    discounted(100, "2025-01-15"),
    discounted(31, "2025-06-15"),
  ]).toEqual([0, 6212, 18_100, 6680]);
});

test.each([
  ["特例", "北山地区では、単位料金に1立方メートルにつき5円50銭を加えます。"],
  ["特例", "離島の料金は、2割増しとします。"],
  ["料金", "開栓した月の基本料金は半額とします。"],
  ["割引", "長期割引は、1立方メートルにつき3円です。"],
  ["手数料", "紙の請求書には、110円を料金に加えます。"],
  ["特例", "北山地区の基本料金は、別表の倍額とします。"],
  ["特例", "料金表は、前年の使用量で決めます。"],
  ["割引", "新規割引として、初回の料金から3,000円を割り引きます。"],
  ["割引", "長期割引は、年額1,200円です。"],
  ["日割", "使用を開始した期間が20日以下のときは、日割にします。"],
  ["日割", "日割には、その月の暦日数を用います。"],
  ["支払", "支払期限日は、翌月の末日です。"],
])("第3条(%s) %s is listed as unread, and kept as a note", (heading, sentence) => {
  const { status, unread, range, bill } = read(contract(heading, sentence));
  expect([status, unread.length, bill(30)]).toEqual([1, 1, 6500]);
  expect(range.map(([note]) => note)).toContainEqual(saying("※ 未反映（第3条 7行目）"));
});

test("an amount that is no part of a bill is not listed", () => {
  expect(read(contract("工事負担金", "導管の費用のうち、90,000円までは当社が持ちます。")).status).toBe(0);
});

test("months that go to another tariff are listed as unread", () => {
  const sentence = "その他の期間(5月から11月まで)の検針分は一般契約料金となります。";
  expect(read(`${TABLE}\n※${sentence}`).unread).toEqual([saying("その他の期間")]);
});

test("a 附則 on its heading's line gives the date", () => {
  const text = `${contract("料金", "料金は別表によります。")}\n附則 この約款は、令和5年4月1日から実施します。`;
  expect(read(text).plans[0].tariff.effective.value).toBe(45_017);
});

test("a column's heading does not name a table, and the user can", () => {
  const table = (basic: number) =>
    `使用量区分 | 基本料金 |\n基準単位料金 (1m3当たり) |\n3月検針分 調整単位料金 (1m3当たり) |
A | 0~20m3 | ${basic}.00円 | 200.00円 | 190.00円 |\nB | 21m3~ | ${basic + 400}.00円 | 180.00円 | 170.00円 |`;
  const text = `${table(700)}\n次の表は別の地区のものです。\n${table(900)}`;
  expect(read(text).plans.map(({ name }) => name)).toEqual(["表1", "表2"]);
  const answers = [
    { label: "plan", value: "表2" },
    { label: "plan", plan: 1, value: "一般" },
  ] as const;
  const [{ name, findings }, ...others] = readTariffText([text], answers).plans;
  expect([name, findings.find(({ label }) => label === "basicCharge")?.value, others]).toEqual([
    "一般",
    "900.00",
    [],
  ]);
});
