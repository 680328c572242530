import { lng, lpg, options, periodEnd, tariff, usage } from "./parameters";
import { parameter, type FunctionHelp } from "./types";
import { bilingual } from "../language";

const GASELIGIBILITY: FunctionHelp = {
  summary: bilingual(
    "約款の適用条件を、条項と判定つきのチェックリストで返します。",
    "A tariff's conditions (適用条件) as a checklist, each with its verdict and clause.",
  ),
  parameters: { tariff, options },
  details: bilingual(
    [
      "お客さまの状況は `機器`、`場所`、`住宅区分`、`メーター能力`、`契約年間使用量` の各オプションで指定します。指定のない条件は `要確認` になります。",
    ],
    [
      "State what you know of the customer with `equipment`, `premises`, `dwelling`, `meterCapacity` and `annualUsage`. A condition that they do not settle is left to check.",
    ],
  ),
  examples: [
    {
      caption: bilingual("メーター能力が上限の6m³/hを超える", "A meter over the limit of 6 m³/h"),
      args: ["okayama-heating", "meterCapacity", 10],
      includes: ["不適合", "4(2)"],
    },
  ],
};

const GASTERMEND: FunctionHelp = {
  summary: bilingual("契約期間が満了する年月を返します。", "The month in which a contract's term ends."),
  parameters: {
    tariff,
    baseDate: parameter(
      "基準日",
      "約款が契約期間の起算に使う日(料金の適用開始日など)。",
      "The day that the tariff counts the term from, such as the day its rates first applied.",
    ),
    options,
  },
  details: bilingual(
    [
      "満了日は検針日で決まるため、年月だけを文字列で返します。自動更新後の満了月は `更新回数` オプションで求めます。",
    ],
    [
      "The result is text, because the day depends on the meter-reading schedule. `renewals` gives the end of a later term.",
    ],
  ),
  examples: [
    {
      caption: bilingual("適用開始の翌月から12か月目", "The twelfth month, counting from the next"),
      args: ["otake-floor-heating", "2020/4/10"],
      result: "2021-04",
    },
    {
      caption: bilingual("2回更新した後", "After two renewals"),
      args: ["otake-floor-heating", "2020/4/10", "renewals", 2],
      result: "2023-04",
    },
  ],
};

const GASREAPPLYDATE: FunctionHelp = {
  summary: bilingual(
    "解約後の再申し込みで、期間の制限を受けない最初の適用開始日を返します。",
    "The first start date for which a new application cannot be turned down as too soon.",
  ),
  parameters: {
    tariff,
    cancelDate: parameter("解約日", "前の契約を解約した日。", "The day the former contract ended."),
    options,
  },
  details: bilingual(
    [
      "期間は、解約日の応当日に満ちるものと仮定します。例外は `期間満了`、`一時不使用` オプションで指定します。結果はシリアル値なので、セルの表示形式を日付にしてください。",
    ],
    [
      "The wait is assumed to be over on the anniversary. `atTermEnd` and `temporary` state the exceptions. The result is a date serial, so format the cell as a date.",
    ],
  ),
  examples: [
    {
      caption: bilingual("1年後の2021年6月15日", "A year on, 15 June 2021"),
      args: ["okayama-heating", "2020/6/15"],
      result: 44362,
    },
  ],
};

const GASSETTLEMENT: FunctionHelp = {
  summary: bilingual(
    "過去の料金を計算し直し、支払済額との差額の合計(精算額、円)を返します。",
    "The sum owed (精算): past bills recomputed, less what was paid, in yen.",
  ),
  parameters: {
    tariff,
    usage,
    periodEnd,
    paid: parameter(
      "支払済額",
      "各月に支払われた税込の料金(円)。未払いは「なし」と入力します。",
      "What was paid for each bill, in yen with tax. Write none for an unpaid bill.",
    ),
    lng,
    lpg,
    options,
  },
  details: bilingual(
    [
      "約款には、本来適用すべきだったもの(約款定義にした一般料金など)を指定します。割引を取り消す精算では、同じ約款を `割引` なしで指定します。正の値は追加の請求額です。計算できない行が1つでもあると、合計はエラーになります。",
    ],
    [
      "Give the tariff that should have applied, such as a general tariff in a definition range; to take back a discount, give the same tariff without `discount`. A positive result is owed by the customer. One bad row makes the sum an error.",
    ],
  ),
  examples: [
    {
      caption: bilingual("3,409円と6,492円になる2件の精算額", "Two bills that come to 3,409 and 6,492 yen"),
      args: ["okayama-heating", [[10], [25]], "2020/6/15", [[3000], [6000]], 53430, 52990],
      result: 901,
    },
    {
      caption: bilingual("1件ごとの差額", "Each bill's difference"),
      args: [
        "okayama-heating",
        [[10], [25]],
        "2020/6/15",
        [[3000], [6000]],
        53430,
        52990,
        "item",
        "difference",
      ],
      result: [[409], [492]],
    },
  ],
};

export const CONTRACT_HELP = { GASELIGIBILITY, GASTERMEND, GASREAPPLYDATE, GASSETTLEMENT };
