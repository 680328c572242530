import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { callsAreHeld } from "../functions/hold";
import { excelWorkbook } from "../workbook/excel";
import type { Theme } from "../workbook/workbook";
import { mountPane } from "./mount";
import { OutsideExcel } from "./shell/outside-excel";
import { removeStartUpNotice, showStartUpFailure } from "./start-up/notice";

function hostTheme(): Partial<Office.OfficeTheme> {
  try {
    return Office.context.officeTheme ?? {};
  } catch {
    // Reading it asks the host, and colours are no reason not to start.
    return {};
  }
}

/** Older hosts give only the theme's colours, and Excel on the web may give nothing. */
function officeTheme(): Theme {
  if (matchMedia("(forced-colors: active)").matches) return "contrast";
  const theme = hostTheme();
  const green = parseInt(theme.bodyBackgroundColor?.slice(-4, -2) ?? "ff", 16);
  return (theme.isDarkTheme ?? green < 128) ? "dark" : "light";
}

function draw(root: HTMLElement, host: Office.HostType | null): void {
  if (host !== Office.HostType.Excel) return createRoot(root).render(<OutsideExcel />);
  mountPane(root, {
    kind: "excel",
    workbook: excelWorkbook(),
    language: Office.context.displayLanguage.toLowerCase().startsWith("ja") ? "ja" : "en",
    theme: officeTheme(),
  });
  root.style.height = "100vh";
}

async function start(root: HTMLElement): Promise<void> {
  if (typeof Office === "undefined") return showStartUpFailure("notLoaded", "office.js");
  // The pane alone would write formulas that nothing answers.
  if (callsAreHeld()) return showStartUpFailure("notLoaded", "functions.js");
  // No time limit: the page shows its advice meanwhile, and Office may yet arrive.
  const { host } = await Office.onReady();
  // At once, so that a fault in the first drawing throws here and leaves the advice up.
  flushSync(() => draw(root, host));
  removeStartUpNotice();
}

start(document.getElementById("root") ?? document.body).catch((error: unknown) =>
  showStartUpFailure("failed", error instanceof Error ? error.message : String(error)),
);
