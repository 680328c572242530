import { lng, lpg, options, periodEnd, tariff, usage } from "./parameters";
import { parameter, type FunctionHelp } from "./types";
import { bilingual } from "../language";

const GASBILL: FunctionHelp = {
  summary: bilingual(
    "約款どおりに計算したガス料金(税込、円)を返します。",
    "The gas bill in yen, tax included, exactly as the tariff prescribes.",
  ),
  parameters: { tariff, usage, periodEnd, lng, lpg, options },
  details: bilingual(
    [
      "使用量と季節から料金表を選び、原料費調整、割引、消費税を約款の端数処理どおりに計算します。内訳は `項目` オプションで取り出せます。",
      "原料価格の指定がないときは #N/A になります。基準単位料金のまま計算するには、LNG価格に `基準` と書きます。",
    ],
    [
      "Chooses the rate table by usage and season, then applies the fuel cost adjustment, discounts and tax with the tariff's own roundings. The `item` option returns a part of the bill.",
      "With no price the result is #N/A. For the base unit rates, write `base` as `lng`.",
    ],
  ),
  examples: [
    {
      caption: bilingual("2020年1月検針、30m³の料金", "30 m³, read in January 2020"),
      args: ["okayama-heating", 30, "2020/1/15", 53430, 52990],
      result: 7462,
    },
    {
      caption: bilingual("複数の使用量をまとめて計算", "Several usages at once"),
      args: ["okayama-heating", [[10], [25], [100]], "2020/6/15", 53430, 52990],
      result: [[3409], [6492], [21048]],
    },
    {
      caption: bilingual("適用される単位料金", "The unit rate that applies"),
      args: ["okayama-heating", 30, "2020/1/15", 53430, 52990, "item", "unitRate"],
      result: 194.08,
    },
    {
      caption: bilingual("ブタンを原料とする約款", "A tariff that uses butane"),
      args: ["yamaguchi-school-heating", 50, "2020/2/15", 53430, null, "butane", 52990],
      result: 11698,
    },
    {
      caption: bilingual("原料価格の指定がない", "No price given"),
      args: ["okayama-heating", 30, "2020/1/15"],
      error: "#N/A",
    },
  ],
};

const ADJUSTEDRATE: FunctionHelp = {
  summary: bilingual(
    "原料費調整後の調整単位料金(円/m³)を返します。",
    "The unit rate after the fuel cost adjustment (調整単位料金), in yen per m³.",
  ),
  parameters: {
    tariff,
    usageOrTable: parameter(
      "使用量または料金表",
      "使用量(m³)、または料金表の名前(例: B)。",
      "A usage in m³, or the name of a rate table, such as B.",
    ),
    periodEnd,
    lng,
    lpg,
    options,
  },
  details: bilingual(
    [
      "約款の単位料金が税込なら税込、税抜なら税抜の値です。端数処理は、調整額ではなく調整後の単位料金に対して行います。",
    ],
    [
      "The rate includes tax if the tariff's rates do. It is the adjusted rate that is truncated, not the adjustment.",
    ],
  ),
  examples: [
    {
      caption: bilingual("30m³に適用される調整単位料金", "The adjusted rate for 30 m³"),
      args: ["okayama-heating", 30, "2020/1/15", 53430, 52990],
      result: 194.08,
    },
    {
      caption: bilingual("基準単位料金", "The base unit rate"),
      args: ["okayama-heating", 30, "2020/1/15", "base"],
      result: 217.37,
    },
  ],
};

const GASEXPLAIN: FunctionHelp = {
  summary: bilingual(
    "ガス料金1件の計算過程を、約款の条項とともに表で返します。",
    "One bill step by step, with the clause behind each step.",
  ),
  parameters: GASBILL.parameters,
  details: bilingual(
    [
      "引数は GASBILL と同じです。1行が1つの手順で、計算式、端数処理前の値、端数処理、結果、条項を示します。約款に定めのない仮定や、オプションで置き換えた数値には、その旨が付きます。",
    ],
    [
      "Takes the arguments of GASBILL. Each row is a step: its formula, the value before rounding, the rounding, the result and the clause. Assumptions and what-if figures are marked.",
    ],
  ),
  examples: [
    {
      caption: bilingual("調整単位料金から料金まで", "From the adjusted rate to the bill"),
      args: ["okayama-heating", 30, "2020/1/15", 53430, 52990],
      includes: [194.08, 7462],
    },
  ],
};

const GASLAMPUSAGE: FunctionHelp = {
  summary: bilingual(
    "ガス灯の契約月別使用量(m³)を返します。",
    "A gas lamp's contracted usage for a month, in m³.",
  ),
  parameters: {
    ratedKw: parameter("定格入力", "ガス灯の定格入力(kW)。", "The lamp's rated input, in kW."),
    hoursPerDay: parameter("1日あたり使用時間", "1日に点灯する時間数。", "Hours lit each day."),
    month: parameter("年月", "年月、またはその月の日付。", "The month, or any date in it."),
    options,
  },
  details: bilingual(
    [
      "定格入力 × 3.6 ÷ 標準熱量 × 使用時間 × その月の日数で求めます。標準熱量は、指定がなければ 45MJ/m³ とします。",
    ],
    [
      "Rated input × 3.6 ÷ heat value × hours × the days in the month. The heat value is 45 MJ/m³ unless given.",
    ],
  ),
  examples: [
    {
      caption: bilingual("0.93kWを終日、2020年2月", "0.93 kW lit all day, in February 2020"),
      args: [0.93, 24, "2020/2"],
      result: 51,
    },
    {
      caption: bilingual("契約容量", "The contracted capacity"),
      args: [1.74, 12, "2020/1", "item", "capacity"],
      result: 0.139,
    },
  ],
};

export const BILLING_HELP = { GASBILL, ADJUSTEDRATE, GASEXPLAIN, GASLAMPUSAGE };
