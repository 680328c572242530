import { text, type Text } from "../terms";

const span = (from: string, to: string): Text => text(`${from}～${to}`, `${from} to ${to}`);

/** What every filing paper says. */
export const FILING = {
  workingPaper: text(
    "社内検討用の作業資料です。官公庁の様式ではありません。",
    "A working paper, not a ministry's form.",
  ),
  tariff: text("約款", "Tariff"),
  former: text("旧約款", "Old tariff"),
  revised: text("新約款", "New tariff"),
  latestHint: text(
    "この資料では、版を固定しなければ最新の版を使います。",
    "Unless a version is pinned, this paper uses the latest.",
  ),
  date: text("検針日", "Reading date"),
  dateHint: text("年月だけのときは月末とします。", "A month stands for its last day."),
  usage: text("使用量（m³）", "Usage (m³)"),
  discount: text("割引", "Discount"),
  inUnit: ({ ja, en }: Text, unit: string): Text => text(`${ja}（${unit}）`, `${en} (${unit})`),
  flowHint: text("流量基本料金がある約款のみ", "Only for a tariff with a flow charge"),
  sampleHint: text("作成時の値はサンプルです", "Made with a sample value"),
};

export const REVISION_PAPER = {
  title: text("新旧対照表", "Old and new versions"),
  sheet: text("新旧対照表", "Old and new"),
  summary: text(
    "2つの版を項目ごとに並べ、それぞれの条項を示して、変更箇所に印を付けます。",
    "Two versions figure by figure, with both clauses and the changes marked.",
  ),
  rows: text("表示する行", "Rows to show"),
  choices: { changes: text("変更箇所のみ", "Changes only"), all: text("すべての項目", "Every figure") },
  changesOnly: text("変更箇所のみ表示", "Changes only"),
  changesOnlyHint: text("「あり」または「なし」", "yes or no"),
  count: text("変更箇所の数", "Rows marked"),
  identical: text(
    "新約款は旧約款と同じ内容です。変更はありません。",
    "The new tariff is the same as the old. Nothing has changed.",
  ),
  renamedOnly: (count: string): Text =>
    text(
      `新約款は旧約款と同じ内容です。違いは名称や実施日など${count}か所だけです。`,
      `The new tariff is the same as the old, but for its names or dates (${count} marked).`,
    ),
  changed: (all: string, tables: string, names: string, others: string): Text =>
    text(
      `旧約款からの変更は${all}か所です（料金表 ${tables}、名称や実施日 ${names}、その他の規定 ${others}）。`,
      `Changes from the old tariff: ${all} (rate tables ${tables}, names and dates ${names}, other rules ${others}).`,
    ),
};

export const SCHEDULE_PAPER = {
  title: text("料金表（別表）", "Schedule of rates"),
  sheet: text("料金表", "Schedule"),
  summary: text(
    "基本料金と基準単位料金を、税込と税抜の両方で、約款と同じ桁数で示します。",
    "Basic charges and base unit rates, with and without tax, to the decimals that a tariff prints.",
  ),
  lead: (name: string, charges: string, rates: string): Text =>
    text(
      `${name}の基本料金は1か月 ${charges}円、基準単位料金は1m³あたり ${rates}円です（税込）。`,
      `Under ${name}, the basic charge is ${charges} yen a month, and the base unit rate ${rates} yen per m³, with tax.`,
    ),
  span,
  ends: {
    MIN: ({ ja, en }: Text): Text => text(`${ja}の最小（税込）`, `Lowest ${en}, with tax`),
    MAX: ({ ja, en }: Text): Text => text(`${ja}の最大（税込）`, `Highest ${en}, with tax`),
  },
};

export const NOTICE_PAPER = {
  title: text("原料費調整のお知らせ", "Monthly fuel-cost notice"),
  sheet: text("原料費調整", "Notice"),
  summary: text(
    "お客さまに配るA4 1枚のお知らせです。標準家庭の料金、単位料金、調整額、原料価格を前月と比べます。",
    "One A4 page for customers: a model household's bill, unit rates, adjustment and prices, against last month's.",
  ),
  household: text("標準家庭の使用量", "Model household's usage"),
  householdHint: text("初期値はサンプルです。", "It starts as a sample."),
  householdUnit: (sample: number): Text =>
    text(`m³（初期値の${sample}はサンプル）`, `m³ (the default of ${sample} is a sample)`),
  source: text("原料価格", "Feedstock prices"),
  sources: {
    own: text("作成するシートに入力する", "Type them on the new sheet"),
    table: text("設定シートの価格表を使う", "Use the workbook's price table"),
  },
  sourceHint: text(
    "当月と前月の2か月分が必要です。シートに入力するときは、サンプル価格が入ります。",
    "It needs this month and last. The new sheet starts with sample prices.",
  ),
  linked: (name: string): Text =>
    text(
      `原料価格は、設定シートの価格表（${name}）によります。`,
      `Prices come from the price table ${name}.`,
    ),
  entry: text(
    "原料価格の入力（3か月平均は円/t、値引単価は税込の円/m³）",
    "Prices (three-month averages in yen/t; subsidy in yen/m³ with tax)",
  ),
  entryHeadings: [
    text("検針月", "Billing month"),
    text("LNG", "LNG"),
    text("LPG", "LPG"),
    text("ブタン", "Butane"),
    text("プロパン", "Propane"),
    text("値引単価", "Subsidy"),
  ],
  samplesInUse: text(
    "※ サンプル価格で計算しています。公表値に書き換えてください。",
    "Computed from sample prices. Replace them with the published ones.",
  ),
  subsidyLacking: text(
    "※ 国の値引きがある月です。値引単価を入力してください（対象外なら「なし」）。",
    'The government gave a subsidy. Enter it, or "none" if it does not apply.',
  ),
  pinnedTooEarly: text(
    "※ 前月分も、実施前の版で計算しています。",
    "Last month is priced under a version not yet in force.",
  ),
  outgrown: text(
    "※ 表が入りきりません。作成し直してください。",
    "A table is cut short: make the sheet again.",
  ),
  sender: {
    label: text("差出人", "Sender"),
    hint: text("空欄なら約款の会社名", "Blank: the tariff's company"),
  },
  contact: {
    label: text("お問い合わせ先", "Contact"),
    hint: text("入力すると末尾に載ります", "If given, it closes the page"),
  },
  version: text("使用した版", "Version used"),
  comparison: text("前月との比較について", "On the comparison"),
  workings: text("計算の明細", "Workings"),
};

/** What the notice says to customers. */
export const LETTER = {
  title: (month: string): Text => text(`${month}検針分 ガス料金のお知らせ`, `Your gas rates for ${month}`),
  to: text("お客さま各位", "To our customers"),
  greeting: (tariff: string, month: string): Text =>
    text(
      `いつもガスをご利用いただき、ありがとうございます。\n「${tariff}」の${month}検針分の料金を、次のとおりお知らせいたします。`,
      `Thank you for being our customer.\nThese are the rates of ${tariff} for meter readings in ${month}.`,
    ),
  lead: (month: string, usage: string, bill: string, against: string): Text =>
    text(
      `1か月に${usage}m³お使いの場合、${month}検針分のガス料金は${bill}円（税込）で、${against}`,
      `If you use ${usage} m³ a month, your bill for ${month} is ${bill} yen with tax, ${against}`,
    ),
  rise: (yen: string): Text => text(`前月より${yen}円上がります。`, `${yen} yen more than last month.`),
  fall: (yen: string): Text => text(`前月より${yen}円下がります。`, `${yen} yen less than last month.`),
  level: text("前月と変わりません。", "the same as last month."),
  effect: text("1. 標準的なご使用量での料金", "1. A typical bill"),
  rates: text(
    "2. 単位料金（円/m³）と基本料金（円/月）",
    "2. Unit rates (yen/m³) and basic charges (yen a month)",
  ),
  adjustment: text("3. 原料費調整額", "3. Fuel-cost adjustment"),
  prices: text("4. 原料価格", "4. Feedstock prices"),
  seasonChanged: (from: string, to: string): Text =>
    text(
      `・当月から、料金表が${from}から${to}に替わります。`,
      `• This month the rates change from ${from} to ${to}.`,
    ),
  revised: (day: string): Text =>
    text(`・当月から、${day} 実施の約款による料金です。`, `• From this month, the tariff of ${day} applies.`),
  subsidised: text("・単位料金は、値引単価を差し引いた後の額です。", "• Unit rates are after the subsidy."),
  terms: (terms: string): Text =>
    text(`・1の料金の条件（${terms}）`, `• Terms of the typical bill: ${terms}`),
  inBlocks: text(
    "・単位料金は、ご使用量のうち各区分に当たる部分に適用します。",
    "• Each unit rate prices only the gas within its own band.",
  ),
  furtherCharges: text(
    "・2の表のほかに、ご契約に応じた月額の料金がかかります。",
    "• Monthly charges under your contract apply besides those in the table.",
  ),
  assumed: text(
    "・端数処理などの一部は、一定の前提を置いて計算しています。",
    "• Some steps, such as rounding, are calculated on assumptions.",
  ),
  varies: text(
    "・実際の料金は、ご使用量やご契約の内容によって異なります。",
    "• Your own bill depends on your usage and your contract.",
  ),
  contact: (contact: string): Text => text(`お問い合わせ先：${contact}`, `Contact: ${contact}`),
};

export const RECKONER_PAPER = {
  title: text("ガス料金早見表", "Ready reckoner"),
  sheet: text("早見表", "Reckoner"),
  summary: text(
    "使用量ごとの請求額（税込）を200通り並べます。",
    "The bill, with tax, for each of 200 usages.",
  ),
  first: text("最初の使用量（m³）", "First usage (m³)"),
  step: text("使用量の刻み（m³）", "Step (m³)"),
  season: text("季節", "Season"),
  lead: (name: string, month: string, few: string, low: string, many: string, high: string): Text =>
    text(
      `${name}の${month}検針分の料金（税込）は、${few}m³で${low}円、${many}m³で${high}円です。`,
      `Under ${name} in ${month}, ${few} m³ costs ${low} yen and ${many} m³ costs ${high} yen, with tax.`,
    ),
  table: text("1か月の請求額（円、税込）", "A month's bill (yen, with tax)"),
  howToRead: text(
    "左端と上端の数を足したものが使用量です。",
    "The usage is the number at the left plus the number at the top.",
  ),
};

export const IMPACT_PAPER = {
  title: text("改定影響額", "Effect of a revision"),
  sheet: text("改定影響額", "Effect"),
  summary: text(
    "モデルのお客さまの料金を旧約款と新約款で計算し、影響額と影響率を示します。",
    "Model customers' bills under the old and the new version, and the change in yen and percent.",
  ),
  table: text("モデル別の1か月の料金（円、税込）", "A month's bill for each model (yen, with tax)"),
  lead: (models: string, yen: string, shares: string, dearer: string, cheaper: string): Text =>
    text(
      `新約款では、${models}件のモデルの1か月の料金が ${yen}円（${shares}）変わります。値上がりは${dearer}件、値下がりは${cheaper}件です。`,
      `Under the new tariff, a month's bill changes by ${yen} yen (${shares}). Of ${models} models, ${dearer} pay more and ${cheaper} less.`,
    ),
  span,
  level: (models: string): Text =>
    text(
      `${models}件のモデルの料金は、いずれも変わりません。`,
      `None of the ${models} models' bills changes.`,
    ),
  noModels: text("モデルが入力されていません。", "No model has been entered."),
  sampleModels: text("※ モデルはサンプルを含みます。", "The models include samples."),
  method: text(
    "実施日にかかわらず、新旧とも同じ検針日と原料価格で計算しています。",
    "Both versions are billed on the same date and prices, whatever their effective dates.",
  ),
  howToEdit: [
    text(
      "左の表のモデルを書き換えるか、空いている行に追加してください。",
      "Overwrite the models on the left, or use the spare rows.",
    ),
    text("割引は「あり」か割引の名前を入力します。", "For a discount, type yes or its name."),
  ],
  model: text("モデル", "Model"),
  sample: (number: number): Text => text(`サンプル${number}`, `Sample ${number}`),
  sides: { former: text("旧", "old"), revised: text("新", "new") },
  ofSide: (what: Text, side: Text): Text => text(`${what.ja}（${side.ja}）`, `${what.en}, ${side.en}`),
  bill: text("料金", "Bill"),
  rateTable: text("料金表", "Table"),
  change: text("影響額", "Change"),
  percent: text("影響率", "Change in %"),
};

export const CHECK_PAPER = {
  title: text("届出前の点検", "Check before filing"),
  sheet: text("届出前の点検", "Check"),
  summary: text(
    "区分の境界の段差、使用量が増えて料金が下がる箇所、税込額と税抜額の食い違いを調べます。",
    "Finds jumps at band edges, places where more gas costs less, and printed figures that disagree on tax.",
  ),
  printed: text("届出書類の記載額", "Figures as printed"),
  printedHint: text(
    "指定しなければ、作成するシートの右側に入力欄ができます。指定する表の見出しは「料金表」「基本料金(税込)」「基準単位料金(税込)」などです。",
    "Without a range, the new sheet has cells for them on its right. A range needs headings such as table, basic charge (with tax) and base unit rate (with tax).",
  ),
  adjustment: text("調整額（円/m³）", "Adjustment (yen/m³)"),
  adjustmentHint: text("空欄なら基準単位料金で点検", "Blank checks the base unit rates"),
  ratesUsed: text("単位料金", "Unit rates"),
  baseRates: text("基準単位料金（調整前）", "the base rates, unadjusted"),
  flagged: (count: string): Text =>
    text(`要確認の箇所が${count}件あります。`, `Findings to check: ${count}.`),
  noneFlagged: text("要確認の箇所はありません。", "Nothing was found to check."),
  someUnchecked: text(
    "記載額が未入力のため、点検できていない額があります。",
    " Some printed figures are not entered, so they are not checked.",
  ),
  rounded: (count: string): Text => text(`端数の差は${count}件です。`, ` Differences of rounding: ${count}.`),
  results: text("点検結果（件数）", "Results (rows of each verdict)"),
  howToEnter: text(
    "届出書類に記載する額を、書類から転記するか貼り付けてください。約款定義から求めた額と照合します。税抜の欄は任意です。",
    "Type or paste the figures from the document to be filed. They are held against the tariff's own. Those without tax are optional.",
  ),
  linked: (range: string): Text =>
    text(
      `指定した範囲（作成時は ${range}）の額と照合しています。`,
      `From the chosen range, which was ${range} when this sheet was made.`,
    ),
  item: text("項目", "Item"),
  season: text("季節", "season"),
  rateTable: text("料金表", "table"),
  findings: text("明細（円）", "Findings (yen)"),
  howToRead: text(
    "段差は、境界の使用量での前の料金表（基準）と後の料金表の額を比べます。逆転は、使用量が増える前（基準）と後の請求額を比べます。税込額と税抜額は、約款定義から求めた額（基準）と記載額を比べます。",
    "A jump compares the lower table (the reference) with the upper at the edge. More gas for less compares the bill before the step with that after. Tax compares the tariff's figure with the printed one.",
  ),
};
