import { text, type Text } from "../terms";

/** Each paper's title, sheet name and summary. */
export const WHAT_IF_PAPERS = {
  sensitivity: {
    title: text("感応度分析（使用量 × LNG価格）", "Sensitivity: usage × LNG price"),
    sheet: text("感応度分析", "Sensitivity"),
    summary: text(
      "LNG価格が動くと料金がどう変わるかを、表とグラフで示します。上限に達する価格も分かります。",
      "How bills follow the LNG price, as a grid and a chart, with the cap marked.",
    ),
  },
  year: {
    title: text("年間料金の試算（価格シナリオ別）", "A year under price scenarios"),
    sheet: text("年間試算", "Year"),
    summary: text(
      "12か月の使用量を3つの価格シナリオで計算します。季節と、原料価格が料金に反映されるまでのずれを織り込みます。",
      "Twelve months of usage under three price scenarios, with seasons and the lag in prices.",
    ),
  },
  comparison: {
    title: text("料金プランの比較", "Plan comparison"),
    sheet: text("プラン比較", "Comparison"),
    summary: text(
      "約款、版、改定案を同じ使用量で比べ、順位、差額、分岐点を示します。",
      "Tariffs, versions or drafts over one usage profile: ranks, differences and break-even usages.",
    ),
  },
  revenue: {
    title: text("料金収入への影響", "Revenue under a draft"),
    sheet: text("収入影響", "Revenue"),
    summary: text(
      "お客さまの一覧や度数分布を現行と改定案で計算し、増減と、値上がり・値下がりの件数を示します。",
      "A customer list or a histogram under the current tariff and a draft, with winners and losers.",
    ),
  },
  target: {
    title: text("料金設計：目標収入に合わせる", "Rate design: meet a revenue target"),
    sheet: text("料金設計_目標収入", "Design - target"),
    summary: text(
      "料金収入が目標額になる改定幅を求め、新しい約款定義を作ります。元の約款は変わりません。",
      "Solves for the change that meets a target, as a new definition. The original stays as it is.",
    ),
  },
  edges: {
    title: text("料金設計：料金表の境界をつなぐ", "Rate design: make the bands meet"),
    sheet: text("料金設計_境界", "Design - edges"),
    summary: text(
      "使用量の境界で料金に段差が出ないように基本料金を定め、新しい約款定義を作ります。元の約款は変わりません。",
      "Sets basic charges so that no bill jumps at a band’s edge, as a new definition. The original stays as it is.",
    ),
  },
  restate: {
    title: text("料金設計：基準価格・税率の変更", "Rate design: move the base price or tax"),
    sheet: text("料金設計_基準変更", "Design - restate"),
    summary: text(
      "基準平均原料価格や消費税率を変えても料金が変わらないように料金表を置き直し、新しい約款定義を作ります。",
      "Moves the base feedstock price or the tax rate, and restates the rates so that bills stay, as a new definition.",
    ),
  },
} as const;

export const WHAT_IF = {
  feedstocks: text("約款が使う原料", "Feedstocks of the tariff"),
  tariff: text("約款", "Tariff"),
  month: text("検針月", "Month billed"),
  firstMonth: text("最初の検針月", "First month billed"),
  usage: text("使用量（m³）", "Usage (m³)"),
  bill: text("料金（円、税込）", "Bill (yen, with tax)"),
  total: text("合計", "Total"),
  perTonne: text("円/t", "yen/t"),
  cubicMetres: text("m³", "m³"),
  yen: text("円", "yen"),
  sample: text("（サンプル値）", "(sample)"),
  sampleHint: text("初期値はサンプルです。", "It starts as a sample."),
  priceBasis: text("使う原料価格", "Prices to use"),
  fromSamples: text("サンプル", "Samples"),
  fromHistory: text("過去の実績（概算）", "Real past prices (estimate)"),
  estimated: text("（実績、概算）", "(past price, an estimate)"),
  samplePrices: text(
    "※ LNG価格はサンプル値を含みます。実績でも見通しでもありません。",
    "The LNG prices include samples, neither history nor a forecast.",
  ),
  sampleOthers: text("※ LNG以外の原料価格はサンプル値です。", "A price other than LNG’s is a sample."),
  sampleUsage: text("※ 使用量はサンプル値を含みます。", "The usages include samples."),
  sampleHistogram: text(
    "※ 件数はサンプル値を含みます。実際のお客さまのものではありません。",
    "The counts include samples, not real customers.",
  ),
  priceOf: (feedstock: string) =>
    text(`${feedstock}価格`, `${feedstock[0]?.toUpperCase()}${feedstock.slice(1)} price`),
  otherPrice: text("LPG・ブタン・プロパン価格", "LPG, butane and propane price"),
  noSubsidy: text("国の値引きは含みません。", "No government subsidy is taken off."),
  wholeMonths: text(
    "料金は税込で、1件ごとに約款どおり端数処理しています。日割計算はしていません。",
    "Bills include tax and are each rounded as the tariff says. None is prorated.",
  ),
} as const;

export const SENSITIVITY = {
  historyHint: text(
    "実績では、その検針月のLNG価格を中央にし、LPG価格も実績にします。",
    "With past prices, the month's own LNG price is in the middle, and LPG is the month's own.",
  ),
  pastLng: (yen: string) =>
    text(
      `※ LNG価格の ${yen}円/t は、作成時の検針月の実績（概算）です。`,
      `${yen} yen/t is the real LNG price (an estimate) of the month that the sheet was made for.`,
    ),
  lead: (month: string, usage: string, low: string, lowBill: string, high: string, highBill: string): Text =>
    text(
      `${month}に${usage}m³使うと、料金はLNG価格が${low}円/tのとき${lowBill}円、${high}円/tのとき${highBill}円です。`,
      `In ${month}, ${usage} m³ costs ${lowBill} yen with LNG at ${low} yen/t, and ${highBill} yen at ${high} yen/t.`,
    ),
  cappedFrom: (price: string): Text =>
    text(
      `LNG価格が${price}円/tで上限に達し、料金はそれ以上は上がりません。`,
      ` From ${price} yen/t the cap holds, and the bill rises no further.`,
    ),
  lowest: text("LNG価格の下端", "Lowest LNG price"),
  priceStep: text("LNG価格の間隔", "LNG price step"),
  usageStep: text("使用量の間隔", "Usage step"),
  cap: text("平均原料価格の上限", "Cap on the average price"),
  capReached: text("上限に達するLNG価格", "LNG price that reaches it"),
  grid: text("使用量とLNG価格ごとの料金（円、税込）", "Bills by usage and LNG price (yen, with tax)"),
  lng: text("LNG価格（円/t）", "LNG price (yen/t)"),
  average: text("平均原料価格（円/t）", "Average price (yen/t)"),
  adjustment: text("調整額（円/m³）", "Adjustment a m³, "),
  atCap: text("上限到達", "At the cap"),
  model: text("モデル使用量", "Model usage"),
  modelBills: text("モデル使用量の料金（円、税込）", "Bills at the model usage (yen, with tax)"),
  asWritten: text("約款どおり", "As the tariff says"),
  uncapped: text("上限がない場合", "Without the cap"),
  chart: text("モデル使用量の料金とLNG価格", "The model bill against the LNG price"),
  capNote: text(
    "平均原料価格が上限に達した列には色が付きます。グラフでは、実線が破線から離れるところが上限です。",
    "Columns at the cap are shaded. In the chart, the cap is where the solid line leaves the dashed one.",
  ),
} as const;

export const YEAR = {
  lng: text("LNG価格の起点", "Starting LNG price"),
  drift: text("LNG価格の毎月の変化幅", "Monthly move in the LNG price"),
  driftHint: text(
    "横ばい、上昇、下落の3通りを作ります。月ごとの価格と使用量はシートで書き換えられます。",
    "Makes a flat, a rising and a falling scenario. Each month’s price and usage can be edited on the sheet.",
  ),
  lead: (month: string, usage: string, first: string, second: string, third: string): Text =>
    text(
      `${month}から1年間（${usage}m³）の料金は、${first}、${second}、${third}です。`,
      `A year of ${usage} m³ from ${month} costs ${first}, ${second}, and ${third}.`,
    ),
  outcome: (number: string, from: string, to: string, yen: string): Text =>
    text(
      `シナリオ${number}（LNG ${from}→${to}円/t）で${yen}円`,
      `${yen} yen in scenario ${number} (LNG ${from} to ${to} yen/t)`,
    ),
  byScenario: (first: string, second: string, third: string): Text =>
    text(
      `シナリオ順に ${first}、${second}、${third}円/t`,
      `${first}, ${second} and ${third} yen/t by scenario`,
    ),
  pastTitle: text("年間料金の試算（過去の原料価格、概算）", "A year at past prices (estimate)"),
  pastLead: (
    month: string,
    usage: string,
    yen: string,
    bare: string,
    gap: string,
    uncapped: string,
    wider: string,
  ): Text =>
    text(
      `${month}から1年間（${usage}m³）の料金は、概算で${yen}円です。国の値引きがなければ${bare}円（差 ${gap}円）、上限もなければ${uncapped}円（差 ${wider}円）です。`,
      `A year of ${usage} m³ from ${month} costs an estimated ${yen} yen. Without the government’s subsidy it is ${bare} yen (${gap}), and without the cap too, ${uncapped} yen (${wider}).`,
    ),
  assumedPrice: text(
    "※ ブタン・プロパンは、通年同じ仮の価格です。",
    "Butane and propane are at one assumed price.",
  ),
  results: text("月別の料金と年間合計（円、税込）", "Bills by month and in total (yen, with tax)"),
  season: text("季節", "Season"),
  window: text("原料価格の算定期間", "Price window"),
  scenario: (number: number) => text(`シナリオ${number}`, `Scenario ${number}`),
  averageIn: (number: number) => text(`シナリオ${number}\nLNG平均`, `Scenario ${number}\nmean LNG`),
  billIn: (number: number) => text(`シナリオ${number}\n料金`, `Scenario ${number}\nbill`),
  difference: text("シナリオ1との差", "Against scenario 1"),
  prices: text("価格シナリオ（円/t）", "Price scenarios (yen/t)"),
  importMonth: text("LNGの輸入月", "LNG import month"),
  allYear: (feedstock: string) =>
    text(`${feedstock}（通年）`, `${feedstock[0]?.toUpperCase()}${feedstock.slice(1)}, all year`),
  chart: text("シナリオ別の月額料金", "Monthly bills by scenario"),
  historyHint: text(
    "実績では、収録している貿易統計で12か月を計算します。改定案も過去の月で試せます。",
    "With past prices, the twelve months follow the bundled trade statistics. A draft can be run through them too.",
  ),
  unbundled: text("ブタン・プロパン価格", "Butane and propane price"),
  unbundledHint: text(
    "貿易統計にないため、使う約款でだけ入力します。通年同じ価格とします。",
    "The statistics have neither. Give one only if the tariff uses it; it holds all year.",
  ),
  notBundled: text(
    "円/t（実績ではなく、通年同じ仮の価格）",
    "yen/t (not history: one assumed price all year)",
  ),
  pastResults: text(
    "月別の料金と年間合計（円、税込、概算）",
    "Bills by month and in total (yen, with tax; an estimate)",
  ),
  pastAverage: text("平均原料価格\n（上限後）", "Average price\n(capped)"),
  pastAdjustment: text("調整額\n（円/m³）", "Adjustment\n(yen/m³)"),
  pastBills: [
    text("料金", "Bill"),
    text("国の値引きが\nない場合", "Without the\nsubsidy"),
    text("上限・値引き\nなしの場合", "Without cap\nor subsidy"),
  ],
  pastDifference: text("料金との差", "Against the bill"),
  pastChart: text("過去の原料価格による月額料金（概算）", "Monthly bills at past prices (estimate)"),
  meanNote: text(
    "算定期間の平均価格は、各月の輸入数量が同じとみなした単純平均です。",
    "A window’s average is a plain mean, as if each month imported the same quantity.",
  ),
} as const;

export const COMPARISON = {
  plan: (number: number) => text(`プラン${number}`, `Plan ${number}`),
  discountOf: (number: number) => text(`プラン${number}の割引`, `Plan ${number}: discount`),
  meanUsage: text("月平均の使用量", "Mean monthly usage"),
  meanUsageHint: text(
    "冬に多いサンプルの使用量を作ります。月ごとの値はシートで書き換えられます。",
    "Makes a sample profile that peaks in winter. Each month can be edited on the sheet.",
  ),
  lead: (month: string, usage: string, outcome: string): Text =>
    text(
      `${month}から1年間（${usage}m³）の料金は、${outcome}`,
      `For a year of ${usage} m³ from ${month}, ${outcome}`,
    ),
  cheapest: (plan: string, name: string, yen: string, margin: string): Text =>
    text(
      `${plan}「${name}」が最も安く、${yen}円です。次に安いプランとの差は${margin}円です。`,
      `${plan} (${name}) is the cheapest at ${yen} yen, ${margin} yen less than the next.`,
    ),
  level: (yen: string): Text => text(`どのプランも${yen}円です。`, `every plan costs ${yen} yen.`),
  tied: (plans: string, yen: string): Text =>
    text(
      `${plans}つのプランが同額で最も安く、${yen}円です。`,
      `${plans} plans tie as the cheapest, at ${yen} yen.`,
    ),
  same: (number: number) =>
    text(
      `プラン${number}の約款は、プラン1と同じ内容です。`,
      ` Plan ${number}’s tariff is the same as plan 1’s.`,
    ),
  ranking: text("年間料金の比較（円、税込）", "Annual cost (yen, with tax)"),
  headings: [
    text("プラン", "Plan"),
    text("年間料金", "Annual cost"),
    text("順位", "Rank"),
    text("最安との差", "Above the cheapest"),
    text("差の割合", "Above, in %"),
    text("名称", "Name"),
  ],
  monthly: text("月別の料金（円、税込）", "Bills by month (yen, with tax)"),
  chart: text("プラン別の月額料金", "Monthly bills by plan"),
  breakEven: text("分岐点（m³/月）", "Break-even usages (m³ a month)"),
  sides: [text("比べるプランの番号", "Compare plan number"), text("相手のプランの番号", "with plan number")],
  maxUsage: text("調べる使用量の上限", "Largest usage examined"),
  breakEvenNote: (one: string, other: string): Text =>
    text(
      `${one}と${other}の料金を1 m³ごとに比べています。分岐点は、安い方が入れ替わる最初の使用量で、入れ替わらなければ空欄です。差が端数処理の影響を超えない範囲は「ほぼ同額」としています。`,
      `The bills of ${one} and ${other} are compared at every whole m³. A break-even is the first usage at which the other plan has become the cheaper; it is blank if the lead never changes. “About equal” marks where the difference stays within the reach of rounding.`,
    ),
} as const;

export const CUSTOMERS = {
  list: text("お客さまの一覧・度数分布", "Customer list or histogram"),
  listHint: text(
    "見出し行を含めて選択します。「使用量」の列が必要で、「検針日」「件数」「お客さま番号」「割引」などの列も使います。指定しなければサンプルの度数分布で作ります。",
    "Select it with its header row. It needs a usage column; reading date, count, customer number, discount and the like are used too. Without one, a sample histogram is made.",
  ),
  monthHint: text(
    "一覧に検針日の列がないときに使います。サンプルは、この月と6か月後の請求です。",
    "For a list without dates. The sample has bills of this month, and of six months later.",
  ),
  source: text("お客さまの一覧", "Customer list"),
  chosenAs: (place: string, columns: string) =>
    text(`作成時の範囲 ${place}（使った列：${columns}）`, `Chosen as ${place} (columns used: ${columns})`),
  sourceNotes: [
    text(
      "一覧を書き換えると再計算されます。行を加えるときは範囲の途中に挿入してください。",
      "Editing the list recalculates this sheet. To add rows, insert them inside the range.",
    ),
    text("「○行目」は見出しの次の行から数えます。", "Row numbers count from below its headings."),
  ],
  prorationNote: text(
    "※ 開始日のある料金は日割計算の対象です（仮定は作業ウィンドウの「約款」に表示）。",
    "Bills with a first day may be prorated, on the assumptions in the pane’s Tariffs view.",
  ),
  histogram: text("度数分布（使用量 × 検針月ごとの件数）", "Histogram (bills by usage and month)"),
  histogramOf: (first: string, second: string): Text =>
    text(`${first}と${second}の度数分布`, `a histogram of ${first} and ${second}`),
  taxBasis: text("料金収入の税区分", "Revenue is measured"),
  taxBasisHint: text("税込 または 税抜", "with tax, or without tax"),
  noUsage: text(
    "一覧の見出しに「使用量」の列が見つかりません。見出し行を含めて選択してください。",
    "The list has no column headed “usage”. Select it with its header row.",
  ),
  twoCounts: text(
    "「件数」に当たる列が複数あります。使う列を1つにしてください。",
    "More than one column could be the count. Keep one.",
  ),
  notABill: (row: number) =>
    text(
      `シートの${row}行目は小計、注記または空行のようです。料金として数えないよう、その行を除いた一覧を指定してください。`,
      `Row ${row} of the sheet looks like a subtotal, a note or a gap. Give a list without it, so that it is not counted as a bill.`,
    ),
  severalTariffs: text(
    "一覧の「約款」の列に複数の約款があります。1つの約款のお客さまだけの一覧を指定してください。",
    "The list’s tariff column names several tariffs. Give the customers of one.",
  ),
} as const;

export const REVENUE_PAPER = {
  current: text("現行の約款", "Current tariff"),
  draft: text("改定案", "Draft"),
  draftHint: text(
    "版を固定しなければ最新の版を、実施日より前の料金にも使います。",
    "Unless a version is pinned, the latest bills every date, even before it takes effect.",
  ),
  lead: (bills: string, outcome: string): Text =>
    text(
      `改定案では、${bills}件の請求の料金収入が${outcome}`,
      `Under the draft, revenue from ${bills} bills ${outcome}`,
    ),
  rise: (before: string, after: string, yen: string, share: string): Text =>
    text(
      `${before}円から${after}円へ、${yen}円（${share}）増えます。`,
      `rises by ${yen} yen (${share}), from ${before} to ${after}.`,
    ),
  fall: (before: string, after: string, yen: string, share: string): Text =>
    text(
      `${before}円から${after}円へ、${yen}円（${share}）減ります。`,
      `falls by ${yen} yen (${share}), from ${before} to ${after}.`,
    ),
  level: (yen: string): Text => text(`${yen}円のまま変わりません。`, `stays at ${yen} yen.`),
  payers: (dearer: string, cheaper: string, unit: string): Text =>
    text(
      `値上がりは${dearer}${unit}、値下がりは${cheaper}${unit}です。`,
      ` ${dearer} ${unit} pay more, and ${cheaper} less.`,
    ),
  summary: text("全体の増減", "The change in total"),
  distribution: text("増減率別の件数", "Winners and losers"),
  bands: text("季節・料金表別の増減（円）", "The change by season and table (yen)"),
  count: text("件数", "Count"),
  changeRate: text("増減率", "Size of change"),
} as const;

export const NO_GOAL_SEEK = text(
  "Excel のゴールシークとデータテーブルは、このアドインの関数には使えません。代わりに、ここの試算を使ってください。",
  "Excel's Goal Seek and Data Tables do not work over this add-in's functions. Use these sheets instead.",
);
