import { bilingual } from "../language";

export const pricesWording = bilingual(
  {
    noFormula:
      "この約款には原料費調整の算式がありません。ガス会社が公表した調整額を、月ごとに入力するか貼り付けてください。",
    chooseTariff: "まず約款を選んでください。約款によって、必要な原料と算定期間が異なります。",
    notInUse: "計算には、この価格表がまだ使われていません。",
    useTable: "価格表で計算する",
    unreadable: "価格表の見出しを読み取れません",
    showSheet: "設定シートを開く",

    enter: "月ごとに入力",
    kind: "入力する数値",
    kinds: {
      averages: "平均価格（検針月ごと）",
      adjustment: "公表された調整額（検針月ごと）",
      trade: "貿易統計の数量と価額（輸入月ごと）",
      subsidy: "値引単価（検針月ごと）",
    },
    monthExample: "例: 2020/1",
    billedHint: "検針日の属する月です。",
    importedHint: "貿易統計の月です。",
    averagesOf: (billed: string, window: string) =>
      `${billed}には、${window}に輸入された原料の平均価格を入力します。`,
    importUsedBy: (imported: string, months: string) => `${imported}は、${months}の検針分に使われます。`,
    subsidyOf: (billed: string) => `${billed}の値引単価（税込）です。値引がなければ 0 を入力します。`,
    adjustmentOf: (billed: string, basis: string) =>
      `${billed}の調整額（${basis}）です。マイナスは「-」を付けます。`,
    monthNeeded: "月を入力してください。",
    figureNeeded: "数値を入力してください。",
    mendFields: "入力内容に誤りがあります。各欄のメッセージをご確認ください。",
    save: "価格表に保存",

    bring: "貼り付け・ファイルの取り込み",
    paste: "ウェブページやシートの表を貼り付け",
    pasteExample: "（見本）\n検針月　LNG　LPG\n2020年1月　53,430　52,990",
    openFile: "ファイルを開く…",
    fileHint:
      "ガス会社の調整額の一覧、CSV、xlsx、財務省の貿易統計（d61ma.csv）を読み込めます。内容を確認するまで、価格表は変わりません。",
    file: (name: string) => `ファイル: ${name}`,
    sheet: "読み込むシート",
    discard: "取り消す",
    columns: "列の内容",
    sideways: "月が横に並んでいる",
    column: (number: number, sample: string, sideways: boolean) =>
      `${number}${sideways ? "行" : "列"}目: ${sample}`,
    unused: "使わない",
    leftOut: (columns: string) => `取り込まない列: ${columns}`,
    unreadRows: (count: number) => `読み取れない ${count} 件は取り込みません`,
    noFigures: "取り込める数値がありません。列の内容をご確認ください。",

    preview: "反映する内容",
    sameMonthBilled: "同月の検針分",
    tally: (added: number, changed: number, same: number) =>
      `追加 ${added} 件、変更 ${changed} 件、同じ値 ${same} 件`,
    blank: "空欄",
    clashes: {
      averages: "価格表は検針月ごとの平均価格ですが、この数値は輸入月ごとの貿易統計です。",
      trade: "価格表は輸入月ごとの貿易統計ですが、この数値は検針月ごとです。",
      holdsEstimate:
        "価格表は財務省の貿易統計（概算）です。概算と混ざらないよう、今の内容は別のシートに残し、価格表を作り直します。",
      bringsEstimate:
        "財務省の貿易統計は概算です。今の価格と混ざらないよう、今の内容は別のシートに残し、価格表を作り直します。",
      unreadable: "価格表の見出しを読み取れないため、今の内容は別のシートに残し、価格表を作り直します。",
    },
    basis: (months: string) =>
      `${months}の検針分の調整額は、国の値引きを引く前の額ですか、引いた後の額ですか。`,
    bases: { before: "引く前（値引単価も入力する）", after: "引いた後（さらには値引きしない）" },
    basisHint: "ガス会社によって異なります。お知らせの「支援」「値引き」の説明をご確認ください。",
    adjustmentsFor: (name: string, basis: string) => `${name} の調整額（${basis}）として保存します。`,
    resolution: "反映の方法",
    convert: {
      averages: "この約款の定めで平均価格に換算して加える",
      trade: "価格表をこの約款の定めで平均価格に換算してから加える（今の内容は別のシートに残す）",
    },
    replace: "価格表の価格を置き換える（今の内容は別のシートに残す）",
    wholeWindows: "換算するのは、算定期間の月がそろっている検針月だけです。",
    incomplete: "算定期間の月がそろった検針月がないため、平均価格に換算できません。",
    apply: "価格表に反映",
    fillOnly: "空欄だけ埋める",
    changeTitle: "入力済みの値を変更しますか？",
    change: "変更する",
    rebuildTitle: "価格表を作り直しますか？",
    rebuildBody: "今の価格表の値は、新しいシートに残します。",
    rebuild: "作り直す",
    backupSheet: "価格表の控え",
    saved: (added: number, changed: number) =>
      `価格表に保存しました（追加 ${added} 件、変更 ${changed} 件）。`,
    backedUp: (sheet: string) => `前の内容はシート「${sheet}」にあります。`,
    nothingNew: "価格表はすでにこの内容です。",

    coverage: "検針月ごとの平均原料価格",
    noHistory:
      "この約款に使える価格は、価格表にまだありません。ガス会社のお知らせから入力してください。算式のある約款なら、「計算」や「監査」で概算も選べます。",
    from: "最初の検針月",
    to: "最後の検針月",
    reversed: "最初の検針月以降の月にしてください。",
    missing: "価格が足りない月があります",
    missingMonths: (months: string, imported: boolean, feedstocks: string) =>
      `${months} ${imported ? "輸入分" : "検針分"}: ${feedstocks}`,
    complete: "この期間の価格はそろっています。",
    cannotBill: "料金を計算できない月があります",
    notInForce: (months: string) =>
      `${months}の検針分は、この約款の適用期間外です。平均原料価格は参考値です。`,
    unchecked: (months: string) =>
      `${months}の検針分は、値引単価が空欄のため値引なしで計算されます。国の支援の有無をご確認ください。`,
    unusedPublished: (months: string) =>
      `${months}の検針分は原料価格で計算され、公表された調整額や平均原料価格は使われません。使うには、その月の原料価格を消してください。`,
    adjustmentHeading: "調整額\n(円/m³)",
    history: "原料価格の推移（概算）",
    historyChart: "算定期間の平均価格（財務省貿易統計、概算）",
    window: "算定期間（輸入月）",
    averageHeading: "平均原料価格\n(円/t)",
    lacking: "不足",
    chart: "平均原料価格と基準・上限",
    average: "平均原料価格",
    basePrice: "基準平均原料価格",
    cap: "上限",
    beforeCap: "平均原料価格は、上限を適用する前の値です。",
    noCap: "この約款には、平均原料価格の上限がありません。",
    contents: "価格表の内容",

    subsidies: "国の支援による値引単価",
    subsidiesHint: (last: string) =>
      `${last}までの値引単価（税込）を収録しています。入力すると、価格表を使うすべての料金に適用されます。支援の対象となる契約か、調整額が値引後の額でないかをご確認ください。`,
    fillSubsidies: "値引単価を入力…",
    noSubsidyMonths: "入力する月がありません。値引単価は、原料価格がそろっている検針月に入力します。",
    unknownSubsidies: (months: string) =>
      `${months}の検針分は収録していないため、「不明」と入力します。その月の料金は、値引単価を入力するまで #N/A になります。`,
  },
  {
    noFormula:
      "This tariff has no formula for its adjustment. Enter or paste the company's published adjustment for each month.",
    chooseTariff: "Choose a tariff first. It decides which feedstocks and which months are needed.",
    notInUse: "Bills do not use this price table yet.",
    useTable: "Bill from the table",
    unreadable: "The price table's headings cannot be read",
    showSheet: "Show the settings sheet",

    enter: "Enter a month",
    kind: "Figures to enter",
    kinds: {
      averages: "Averages, by month billed",
      adjustment: "Published adjustment, by month billed",
      trade: "Trade statistics, by month imported",
      subsidy: "Subsidy, by month billed",
    },
    monthExample: "e.g. 2020/1",
    billedHint: "The month of the meter reading.",
    importedHint: "The month of the trade statistics.",
    averagesOf: (billed, window) => `For gas ${billed}, enter the averages of imports from ${window}.`,
    importUsedBy: (imported, months) => `Feedstock ${imported} sets the bills of ${months}.`,
    subsidyOf: (billed) => `With tax, for gas ${billed}. Enter 0 for no subsidy.`,
    adjustmentOf: (billed, basis) => `For gas ${billed}, ${basis}. It may be negative.`,
    monthNeeded: "Enter the month.",
    figureNeeded: "Enter a figure.",
    mendFields: "Something cannot be read. See the message under its box.",
    save: "Save to the price table",

    bring: "Paste or import",
    paste: "Paste a table from a web page or a sheet",
    pasteExample: "(sample)\n2020-01   53,430   52,990",
    openFile: "Open a file…",
    fileHint:
      "A company's list of adjustments, CSV, xlsx, or the Ministry's d61ma.csv. The price table does not change until you have seen what was read.",
    file: (name) => `File: ${name}`,
    sheet: "Sheet to read",
    discard: "Discard",
    columns: "What the columns hold",
    sideways: "The months run across",
    column: (number, sample, sideways) => `${sideways ? "Row" : "Column"} ${number}: ${sample}`,
    unused: "Leave out",
    leftOut: (columns) => `Left out: ${columns}`,
    unreadRows: (count) => `Unreadable, and left out: ${count}`,
    noFigures: "There are no figures to take. Check what the columns hold.",

    preview: "Preview",
    sameMonthBilled: "billed that month",
    tally: (added, changed, same) => `${added} new, ${changed} changed, ${same} the same`,
    blank: "blank",
    clashes: {
      averages: "The table holds averages by month billed, but these are trade statistics by month imported.",
      trade: "The table holds trade statistics by month imported, but these go by month billed.",
      holdsEstimate:
        "The table holds the Ministry's statistics, an estimate. To keep the two apart, it will be saved to another sheet and made anew.",
      bringsEstimate:
        "The Ministry's statistics are an estimate. To keep the two apart, the table will be saved to another sheet and made anew.",
      unreadable: "The table's headings cannot be read, so it will be saved to another sheet and made anew.",
    },
    basis: (months) => `Are the adjustments for ${months} before or after the government's subsidy?`,
    bases: { before: "Before it (enter the subsidy too)", after: "After it (take nothing more off)" },
    basisHint: "Companies differ. See what the notice says of 支援 or 値引き.",
    adjustmentsFor: (name, basis) => `They are saved as the adjustments of ${name}, ${basis}.`,
    resolution: "How to take them",
    convert: {
      averages: "Add them as averages, worked out by this tariff",
      trade:
        "Turn the table into averages by this tariff, then add them (it is saved to another sheet first)",
    },
    replace: "Replace the table's prices (it is saved to another sheet first)",
    wholeWindows: "Only the months billed whose whole window is there get an average.",
    incomplete: "No month billed has its whole window here, so no average can be worked out.",
    apply: "Put in the price table",
    fillOnly: "Fill blanks only",
    changeTitle: "Change existing figures?",
    change: "Change",
    rebuildTitle: "Make the price table anew?",
    rebuildBody: "Its present values are kept on a new sheet.",
    rebuild: "Make it anew",
    backupSheet: "Former prices",
    saved: (added, changed) => `Saved to the price table: ${added} new, ${changed} changed.`,
    backedUp: (sheet) => ` The former table is on the sheet “${sheet}”.`,
    nothingNew: "The price table already holds these.",

    coverage: "Average price by month billed",
    noHistory:
      "The price table has nothing for this tariff yet. Take the figures from the company's notices. For a tariff with a formula, you can choose the estimate where you calculate or audit.",
    from: "First month billed",
    to: "Last month billed",
    reversed: "It is before the first month.",
    missing: "Some months lack prices",
    missingMonths: (months, imported, feedstocks) =>
      `${imported ? "Imported" : "Billed"} ${months}: ${feedstocks}`,
    complete: "Every month here has its prices.",
    cannotBill: "Some months cannot be billed",
    notInForce: (months) =>
      `The tariff is not in force for the bills of ${months}. Their averages are only a guide.`,
    unchecked: (months) =>
      `The subsidy is blank for the bills of ${months}, so they get none. Check whether the government gave one.`,
    unusedPublished: (months) =>
      `Bills of ${months} use the feedstock prices, not the published figures. To use those, clear the months' feedstock prices.`,
    adjustmentHeading: "Adjustment\n(yen/m³)",
    history: "Price history (estimate)",
    historyChart: "Window averages, from the Ministry's statistics (estimate)",
    window: "Window (imported)",
    averageHeading: "Average\n(yen/t)",
    lacking: "missing",
    chart: "Average price, base price and cap",
    average: "Average price",
    basePrice: "Base price",
    cap: "Cap",
    beforeCap: "Averages are shown before the cap.",
    noCap: "This tariff has no cap on the average price.",
    contents: "What the table holds",

    subsidies: "Government subsidies",
    subsidiesHint: (last) =>
      `We know them, with tax, up to the gas ${last}. Once filled in, they apply to every bill that uses the table, so check that the contract qualifies, and that no adjustment is net of them already.`,
    fillSubsidies: "Fill in the subsidies…",
    noSubsidyMonths:
      "There is no month to fill in. Subsidies go to the months billed that have their prices.",
    unknownSubsidies: (months) =>
      `We do not know those of ${months}, which will be marked 不明 (unknown). Their bills are #N/A until you enter a figure.`,
  },
);
