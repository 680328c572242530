import { test as base } from "@playwright/test";
import { serveOfficeJs } from "./office-js";
import { WindowsExcel } from "./windows-excel";

interface Fixtures {
  officeJs: Awaited<ReturnType<typeof serveOfficeJs>>;
  /** Excel for Windows in Japanese, before the pane is opened. */
  excel: WindowsExcel;
}

/** Playwright's `test`, for taskpane.html at a pane's width under the real office.js. */
export const test = base.extend<Fixtures>({
  viewport: { width: 350, height: 700 },
  officeJs: [async ({ page }, use) => use(await serveOfficeJs(page)), { auto: true }],
  excel: async ({ page }, use) => use(await WindowsExcel.install(page)),
});
