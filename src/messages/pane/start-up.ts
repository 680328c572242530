import { bilingual } from "../language";

export const startUpWording = bilingual(
  {
    starting: "Gas Yakkan を起動しています…",
    title: "起動しないときは",
    finishEditing: "セルを編集中なら、そのセルで Enter キーか Esc キーを押して編集を終えてください。",
    checkConnection: "インターネットにつながっているか確認してください。",
    reload: "読み込み直す",
    askStaff: "直らないときは、この画面を社内のシステム担当者に見せてください。",
    staffTitle: "システム担当者の方へ",
    allow: "ファイアウォールやプロキシで、次への HTTPS 接続を許可してください。",
    ownSite: "このアドインを置いているサイト",
    notLoaded: (file: string) => `${file} を読み込めませんでした。`,
    failed: (reason: string) => `起動中にエラーが起きました（${reason}）。`,
  },
  {
    starting: "Starting Gas Yakkan…",
    title: "If it does not start",
    finishEditing: "If you are editing a cell, press Enter or Esc in that cell to finish.",
    checkConnection: "Check that you are connected to the internet.",
    reload: "Reload",
    askStaff: "If that does not help, show this screen to your IT staff.",
    staffTitle: "For IT staff",
    allow: "Allow HTTPS connections to these through the firewall or proxy:",
    ownSite: "The site that hosts this add-in",
    notLoaded: (file) => `${file} could not be loaded.`,
    failed: (reason) => `An error occurred while starting (${reason}).`,
  },
);
