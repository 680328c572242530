import { test as base, expect } from "@playwright/test";
import { Sandbox } from "./sandbox";

export { expect, Sandbox };
export type { Entry, Value } from "./sandbox";

const LOOPBACK = ["127.0.0.1", "localhost"];

interface Fixtures {
  /** The sandbox, already open on its sample sheet. */
  sandbox: Sandbox;
  /** For the first load, such as `test.use({ query: { lang: "en" } })`. */
  query: Parameters<Sandbox["open"]>[0];
}

/** With no GPU, 60 frames a second take much of a test's time. The pane, and screenshots, keep them all. */
function paintSheetSlowly() {
  if (location.pathname !== "/sandbox.html") return;
  window.requestAnimationFrame = (draw) => window.setTimeout(() => draw(performance.now()), 200);
  window.cancelAnimationFrame = (id) => window.clearTimeout(id);
}

/** Playwright's `test`, which also fails on a console error, an uncaught exception, or a request to another host. */
export const test = base.extend<Fixtures>({
  query: [{}, { option: true }],

  page: async ({ page }, use, testInfo) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(`Uncaught: ${error.stack ?? error.message}`));
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(`Console: ${message.text()} ${message.location().url}`);
    });
    // The only dialog is the warning before leaving.
    page.on("dialog", (dialog) => (dialog.type() === "beforeunload" ? dialog.accept() : dialog.dismiss()));
    await page.context().route(
      (url) => !LOOPBACK.includes(url.hostname),
      (route) => {
        faults.push(`Request: ${route.request().url()}`);
        return route.abort();
      },
    );
    if (testInfo.file.endsWith(".spec.ts")) await page.addInitScript(paintSheetSlowly);
    await use(page);
    expect(faults).toEqual([]);
  },

  sandbox: async ({ page, query }, use) => {
    const sandbox = new Sandbox(page);
    await sandbox.open(query);
    await use(sandbox);
  },
});
