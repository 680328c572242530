import { bilingual } from "../language";

const aside = (detail: string): string => (detail ? `（${detail}）` : "");
const asideEn = (detail: string): string => (detail ? ` (${detail})` : "");

/** What went wrong and what to do, for each way in which a workbook call can fail. */
export const failureWording = bilingual(
  {
    "no-sheet": (detail: string) =>
      `シートが見つかりません${aside(detail)}。名前の変更や削除がないか確認して、やり直してください。`,
    "no-table": (detail: string) =>
      `テーブルが見つかりません${aside(detail)}。削除されていないか確認してください。`,
    "bad-selection": (): string => "このブックでセル範囲を 1 つだけ選択してから、やり直してください。",
    "bad-name": (detail: string) => `この名前はブックで使えません${aside(detail)}。別の名前にしてください。`,
    occupied: (detail: string) =>
      `書き込み先に入力済みのセルがあります${aside(detail)}。内容を別の場所へ移してから、やり直してください。`,
    protected: (detail: string) =>
      `シートまたはブックが保護されています${aside(detail)}。[校閲] タブで保護を解除してから、やり直してください。`,
    editing: (): string => "セルの編集中です。Enter キーか Esc キーで編集を終えてから、やり直してください。",
    "too-large": (detail: string) => `範囲が大きすぎます${aside(detail)}。範囲を分けて、やり直してください。`,
    timeout: (): string => "時間内に計算が終わりませんでした。再計算が終わってから、やり直してください。",
    stale: (detail: string) =>
      `計算結果が最新であると確認できないため、中止しました${aside(detail)}。再計算が終わってから、やり直してください。続くときは、そのセルの数式を開いて Enter キーを押してください。`,
    "not-kept": (detail: string) =>
      `書き込んだ内容を読み戻せませんでした${aside(detail)}。もう一度試しても直らないときは、[ツール] の動作確認を実行し、その報告を管理者にお送りください。`,
    "left-over": (detail: string) =>
      `作業用のシート「${detail}」を削除できませんでした。手動で削除し、ほかのブックに切り替えずに、やり直してください。`,
    cancelled: (): string => "中止しました。",
    host: (detail: string) => `ブックを操作できませんでした${aside(detail)}。もう一度お試しください。`,
    unexpected: (detail: string) =>
      `予期しないエラーが発生しました${aside(detail)}。もう一度お試しください。`,
  },
  {
    "no-sheet": (detail) =>
      `The sheet was not found${asideEn(detail)}. Check whether it was renamed or deleted, then try again.`,
    "no-table": (detail) => `The table was not found${asideEn(detail)}. Check whether it was deleted.`,
    "bad-selection": () => "Select one range of cells in this workbook, then try again.",
    "bad-name": (detail) => `A workbook cannot use this name${asideEn(detail)}. Choose another.`,
    occupied: (detail) => `Cells in the way are not empty${asideEn(detail)}. Move them, then try again.`,
    protected: (detail) =>
      `The sheet or workbook is protected${asideEn(detail)}. Unprotect it on the Review tab, then try again.`,
    editing: () => "A cell is being edited. Press Enter or Esc, then try again.",
    "too-large": (detail) => `The range is too large${asideEn(detail)}. Split it, then try again.`,
    timeout: () => "The calculation did not finish in time. Wait for it, then try again.",
    stale: (detail) =>
      `Stopped, because a result could not be confirmed as current${asideEn(detail)}. Try again when the calculation ends. If it persists, open that cell's formula and press Enter.`,
    "not-kept": (detail) =>
      `What was written did not read back${asideEn(detail)}. If trying again does not help, run the self-check under Tools and send its report to your administrator.`,
    "left-over": (detail) =>
      `The working sheet “${detail}” could not be deleted. Delete it, then try again without switching workbooks.`,
    cancelled: () => "Stopped.",
    host: (detail) => `The workbook refused the request${asideEn(detail)}. Try again.`,
    unexpected: (detail) => `Something unexpected went wrong${asideEn(detail)}. Try again.`,
  },
);
