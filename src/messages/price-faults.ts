import { list, taxBasis, text, type Text } from "./terms";

export const PRICE_TABLE = text("原料価格表", "price table");

export const PRICE_FAULTS = {
  noPrices: text(
    "原料価格が入力されていません。LNGなどの価格か原料価格表を指定してください。収録している統計で見積もるなら「概算」、基準単位料金なら「基準」と指定します。",
    'No price is given. Give lng and the other prices, or a price table. For bundled statistics, give "estimate"; for the unadjusted rates, "base".',
  ),
  feedstockMissing: (feedstock: Text, asOption: boolean): Text =>
    text(
      `この約款には${feedstock.ja}の価格が必要です。${asOption ? `オプション「${feedstock.ja}」で` : ""}3か月平均（円/t）を指定してください。`,
      `This tariff needs the price of ${feedstock.en}. Give its average in yen per tonne${asOption ? ` as the ${feedstock.en} option` : ""}.`,
    ),
  cell: (row: number, heading: string): Text =>
    text(`原料価格表の${row}行目の${heading}`, `Row ${row} of the price table, ${heading}`),
  columnMissing: (feedstock: Text, trade: boolean): Text =>
    text(
      `原料価格表に${feedstock.ja}の${trade ? "数量と価額の" : ""}列がありません。この約款には必要ですので、列を追加してください。`,
      `The price table has no ${trade ? "quantity and value columns" : "column"} for ${feedstock.en}, which this tariff needs. Add it.`,
    ),
  monthsMissing: (feedstock: Text, months: readonly string[], billingMonth: string, window: string): Text =>
    text(
      `原料価格表に ${list(months).ja} の${feedstock.ja}がありません。${billingMonth} 検針分（算定期間 ${window}）に必要ですので、追加してください。`,
      `The price table has no ${feedstock.en} for ${list(months).en}. Bills of ${billingMonth} (window ${window}) need it. Add it.`,
    ),
  publishedMissing: (billingMonth: string, id: string, byTariff: boolean): Text =>
    text(
      `原料価格表に、${byTariff ? `${id} の ` : ""}${billingMonth} 検針分の調整額がありません。追加してください（0なら「±0」）。`,
      `The price table has no adjustment for bills of ${billingMonth}${byTariff ? ` under ${id}` : ""}. Add it; for zero, write "±0".`,
    ),
  ofOtherTariff: text(
    "ほかの約款の調整額は使いません。改定案などで同じ調整額を使うなら、価格表のその行の「約款」を空欄にしてください。",
    "Another tariff's is not used. To share it, as with a draft, clear the tariff in its row of the price table.",
  ),
  otherTaxBasis: (id: string, withTax: boolean): Text =>
    text(
      `この調整額は${taxBasis(!withTax).ja}ですが、${id} の単位料金は${taxBasis(withTax).ja}です。${taxBasis(withTax).ja}の調整額を使ってください。`,
      `The adjustment is ${taxBasis(!withTax).en}, but the rates of ${id} are ${taxBasis(withTax).en}. Use the adjustment ${taxBasis(withTax).en}.`,
    ),
  looseSign: text(
    "調整額の符号が別のセルにあります。「▲10.50」のように、1つのセルに入力してください。",
    'An adjustment\'s sign is in a cell of its own. Put both in one cell, such as "-10.50".',
  ),
  subsidyUnknown: (billingMonth: string): Text =>
    text(
      `原料価格表に ${billingMonth} の行がなく、値引単価が分かりません。行を追加してください（値引がなければ空欄）。`,
      `The price table has no row for ${billingMonth}, so its subsidy is unknown. Add the row (blank for no subsidy).`,
    ),
  figureUnknown: (month: string, heading: string): Text =>
    text(
      `原料価格表の ${month} の${heading}が「不明」のままです。確認して入力してください（値引がなければ「なし」）。`,
      `In the price table, ${heading} for ${month} is still unknown. Find it out and enter it ("none" for no subsidy).`,
    ),
  contradiction: (rows: readonly [number, number], heading: string): Text =>
    text(
      `原料価格表の${rows[0]}行目と${rows[1]}行目は同じ月ですが、${heading}が異なります。どちらかを直してください。`,
      `Rows ${rows[0]} and ${rows[1]} of the price table are for the same month but differ in ${heading}. Mend one.`,
    ),
  implausibleTrade: (feedstock: Text, month: string): Text =>
    text(
      `原料価格表の ${month} の${feedstock.ja}は、価額÷数量が1トン当たり1,000～1,000,000円になりません。単位（t、千円）を確認してください。`,
      `In the price table, ${feedstock.en} for ${month} does not come to 1,000 to 1,000,000 yen per tonne. Check the units (t, thousand yen).`,
    ),
  twoColumns: (first: string, second: string): Text =>
    text(
      `原料価格表の「${first}」と「${second}」は同じ項目の列です。どちらか一方にしてください。`,
      `"${first}" and "${second}" in the price table are the same column. Keep one.`,
    ),
  unclearHeading: (heading: string): Text =>
    text(
      `原料価格表の見出し「${heading}」の意味または単位を判断できません。「LNG数量(t)」「LNG価額(千円)」「値引単価」の形にしてください。`,
      `The price table's heading "${heading}" has an unclear meaning or unit. Write it like "LNG quantity (t)", "LNG value (thousand yen)" or "subsidy".`,
    ),
  noHeader: text(
    "原料価格表の見出しがそろっていません。「検針月」（または「開始月」と「終了月」）と「LNG」など、「検針月」と「調整額」、または「年月」と「LNG数量(t)」「LNG価額(千円)」などが必要です。",
    'The price table lacks headings. It needs "billing month" (or "first month" and "last month") with "LNG", "billing month" with "adjustment", or "month" with "LNG quantity" and "LNG value".',
  ),
  strayTable: (what: Text): Text =>
    text(
      `${what.ja}の範囲に年月が含まれています。原料価格表は、月を縦に並べ、見出し（「検針月」「LNG」など）の行を含めてLNG価格の位置に指定してください。テーブルなら「名前[#すべて]」と書きます。`,
      `The range for ${what.en} holds months. Give a price table as lng, with its months running down and its header row ("billing month", "LNG"). For an Excel table, write Name[#All].`,
    ),
  ambiguousMonth: (heading: string): Text =>
    text(
      `原料価格表の「${heading}」が検針月か輸入月か判断できません。検針月ごとの3か月平均なら見出しを「検針月」に、月ごとの貿易統計なら数量と価額の列にしてください。`,
      `"${heading}" in the price table could be the month billed or the month imported. For averages, head it "billing month"; for monthly statistics, give quantity and value.`,
    ),
} as const;
