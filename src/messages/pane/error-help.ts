import { bilingual } from "../language";

export const errorHelpWording = bilingual(
  {
    region: "選択中のセルのエラー",
    title: (cell: string, code: string) => `${cell} は ${code} です`,
    fromSpill: (cell: string) => `数式は ${cell} にあります。`,
    messageInExcel:
      "詳しい理由は、セルの横に出る警告アイコンにポインターを合わせるか、クリックすると表示されます。エラーが多くて理由が出ないときは、最初のエラーのセルを見るか、その行だけを参照する数式で確かめてください。",
    advice: {
      "#VALUE!": "入力に誤りがあります。該当する引数か、参照先のセルを直してください。",
      "#N/A": "計算に必要なものが足りません。価格や日付などを補うと、自動で再計算されます。",
      "#REF!":
        "参照先のセルやシートが削除されています。設定シートを削除した場合は、[計算] で約款と原料価格を入れ直すと元に戻ります。",
      "#NAME?":
        "関数名か名前の綴りが違うか、アドインがまだ読み込まれていません。綴りを確かめ、セルを編集して Enter キーを押してください。",
      "#SPILL!":
        "結果を並べる先に入力済みのセルがあるか、数式がテーブルの中にあります。下や右のセルを空けてください。",
      "#CALC!": "範囲が大きすぎます。列全体ではなく、データのある行だけを参照してください。",
    },
    otherAdvice: "参照先のセルか、数式のほかの部分がエラーになっています。そちらを先に直してください。",
  },
  {
    region: "The selected cell's error",
    title: (cell, code) => `${cell} is ${code}`,
    fromSpill: (cell) => `Its formula is in ${cell}.`,
    messageInExcel:
      "For the exact reason, point at or click the warning icon beside the cell. Among very many errors it may give none: look at the first error, or calculate this row alone.",
    advice: {
      "#VALUE!": "An input is wrong. Correct that argument, or the cell that it refers to.",
      "#N/A":
        "Something needed is missing. Supply the price, date or other input, and the cell recalculates.",
      "#REF!":
        "A cell or sheet that it refers to was deleted. If that was the settings sheet, choose the tariff and prices again under Bill.",
      "#NAME?":
        "A function or name is misspelt, or the add-in has not loaded yet. Check the spelling, then edit the cell and press Enter.",
      "#SPILL!":
        "The results have no room, or the formula is inside a table. Clear the cells below and to the right.",
      "#CALC!": "A range is too large. Refer to the rows that hold data, not to whole columns.",
    },
    otherAdvice: "A cell that it refers to, or another part of the formula, has an error. Mend that first.",
  },
);
