import { isoMonth, monthOfYear, yearOf, type Month, type PriceWindow } from "../../engine/calendar";
import { grouped } from "../../engine/trace";
import { taxBasis, text, type Text } from "../terms";

const PER_UNIT = {
  adjustment: text("調整額", "Adjustment"),
  subsidy: text("値引単価", "Subsidy"),
  both: text("値引後の調整額", "Adjustment less subsidy"),
};

const CAUSES = [
  text("うち原料費調整", "of which fuel cost"),
  text("うち値引単価", "of which subsidy"),
  text("うち季節・改定", "of which season or revision"),
];

const month = (value: Month): Text => text(`${yearOf(value)}年${monthOfYear(value)}月`, isoMonth(value));

function inBothMonths(what: Text, currentWithTax: boolean, previousWithTax: boolean): Text[] {
  const [now, before] = [taxBasis(currentWithTax), taxBasis(previousWithTax)];
  return [
    text(`当月の${what.ja}（${now.ja}）`, `${what.en} this month, ${now.en}`),
    text(`前月の${what.ja}（${before.ja}）`, `${what.en} last month, ${before.en}`),
  ];
}

export const NOTICE = {
  item: text("項目", "Item"),
  clause: text("条項", "Clause"),
  percent: text("増減率", "Change in %"),
  comparedHeadings: [text("当月", "This month"), text("前月", "Last month"), text("増減", "Change")],
  rateHeadings: (currentWithTax: boolean, previousWithTax: boolean): Text[] => [
    text("適用区分", "Usage"),
    ...inBothMonths(text("単位料金", "Unit rate"), currentWithTax, previousWithTax),
    text("増減", "Change"),
    ...CAUSES,
    text("当月の料金表", "Table this month"),
    text("前月の料金表", "Table last month"),
    ...inBothMonths(text("基本料金", "Basic charge"), currentWithTax, previousWithTax),
  ],
  causes: CAUSES,

  month,
  window: ({ first, last }: PriceWindow): Text =>
    text(
      `${month(first).ja}～${yearOf(first) === yearOf(last) ? `${monthOfYear(last)}月` : month(last).ja}`,
      `${isoMonth(first)} to ${isoMonth(last)}`,
    ),
  billingMonth: text("検針月", "Month billed"),
  version: text("約款の実施日", "Version"),
  season: text("季節", "Season"),
  priceWindow: text("算定期間", "Price window"),
  estimated: text("（概算）", " (estimate)"),
  estimatedWindow: text("算定期間（概算）", "Price window (estimate)"),
  feedstock: (name: Text): Text => text(`${name.ja}平均価格（円/t）`, `Average of ${name.en} (yen/t)`),
  averagePrice: text("平均原料価格（円/t）", "Average price (yen/t)"),
  cappedPrice: text("上限適用後の平均原料価格（円/t）", "After the cap (yen/t)"),
  basePrice: text("基準平均原料価格（円/t）", "Base price (yen/t)"),
  variation: text("原料価格変動額（円/t）", "Variation (yen/t)"),
  perUnit(part: keyof typeof PER_UNIT, withTax: boolean | undefined): Text {
    const basis = withTax === undefined ? undefined : taxBasis(withTax);
    return text(
      `${PER_UNIT[part].ja}（円/m³${basis ? `、${basis.ja}` : ""}）`,
      `${PER_UNIT[part].en} (yen/m³${basis ? `, ${basis.en}` : ""})`,
    );
  },
  table: text("料金表", "Table"),
  bill: (usage: string): Text =>
    text(`${grouped(usage)}m³の料金（円、税込）`, `Bill for ${grouped(usage)} m³ (yen, with tax)`),

  likeForLike: text(
    "約款の版と季節は前月と同じです。",
    "The version and the season are those of last month.",
  ),
  revised: (day: string): Text =>
    text(
      `当月は${day}実施の約款、前月は改定前の約款によります。`,
      `This month is under the version of ${day}, and last month under the one before.`,
    ),
  knownSubsidy: (month: Text, yen: string): Text =>
    text(
      `${month.ja}の国の値引きは ${yen}円/m³（税込）です。`,
      `The government's subsidy for ${month.en} is ${yen} yen/m³ with tax.`,
    ),
  subsidyLacking: text("この値引きを含めていません。", "It is not included."),
  pinnedTooEarly: text(
    "版を固定しているため、実施日より前の月も同じ版で計算しています。前月に実際に適用された料金とは異なります。",
    "The version is pinned, so it also prices a month before it took effect. That is not what was billed last month.",
  ),
  seasonChanged: (from: string, to: string): Text =>
    text(
      `料金表が${from}から${to}に替わるため、同じ使用量どうしで比べ、その影響を「うち季節・改定」に分けています。`,
      `The season changes from ${from} to ${to}. Equal usages are compared, and its effect is shown apart.`,
    ),
  taxBasisChanged: text(
    "税込・税抜の別が前月と異なるため、単価の増減は示していません。",
    "One month's rates are with tax and the other's without, so no change in rates is shown.",
  ),
  basePriceChanged: text(
    "基準平均原料価格が変わったため、原料価格変動額と調整額の増減は示していません。",
    "The base price has moved, so no change in the variation or the adjustment is shown.",
  ),
  bandBasisChanged: text(
    "「料金表の判定」が前月と異なるため、区分ごとの単位料金は比べられません。",
    'The two months differ in "table goes by", so their rates cannot be compared band by band.',
  ),
  discountMonthsChanged: text(
    "割引の対象月の変わり目です。割引を適用する場合、その影響は「うち季節・改定」に含まれます。",
    "A discount begins or ends this month. Where it is given, its effect is counted with the season's.",
  ),
  causesUnknown: text(
    "改定前の約款を当月の原料価格と値引単価で計算できないため、増減の内訳は示していません。",
    "The former version cannot be priced at this month's prices and subsidy, so the change is not split by cause.",
  ),

  tableNeeded: text(
    "原料価格には、当月と前月の両方を含む、見出し行つきの原料価格表を指定してください。",
    "prices must be a price table, with its headings, that covers this month and last month.",
  ),
  inLastMonth: (fault: Text): Text =>
    text(`比べる前月分を計算できません。${fault.ja}`, `Last month cannot be computed. ${fault.en}`),
};
