import { text } from "../../src/sheets/sheet";
import { expect, Sandbox, test } from "./support";
import { Pane } from "./support/pane";

async function selfCheck(sandbox: Sandbox) {
  const pane = new Pane(sandbox);
  await pane.show("ツール");
  await pane.button("動作確認を実行").press("Enter");
  await expect(pane.view).toContainText("内訳はシート");
  await expect.poll(() => sandbox.value("A2")).not.toBeNull();
  const rows = await sandbox.contents(await sandbox.activeSheet());
  const judged = (verdict: string) => rows.filter((cells) => cells[1] === verdict).map((cells) => cells[0]);
  return { pane, passed: judged("合格"), failed: judged("不合格") };
}

test("動作確認 passes, and a values-only copy keeps results but no formula", async ({ page, sandbox }) => {
  const { pane, passed, failed } = await selfCheck(sandbox);
  expect([passed.length, failed]).toEqual([20, []]);
  await expect(pane.view).toContainText("20 項目すべて合格しました");
  await expect(pane.view).toContainText("これはサンドボックスでの結果です");
  expect([await sandbox.value("E7"), await sandbox.formula("E7")]).toEqual([
    7462,
    expect.stringMatching(/^=GASBILL/),
  ]);

  await sandbox.addSheet("請求", [
    [30, '=GASBILL("okayama-heating",A1:A2,DATE(2020,1,15),53430,52990)', text("=1+1")],
    ["x", null, text("007")],
  ]);
  await expect(pane.field("コピーするシート")).toHaveValue("請求");
  await pane.button("値のみのコピーを作成").click();
  await expect(pane.view).toContainText("シート「請求（値）」を作成しました");
  await expect(pane.view).toContainText("エラーのセルが 1 個あります（最初は B2）");
  await sandbox.set("請求!A1", 0);
  await expect.poll(() => sandbox.value("請求!B1")).toBe(927);
  expect(await sandbox.contents("請求（値）")).toMatchObject([
    [30, 7462, "=1+1"],
    ["x", { code: "#VALUE!" }, "007"],
  ]);
  expect((await sandbox.formulas("'請求（値）'!A1:C2")).flat().filter(Boolean)).toEqual([]);
  await pane.narrow();
  await pane.expectAccessible();

  await sandbox.addSheet("空");
  await expect(pane.field("コピーするシート")).toHaveValue("空");
  await pane.button("値のみのコピーを作成").click();
  await expect(pane.view.getByRole("alert")).toContainText("シート「空」は空です");

  await page.evaluate(() => {
    Object.assign(window.sandbox!.driver, { calculatesManually: async () => true });
    document.querySelector<HTMLIFrameElement>("#pane")!.contentWindow!.location.reload();
  });
  await expect(pane.frame.getByText("計算方法が「手動」です")).toBeVisible();
  await pane.show("ツール");
  await pane.field("コピーするシート").selectOption("請求");
  const sheets = await sandbox.sheets();
  await pane.button("値のみのコピーを作成").click();
  await expect(pane.view.getByRole("alert")).toContainText("古い計算結果");
  expect(await sandbox.sheets()).toEqual(sheets);
});

test("動作確認 fails on a wrong result, a missing function and the 1904 system", async ({ page }) => {
  // The functions are served with one rate a yen too high, and without LATEINTEREST.
  await page.route("**/functions.js*", async (route) => {
    const response = await route.fetch();
    if (new URL(route.request().url()).pathname.endsWith(".js"))
      return route.fulfill({ response, body: (await response.text()).replaceAll('"2982.10"', '"2983.10"') });
    const metadata = await response.json();
    metadata.functions = metadata.functions.filter(({ id }: { id: string }) => id !== "LATEINTEREST");
    return route.fulfill({ json: metadata });
  });
  const sandbox = new Sandbox(page);
  await sandbox.open();

  const { pane, failed } = await selfCheck(sandbox);
  expect(failed).toEqual(["小数の誤差で 1 円ずれやすい料金", "延滞利息（LATEINTEREST）"]);
  await expect(pane.view.getByRole("alert")).toContainText(
    /20 項目のうち 2 項目が不合格.*異なる結果.*登録されていない関数/,
  );
  await expect(pane.view).toContainText("正しくは 29792、結果は 29793");
  await pane.button("延滞利息（LATEINTEREST）").click();
  await expect(sandbox.cellMessage).toContainText("#NAME?");
  await pane.narrow();
  await pane.expectAccessible();

  // The sandbox has no 1904 system, so DATE is made to count as it would there.
  await page.evaluate(() => {
    const { driver } = window.sandbox!;
    const { setContents } = driver;
    driver.setContents = (area, rows) =>
      setContents(area, JSON.parse(JSON.stringify(rows).replace(/DATE\([\d,]+\)/g, "($&-1462)")));
  });
  await pane.button("動作確認を実行").click();
  await expect(pane.view.getByRole("alert")).toContainText("1904 年基準の日付を使っており");
  await expect(pane.view).toContainText("正しくは 36526、結果は 35064");
});
