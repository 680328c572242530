import { expect } from "@playwright/test";
import { test } from "./support/office";
import { openInWebExcel, WEB_HOST } from "./support/web-excel";

/** office.js sends this by itself where the host does not take it. */
const TELEMETRY = "connect-src https://browser.pipe.aria.microsoft.com";

test.afterEach(({ officeJs }) => {
  expect(officeJs.violations.filter((violation) => violation !== TELEMETRY)).toEqual([]);
  expect(officeJs.strayRequests).toEqual([]);
  expect(officeJs.uncaught).toEqual([]);
});

test.describe("in Excel for Windows", () => {
  // So that Japanese can come only from Office.
  test.use({ locale: "en-US" });

  test("the pane is drawn in Japanese, and GASBILL gives a bill or an error with its message", async ({
    page,
    excel,
  }) => {
    await excel.open();
    await expect(page.getByRole("tabpanel").getByLabel("使用量", { exact: true })).toBeVisible();
    expect(await excel.exampleBill(30)).toEqual([[7462]]);

    const message = expect.stringContaining("使用量「-1」は使えません");
    expect(await excel.exampleBill(-1)).toEqual({ error: "#VALUE!", message });
    expect(await excel.exampleBill(30, -1)).toMatchObject([[7462], [{ code: "#VALUE!", message }]]);
  });

  test("while the workbook does not answer, all starts and the pane says to finish editing", async ({
    page,
    excel,
  }) => {
    excel.holdWorkbook();
    await excel.open();
    await expect(page.getByRole("tab", { name: "計算" })).toBeVisible();
    expect(await excel.exampleBill(30)).toEqual([[7462]]);
    await expect.poll(() => excel.heldBatches).toBeGreaterThan(0);
    const advice = page
      .getByRole("status")
      .filter({ hasText: "Enter キーか Esc キーで編集を終えてください" });
    await expect(advice).toBeVisible();

    excel.releaseWorkbook();
    await expect(advice).toBeHidden();
    await expect(page.getByText("The stand-in has no workbook.").first()).toBeVisible();
  });
});

test.describe("on a web host that office.js does not list", () => {
  test("the user is asked to trust it, and then the pane and the functions start", async ({ page }) => {
    const asked = page.waitForEvent("dialog", { timeout: 30_000 });
    const pane = await openInWebExcel(page);
    const prompt = await asked;
    expect(prompt.message()).toContain(WEB_HOST);
    await prompt.accept();
    await expect(pane.getByRole("tab", { name: "計算" })).toBeVisible();
    await expect(page).toHaveTitle("functions ready");
  });

  test("after a refusal, nothing of ours covers Microsoft's way to be asked again", async ({ page }) => {
    let asked = 0;
    page.on("dialog", (prompt) => {
      asked++;
      return prompt.dismiss();
    });
    const pane = await openInWebExcel(page);
    await pane.getByRole("button").click({ timeout: 30_000 });
    await expect.poll(() => asked).toBe(2);
    await expect(pane.locator("#start-up")).toHaveCount(0);
  });
});
