import { lng, lpg, options, periodEnd, tariff } from "./parameters";
import { type FunctionHelp, parameter } from "./types";
import { bilingual } from "../language";

const GASRATETABLE: FunctionHelp = {
  summary: bilingual(
    "その月に適用される料金表の全体を、調整単位料金とともに返します。",
    "A month's whole rate table, with its adjusted unit rates.",
  ),
  parameters: { tariff, periodEnd, lng, lpg, options },
  details: bilingual(
    ["検針日の属する季節の料金表を、使用量の区分ごとに1行で返します。"],
    ["Gives a row for each usage band of the season that the date falls in."],
  ),
  examples: [
    {
      caption: bilingual("2020年1月検針分", "For bills read in January 2020"),
      args: ["okayama-heating", "2020/1/15", 53430, 52990],
      includes: [194.08],
    },
  ],
};

const GASTARIFFS: FunctionHelp = {
  summary: bilingual(
    "使える約款のID、版、会社名、契約名を一覧で返します。",
    "The tariffs on hand: their ids, versions, companies and plans.",
  ),
  parameters: { options },
  details: bilingual(
    ["収録後に約款が改定されていることがあります。版の日付を、お手元の約款と照らし合わせてください。"],
    ["A company may have revised its tariff since. Check the version's date against your own copy."],
  ),
  examples: [
    {
      caption: bilingual("収録している約款", "The bundled tariffs"),
      args: [],
      includes: ["okayama-heating", "tokyo-gunma-lamp"],
    },
  ],
};

const GASTARIFFDEF: FunctionHelp = {
  summary: bilingual(
    "約款を、編集できる約款定義の表にして返します。",
    "A tariff as a definition range that you can edit.",
  ),
  parameters: { tariff, options },
  details: bilingual(
    [
      "結果を値として貼り付けて編集し、その範囲を他の関数の `約款` に指定すると、自社の約款や改定案で計算できます。",
    ],
    [
      "Paste the result as values, edit it, and pass that range as `tariff` to bill under your own tariff or a draft.",
    ],
  ),
  examples: [
    {
      caption: bilingual("岡山ガスの約款定義", "The definition of a bundled tariff"),
      args: ["okayama-heating"],
      includes: [217.37],
    },
  ],
};

const GASTARIFFNOTE: FunctionHelp = {
  summary: bilingual(
    "資料の注記に使う、約款の名称、版、仮定した事項を返します。",
    "A tariff's name, version or assumptions, for the note under a working paper.",
  ),
  parameters: {
    tariff,
    periodEnd: parameter(
      "検針日",
      "資料で使う検針日(範囲も可)。その日に適用される版だけを記します。省略するとすべての版を記します。",
      "The paper's billing dates, one or a range. Only the versions that govern them are named; without it, all are.",
    ),
    options,
  },
  details: bilingual(
    [
      "`項目` は `概要`(既定)、`名称`、`版`、`税区分`、`仮定` から選びます。`仮定` は、約款に定めがないために仮定した事項のうち、1か月の料金に関わるものです。",
    ],
    [
      "`item` is `summary` (default), `name`, `version`, `taxBasis` or `assumptions`: what is assumed where the tariff is silent, as far as it bears on a whole month's bill.",
    ],
  ),
  examples: [
    {
      caption: bilingual("適用される版", "The version in force"),
      args: ["okayama-heating", "2020/1/15", "item", "version"],
      result: "2019-10-01",
    },
  ],
};

export const TARIFF_HELP = { GASRATETABLE, GASTARIFFS, GASTARIFFDEF, GASTARIFFNOTE };
