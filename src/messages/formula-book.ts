import type { Tariff } from "../engine/tariff";
import { grouped } from "../engine/trace";
import { fullName } from "../tariffs/catalogue";
import { FEEDSTOCK_NAMES, listOf, text, type Text } from "./terms";

export const BOOK = {
  bills: text("料金", "Bills"),
  prices: text("原料価格", "Prices"),
  estimatedPrices: text("原料価格（概算）", "Prices (estimate)"),
  tariffSheet: text("約款", "Tariff"),
  holidays: text("休日", "Holidays"),
  asides: text("対象外の行", "Other rows"),
  reason: text("内容", "What it is"),
  title(tariffs: readonly Tariff[], isEstimate: boolean): Text {
    const [name = "", other] = new Set(tariffs.map((tariff) => fullName(tariff).trim() || tariff.id));
    return text(
      `ガス料金の計算${isEstimate ? "（概算）" : ""}${other ? "" : ` ${name}`}`,
      `Gas bills${isEstimate ? " (estimate)" : ""}${other ? "" : `: ${name}`}`,
    );
  },
  /** Each # is a number. */
  total: text("計算額の合計は # 円（# 件）です。", "The bills come to # yen (# bills)."),
  compared: text(
    "請求額と比べた # 件のうち、違うものは # 件です。",
    " Of # compared with the amount billed, # differ.",
  ),
  notCompared: text(
    "ほかに、請求額を読めず比べていないものが # 件あります。",
    " Another # have an amount billed that cannot be read.",
  ),
  someUnbilled: text(
    "計算できない行があります。「確認」の列をご覧ください。",
    "Some rows cannot be billed. See the column Check.",
  ),
  billsIntro: text(
    "黄色のセルを書き換えると再計算されます。行を増やすには、最後の行を下へコピーします。計算の過程は右の列にあり、見出しの上が条項と端数処理です。",
    "Change a yellow cell and the bills follow. For more rows, fill the last one down. The steps are on the right, each under its clause and rounding.",
  ),
  pricesIntro: text(
    "検針月ごとに、その月の算定期間の平均価格を入力します。月を増やすには、最後の行を下へコピーします。",
    "Give each month billed the average prices of its window. For more months, fill the last row down.",
  ),
  tariffIntro: text(
    "黄色のセルは書き換えられます。白いセルの規則は、数式に組み込まれています。「倍率」は、端数の誤差が出ないよう整数で計算するための数です。",
    "Yellow cells can be changed. The rules in white cells are part of the formulas. A scale makes a figure whole, so that the arithmetic is exact.",
  ),
  holidaysIntro: text(
    "支払期限日の計算に使います。曜日による休日は、数式に組み込まれています。休日は列の下に足せます。",
    "Due dates pass over these. Days of the week are part of the formula. Add holidays at the foot of a column.",
  ),
  startNote: text("日割の判定に使う初日", "The first day, for proration"),
  perTonne: text("円/t", "yen/t"),
  perCubicMetre: text("円/m³", "yen/m³"),
  comesFirst: text("公表値。入力した月は、これを使います", "As published. Where given, it is used"),
} as const;

export const PRICE_INPUTS = {
  ...FEEDSTOCK_NAMES,
  average: text("平均原料価格", "average price"),
  adjustment: text("調整額", "adjustment"),
  netAdjustment: text("調整額（値引後）", "adjustment (after subsidy)"),
  subsidy: text("値引単価", "subsidy"),
  subsidyNet: text("値引単価（税抜）", "subsidy (without tax)"),
} as const;

export const BOOK_COLUMNS = {
  computed: text("計算額", "computed"),
  notCompared: text("要確認", "Unreadable"),
  difference: text("差額", "difference"),
  check: text("確認", "Check"),
  inputCheck: text("入力の確認", "Check of the inputs"),
  hold: text("保留の理由", "Held because"),
  holdNote: text("消すと計算します", "Clear it to bill the row"),
  month: text("検針月", "billing month"),
  label: text("項目", "Fact"),
  upTo: text(" 以下", " or less"),
  under: text(" 未満", " excluded"),
  proratedDays: text("日割の日数", "Days prorated"),
  measure: text("料金表の判定に使う量", "What the table goes by"),
  quantity: text("契約量", "contract quantity"),
  subsidyApplied: text("単位料金から引く値引", "Subsidy off the rate"),
  baseVolumetric: text("基準単位料金による従量料金", "Volumetric charge at base rates"),
  blockUsage: ({ ja, en }: Text): Text => text(`ブロック${ja}の使用量`, `Usage in block ${en}`),
  blockRate: ({ ja, en }: Text): Text => text(`ブロック${ja}の単位料金`, `Rate of block ${en}`),
  daysCharged: text("遅れた日数（免除後）", "Days late, after any waiver"),
  chargeWhenPaid: text("遅れた場合の料金", "Charge if paid late"),
  listedFrom: text("一覧の最初の日", "Listed from"),
  listedTo: text("一覧の最後の日", "Listed to"),
  scale: text("倍率", "Scale"),
  moneyScale: text("金額の倍率", "Scale of money"),
  volumeScale: text("量の倍率", "Scale of volumes"),
  edgeScale: text("上限の倍率", "Scale of the edge"),
  bandFrom: text("判定値の下限", "Lowest band key"),
  bandKey: text("判定値（量を整数にした値）", "Band key (the measure as an integer)"),
  tableRow: text("料金表の行", "Row of the table"),
  firstTableRow: text("最初の料金表の行", "Row of the first table"),
  priceRow: text("原料価格の行", "Row of the prices"),
  monthKey: text("月の通し番号", "Month number"),
  isNet: text("調整額が値引後の月は1", "1 where the adjustment is after subsidy"),
  volume: text("使用量（小数6桁まで）", "Usage to six decimals"),
  monthOnly: text("検針日は月末と仮定", "Day taken as the month's last"),
} as const;

/** They stand in a cell, so they are short. */
export const CHECKS = {
  figures: (sheet: string): Text =>
    text(`シート「${sheet}」に、使えない値があります`, `The sheet ${sheet} has a value that cannot be used`),
  figure: text("数値の範囲と順序を確かめてください", "Check the number's range and order"),
  reshaped: text(
    "料金表の行や列が増減しています。元に戻してください",
    "Rows or columns of the rate tables were added or removed. Undo that",
  ),
  fixed: text("この規則は変更できません。元に戻してください", "This rule cannot be changed. Put it back"),
  month: text("検針月を日付で入力してください", "Give the month as a date"),
  monthTwice: text("原料価格に、同じ検針月が2行あります", "The prices have this month twice"),
  price: ({ ja, en }: Text): Text =>
    text(`原料価格の「${ja}」を確かめてください`, `Check "${en}" in the prices`),
  noPrice: text("この検針月の原料価格が未入力です", "This month's prices are missing"),
  noMonth: text("原料価格に、この検針月の行がありません", "The prices have no row for this month"),
  twoSubsidies: text(
    "値引単価は、税込か税抜の一方にしてください",
    "Give the subsidy with tax or without, not both",
  ),
  subsidyTwice: text(
    "値引後の調整額には、値引単価を使えません",
    "This adjustment already has its subsidy off",
  ),
  tooLarge: text("桁数が多く、正確に計算できません", "Too many digits to be exact"),
  date: ({ ja, en }: Text): Text => text(`${ja}を日付で入力してください`, `Give the ${en} as a date`),
  number: ({ ja, en }: Text): Text => text(`${ja}の数値を確かめてください`, `Check the number for ${en}`),
  needed: ({ ja, en }: Text): Text => text(`${ja}を入力してください`, `Give the ${en}`),
  oneOf: (what: Text, words: readonly Text[]): Text =>
    text(`${what.ja}は、${listOf(words).ja}のいずれかです`, `The ${what.en} is one of ${listOf(words).en}`),
  period: text("開始日から検針日までは、1～366日です", "A period has 1 to 366 days"),
  outsideVersion: text("検針日が、この約款の適用期間の外です", "The date is outside this version"),
  formerVersion: text(
    "切替措置により、改定前の約款で算定します",
    "By the transition, the former version bills this",
  ),
  split: text("改定をまたぐ期間の按分は、数式にできません", "A period split at a revision has no formula"),
  blocksNotProrated: text("ブロックごとの料金は、日割にできません", "Blocks cannot be prorated"),
  negativeRate: text("単位料金が負になります", "The unit rate is negative"),
  noDueDate: text("支払期限日が不明", "No due date"),
} as const;

const COUNTED = {
  tables: text("料金表", "tables"),
  blocks: text("ブロック", "blocks"),
  discounts: text("割引", "discounts"),
  terms: text("その他の料金・上限・契約量", "extras, caps or quantities"),
} as const;

export const BOOK_FAULTS = {
  season: text("季節", "season"),
  exchange: text(
    "メーター交換の行です。交換の前後が別の行なら、使用量を1行にまとめてください。",
    "A meter was exchanged. If the old and new meters have a row each, put their usage in one.",
  ),
  inLedger: ({ ja, en }: Text): Text => text(`元の台帳より: ${ja}`, `In the ledger: ${en}`),
  remake: ({ ja, en }: Text): Text =>
    text(`元の台帳を直して、作り直してください: ${ja}`, `Mend the ledger and make this again: ${en}`),
  noOption: ({ ja, en }: Text): Text =>
    text(`「${ja}」の指定は、数式にできません。`, `The option "${en}" has no formula.`),
  cannotState: (id: string, { ja, en }: Text): Text =>
    text(`${id} の「${ja}」は、数式にできません。`, `"${en}" of ${id} cannot be stated as a formula.`),
  tooFine: (id: string, label: string): Text =>
    text(
      `${id} の「${label}」は、小数の桁数が多いため、正確な数式にできません。`,
      `"${label}" of ${id} has too many decimals for an exact formula.`,
    ),
  tooMany: (id: string, what: keyof typeof COUNTED, most: number): Text =>
    text(
      `${id} は、${COUNTED[what].ja}が多いため、数式にできません（${most}まで）。`,
      `${id} has too many ${COUNTED[what].en} for formulas (at most ${most}).`,
    ),
  tooManyVersions: (most: number): Text =>
    text(
      `1つのブックにできる約款の版は、${most}までです。台帳を分けてください。`,
      `A workbook holds at most ${most} versions of tariffs. Split the ledger.`,
    ),
  tooManyLines: (most: number): Text =>
    text(
      `台帳が長すぎます（${grouped(most)}行まで）。台帳を分けてください。`,
      `The ledger is too long (at most ${grouped(most)} rows). Split it.`,
    ),
  tooManyBills: (most: number): Text =>
    text(
      `このブックに入る請求は、${grouped(most)}件までです。台帳を分けてください。`,
      `This workbook holds at most ${grouped(most)} bills. Split the ledger.`,
    ),
} as const;

export const BOOK_SUMMARY = {
  xlsxOnly: text("--out には .xlsx のファイルを指定してください。", "Give --out an .xlsx file."),
  bills: (count: number): Text =>
    text(`請求 ${grouped(count)} 件を数式にしました。`, `${grouped(count)} bills were written as formulas.`),
  differing: (count: number): Text =>
    text(
      `請求額と違うものが ${grouped(count)} 件あります。`,
      `${grouped(count)} differ from the amount billed.`,
    ),
  notCompared: (billed: string): Text =>
    text(
      `請求額「${billed}」をガス料金として読めないため、比べていません。`,
      `The amount billed, "${billed}", cannot be read as the gas charge, so it is not compared.`,
    ),
  unbilled: (count: number): Text =>
    text(`計算できない行が ${grouped(count)} 件あります。`, `${grouped(count)} rows cannot be billed.`),
  asides: (count: number): Text =>
    text(
      `請求ではない ${grouped(count)} 行は、シート「${BOOK.asides.ja}」にあります。`,
      `${grouped(count)} rows that are no bills are on the sheet "${BOOK.asides.en}".`,
    ),
} as const;
